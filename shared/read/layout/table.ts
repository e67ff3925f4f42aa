import { areaAddress, type Cell, type Grid, isBlank, type Place, placeIn, textOf, widthOf } from "../../sheets/grid";
import { isUnitText } from "../cells/heading";
import { type ColumnKind, fieldHeaded, FIELDS, type TableKind } from "../fields/by-table";
import { mapHeadings, type MappedHeading, type Mapping } from "../fields/mapping";
import { type Remark, remarkAt, type Remarks } from "../remark";
import { isRowOfUnits, statesUnit, underPrices } from "./stacked-headings";
import { findTableStarts } from "./table-starts";

export interface Column extends MappedHeading {
  readonly index: number;
  readonly place: Place;
  /** The field that it became. */
  key?: string;
  /** Whether another column has as good a claim to that field. */
  contested?: boolean;
  /** The field that is worked out from it and others. */
  partOf?: string;
  /** The unit that it was read in, in words. */
  unit?: string;
}

export interface Row {
  readonly cells: readonly Cell[];
  /** Counted from 1 on the sheet, or in the grid where the sheet's is not known. */
  readonly number: number;
  readonly placeOf: (column: Column) => Place;
  /** What the row is about, for messages. */
  subject?: string;
}

/** A grid turned so that its headings are on top, with each column matched to a field. */
export interface Table extends Remarks {
  readonly kind: ColumnKind;
  readonly grid: Grid;
  readonly columns: readonly Column[];
  /** Without empty rows. A reader takes out those that it skips. */
  rows: readonly Row[];
  readonly skipped: Remark[];
  /** Its titles and footnotes. */
  readonly notes: { readonly place: Place; readonly text: string }[];
  /** In a Prices table, by scenario. */
  weights?: Readonly<Record<string, number>>;
  /** The currencies that each money column names. */
  readonly currencies: Map<Column, Set<string>>;
}

/** What was understood of a table, for the planner to check. */
export interface TableReading {
  readonly kind: TableKind;
  readonly where: string;
  readonly rowsRead: number;
  /** `id` is the column's key in a `Mapping`. A column that is not read has no `field`. */
  readonly columns: readonly {
    readonly id: string;
    readonly place: Place;
    readonly field?: string;
    readonly unit?: string;
  }[];
  readonly skipped: readonly Remark[];
}

export const columnFor = ({ columns }: Table, key: string): Column | undefined =>
  columns.find((column) => column.key === key);

export function whereIs(grid: Grid): string {
  return grid.origin
    ? `${grid.sheet}!${areaAddress({ ...grid.origin, rows: grid.cells.length, columns: Math.max(1, widthOf(grid)) })}`
    : grid.sheet;
}

export function readingOf({ kind, grid, columns, rows, skipped }: Table): TableReading {
  const read = columns
    .filter(({ heading }) => heading.text)
    .map(({ id, place, key, contested, partOf, unit }) => ({
      id,
      place,
      field: key && !contested ? FIELDS[kind][key].label : partOf && `Part of the ${partOf}`,
      unit,
    }));
  return { kind, where: whereIs(grid), rowsRead: rows.length, columns: read, skipped };
}

/** Finds a grid's headings and its rows. The columns have no fields yet. */
export function openTable(
  kind: ColumnKind,
  grid: Grid,
  mapping: Mapping | undefined,
  { faults, warnings }: Remarks,
): Table {
  const starts = findTableStarts(grid, mapping).filter(
    (start) => start.kind === kind || (kind === "changes" && start.mayBeChanges),
  );
  const [start, second] = starts.some(({ complete }) => complete)
    ? starts.filter(({ complete }) => complete)
    : starts.slice(0, 1);
  if (second)
    faults.push(
      remarkAt(
        placeIn(grid, second.row, second.column),
        `a second ${kind} table starts here. Give one table, with one row of headings.`,
      ),
    );
  const top =
    start?.row ??
    Math.max(
      0,
      grid.cells.findIndex((cells) => cells.filter((cell) => !isBlank(cell)).length > 1),
    );
  const left = start?.across ? start.column : 0;
  const body = grid.cells.slice(top, second && second.row > top ? second.row : undefined);
  const lines = start?.across ? body[0].slice(left).map((_, c) => body.map((cells) => cells[left + c] ?? null)) : body;
  const placeAt = (line: number, index: number): Place =>
    start?.across ? placeIn(grid, top + index, left + line) : placeIn(grid, top + line, index);

  const headRows = start?.joined ? 2 : 1;
  const [above, below] = [start?.across ? [] : grid.cells[top - 1], lines[headRows]].map((row = []) => row.map(textOf));
  const own = (lines[0] ?? []).map((cell, index) => (start?.across && index === 0 ? "Year" : textOf(cell)));
  const texts = start?.joined ?? underPrices(above, own) ?? own;
  const unitsBelow =
    below.some(statesUnit) &&
    below.every((text, index) => !text || isUnitText(text) || !isRead(kind, texts[index] ?? ""));
  const unitsAbove = !unitsBelow && isRowOfUnits(above.slice(start?.column, start?.end));
  const units = unitsBelow ? below : unitsAbove ? above : [];
  const columns = mapHeadings(kind, texts, units, mapping).map((mapped, index): Column => ({
    ...mapped,
    index,
    place: placeAt(0, index),
  }));
  const rows = lines.flatMap((cells, line): Row[] => {
    if (line < headRows + Number(unitsBelow) || cells.every(isBlank)) return [];
    return [{ cells, number: (grid.origin?.row ?? 0) + top + line + 1, placeOf: ({ index }) => placeAt(line, index) }];
  });
  const notes = [
    { ...grid, cells: grid.cells.slice(0, top - Number(unitsAbove)) },
    ...(grid.title ? [grid.title] : []),
  ].flatMap((title) =>
    title.cells.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        isBlank(cell) ? [] : [{ place: placeIn(title, row, column), text: textOf(cell) }],
      ),
    ),
  );
  return { kind, grid, columns, rows, notes, skipped: [], currencies: new Map(), faults, warnings };
}

function isRead(kind: ColumnKind, text: string): boolean {
  return fieldHeaded(kind, mapHeadings(kind, [text], [])[0].heading) !== undefined;
}
