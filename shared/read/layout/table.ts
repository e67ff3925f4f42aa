import { areaAddress, type Cell, type Grid, type Place, widthOf } from "../../sheets/grid";
import type { Default } from "../account";
import type { Heading } from "../cells/heading";
import { type ColumnKind, FIELDS, type TableKind } from "../fields/by-table";
import type { MappedHeading } from "../fields/mapping";
import { type Entry, type Remark, remarkAt, type Remarks } from "../remark";

export interface Column extends Omit<MappedHeading, "heading"> {
  heading: Heading;
  readonly index: number;
  readonly place: Place;
  /** The field that it is read as. Several columns of one field are its parts. */
  key?: string;
  /** For a day's fuel: the column of days that it is multiplied by. */
  days?: Column;
  /** For fuel in a later year of the plan: that year. */
  later?: number;
  /** The unit that it was read in, in words. */
  unit?: string;
  /** The rate at which it was converted from euros. */
  euroRate?: number;
  /** Its state, where neither a `key` nor its contents decide. */
  verdict?: Pick<Entry, "state" | "field" | "reason" | "answers">;
  /** The further list that it was joined from, counted from 1. */
  readonly list?: number;
}

export interface Row {
  readonly cells: readonly Cell[];
  /** Counted from 1 on the sheet, or in the grid where the sheet's is not known. */
  readonly number: number;
  readonly placeOf: (column: Pick<Column, "index">) => Place;
  readonly formatOf: (column: Pick<Column, "index">) => string | undefined;
  /** What the row is about, for messages. */
  subject?: string;
}

export interface Note {
  readonly place: Place;
  readonly text: string;
}

/** A grid turned so that its headings are on top, with each column matched to a field. */
export interface Table extends Remarks {
  readonly kind: ColumnKind;
  readonly grid: Grid;
  readonly columns: readonly Column[];
  /** Without empty rows. A reader takes out those that it skips. */
  rows: readonly Row[];
  readonly allRows: readonly Row[];
  /** The grid's rows over the table. */
  readonly above: Grid;
  /** The further lists whose columns it holds. */
  readonly listsJoined: Table[];
  readonly skipped: Remark[];
  readonly defaults: Default[];
  /** Its titles and footnotes. */
  readonly notes: Note[];
  /** In a Prices table, by scenario. */
  weights?: Readonly<Record<string, number>>;
  /** The currencies that each money column names. */
  readonly currencies: Map<Column, Set<string>>;
  /** How euros become the plan's money: all of them, or only the carbon price's. */
  euro?: { readonly rate: number; readonly isForAll: boolean };
  /** The plan's years are calendar years, so 28 is 2028. */
  inCalendarYears?: boolean;
}

/** What was understood of a table, for the planner to check. */
export interface TableReading {
  readonly kind: TableKind;
  readonly where: string;
  readonly rowsRead: number;
  /** A column that is not read has no `field`. */
  readonly columns: readonly Entry[];
  readonly skipped: readonly Remark[];
}

export const columnsFor = ({ columns }: Table, key: string): Column[] => columns.filter((column) => column.key === key);

export const columnFor = ({ columns }: Table, key: string): Column | undefined =>
  columns.find((column) => column.key === key);

export function whereIs(grid: Grid): string {
  return grid.origin
    ? `${grid.sheet}!${areaAddress({ ...grid.origin, rows: grid.cells.length, columns: Math.max(1, widthOf(grid)) })}`
    : grid.sheet;
}

/** A column that is not read, and has no verdict, is not yet explained. */
export function entryOf({ kind }: Table, { id, place, key, unit, verdict }: Column): Entry {
  const own = key ? { state: "read" as const, field: FIELDS[kind][key].label } : { state: "unexplained" as const };
  return { scope: kind, id, place, unit, ...(verdict ?? own) };
}

/** Stops the plan until the planner says what a column is. */
export function ask(table: Table, column: Column, reason: string, answers?: readonly string[]): void {
  column.verdict = { state: "doubt", reason, answers };
  table.faults.push({ ...remarkAt(column.place, reason), entries: [entryOf(table, column)] });
}
