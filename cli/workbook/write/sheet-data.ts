import { isFormula, type LayoutCell, type SheetLayout } from "../../../shared/report/layout/layout";
import { columnLetters } from "../../../shared/sheets/grid";
import { sheetText } from "./markup";
import { styleAt, type Styles } from "./styles";

const MOST_POINTS = 409;

const PIECE_LENGTH = 2 ** 18;

/** A sheet's cells as pieces of XML, with text inline and each formula beside its value. */
export function* sheetData(layout: SheetLayout, styles: Styles): Generator<string> {
  const { rows, rowHeights = [] } = layout;
  const numbers = styleNumbers(layout, styles);
  const heights = new Map(rowHeights.map(({ row, points }) => [row, Math.min(points, MOST_POINTS)]));
  const count = rowHeights.reduce((most, { row }) => Math.max(most, row + 1), Math.max(rows.length, numbers.length));
  const letters: string[] = [];
  let xml = "<sheetData>";
  for (let row = 0; row < count; row++) {
    const [cells, looks, number] = [rows.at(row) ?? [], numbers.at(row) ?? [], String(row + 1)];
    xml += `<row r="${number}"${heights.has(row) ? ` ht="${heights.get(row)}" customHeight="1"` : ""}>`;
    for (let column = 0; column < Math.max(cells.length, looks.length); column++) {
      xml += cellXml((letters[column] ??= columnLetters(column)) + number, cells[column] ?? null, looks[column]);
    }
    xml += "</row>";
    if (xml.length < PIECE_LENGTH) continue;
    yield xml;
    xml = "";
  }
  yield `${xml}</sheetData>`;
}

/** The number of each cell's style, by row and column. It can change only at an edge of a styled area. */
function styleNumbers({ styles: layers }: SheetLayout, styles: Styles): (number | undefined)[][] {
  const columnBands = bands(layers.flatMap(({ area }) => [area.column, area.column + area.columns]));
  const numbers: (number | undefined)[][] = [];
  const waiting = layers.map((layer, order) => ({ ...layer, order })).sort((a, b) => b.area.row - a.area.row);
  let crossing: typeof waiting = [];
  for (const [top, bottom] of bands(layers.flatMap(({ area }) => [area.row, area.row + area.rows]))) {
    while (waiting.at(-1)?.area.row === top) crossing.push(waiting.pop()!);
    crossing = crossing.filter(({ area }) => top < area.row + area.rows).sort((a, b) => a.order - b.order);
    const band: (number | undefined)[] = [];
    for (const [left, right] of columnBands) {
      const style = styleAt(crossing, top, left);
      if (!style) continue;
      band.length = right;
      band.fill(styles.ofCell(style), left);
    }
    for (let row = top; row < bottom; row++) numbers[row] = band;
  }
  return numbers;
}

function bands(edges: readonly number[]): [start: number, end: number][] {
  const sorted = [...new Set(edges)].sort((a, b) => a - b);
  return sorted.slice(1).map((end, index) => [sorted[index], end]);
}

function cellXml(address: string, cell: LayoutCell, style?: number): string {
  const start = `<c r="${address}"${style === undefined ? "" : ` s="${style}"`}`;
  if (cell === null || cell === "") return style === undefined ? "" : `${start}/>`;
  if (typeof cell === "string")
    return `${start} t="inlineStr"><is><t xml:space="preserve">${sheetText(cell)}</t></is></c>`;
  const [formula, value] = isFormula(cell) ? [`<f>${sheetText(cell.formula.slice(1))}</f>`, cell.value] : ["", cell];
  return Number.isFinite(value)
    ? `${start}>${formula}<v>${value}</v></c>`
    : `${start} t="e">${formula}<v>#NUM!</v></c>`;
}
