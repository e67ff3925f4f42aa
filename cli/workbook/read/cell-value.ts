import { type Cell, UNCALCULATED } from "../../../shared/sheets/grid";
import { brokenWorkbook } from "../../files/unreadable";
import { withoutEscapes } from "./strings";
import { isTrue } from "./xml";

export interface StoredCell {
  type?: string;
  style?: number;
  value?: string;
  inline?: string;
  hasFormula?: boolean;
}

export interface WorkbookFacts {
  readonly strings: readonly string[];
  /** The number format of each cell style, where it is not one of Excel's own. */
  readonly formats: readonly (string | undefined)[];
  readonly dates1904: boolean;
  /** Libraries that cannot calculate ask Excel to, and some save 0 as every formula's result. */
  readonly awaitsCalculation: boolean;
}

const DAY_MS = 86_400_000;

/** What Excel would hand an add-in for the cell. */
export function cellValue({ type = "n", value, inline, hasFormula }: StoredCell, workbook: WorkbookFacts): Cell {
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
