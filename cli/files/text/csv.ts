import { findTableStarts } from "../../../shared/read/layout/table-starts";
import { SHEET_SIZE } from "../../../shared/sheets/addresses";
import type { Grid } from "../../../shared/sheets/grid";
import { whole } from "../../../shared/words";
import { Overlong, SIZE_LIMITS, tooManyCells, Unreadable } from "../unreadable";
import { recordsOf, separatorOf, SEPARATORS } from "./records";

/** Excel obeys this first line and does not show it, so it is not counted as a row. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(\r\n?|\n)/i;

export function csvGrid(sheet: string, text: string): Grid {
  const declared = SEPARATOR_LINE.exec(text);
  refuseTooLarge(text, [...SEPARATORS, ...(declared ? [declared[1]] : [])]);
  const body = withShortRows(text.slice(declared?.[0].length));
  const separator = declared?.[1] ?? separatorOf(body);
  const cells = recordsOf(body, separator);
  if (separator === ",") refuseSplitNumbers(cells);
  return { sheet, origin: { row: 0, column: 0 }, cells, ...(separator === ";" && { decimalMark: "," }) };
}

/** A sheet that is formatted to its edge is saved with thousands of empty cells a row, which are slow to parse. */
const withShortRows = (text: string): string =>
  text.replace(/([,;|\t])\1{100,}/g, (run, _, at: number) =>
    /[^\r\n]/.test(text.charAt(at + run.length)) ? run : run.slice(0, 100),
  );

/** Counts rows and cells before any takes memory. Whatever may be a separator is taken for one. */
function refuseTooLarge(text: string, separators: readonly string[]): void {
  const filledLine = /[^\s,;|"][^\r\n]*/g;
  for (let rows = 1; filledLine.test(text); rows++) if (rows > SIZE_LIMITS.rows) throw new Overlong("it");

  const isSeparator = new Uint8Array(2 ** 16);
  for (const separator of separators) isSeparator[separator.charCodeAt(0)] = 1;
  let [row, columns, cells] = [1, 1, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) {
      if ((cells += columns) > SIZE_LIMITS.cells) throw tooManyCells(`row ${whole(row)}`);
      if (row++ > SHEET_SIZE.rows) throw beyondASheet("it", SHEET_SIZE.rows, "rows");
      columns = 1;
    } else if ((columns += isSeparator[text.charCodeAt(at)]) > SHEET_SIZE.columns) {
      throw beyondASheet(`row ${whole(row)}`, SHEET_SIZE.columns, "columns");
    }
  }
}

const beyondASheet = (subject: string, limit: number, unit: string): Unreadable =>
  new Unreadable(
    `${subject} is over the limit of ${whole(limit)} ${unit}, empty ones included, which is all that a sheet holds. Copy the plan's tables to a new file.`,
  );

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
