import { CsvError, parse } from "csv-parse/sync";
import { findTableStarts } from "../../../shared/read/layout/table-starts";
import { Unreadable } from "../unreadable";

/** A tie goes to the earlier one, since commas also stand in numbers and prose. */
export const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 200;

/** The separator that yields a table's headings or, failing that, splits the most rows alike. */
export function separatorOf(text: string): string {
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  if (present.length < 2) return present.at(0) ?? ",";
  const scores = present.map((separator) => scoreOf(sample(text, separator)));
  return present[scores.indexOf(Math.max(...scores))];
}

function sample(text: string, separator: string): string[][] {
  try {
    return recordsOf(text, separator, SAMPLE_ROWS);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    // The right separator must still win where a quote is amiss, so that the fault is reported.
    return text.split(/\r\n?|\n/, SAMPLE_ROWS).map((line) => line.replace(/"[^"]*"/g, "").split(separator));
  }
}

function scoreOf(cells: readonly string[][]): number {
  const rowsOfWidth = new Map<number, number>();
  for (const { length } of cells) if (length > 1) rowsOfWidth.set(length, (rowsOfWidth.get(length) ?? 0) + 1);
  const hasHeadings = findTableStarts({ sheet: "", cells }).some(({ complete }) => complete);
  return (hasHeadings ? SAMPLE_ROWS : 0) + Math.max(0, ...rowsOfWidth.values());
}

/** Splits text into rows as Excel does: an empty line is a row, and a line break inside quotes starts none. */
export function recordsOf(text: string, separator: string, most?: number): string[][] {
  try {
    const records = parse(text, {
      delimiter: separator,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      trim: separator !== "\t",
      to: most,
    });
    // A quote left open runs on to the next one, and would swallow the rows between.
    const runOn = records.findIndex((fields) => fields.some((field) => field[0] === '"' && /[\r\n]/.test(field)));
    if (runOn >= 0) throw unpairedQuote(runOn);
    return records;
  } catch (error) {
    throw error instanceof CsvError ? unpairedQuote(Number(error.records)) : error;
  }
}

const unpairedQuote = (row: number): Unreadable =>
  new Unreadable(`row ${row + 1} has a quotation mark that does not enclose a whole value. Pair it or remove it.`);
