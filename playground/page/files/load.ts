import {
  BaselineOffset,
  BooleanNumber,
  CellValueType,
  type ICellData,
  type IDocumentData,
  type IWorkbookData,
  type IWorksheetData,
  LocaleType,
} from "@univerjs/presets";
import type { Area as SheetArea, Run } from "../../../shared/sheets/grid";
import { MARK_KEY } from "../../../shared/sheets/report-mark";
import { type Area, areaAt } from "../excel/area";
import { type ExcelDocument, sheetNamed } from "../excel/document";
import { PIXELS_PER_POINT } from "../excel/format";
import { resetDocument } from "../excel/reset";
import { announceToFormulas } from "../excel/tables";
import { NEW_SHEET } from "../excel/worksheet";
import { pixelsOf, toGridStyle } from "./grid-styles";
import type { OpenedCell, OpenedFile, OpenedSheet } from "./transfer";

type Workbook = NonNullable<OpenedFile["workbook"]>;

const SPARE = { rows: 100, columns: 10 };
const TYPES: Record<string, CellValueType> = {
  number: CellValueType.NUMBER,
  string: CellValueType.STRING,
  boolean: CellValueType.BOOLEAN,
};

const gridArea = ({ row, column, rows, columns }: SheetArea): Area => areaAt(row, column, Math.max(rows, 1), columns);

/** Puts a workbook in the place of the open one. Formulas keep their saved results until a cell that they read changes. */
export async function loadWorkbook(
  excel: ExcelDocument,
  sheets: readonly OpenedSheet[],
  workbook: Workbook,
): Promise<void> {
  await resetDocument(excel);
  const old = excel.grid.getId();
  excel.grid = excel.univer.createWorkbook(workbookData(sheets, workbook));
  excel.univer.disposeUnit(old);
  excel.options.add("fromFile");
  if (workbook.dates1904) excel.options.add("dates1904");
  for (const [key, value] of Object.entries(workbook.settings)) excel.settings.set(key, value);
  for (const { id, mark, tables = [] } of sheets) {
    const sheet = excel.grid.getSheetBySheetId(id)!;
    excel.sheetIdsFromFile.add(id);
    if (mark) excel.customPropertiesBySheetId.set(id, new Map([[MARK_KEY, mark]]));
    for (const { name, area } of tables) {
      const table = {
        id: `{${crypto.randomUUID()}}`,
        sheet,
        area: gridArea(area),
        name,
        style: "",
        showFilterButton: true,
      };
      excel.tables.add(table);
      announceToFormulas(excel, table);
    }
  }
}

/** Adds a CSV file's sheet beside the others, since a fleet and its prices come in two files. Returns its name. */
export function loadSheet(excel: ExcelDocument, opened: OpenedSheet): string {
  let name = opened.name;
  for (let number = 2; sheetNamed(excel, name); number++) name = `${opened.name} ${number}`;
  const sheet = sheetData({ ...opened, name });
  excel.grid.create(name, sheet.rowCount!, sheet.columnCount!, { sheet });
  return name;
}

function workbookData(sheets: readonly OpenedSheet[], { styles, names, dates1904 }: Workbook): Partial<IWorkbookData> {
  const defined = names.map(({ name, formula, sheet }, index) => ({
    id: `name${index}`,
    name,
    formulaOrRefString: formula.slice(1),
    localSheetId: sheets.find((each) => each.name === sheet)?.id ?? "AllDefaultWorkbook",
  }));
  return {
    id: crypto.randomUUID(),
    name: "Book1",
    locale: LocaleType.EN_US,
    dateSystem: (dates1904 ? "date1904" : "date1900") as IWorkbookData["dateSystem"],
    styles: Object.fromEntries(styles.map((style, index) => [`s${index}`, toGridStyle(style)])),
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheetData(sheet)])),
    resources: [
      {
        name: "SHEET_DEFINED_NAME_PLUGIN",
        data: JSON.stringify(Object.fromEntries(defined.map((each) => [each.id, each]))),
      },
    ],
  };
}

function sheetData(sheet: OpenedSheet): Partial<IWorksheetData> {
  const { id, name, cells, merges = [], columnWidths, rowHeights = {}, freeze = { rows: 0, columns: 0 } } = sheet;
  const cellData: Record<number, Record<number, ICellData>> = {};
  let { rowCount, columnCount } = NEW_SHEET;
  for (const cell of cells) {
    (cellData[cell.row] ??= {})[cell.column] = gridCell(cell);
    rowCount = Math.max(rowCount, cell.row + SPARE.rows);
    columnCount = Math.max(columnCount, cell.column + SPARE.columns);
  }
  return {
    ...NEW_SHEET,
    id,
    name,
    rowCount,
    columnCount,
    cellData,
    hidden: Number(sheet.isHidden ?? false),
    showGridlines: Number(!sheet.hideGridlines),
    mergeData: merges.map(gridArea),
    columnData: lines(columnWidths, (characters) => ({ w: pixelsOf(characters) }), sheet.hiddenColumns),
    rowData: lines(
      rowHeights,
      (points) => ({ h: points * PIXELS_PER_POINT, ia: BooleanNumber.FALSE }),
      sheet.hiddenRows,
    ),
    freeze: {
      ySplit: freeze.rows,
      xSplit: freeze.columns,
      startRow: freeze.rows || -1,
      startColumn: freeze.columns || -1,
    },
  };
}

/** Univer's account of a sheet's rows, or of its columns. */
function lines(
  sizes: Readonly<Record<number, number>>,
  sized: (size: number) => object,
  hidden: readonly number[] = [],
): Record<number, object> {
  const data = Object.fromEntries(Object.entries(sizes).map(([index, size]) => [index, sized(size)]));
  for (const index of hidden) data[index] = { ...data[index], hd: BooleanNumber.TRUE };
  return data;
}

function richText(runs: readonly Run[]): IDocumentData {
  let end = 0;
  const textRuns = runs.map(({ text, isRaised, isStruck }) => ({
    st: end,
    ed: (end += text.length),
    ts: { va: isRaised ? BaselineOffset.SUPERSCRIPT : BaselineOffset.NORMAL, st: { s: Number(Boolean(isStruck)) } },
  }));
  const dataStream = `${runs.map(({ text }) => text.replaceAll("\n", " ")).join("")}\r\n`;
  return { id: "cell", documentStyle: {}, body: { dataStream, textRuns } };
}

const gridCell = ({ value, style, runs, formula, shared }: OpenedCell): ICellData => ({
  ...(value !== null && { v: typeof value === "boolean" ? Number(value) : value, t: TYPES[typeof value] }),
  ...(style && { s: `s${style}` }),
  ...(runs && { p: richText(runs) }),
  ...(formula && { f: formula }),
  ...(shared !== undefined && { si: `shared${shared}` }),
});
