import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Chart, Highlight, LayoutCell, Print, SheetLayout } from "../../../shared/report/layout/layout";
import { parseArea } from "../../../shared/sheets/addresses";
import type { Area as SheetArea } from "../../../shared/sheets/grid";
import { type Area, heightOf, WHOLE_SHEET, widthOf } from "../excel/area";
import { usedArea } from "../excel/cells";
import { type Chart as DrawnChart, chartsOn } from "../excel/charts";
import { validationsAt } from "../excel/data-validation";
import type { ExcelDocument } from "../excel/document";
import { PIXELS_PER_POINT } from "../excel/format";
import type { Stored } from "../excel/stored";
import { CHART_TYPES, colourOf } from "../floating-charts";
import { charactersOf, fromGridStyle, hexColour } from "./grid-styles";
import { type HeldCell, savedFormula } from "./held-cells";

const sheetArea = (area: Area): SheetArea => ({
  row: area.startRow,
  column: area.startColumn,
  rows: heightOf(area),
  columns: widthOf(area),
});

/** A sheet that was made in the playground, in the form that the command's writer draws. */
export function sheetLayout(excel: ExcelDocument, sheet: FWorksheet, held: ReadonlyMap<string, HeldCell>): SheetLayout {
  const charts = chartsOn(excel, sheet);
  const used = usedArea({ sheet, area: WHOLE_SHEET }, false);
  const lastColumn = Math.max(used?.endColumn ?? 0, ...charts.map(({ area }) => area.endColumn));
  return {
    name: sheet.getSheetName(),
    rows: rowsOf(held),
    styles: used ? stylesOf(sheet, used) : [],
    columnWidths: Array.from({ length: lastColumn + 1 }, (_, column) => charactersOf(sheet.getColumnWidth(column))),
    rowHeights: Object.entries(sheet.getSheet().getRowManager().getRowData()).flatMap(([row, { h, ia }]) =>
      h && ia === 0 ? [{ row: Number(row), points: h / PIXELS_PER_POINT }] : [],
    ),
    merges: sheet.getSheet().getMergeData().map(sheetArea),
    freeze: { rows: sheet.getFreeze().ySplit, columns: sheet.getFreeze().xSplit },
    hideGridlines: sheet.hasHiddenGridLines(),
    highlights: highlightsOf(sheet),
    charts: charts.map(chartOf),
    prompts: validationsAt(excel, { sheet, area: WHOLE_SHEET }).map(({ area, prompt, rule }) => ({
      area: sheetArea(area),
      title: prompt?.title ?? "",
      hint: prompt?.message ?? "",
      choices: (rule?.list?.source as string | undefined)?.split(","),
    })),
    print: printOf(excel.pageLayoutsBySheetId.get(sheet.getSheetId()) ?? {}),
  };
}

function printOf({
  orientation,
  zoom,
  printArea,
  printTitleRows,
  printTitleColumns,
  pageBreaks,
}: Stored): Print | undefined {
  if (!orientation) return undefined;
  const { horizontalFitToPages, verticalFitToPages } = (zoom ?? {}) as Excel.PageLayoutZoomOptions;
  return {
    landscape: orientation === "Landscape",
    area: printArea ? parseArea(printArea as string) : undefined,
    repeatRow: printTitleRows ? parseArea(printTitleRows as string).row : undefined,
    repeatColumns: printTitleColumns ? parseArea(printTitleColumns as string).columns : undefined,
    onePage: verticalFitToPages === 1,
    pagesWide: horizontalFitToPages,
    pageBreaks: pageBreaks as number[] | undefined,
  };
}

function rowsOf(held: ReadonlyMap<string, HeldCell>): LayoutCell[][] {
  const rows: LayoutCell[][] = [];
  for (const cell of held.values()) {
    const [{ row, column, value }, formula] = [cell, savedFormula(cell)];
    (rows[row] ??= [])[column] =
      typeof value === "boolean" ? null : formula && typeof value === "number" ? { formula, value } : value;
  }
  return Array.from(rows, (cells = []) => Array.from(cells, (cell = null) => cell));
}

/** Each run of like cells down a column is one area. */
function stylesOf(sheet: FWorksheet, { endRow, endColumn }: Area): SheetLayout["styles"] {
  const styles: SheetLayout["styles"][number][] = [];
  const idAt = (row: number, column: number): unknown => sheet.getSheet().getCellRaw(row, column)?.s;
  for (let column = 0; column <= endColumn; column++) {
    for (let row = 0, rows = 1; row <= endRow; row += rows) {
      rows = 1;
      while (row + rows <= endRow && idAt(row + rows, column) === idAt(row, column)) rows++;
      const style = idAt(row, column) ? sheet.getSheet().getCellStyle(row, column) : undefined;
      if (style) styles.push({ area: { row, column, rows, columns: 1 }, style: fromGridStyle(style) });
    }
  }
  return styles;
}

const highlightsOf = (sheet: FWorksheet): Highlight[] =>
  sheet.getConditionalFormattingRules().flatMap(({ ranges, rule }) => {
    if (!("subType" in rule) || String(rule.subType) !== "formula" || !("value" in rule)) return [];
    const [fill, color] = [hexColour(rule.style.bg?.rgb), hexColour(rule.style.cl?.rgb)];
    return fill ? [{ area: sheetArea(ranges[0]), formula: String(rule.value), fill, color }] : [];
  });

function chartOf({ type, area, series, properties }: DrawnChart): Chart {
  const categories = series[0].categories!;
  return {
    title: properties["title.text"] as string,
    type: CHART_TYPES[type],
    area: sheetArea(area),
    data: {
      sheet: categories.sheet.getSheetName(),
      headingRow: categories.area.startRow - 1,
      rows: heightOf(categories.area),
      categoryColumn: categories.area.startColumn,
    },
    series: series.map((each) => ({
      column: each.values!.area.startColumn,
      color: colourOf(each),
      line: each.properties.markerStyle === "None",
    })),
    numberFormat: properties["axes.valueAxis.numberFormat"] as string,
    fromZero: properties["axes.valueAxis.minimum"] === 0,
    categoryTitle: properties["axes.categoryAxis.title.text"] as string | undefined,
  };
}
