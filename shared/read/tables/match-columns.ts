import { placeIn, textOf } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { fuelNamed } from "../cells/trade-names";
import { yearOf } from "../cells/year-text";
import { fieldHeaded, FIELDS, REQUIRED } from "../fields/by-table";
import { fitsUnit } from "../fields/field";
import { IGNORE } from "../fields/mapping";
import { type Column, columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { doubtColumn } from "./doubts";

const HOW_TO_CHOOSE = 'rename the other, or choose under "Columns" in the task pane or with --column';

/** "Fuel" heads tonnes in one list, and "HFO" in another. "Docking month" heads months in one, and dates in another. */
function fieldOf(table: Table, column: Column): ReturnType<typeof fieldHeaded> {
  if (column.chosen?.toLowerCase() === IGNORE || !column.heading.text) return undefined;
  const match = fieldHeaded(table.kind, column.heading);
  if (column.chosen) return match;
  const first = (): string => table.rows.map(({ cells }) => textOf(cells[column.index])).find(Boolean) ?? "";
  if (match?.key === "dockMonth" && (yearOf(first()) ?? 0) > 1900) return { key: "nextDock", fallback: false };
  if (match?.key !== "fuelTonnes") return match;
  if (fuelNamed(first())) return table.kind === "fleet" ? { key: "fuel", fallback: false } : undefined;
  const { fuel } = column.heading;
  const isOneOfSeveral = (): boolean =>
    table.kind === "changes" ||
    table.columns.some(
      ({ heading }) => heading.fuel && heading.fuel !== fuel && fieldHeaded(table.kind, heading)?.key === "fuelTonnes",
    );
  return fuel && isOneOfSeveral() ? { key: fuel, fallback: false } : match;
}

/** Whether a column's heading names this field. It can be asked before the columns are matched. */
export const hasHeading = (table: Table | undefined, key: string): boolean =>
  table !== undefined && columnsHeaded(table, key).length > 0;

export const columnsHeaded = (table: Table, key: string): Column[] =>
  table.columns.filter((column) => fieldOf(table, column)?.key === key);

/** Gives each field its column. Returns false, having said why, if a field that the table needs has none. */
export function matchColumns(table: Table, passedOver: ReadonlySet<Column> = new Set()): boolean {
  const { kind, columns, faults } = table;
  const matches = columns.map((column) => (passedOver.has(column) ? undefined : fieldOf(table, column)));
  const rank = ({ chosen, index, heading }: Column): number => {
    const { key, fallback } = matches[index]!;
    if (chosen) return 0;
    return fitsUnit(FIELDS[kind][key], heading.unit) ? 1 + Number(fallback) : 3;
  };
  for (const [key, { label }] of Object.entries(FIELDS[kind])) {
    const candidates = columns.filter(({ index }) => matches[index]?.key === key);
    const [best, ...rivals] = candidates.filter((column) => rank(column) === Math.min(...candidates.map(rank)));
    if (best) best.key = key;
    if (rivals.length === 0) continue;
    // The first stands in until the planner answers, so that the table's other faults are found now too.
    best.contested = true;
    const names = listed(
      [best, ...rivals].map(({ heading, place }) => `${quoted(heading.text)} (${place.address ?? place.label})`),
    );
    faults.push(remarkAt(best.place, `${names} could each be the ${label} column. Keep one: ${HOW_TO_CHOOSE}.`));
  }
  for (const anyOf of REQUIRED[kind]) {
    if (anyOf.some((key) => columnFor(table, key))) continue;
    const { label, holds } = FIELDS[kind][anyOf[0]];
    const present = listed(
      columns.flatMap(({ heading }) => (heading.text ? [quoted(heading.text)] : [])),
      8,
    );
    const message = `the ${kind} table has no "${label}${holds === "tonnes" ? " (t/yr)" : ""}" column. ${present ? `Its headings are ${present}. Rename one, or choose it under "Columns" in the task pane or with --column.` : "Include its row of headings."}`;
    faults.push(remarkAt(columns.at(0)?.place ?? placeIn(table.grid, 0, 0), message));
  }
  for (const column of columns)
    if (!matches[column.index] && !column.chosen && column.heading.text && !passedOver.has(column))
      doubtColumn(table, column);
  return REQUIRED[kind].every((anyOf) => anyOf.some((key) => columnFor(table, key)));
}
