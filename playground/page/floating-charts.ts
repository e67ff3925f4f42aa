import { type ComponentChild, h, render } from "preact";
import { ChartView, type Picture } from "../../addin/chart/chart-view";
import { gridRange, readValues } from "./excel/cells";
import { type Chart, chartsOn, type Series } from "./excel/charts";
import type { CellValue } from "./excel/coercion";
import type { ExcelDocument, Place } from "./excel/document";

export const CHART_TYPES: Record<string, Picture["type"]> = {
  ColumnClustered: "column",
  Line: "line",
  BarClustered: "bar",
  XYScatterLines: "scatter",
};
const SCROLL_BAR_PIXELS = 12;
const PADDING = 10;

/** Univer's own charts are not open source, so the active sheet's are drawn in a layer over its canvas. */
export function floatCharts(excel: ExcelDocument, layer: HTMLElement): void {
  const sheet = excel.grid.getActiveSheet();
  const charts = chartsOn(excel, sheet);
  const canvas = document.querySelector("#grid canvas[id^=univer-sheet-main-canvas]");
  const skeleton = charts.length > 0 && sheet.getSkeleton();
  if (!canvas || !skeleton) return render(null, layer);

  const zoom = sheet.getZoom();
  const x = (column: number): number => (skeleton.columnWidthAccumulation[column - 1] ?? 0) * zoom;
  const y = (row: number): number => (skeleton.rowHeightAccumulation[row - 1] ?? 0) * zoom;
  const { xSplit, ySplit } = sheet.getFreeze();
  const { sheetViewStartColumn, sheetViewStartRow, offsetX, offsetY } = sheet.getScrollState();
  const scrolledX = x(sheetViewStartColumn + xSplit) + offsetX * zoom;
  const scrolledY = y(sheetViewStartRow + ySplit) + offsetY * zoom;

  // The layer covers the part of the grid that scrolls, and cuts off what leaves it.
  const bounds = canvas.getBoundingClientRect();
  const left = bounds.left + skeleton.rowHeaderWidth * zoom + x(xSplit);
  const top = bounds.top + skeleton.columnHeaderHeight * zoom + y(ySplit);
  const [width, height] = [bounds.right - left - SCROLL_BAR_PIXELS, bounds.bottom - top - SCROLL_BAR_PIXELS];
  layer.style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;

  const floated = (chart: Chart): ComponentChild => {
    const { startRow, startColumn, endRow, endColumn } = chart.area;
    const size = { width: x(endColumn + 1) - x(startColumn), height: y(endRow + 1) - y(startRow) };
    const style = `left: ${x(startColumn) - scrolledX}px; top: ${y(startRow) - scrolledY}px; width: ${size.width}px; height: ${size.height}px; padding: ${PADDING}px`;
    return h(
      "div",
      { key: chart.id, style },
      h(ChartView, { chart: dataOf(chart), width: size.width - 2 * PADDING, height: size.height - 2 * PADDING }),
    );
  };
  render(charts.map(floated), layer);
}

const cellsOf = (place?: Place): CellValue[] => (place ? readValues(place).flat() : []);

/** As in Excel, a label has its cell's number format. */
const labelsOf = (place?: Place): string[] => (place ? gridRange(place).getDisplayValues().flat() : []);

export const colourOf = ({ properties }: Series): string =>
  (properties["format.fill"] ?? properties["format.line.color"] ?? "#4472C4") as string;

function dataOf({ type, series, properties }: Chart): Picture {
  return {
    title: (properties["title.text"] as string | undefined) ?? "",
    type: CHART_TYPES[type],
    categoryTitle: properties["axes.categoryAxis.title.text"] as string | undefined,
    categories:
      CHART_TYPES[type] === "scatter" ? cellsOf(series[0].categories).map(Number) : labelsOf(series[0].categories),
    series: series.map((each) => ({
      name: each.properties.name as string,
      color: colourOf(each),
      line: each.properties.chartType === "Line",
      values: cellsOf(each.values).map((cell) => (typeof cell === "number" ? cell : null)),
    })),
  };
}
