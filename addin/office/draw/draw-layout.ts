import { MOST_ROW_POINTS, type Print, type Prompt, type SheetLayout } from "../../../shared/report/layout/layout";
import { type Area, columnLetters } from "../../../shared/sheets/grid";
import { rangeAt } from "../areas";
import { attempt } from "./attempt";
import { chartName, drawChart } from "./draw-chart";
import { drawHighlight, drawStyle } from "./draw-style";
import { type Enqueue, requestQueue, valueBands } from "./request-size";

type Each = <T>(items: readonly T[], draw: (item: T) => void) => Promise<void>;
type Finish = (sheet: Excel.Worksheet, layout: SheetLayout, each: Each) => Promise<void> | void;

/** What a sheet gets once it has its values, by the name that the planner is told if Excel refuses it. */
const FINISHES: Record<string, Finish> = {
  // Widths come before wrapping, which fits each row to the width that its columns then have.
  "column widths": (sheet, { columnWidths }, each) =>
    each([...columnWidths.entries()], ([column, characters]) => {
      sheet.getCell(0, column).format.columnWidth = widthInPoints(characters);
    }),
  async formats(sheet, { merges = [], styles, rowHeights = [], hideGridlines }, each) {
    await each(merges, (area) => rangeAt(sheet, area).merge());
    await each(styles.filter(hasCells), ({ area, style }) => drawStyle(sheet, area, style));
    await each(rowHeights, ({ row, points }) => {
      sheet.getCell(row, 0).format.rowHeight = Math.min(points, MOST_ROW_POINTS);
    });
    sheet.showGridlines = !hideGridlines;
  },
  highlights: (sheet, { highlights = [] }, each) =>
    each(highlights.filter(hasCells), (highlight) => drawHighlight(sheet, highlight)),
  hints: (sheet, { prompts = [] }, each) => each(prompts.filter(hasCells), (prompt) => drawPrompt(sheet, prompt)),
  "frozen headings": (sheet, layout) => freeze(sheet, layout.freeze),
  "page set-up": (sheet, { print }) => print && drawPage(sheet, print),
};

/**
 * Draws each layout on the empty sheet of its name. All must exist, since formulas and charts reach across them.
 * Only the values must succeed. Gives the names of whatever else Excel refused.
 */
export async function drawLayouts(context: Excel.RequestContext, layouts: readonly SheetLayout[]): Promise<string[]> {
  const enqueue = requestQueue(context);
  const each: Each = async (items, draw) => {
    for (const item of items) await enqueue(() => draw(item));
  };
  const sheetOf = ({ name }: SheetLayout): Excel.Worksheet => context.workbook.worksheets.getItem(name);
  for (const layout of layouts) await drawValues(sheetOf(layout), layout, enqueue);

  const refused: string[] = [];
  for (const [name, finish] of Object.entries(FINISHES)) {
    const isDone = await attempt(context, async () => {
      for (const layout of layouts) await finish(sheetOf(layout), layout, each);
    });
    if (!isDone) refused.push(name);
  }
  for (const layout of layouts) {
    const charts = (layout.charts ?? []).filter(({ data, series }) => data.rows > 0 && series.length > 0);
    for (const [index, chart] of charts.entries()) {
      const table = layouts.find(({ name }) => name === chart.data.sheet);
      if (!table) throw new Error(`The chart "${chart.title}" reads a sheet that is not drawn with it.`);
      if (await attempt(context, () => drawChart(sheetOf(layout), chart, index + 1, table))) continue;
      refused.push(`the chart “${chart.title}”`);
      // Half a chart would pass for a whole one.
      await attempt(context, () =>
        sheetOf(layout)
          .charts.getItem(chartName(index + 1))
          .delete(),
      );
    }
  }
  return refused;
}

async function drawValues(sheet: Excel.Worksheet, { rows }: SheetLayout, enqueue: Enqueue): Promise<void> {
  for (const { row, values, bytes } of valueBands(rows)) {
    const area = { row, column: 0, rows: values.length, columns: values[0].length };
    await enqueue(() => void (rangeAt(sheet, area).formulas = values), bytes);
  }
}

const hasCells = ({ area }: { readonly area: Area }): boolean => area.rows > 0 && area.columns > 0;

/** In the default font a character is 7 pixels wide, a cell has 5 of padding, and a pixel is 0.75 points. */
function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

function freeze(sheet: Excel.Worksheet, { rows, columns }: SheetLayout["freeze"] = { rows: 0, columns: 0 }): void {
  if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(rangeAt(sheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
  else sheet.freezePanes.unfreeze();
}

function drawPrompt(sheet: Excel.Worksheet, { area, title, hint, choices }: Prompt): void {
  const { dataValidation } = rangeAt(sheet, area);
  if (choices?.length) {
    dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
    // With no alert, Excel takes a value that is not on the list.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
  dataValidation.prompt = { showPrompt: true, title, message: hint };
}

function drawPage(sheet: Excel.Worksheet, print: Print): void {
  const { landscape, onePage, pagesWide = 1, repeatRow, repeatColumns, pageBreaks = [] } = print;
  const { pageLayout } = sheet;
  pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  pageLayout.paperSize = "A4";
  // A height of 0 is Excel's "Automatic": as many pages as it takes.
  pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: onePage ? 1 : 0 };
  const footers = pageLayout.headersFooters.defaultForAllPages;
  footers.leftFooter = "&A";
  footers.rightFooter = "Page &P of &N";
  if (repeatRow !== undefined) pageLayout.setPrintTitleRows(`$${repeatRow + 1}:$${repeatRow + 1}`);
  if (repeatColumns) pageLayout.setPrintTitleColumns(`$A:$${columnLetters(repeatColumns - 1)}`);
  if (print.area) pageLayout.setPrintArea(rangeAt(sheet, print.area));
  // Clearing a sheet leaves its breaks.
  sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of pageBreaks) sheet.horizontalPageBreaks.add(sheet.getCell(row, 0));
}
