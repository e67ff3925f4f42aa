import type { Scenario } from "../../contract/request";
import { isBlank, textOf } from "../../sheets/grid";
import { figure, percent } from "../../words";
import { parseNumberText } from "../cells/number-text";
import { FIELDS } from "../fields/by-table";
import type { Column, Table } from "../layout/table";
import { remarkAt } from "../remark";
import { complain } from "./columns";
import type { PriceRow } from "./prices";

const BASE = "Base";

/** Takes the row headed "Weight" out of a Prices table. It has each scenario's weight under one of its prices. */
export function takeWeights(table: Table, yearColumn: Column): void {
  const row = table.rows.find(({ cells }) =>
    /^(scenario )?(weights?|probability|likelihood)\b/i.test(textOf(cells[yearColumn.index])),
  );
  if (!row) return;
  table.rows = table.rows.filter((each) => each !== row);
  const weights: Record<string, number> = {};
  for (const column of table.columns) {
    const [field, cell] = [FIELDS.prices[column.key ?? ""], row.cells[column.index]];
    if (field?.holds !== "price" || isBlank(cell)) continue;
    const written = parseNumberText(textOf(cell));
    const weight =
      (written?.value[table.grid.decimalMark ?? "."] ?? NaN) / (written?.unit.measure === "percent" ? 100 : 1);
    const name = field.scenario ?? BASE;
    if (weight >= 0 && weight === (weights[name] ??= weight)) continue;
    complain(table, row, column, `give the ${name} scenario one weight, such as 25%.`);
  }
  const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
  if (total > 0) table.weights = weights;
  if (total > 0 && [1, 100].every((whole) => Math.abs(total / whole - 1) > 0.011)) {
    const sum = total < 2 ? percent(total) : figure(total);
    table.warnings.push(
      remarkAt(
        row.placeOf(yearColumn),
        `the weights add up to ${sum}, so they are taken in proportion. A blank weight is 0.`,
      ),
    );
  }
}

export function scenariosOf(prices: readonly PriceRow[], weights: Table["weights"]): Scenario[] {
  const weightOf = (name: string): number => (weights ? (weights[name] ?? 0) : 1);
  const [low, high] = (["Low", "High"] as const).map((name): Scenario[] => {
    const years = prices.map(({ year: { year }, scenarios }) => ({ year, ...scenarios[name] }));
    return prices[0].scenarios[name] ? [{ name, weight: weightOf(name), years }] : [];
  });
  return low.length + high.length > 0 ? [...low, { name: BASE, weight: weightOf(BASE), years: [] }, ...high] : [];
}
