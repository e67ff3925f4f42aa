import { type Cell, UNCALCULATED } from "../../../shared/sheets/grid";
import { brokenWorkbook } from "../../files/unreadable";
import type { CellLook } from "./cell-looks";
import { type StoredText, withoutEscapes } from "./strings";
import { isTrue } from "../package/xml";

export interface StoredCell {
  type?: string;
  style?: number;
  value?: string;
  inline?: StoredText;
  hasFormula?: boolean;
}

export interface WorkbookFacts {
  readonly strings: readonly StoredText[];
  readonly looks: readonly CellLook[];
  readonly dates1904: boolean;
  /** Libraries that cannot calculate ask Excel to, and some save 0 as every formula's result. */
  readonly awaitsCalculation: boolean;
  /** Every formula then reads as one that was saved without its result. */
  readonly hidesResults?: boolean;
}

const DAY_MS = 86_400_000;

/** What Excel would hand an add-in for the cell, but that text keeps its runs. */
export function cellValue(
  { type = "n", value, inline, hasFormula }: StoredCell,
  workbook: WorkbookFacts,
): Cell | StoredText {
  if (hasFormula && workbook.hidesResults) return UNCALCULATED;
  if (inline !== undefined) return inline;
  if (value !== undefined && (type === "str" || type === "inlineStr")) return withoutEscapes(value);
  const text = value?.trim();
  if (!text) return hasFormula ? UNCALCULATED : null;
  switch (type) {
    case "s":
      if (workbook.strings[Number(text)] === undefined) throw brokenWorkbook();
      return workbook.strings[Number(text)];
    case "b":
      return isTrue(text);
    case "d":
      return serialDate(text, workbook.dates1904);
    case "e":
      return text;
    default:
      if (hasFormula && workbook.awaitsCalculation && text === "0") return UNCALCULATED;
      return Number.isFinite(Number(text)) ? Number(text) : text;
  }
}

/** Strict files hold dates in ISO 8601. */
function serialDate(iso: string, dates1904: boolean): Cell {
  const time = Date.parse(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso);
  const epoch = dates1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return Number.isNaN(time) ? iso : (time - epoch) / DAY_MS;
}
