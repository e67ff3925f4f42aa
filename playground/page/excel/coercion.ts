import { CellValueType, type ICellData } from "@univerjs/presets";

export type CellValue = string | number | boolean;

const NUMERIC_TEXT = /^[+-]?(?:(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?$/i;

/** Excel treats a written string as if it had been typed, in an en-US workbook. */
export function coerce(value: CellValue, isTextFormat: boolean): ICellData {
  if (typeof value === "number") return constant(value, CellValueType.NUMBER);
  if (typeof value === "boolean") return constant(Number(value), CellValueType.BOOLEAN);
  if (value === "") return constant(null, null);
  if (value.startsWith("'")) return constant(value.slice(1), CellValueType.STRING);
  if (isTextFormat) return constant(value, CellValueType.STRING);

  const typed = value.trim();
  if (NUMERIC_TEXT.test(typed)) {
    const number = parseFloat(typed.replaceAll(",", ""));
    if (!typed.endsWith("%")) return constant(number, CellValueType.NUMBER);
    const pattern = typed.includes(".") ? "0.00%" : "0%";
    return { ...constant(number / 100, CellValueType.NUMBER), s: { n: { pattern } } };
  }
  if (/^(true|false)$/i.test(typed)) return coerce(typed.toLowerCase() === "true", false);
  if (/^[=+-]./s.test(value)) return { ...constant(null, null), f: value.startsWith("=") ? value : `=${value}` };
  return constant(value, CellValueType.STRING);
}

// Univer merges a write into the old cell, so the old formula and rich text must be erased by name.
const constant = (v: ICellData["v"], t: ICellData["t"]): ICellData => ({ v, t, f: null, si: null, p: null });
