import { invalidArgument } from "./errors";

const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;

/** A rectangle of cells, counted from zero with both ends included, as Univer does. */
export interface Area {
  readonly startRow: number;
  readonly startColumn: number;
  readonly endRow: number;
  readonly endColumn: number;
}

export const heightOf = (area: Area): number => area.endRow - area.startRow + 1;
export const widthOf = (area: Area): number => area.endColumn - area.startColumn + 1;
export const isWholeColumns = (area: Area): boolean => heightOf(area) === SHEET_ROWS;
export const isWholeRows = (area: Area): boolean => widthOf(area) === SHEET_COLUMNS;
export const isUnbounded = (area: Area): boolean => isWholeColumns(area) || isWholeRows(area);

export function areaAt(row: number, column: number, height = 1, width = 1): Area {
  const fits = row >= 0 && column >= 0 && row + height <= SHEET_ROWS && column + width <= SHEET_COLUMNS;
  if (!fits || height < 1 || width < 1 || ![row, column, height, width].every(Number.isInteger)) {
    throw invalidArgument();
  }
  return { startRow: row, startColumn: column, endRow: row + height - 1, endColumn: column + width - 1 };
}

export const WHOLE_SHEET = areaAt(0, 0, SHEET_ROWS, SHEET_COLUMNS);

export function intersection(a: Area, b: Area): Area | null {
  const shared = {
    startRow: Math.max(a.startRow, b.startRow),
    startColumn: Math.max(a.startColumn, b.startColumn),
    endRow: Math.min(a.endRow, b.endRow),
    endColumn: Math.min(a.endColumn, b.endColumn),
  };
  return heightOf(shared) > 0 && widthOf(shared) > 0 ? shared : null;
}

export const contains = (outer: Area, inner: Area): boolean =>
  outer.startRow <= inner.startRow &&
  outer.startColumn <= inner.startColumn &&
  outer.endRow >= inner.endRow &&
  outer.endColumn >= inner.endColumn;

export const boundingArea = (a: Area, b: Area): Area => ({
  startRow: Math.min(a.startRow, b.startRow),
  startColumn: Math.min(a.startColumn, b.startColumn),
  endRow: Math.max(a.endRow, b.endRow),
  endColumn: Math.max(a.endColumn, b.endColumn),
});

export const mapCells = <T>(area: Area, visit: (row: number, column: number) => T): T[][] =>
  Array.from({ length: heightOf(area) }, (_, down) =>
    Array.from({ length: widthOf(area) }, (_, across) => visit(area.startRow + down, area.startColumn + across)),
  );

/** Reads "B2", "$A$1:C3", "A:C" or "2:5", with or without a sheet's name before it. */
export function parseAddress(address: string): { sheetName?: string; area: Area } | null {
  const match = /^(?:'(.+)'!|([^'!]+)!)?([A-Z]{1,3}\d+(?::[A-Z]{1,3}\d+)?|[A-Z]{1,3}:[A-Z]{1,3}|\d+:\d+)$/i.exec(
    address.replace(/\$(?=[^!]*$)/g, ""),
  );
  if (!match) return null;
  const [, quotedName, plainName, corners] = match;
  return {
    sheetName: quotedName?.replaceAll("''", "'") ?? plainName,
    area: corners.toUpperCase().split(":").map(parseCorner).reduce(boundingArea),
  };
}

function parseCorner(corner: string): Area {
  const letters = corner.replace(/\d/g, "");
  const digits = corner.slice(letters.length);
  const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  if (!digits) return areaAt(0, column, SHEET_ROWS, 1);
  return letters ? areaAt(Number(digits) - 1, column) : areaAt(Number(digits) - 1, 0, 1, SHEET_COLUMNS);
}

const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export function localAddress(area: Area, anchor: "" | "$" = ""): string {
  const corner = (row: number, column: number): string =>
    (isWholeRows(area) ? "" : anchor + columnLetters(column)) +
    (isWholeColumns(area) && !isWholeRows(area) ? "" : `${anchor}${row + 1}`);
  const first = corner(area.startRow, area.startColumn);
  return heightOf(area) * widthOf(area) === 1 ? first : `${first}:${corner(area.endRow, area.endColumn)}`;
}

export function fullAddress(sheetName: string, area: Area, anchor: "" | "$" = ""): string {
  const needsQuotes = !/^[\p{L}_][\p{L}\d_.]*$/u.test(sheetName) || /^[A-Z]{1,3}\d+$/i.test(sheetName);
  return `${needsQuotes ? `'${sheetName.replaceAll("'", "''")}'` : sheetName}!${localAddress(area, anchor)}`;
}
