import { placeIn, textOf } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { fuelNamed, ruleNamed } from "../cells/trade-names";
import { isPerDay } from "../cells/units";
import { yearOf } from "../cells/year-text";
import { fieldHeaded, FIELDS, type Match, REQUIRED } from "../fields/by-table";
import { fitsUnit } from "../fields/field";
import { isIgnore } from "../fields/mapping";
import { type Column, columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { type Claim, settleClaims } from "./parts";

/** "Fuel" heads tonnes in one list, and "HFO" in another. "Docking month" heads months in one, and dates in another. */
function matchOf(table: Table, column: Column): Match | undefined {
  const { heading, chosen, index } = column;
  if (isIgnore(chosen) || !heading.text || column.verdict) return undefined;
  const match = fieldHeaded(table.kind, heading);
  if (chosen || !match) return match;
  const first = (): string => table.rows.map(({ cells }) => textOf(cells[index])).find(Boolean) ?? "";
  if (match.key === "dockMonth" && (yearOf(first()) ?? 0) > 1900) return { key: "nextDock" };
  if (match.key === "rule") return table.rows.some(({ cells }) => ruleNamed(textOf(cells[index]))) ? match : undefined;
  if (match.key !== "fuelTonnes") return match;
  if (fuelNamed(first()))
    return table.kind === "fleet" && (heading.consumer ?? "main") === "main" ? { key: "fuel" } : undefined;
  const isOneOfSeveral = (): boolean =>
    table.kind === "changes" ||
    table.columns.some(
      (other) => other.heading.fuel !== heading.fuel && fieldHeaded(table.kind, other.heading)?.key === "fuelTonnes",
    );
  return heading.fuel && !/total/.test(heading.phrase) && isOneOfSeveral() ? { key: heading.fuel } : match;
}

export const columnsHeaded = (table: Table, key: string): Column[] =>
  table.columns.filter((column) => matchOf(table, column)?.key === key);

/** Whether a column's heading names this field. It can be asked before the columns are matched. */
export const hasHeading = (table: Table | undefined, key: string): boolean =>
  table !== undefined && columnsHeaded(table, key).length > 0;

/** Gives each column that names a field its `key`, unless another has a better claim. */
export function assignFields(table: Table, firstYear?: number): void {
  const claims = table.columns.flatMap((column): Claim[] => {
    const match = matchOf(table, column);
    if (!match) return [];
    const { unit } = column.heading;
    const field = FIELDS[table.kind][match.key];
    // The planner's choice comes first, then the table's own columns, a unit that needs nothing more, and a plain name.
    const misfit = !fitsUnit(field, unit) ? 2 : Number(Boolean(field.isBurn) && isPerDay(unit));
    const rank = column.chosen
      ? 0
      : 1 + 8 * Number(Boolean(column.list)) + 2 * misfit + Number(Boolean(match.fallback));
    return [{ ...match, column, rank }];
  });
  // All fuels are settled together, since "Fuel" may be the total of "HFO" and "MGO".
  const families = new Map<string, Claim[]>();
  for (const claim of claims) {
    const family = FIELDS[table.kind][claim.key].isBurn ? "fuelTonnes" : claim.key;
    families.set(family, [...(families.get(family) ?? []), claim]);
  }
  for (const family of families.values()) settleClaims(table, family, firstYear);
}

/** Returns false, having said why, if a field that the table needs has no column. */
export function matchColumns(table: Table, firstYear?: number): boolean {
  const { kind, columns, faults } = table;
  assignFields(table, firstYear);
  const missing = REQUIRED[kind].filter((anyOf) => !anyOf.some((key) => columnFor(table, key)));
  for (const [key] of missing) {
    const { label, holds } = FIELDS[kind][key];
    const present = listed(
      columns.flatMap(({ heading }) => (heading.text ? [quoted(heading.text)] : [])),
      8,
    );
    const message = `the ${kind} table has no "${label}${holds === "tonnes" ? " (t/yr)" : ""}" column. ${present ? `Its headings are ${present}. If one of them is that, rename it, or choose it under "Columns" in the task pane or with --column.` : "Include its row of headings."}`;
    faults.push(remarkAt(columns.at(0)?.place ?? placeIn(table.grid, 0, 0), message));
  }
  return missing.length === 0;
}
