// In `Range.numberFormat` a bare $ stands for the machine's own currency, and [$$-409] for the dollar.
import type { ExcelDocument } from "./document";

const PIECES = /"[^"]*"|\\.|\[[^\]]*\]|./gu;

const ownSymbol = ({ quirks }: ExcelDocument): string => (quirks.has("counts in euros") ? "€" : "$");

/** What `numberFormat` answers for the format that a cell shows. */
export function reportedFormat(excel: ExcelDocument, shown: string): string {
  const own = ownSymbol(excel);
  if (!/[$€]/.test(shown)) return shown;
  return shown.replace(PIECES, (piece) => ([own, `"${own}"`, `\\${own}`].includes(piece) ? "$" : piece));
}

/** What a cell shows once its `numberFormat` is set. */
export const shownFormat = (excel: ExcelDocument, written: string): string =>
  written.replace(PIECES, (piece) => (piece === "$" ? `"${ownSymbol(excel)}"` : piece));
