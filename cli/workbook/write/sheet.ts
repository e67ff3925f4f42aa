import type { Chart, Highlight, Print, Prompt, SheetLayout } from "../../../shared/report/layout/layout";
import { quotedSheet } from "../../../shared/sheets/addresses";
import { areaAddress, cellAddress, columnLetters } from "../../../shared/sheets/grid";
import { CHART_NAME } from "../../../shared/sheets/report-mark";
import { packed } from "../package/deflate";
import type { Parts } from "../package/parts";
import { chartXml } from "./chart";
import {
  attributeText,
  DECLARATION,
  DRAWING,
  drawingText,
  listXml,
  OFFICE_RELATIONSHIPS,
  sheetText,
  SPREADSHEET,
} from "./markup";
import { sheetData } from "./sheet-data";
import type { Styles } from "./styles";

export interface SavedSheet extends SheetLayout {
  /** The worksheet's custom properties, such as a report's mark. */
  readonly properties?: Readonly<Record<string, string>>;
}

const PAGE_MARGINS = '<pageMargins left="0.6" right="0.6" top="0.6" bottom="0.75" header="0.3" footer="0.35"/>';
const A4 = 9;

/** Adds each sheet's parts, and returns the name of its main one. The first sheet is selected. */
export function addSheets(target: Parts, sheets: readonly SavedSheet[], styles: Styles): string[] {
  return sheets.map((sheet, index) => {
    const { columnWidths, merges = [], highlights = [], prompts = [], charts = [], properties = {}, print } = sheet;
    const part = target.add("/xl/worksheets/sheet#.xml", "spreadsheetml.worksheet+xml", "");
    const columns = columnWidths.map(
      (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
    );
    const merged = merges.map((area) => `<mergeCell ref="${areaAddress(area)}"/>`);
    const saved = Object.entries(properties).map(([name, value]) => {
      const holder = target.add(
        "/xl/customProperty#.bin",
        "spreadsheetml.customProperty",
        Buffer.from(value, "utf16le"),
      );
      return `<customPr name="${attributeText(name)}" r:id="${target.link(part, "customProperty", holder)}"/>`;
    });
    // In the schema's order.
    const head = [
      `${DECLARATION}<worksheet xmlns="${SPREADSHEET}" xmlns:r="${OFFICE_RELATIONSHIPS}">`,
      print ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : "",
      viewXml(sheet, index === 0),
      '<sheetFormatPr defaultRowHeight="15"/>',
      listXml("cols", columns),
    ];
    const foot = [
      listXml("mergeCells", merged),
      highlightsXml(highlights, styles),
      listXml("dataValidations", prompts.map(promptXml)),
      print ? pageXml(print) : "",
      listXml("customProperties", saved),
      charts.length > 0 ? `<drawing r:id="${target.link(part, "drawing", addDrawing(target, charts, sheets))}"/>` : "",
      "</worksheet>",
    ];
    target.write(part, packed(between(head.join(""), sheetData(sheet, styles), foot.join(""))));
    return part;
  });
}

function* between(head: string, body: Iterable<string>, foot: string): Generator<string> {
  yield head;
  yield* body;
  yield foot;
}

/** The names that say what to print, and what to repeat on every page, for the sheet at `position` in its workbook. */
export function printTitles({ name, print }: SheetLayout, position: number): string[] {
  const { repeatRow, repeatColumns, area } = print ?? {};
  const titles = [
    ...(repeatColumns ? [`$A:$${columnLetters(repeatColumns - 1)}`] : []),
    ...(repeatRow === undefined ? [] : [`$${repeatRow + 1}:$${repeatRow + 1}`]),
  ];
  const printed = area ? [areaAddress(area).replace(/[A-Z]+|\d+/g, "$$$&")] : [];
  return Object.entries({ Print_Area: printed, Print_Titles: titles }).flatMap(([kind, ranges]) => {
    const references = ranges.map((range) => `${sheetText(quotedSheet(name))}!${range}`).join();
    return references
      ? [`<definedName name="_xlnm.${kind}" localSheetId="${position}">${references}</definedName>`]
      : [];
  });
}

function viewXml({ freeze, hideGridlines }: SheetLayout, isSelected: boolean): string {
  const { rows = 0, columns = 0 } = freeze ?? {};
  const splits = (columns ? ` xSplit="${columns}"` : "") + (rows ? ` ySplit="${rows}"` : "");
  const active = columns ? (rows ? "bottomRight" : "topRight") : "bottomLeft";
  const pane = `<pane${splits} topLeftCell="${cellAddress(rows, columns)}" activePane="${active}" state="frozen"/>`;
  const flags = (hideGridlines ? ' showGridLines="0"' : "") + (isSelected ? ' tabSelected="1"' : "");
  return `<sheetViews><sheetView${flags} workbookViewId="0">${splits ? pane : ""}</sheetView></sheetViews>`;
}

/** LibreOffice follows only one list of rules for an area. */
function highlightsXml(highlights: readonly Highlight[], styles: Styles): string {
  const byArea = new Map<string, string>();
  highlights.forEach((each, index) => {
    const rule = `<cfRule type="expression" dxfId="${styles.ofHighlight(each)}" priority="${index + 1}"><formula>${sheetText(each.formula.slice(1))}</formula></cfRule>`;
    const address = areaAddress(each.area);
    byArea.set(address, (byArea.get(address) ?? "") + rule);
  });
  return [...byArea]
    .map(([at, rules]) => `<conditionalFormatting sqref="${at}">${rules}</conditionalFormatting>`)
    .join("");
}

function promptXml({ area, title, hint, choices }: Prompt): string {
  const list = choices ? `<formula1>${sheetText(`"${choices.join(",").replaceAll('"', '""')}"`)}</formula1>` : "";
  return `<dataValidation${choices ? ' type="list"' : ""} allowBlank="1" showInputMessage="1" promptTitle="${attributeText(title)}" prompt="${attributeText(hint)}" sqref="${areaAddress(area)}">${list}</dataValidation>`;
}

function pageXml({ landscape, onePage, pagesWide = 1, pageBreaks = [] }: Print): string {
  const setup = `<pageSetup paperSize="${A4}" fitToWidth="${pagesWide}" fitToHeight="${onePage ? 1 : 0}" orientation="${landscape ? "landscape" : "portrait"}"/>`;
  const footer = `<headerFooter><oddFooter>${sheetText("&L&A&RPage &P of &N")}</oddFooter></headerFooter>`;
  const breaks = pageBreaks.map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  const counts = `count="${breaks.length}" manualBreakCount="${breaks.length}"`;
  return (
    PAGE_MARGINS + setup + footer + (breaks.length > 0 ? `<rowBreaks ${counts}>${breaks.join("")}</rowBreaks>` : "")
  );
}

function addDrawing(target: Parts, charts: readonly Chart[], sheets: readonly SheetLayout[]): string {
  const part = target.add("/xl/drawings/drawing#.xml", "drawing+xml", "");
  const anchors = charts.map((chart, index) => {
    const table = sheets.find(({ name }) => name === chart.data.sheet);
    if (!table) throw new Error(`The chart "${chart.title}" draws ${chart.data.sheet}, which is not being written.`);
    const drawn = target.add("/xl/charts/chart#.xml", "drawingml.chart+xml", chartXml(chart, table));
    return anchorXml(chart, index + 1, target.link(part, "chart", drawn));
  });
  const spaces = `xmlns:xdr="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main" xmlns:c="${DRAWING}/chart" xmlns:r="${OFFICE_RELATIONSHIPS}"`;
  target.write(part, `${DECLARATION}<xdr:wsDr ${spaces}>${anchors.join("")}</xdr:wsDr>`);
  return part;
}

function anchorXml({ area, title }: Chart, number: number, link: string): string {
  const corner = (tag: string, row: number, column: number): string =>
    `<xdr:${tag}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
  return [
    "<xdr:twoCellAnchor>",
    corner("from", area.row, area.column),
    corner("to", area.row + area.rows, area.column + area.columns),
    '<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr>',
    `<xdr:cNvPr id="${number + 1}" name="${CHART_NAME} ${number}" descr="${drawingText(title)}"/>`,
    "<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>",
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${DRAWING}/chart"><c:chart r:id="${link}"/></a:graphicData></a:graphic>`,
    "</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>",
  ].join("");
}
