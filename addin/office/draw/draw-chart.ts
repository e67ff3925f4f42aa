import { type Chart, type SheetLayout, shownValue } from "../../../shared/report/layout/layout";
import { COLOURS } from "../../../shared/report/layout/theme";
import { CHART_NAME } from "../../../shared/sheets/report-mark";
import { rangeAt } from "../areas";

export const chartName = (number: number): string => `${CHART_NAME} ${number}`;

const TYPES = { column: "ColumnClustered", line: "Line", bar: "BarClustered", scatter: "XYScatterLines" } as const;

/** `table` is the layout of the sheet that holds the data, which must be drawn already. */
export function drawChart(sheet: Excel.Worksheet, chart: Chart, number: number, table: SheetLayout): void {
  const { area, data } = chart;
  const source = sheet.context.workbook.worksheets.getItem(data.sheet);
  const valuesIn = (column: number): Excel.Range =>
    rangeAt(source, { row: data.headingRow + 1, column, rows: data.rows, columns: 1 });
  // One column alone: given the whole table, Excel would draw its years as a series.
  const seed = rangeAt(source, {
    row: data.headingRow,
    column: chart.series[0].column,
    rows: data.rows + 1,
    columns: 1,
  });
  const drawn = sheet.charts.add(TYPES[chart.type], seed, "Columns");
  drawn.name = chartName(number);

  chart.series.forEach(({ column, color, line }, index) => {
    const name = String(shownValue(table.rows[data.headingRow][column]) ?? "");
    const series = index === 0 ? drawn.series.getItemAt(0) : drawn.series.add(name);
    if (index === 0) series.name = name;
    series.setValues(valuesIn(column));
    series.setXAxisValues(valuesIn(data.categoryColumn));
    const type = chart.type === "column" && line ? "line" : chart.type;
    // Left to itself, Excel may stack an added series on those before it.
    series.chartType = TYPES[type];
    paintSeries(series, line ? "line" : type, color);
  });

  drawn.title.text = chart.title;
  drawn.title.format.font.size = 12;
  drawn.title.format.font.bold = true;
  drawn.title.format.font.color = COLOURS.navy;
  drawn.legend.visible = chart.series.length > 1;
  if (chart.series.length > 1) drawn.legend.position = "Bottom";
  drawAxes(drawn.axes, chart);
  drawn.setPosition(
    sheet.getCell(area.row, area.column),
    sheet.getCell(area.row + area.rows - 1, area.column + area.columns - 1),
  );
}

function paintSeries(series: Excel.ChartSeries, type: Chart["type"], color: string): void {
  if (type === "column" || type === "bar") {
    series.format.fill.setSolidColor(color);
    series.invertIfNegative = false;
    series.gapWidth = 60;
    series.overlap = type === "bar" ? 100 : 0;
    return;
  }
  series.format.line.color = color;
  series.markerStyle = type === "scatter" ? "Circle" : "None";
  if (type !== "scatter") return;
  series.markerBackgroundColor = color;
  series.markerForegroundColor = color;
}

function drawAxes({ categoryAxis, valueAxis }: Excel.ChartAxes, chart: Chart): void {
  const { type, numberFormat, fromZero, categoryTitle } = chart;
  if (fromZero) valueAxis.minimum = 0;
  valueAxis.numberFormat = numberFormat;
  valueAxis.majorGridlines.format.line.color = COLOURS.line;
  // Beside the axis, the labels would lie over every negative column.
  categoryAxis.tickLabelPosition = "Low";
  if (type === "bar") categoryAxis.reversePlotOrder = true;
  if (categoryTitle !== undefined) categoryAxis.title.text = categoryTitle;
}
