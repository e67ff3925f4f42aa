import { DocSimpleSkeleton, type FWorksheet, getFontStyleString } from "@univerjs/preset-sheets-core";
import { HorizontalAlign, WrapStrategy } from "@univerjs/presets";
import { areaAt, localAddress, mapCells, WHOLE_SHEET } from "./excel/area";
import { gridRange, readValues, usedArea } from "./excel/cells";

const PADDING_PIXELS = 4;

/** The cells that the grid does not show whole, each as "A4: its text". */
export function cutOffCells(sheet: FWorksheet): string[] {
  const used = usedArea({ sheet, area: WHOLE_SHEET }, true);
  if (!used) return [];
  const area = areaAt(0, 0, used.endRow + 1, used.endColumn + 1);
  const shown = gridRange({ sheet, area }).getDisplayValues();
  const values = readValues({ sheet, area });
  const own = sheet.getSheet();
  const across = (first: number, last: number, size: (index: number) => number): number =>
    first > last ? 0 : size(first) + across(first + 1, last, size);

  function isCutOff(row: number, column: number): boolean {
    const style = own.getComposedCellStyle(row, column);
    const merged = own.getMergedCell(row, column);
    const wraps = style.tb === WrapStrategy.WRAP;
    const isLeft = (style.ht ?? HorizontalAlign.LEFT) <= HorizontalAlign.LEFT;
    const runsOn = !wraps && !merged && isLeft && typeof values[row][column] === "string";
    const next = shown[row].findIndex((text, index) => index > column && text !== "");
    if (runsOn && next < 0) return false;

    const last = runsOn ? next - 1 : (merged?.endColumn ?? column);
    const width = across(column, last, (each) => own.getColumnWidth(each)) - PADDING_PIXELS;
    const height = across(row, merged?.endRow ?? row, (each) => own.getRowHeight(each));
    const text = new DocSimpleSkeleton(shown[row][column], getFontStyleString(style).fontCache, wraps, width, Infinity);
    text.calculate();
    return wraps ? text.getTotalHeight() > height : text.getTotalWidth() > width;
  }

  return mapCells(area, (row, column) =>
    shown[row][column] && isCutOff(row, column) ? `${localAddress(areaAt(row, column))}: ${shown[row][column]}` : [],
  ).flat(2);
}
