import type { Chart as ExcelizeChart, ChartSeries } from "excelize-wasm";
import type { Chart, SheetLayout } from "../../../shared/report/layout";
import { COLOURS } from "../../../shared/report/theme";
import { quotedSheet } from "../../../shared/sheets/addresses";
import { cellAddress, columnLetters } from "../../../shared/sheets/grid";
import { covers, solid } from "./draw-styles";
import { checked, type Excelize, type Workbook } from "./excelize";

const LABEL = { Family: "Calibri", Size: 9, Color: COLOURS.grey };

export function drawChart(excelize: Excelize, workbook: Workbook, layout: SheetLayout, chart: Chart): void {
  const sheet = layout.name;
  const { title, type, area, series, numberFormat, categoryTitle } = chart;
  const { Col, Line, Bar, Scatter, ChartTickLabelLow, LineSolid } = excelize;
  const overlaid = type === "column" && series.some(({ line }) => !line) ? series.filter(({ line }) => line) : [];
  const seriesOf = ({ column, color }: Chart["series"][number], isLine: boolean): ChartSeries => ({
    ...referencesOf(chart.data, column),
    Fill: solid(color),
    ...(isLine && {
      Line: { Type: LineSolid, Width: 2, Fill: solid(color), Smooth: false },
      Marker: type === "scatter" ? { Symbol: "circle", Size: 6, Fill: solid(color) } : { Symbol: "none" },
    }),
  });
  const main: ExcelizeChart = {
    Type: { column: Col, line: Line, bar: Bar, scatter: Scatter }[type],
    Series: series
      .filter((each) => !overlaid.includes(each))
      .map((each) => seriesOf(each, type === "line" || type === "scatter")),
    Title: { Paragraph: [{ Text: title, Font: { ...LABEL, Size: 12, Bold: true, Color: COLOURS.navy } }] },
    Format: { AltText: title, PrintObject: true },
    Legend: { Position: series.length > 1 ? "bottom" : "none", Font: LABEL },
    Border: { Type: LineSolid, Width: 0.75, Fill: solid(COLOURS.line) },
    VaryColors: false,
    GapWidth: 50,
    ...(type === "bar" && { Overlap: 100 }),
    XAxis: {
      Font: LABEL,
      TickLabelPosition: ChartTickLabelLow,
      NumFmt: { CustomNumFmt: categoryFormat(layout, chart) },
      ReverseOrder: type === "bar",
      ...(categoryTitle && { Title: { Paragraph: [{ Text: categoryTitle, Font: LABEL }] } }),
    },
    YAxis: {
      Font: LABEL,
      TickLabelPosition: ChartTickLabelLow,
      MajorGridLines: true,
      NumFmt: { CustomNumFmt: numberFormat },
    },
  };
  const cell = cellAddress(area.row, area.column);
  const lines = { ...main, Type: Line, Series: overlaid.map((each) => seriesOf(each, true)) };
  checked(overlaid.length > 0 ? workbook.AddChart(sheet, cell, main, lines) : workbook.AddChart(sheet, cell, main));
}

/** The format of the categories' cells, which an axis in a file does not take up by itself. */
function categoryFormat({ name, styles }: SheetLayout, { data }: Chart): string {
  const formats = styles.filter(
    ({ area }) => data.sheet === name && covers(area, data.headingRow + 1, data.categoryColumn),
  );
  return formats.findLast(({ style }) => style.numberFormat)?.style.numberFormat ?? "General";
}

function referencesOf({ sheet, headingRow, rows, categoryColumn }: Chart["data"], column: number): ChartSeries {
  const at = (index: number, row: number): string => `$${columnLetters(index)}$${row + 1}`;
  const below = (index: number): string =>
    `${quotedSheet(sheet)}!${at(index, headingRow + 1)}:${at(index, headingRow + rows)}`;
  return {
    Name: `${quotedSheet(sheet)}!${at(column, headingRow)}`,
    Categories: below(categoryColumn),
    Values: below(column),
  };
}
