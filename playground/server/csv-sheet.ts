import { randomUUID } from "node:crypto";
import { parse } from "node:path";
import type { OpenedCell, OpenedSheet } from "../page/files/transfer";
import { agreedMark, parseNumberText } from "../../shared/read/cells/number-text";
import type { Grid } from "../../shared/sheets/grid";

/** Codes such as 007, and those too long for a number to hold, stay text. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
const MONTH_AND_YEAR = /^\d{1,2}\.(19|20)\d\d$/;
const DIGITS = /[.,]?\d(?:[\d.,'’\s]*\d)?/;
const WIDTHS = { least: 10, most: 40 };

/** A CSV file's text as a sheet. A sheet cannot tell that its file had decimal commas, so they become points. */
export function csvSheet({ sheet, cells: rows, decimalMark }: Grid): OpenedSheet {
  const agreed = agreedMark(rows.flat().map((cell) => parseNumberText(String(cell))));
  const hasCommas = (agreed === "mixed" ? decimalMark : (agreed ?? decimalMark)) === ",";
  const columnWidths: Record<number, number> = {};
  const cells = rows.flatMap((fields, row) =>
    fields.flatMap((field, column): OpenedCell[] => {
      const text = hasCommas ? withPoint(String(field)) : String(field);
      if (text === "") return [];
      columnWidths[column] = Math.min(WIDTHS.most, Math.max(columnWidths[column] ?? WIDTHS.least, text.length + 1));
      return [{ row, column, value: PLAIN_NUMBER.test(text) && !MONTH_AND_YEAR.test(text) ? Number(text) : text }];
    }),
  );
  const name = parse(sheet).name.replace(/[\\/?*:[\]']/g, " ");
  return { id: randomUUID(), name: name.slice(0, 27).trim() || "Sheet", cells, columnWidths };
}

function withPoint(text: string): string {
  const number = parseNumberText(text);
  if (!number || number.mark === ".") return text;
  return text.replace(DIGITS, (digits) => digits.replace(/[.'’\s]/g, "").replace(",", "."));
}
