// Excelize spends most of its time on single cells, so it draws everything but them.
import { isFormula, type LayoutCell, type SheetLayout } from "../../../shared/report/layout";
import { type Area, columnLetters } from "../../../shared/sheets/grid";
import { escaped } from "./markup";

/** An area with its style's number. No two overlap. */
export interface StyledArea {
  readonly area: Area;
  readonly style: number;
}

const MOST_CHARACTERS = 32_767;
const MOST_POINTS = 409;
/** What XML cannot hold or would alter, and an underscore that would read as the start of such an escape. */
const NEEDS_ESCAPE = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\da-fA-F]{4}_)/gu;

/** A sheet's cells as XML, with text inline and each formula beside its value. */
export function sheetData({ rows, rowHeights = [] }: SheetLayout, styled: readonly StyledArea[]): string {
  const styles: number[][] = [];
  for (const { area, style } of styled) {
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++)
        (styles[row] ??= [])[column] = style;
    }
  }
  const heights = new Map(rowHeights.map(({ row, points }) => [row, Math.min(points, MOST_POINTS)]));
  const count = rowHeights.reduce((most, { row }) => Math.max(most, row + 1), Math.max(rows.length, styles.length));
  const xml = Array.from({ length: count }, (_, row) => {
    const [cells, looks] = [rows.at(row) ?? [], styles.at(row) ?? []];
    const inner = Array.from({ length: Math.max(cells.length, looks.length) }, (_, column) =>
      cellXml(`${columnLetters(column)}${row + 1}`, cells.at(column) ?? null, looks.at(column)),
    );
    const height = heights.has(row) ? ` ht="${heights.get(row)}" customHeight="1"` : "";
    return `<row r="${row + 1}"${height}>${inner.join("")}</row>`;
  });
  return `<sheetData>${xml.join("")}</sheetData>`;
}

function cellXml(address: string, cell: LayoutCell, style?: number): string {
  const start = `<c r="${address}"${style === undefined ? "" : ` s="${style}"`}`;
  if (cell === null || cell === "") return style === undefined ? "" : `${start}/>`;
  if (typeof cell === "string")
    return `${start} t="inlineStr"><is><t xml:space="preserve">${textXml(cell)}</t></is></c>`;
  const [formula, value] = isFormula(cell) ? [`<f>${escaped(cell.formula.slice(1))}</f>`, cell.value] : ["", cell];
  return Number.isFinite(value)
    ? `${start}>${formula}<v>${value}</v></c>`
    : `${start} t="e">${formula}<v>#NUM!</v></c>`;
}

function textXml(text: string): string {
  const coded = (found: string): string => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escaped(text.slice(0, MOST_CHARACTERS).replace(NEEDS_ESCAPE, coded));
}
