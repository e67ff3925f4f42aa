/** A cell's value. An error cell is its text, such as "#REF!". A blank is null, "" or, from some Excel builds, 0. */
export type Cell = string | number | boolean | null;

/** Stands for a formula that was saved without its result. Like an error cell, it is a fault only where it is used. */
export const UNCALCULATED = "#UNCALCULATED!";

/** A block of cells. Rows may differ in length. */
export interface Grid {
  /** The sheet or file that holds the cells, or the name of the function argument that brought them. */
  readonly sheet: string;
  /** Zero-based position of the first cell. Absent where the host does not tell, as for function arguments. */
  readonly origin?: { readonly row: number; readonly column: number };
  readonly cells: readonly (readonly Cell[])[];
  /** The sheet's Excel tables and named ranges, at their positions on the sheet. */
  readonly regions?: readonly { readonly name: string; readonly area: Area }[];
  /** The sheet's merged cells, at their positions on the sheet. Absent where the host does not tell. */
  readonly merges?: readonly Area[];
  /** The cells that call one of our worksheet functions, at their positions on the sheet. */
  readonly answers?: readonly Area[];
  /** The sheet's number formats that may show a unit. */
  readonly formats?: Formats;
  /** The cells that are struck through, at their positions on the sheet. */
  readonly struck?: readonly Area[];
  /** The sheet's hidden or filtered rows and its hidden columns, zero-based. */
  readonly hiddenRows?: ReadonlySet<number>;
  readonly hiddenColumns?: ReadonlySet<number>;
  readonly isHidden?: boolean;
  /** The cells of which a part is raised or struck, at their positions on the sheet. `cells` holds their whole text. */
  readonly marked?: readonly { readonly row: number; readonly column: number; readonly runs: readonly Run[] }[];
  /** A formula sees no formats, merges or marks, so the saved answers stand in for them. */
  readonly valuesOnly?: boolean;
  /** A bare `$` in a format is the machine's own currency, as Office.js reports it, and need not be the dollar. */
  readonly dollarIsLocal?: boolean;
  /** What the file hints about numbers written as text: a CSV with semicolons usually has decimal commas. */
  readonly decimalMark?: "." | ",";
  /** Whether the workbook counts dates from 1904. */
  readonly dates1904?: boolean;
  /** Some Excel builds hand a formula 0 for a blank cell. */
  readonly zeroMayBeBlank?: boolean;
}

/** A stretch of a cell's text. */
export interface Run {
  readonly text: string;
  readonly isRaised?: boolean;
  readonly isStruck?: boolean;
}

/** By column of the sheet: runs of rows that share a number format, from the top. */
export type Formats = Map<number, { readonly row: number; rows: number; readonly format: string }[]>;

/** Notes a cell's number format, if it has words, a currency, a per cent or a scale. A column's cells must come in order. */
export function noteFormat(formats: Formats, row: number, column: number, format = ""): void {
  if (!/["%\\\p{Sc}]|[0#],(?![0#])/u.test(format)) return;
  if (!formats.has(column)) formats.set(column, []);
  const last = formats.get(column)!.at(-1);
  if (last?.format === format && last.row + last.rows === row) last.rows++;
  else formats.get(column)!.push({ row, rows: 1, format });
}

export function formatIn({ formats, origin }: Grid, row: number, column: number): string | undefined {
  const runs = origin && formats?.get(origin.column + column);
  if (!runs) return undefined;
  let [low, high] = [0, runs.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (runs[middle].row <= origin.row + row) low = middle;
    else high = middle;
  }
  const offset = origin.row + row - runs[low].row;
  return offset >= 0 && offset < runs[low].rows ? runs[low].format : undefined;
}

/** Areas of a sheet, counted from a grid's first cell. */
export const countedFrom = ({ origin }: Grid, areas: readonly Area[] = []): Area[] =>
  origin ? areas.map((area) => ({ ...area, row: area.row - origin.row, column: area.column - origin.column })) : [];

/** A cell of a grid, counted from the grid's first. */
export interface Spot {
  readonly grid: Grid;
  readonly row: number;
  readonly column: number;
}

export const cellAt = ({ grid, row, column }: Spot): Cell => grid.cells[row]?.[column] ?? null;
export const textAt = (spot: Spot): string => textOf(cellAt(spot));
export const placeOf = ({ grid, row, column }: Spot): Place => placeIn(grid, row, column);

/** Zero-based. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A cell to point a planner to. */
export interface Place {
  readonly sheet: string;
  /** Such as "C7". Absent for a grid with no origin. */
  readonly address?: string;
  /** Such as "Fleet!C7", or "fleet, row 7, column 3". */
  readonly label: string;
  /** Zero-based, on the sheet if the grid has an origin. */
  readonly row?: number;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** The A1 address of a zero-based row and column. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function placeIn({ sheet, origin }: Grid, row: number, column: number): Place {
  if (!origin) return { sheet, row, label: `${sheet}, row ${row + 1}, column ${column + 1}` };
  const address = cellAddress(origin.row + row, origin.column + column);
  return { sheet, address, row: origin.row + row, label: `${sheet}!${address}` };
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  return `${cellAddress(row, column)}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

export function overlap(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

/** Some Excel builds hand a worksheet function 0 for a blank cell, so 0 must never mean more than blank does. */
export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell === "string"
    ? /^[\s\u200b\ufeff]*$/.test(cell)
    : cell === 0 || cell === null || cell === undefined;
}

/** A cell as trimmed text on one line, or "" if it is blank. */
export function textOf(cell: Cell | undefined): string {
  return isBlank(cell)
    ? ""
    : String(cell)
        .replace(/[\u200b\ufeff]/g, "")
        .replace(/\s+/g, " ")
        .trim()
        .normalize();
}

export const widthOf = ({ cells }: Grid): number => cells.reduce((widest, row) => Math.max(widest, row.length), 0);

/** Part of a grid, which still knows where its cells are. `area` counts from the grid's first cell. */
export function crop(grid: Grid, { row, column, rows, columns }: Area): Grid {
  const origin = grid.origin && { row: grid.origin.row + row, column: grid.origin.column + column };
  const cells = grid.cells
    .slice(row, row + rows)
    .map((each) => (column === 0 && each.length <= columns ? each : each.slice(column, column + columns)));
  return { ...grid, origin, cells, regions: undefined };
}
