import { listed, quoted } from "../../words";
import { parseHeading } from "../cells/heading";
import { fieldOf } from "../fields/by-table";
import type { Table } from "../layout/table";
import { unitOfCell } from "../layout/units-around";
import { remarkAt, type Remarks } from "../remark";
import type { Settings } from "./settings";

/** Euros are converted where a euro rate is given, unless the plan itself may be in euros. */
export function euroOf(tables: readonly Table[], rate: unknown, currency: unknown): Table["euro"] {
  if (typeof rate !== "number" || rate === 1 || rate === 0) return undefined;
  const named = tables.flatMap(({ kind, columns, rows }) =>
    columns.flatMap((column) => {
      const { holds, isEuro, label = "" } = fieldOf(kind, column.heading) ?? {};
      if ((holds !== "money" && holds !== "price") || isEuro || label.startsWith("Carbon")) return [];
      return column.heading.unit.currency ?? rows.slice(0, 5).flatMap((row) => unitOfCell(row, column).currency ?? []);
    }),
  );
  const set = typeof currency === "string" ? parseHeading(currency).unit.currency : undefined;
  const own = set ?? named.find((code) => code !== "EUR") ?? named.at(0);
  return own === "EUR" ? undefined : { rate, isForAll: own !== undefined };
}

/** The currency of the setting, or else the one that the headings name. Warns if they name more than one. */
export function currencyOf(
  tables: readonly Table[],
  { currency }: Settings,
  { warnings }: Remarks,
): string | undefined {
  const uses = tables.flatMap(({ currencies }) =>
    [...currencies].flatMap(([column, codes]) => [...codes].map((code) => ({ column, code }))),
  );
  const firsts = uses.filter(({ code }, index) => uses.findIndex((other) => other.code === code) === index);
  const set = currency?.value?.toString();
  const setCode = set && parseHeading(set).unit.currency;
  const differs = firsts.find(({ code }) => code !== (setCode ?? firsts[0].code));
  if (differs) {
    const each = firsts.map(({ column, code }) => `${quoted(column.heading.text)} is in ${code}`);
    const all = listed(setCode ? [`the currency is set to ${setCode}`, ...each] : each);
    const advice = firsts.some(({ code }) => code === "EUR") ? ' To convert euros, add the setting "Euro rate".' : "";
    const text = `${all}. Nothing is converted, so the plan is right only if all money is in one currency.${advice}`;
    warnings.push(remarkAt(differs.column.place, text));
  }
  // Allowances are quoted in euros to owners who count in anything.
  return set ?? (differs ? undefined : uses.find(({ column }) => !column.key?.startsWith("carbonPrice"))?.code);
}
