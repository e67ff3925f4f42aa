import { findTableStarts } from "../../../shared/read/layout/table-starts";
import type { Grid } from "../../../shared/sheets/grid";
import { Overlong, SIZE_LIMITS, Unreadable } from "../unreadable";
import { recordsOf, separatorOf } from "./records";

/** Excel obeys this first line and does not show it, so it is not counted as a row. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(\r\n?|\n)/i;

export function csvGrid(sheet: string, text: string): Grid {
  refuseOverlong(text);
  const declared = SEPARATOR_LINE.exec(text);
  const separator = declared?.[1] ?? separatorOf(text);
  const cells = recordsOf(text.slice(declared?.[0].length), separator);
  if (separator === ",") refuseSplitNumbers(cells);
  return { sheet, origin: { row: 0, column: 0 }, cells, ...(separator === ";" && { decimalMark: "," }) };
}

/** Counts the lines that hold a value, before any takes memory. */
function refuseOverlong(text: string): void {
  const filledLine = /[^\s,;|"][^\r\n]*/g;
  for (let rows = 1; filledLine.test(text); rows++) if (rows > SIZE_LIMITS.rows) throw new Overlong("it");
}

/** Unquoted, 1,010 is two values, and the first would be read as the whole. The row then outruns its headings. */
function refuseSplitNumbers(cells: readonly string[][]): void {
  if (cells.every(({ length }) => length <= cells[0].length)) return;
  const headerRows = new Set(findTableStarts({ sheet: "", cells }).map(({ row }) => row));
  let width = Infinity;
  cells.forEach((fields, row) => {
    if (headerRows.has(row)) width = fields.length;
    if (!fields.slice(width).some(Boolean)) return;
    if (!fields.some((field, index) => /\d$/.test(field) && /^\d/.test(fields[index + 1] ?? ""))) return;
    throw new Unreadable(
      `row ${row + 1} has ${fields.length} values under ${width} headings. Put quotes around any value with a comma in it, as in "12,500", or add the missing heading.`,
    );
  });
}
