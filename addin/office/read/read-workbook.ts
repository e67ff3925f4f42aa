import type { ChosenRange } from "../../../shared/choices/choices";
import type { Area, Cell } from "../../../shared/sheets/grid";
import { areaOf, POSITION } from "../areas";
import { inWorkbook } from "../host";
import { readCells } from "./read-cells";
import { type ReadOptions, readSheet, type SheetGrid } from "./read-sheet";
import { listTables, loadNames, namedRanges, type Region } from "./regions";
import { listSheets } from "./sheet-list";

/** One stray value far down a sheet makes a used range that would take minutes to read. */
export const MOST_CELLS = 3_000_000;

export interface SheetContents {
  readonly id: string;
  readonly name: string;
  readonly isReport: boolean;
  /** Which of a report's sheets it is, whatever its name is now. */
  readonly layout?: string;
  readonly used?: Area;
  readonly regions: readonly Region[];
  /** Reads part of the sheet. Gives nothing for an area that is too large to read. */
  read(area: Area): Promise<SheetGrid | undefined>;
  /** Reads no more than a formula is given. */
  readValues(area: Area): Promise<Cell[][]>;
}

/** What DATE(2000, 1, 1) gives in a workbook that counts its dates from 1904. No property within ExcelApi 1.12 tells. */
const YEAR_2000_FROM_1904 = 35_064;

/** office.js sends the question as a write, which can clear undo, so a background reading uses the last answer. */
let dates1904: boolean | undefined;

/** A name can settle which table is meant, so these stand in while Excel refuses to list its names. */
let lastNamed: readonly Region[] = [];

async function countsFrom1904(context: Excel.RequestContext): Promise<boolean> {
  const year2000 = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return year2000.value === YEAR_2000_FROM_1904;
}

/** Lends `reader` the workbook's sheets, so that it fetches only the cells that it needs. */
export function readWorkbook<T>(
  reader: (sheets: SheetContents[], dates1904?: boolean) => Promise<T>,
  options: ReadOptions = {},
): Promise<T> {
  return inWorkbook(async (context) => {
    if (!options.isBackground) dates1904 = await countsFrom1904(context);
    const entries = await listSheets(context);
    const names = await loadNames(
      context,
      entries.map(({ sheet }) => sheet),
    );
    if (names) lastNamed = await namedRanges(context, names);
    const regions = [...(await listTables(context)), ...lastNamed];
    const sheets = entries.map((entry): SheetContents => {
      const { sheet, id, name, used, mark } = entry;
      return {
        id,
        name,
        used,
        regions: regions.filter((region) => region.sheet === name),
        isReport: mark !== undefined,
        layout: mark?.layout,
        read: async (area) =>
          area.rows * area.columns > MOST_CELLS ? undefined : { ...(await readSheet(entry, area, options)), dates1904 },
        readValues: (area) => readCells(sheet, area, { signal: options.signal }),
      };
    });
    return reader(sheets, dates1904);
  });
}

export function selectedRange(): Promise<ChosenRange> {
  return inWorkbook(async (context) => {
    const range = context.workbook.getSelectedRange().load(POSITION);
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id,name");
    await context.sync();
    return { sheetId: sheet.id, sheetName: sheet.name, area: areaOf(range) };
  });
}

export function selectCell(sheetName: string, address: string): Promise<void> {
  return inWorkbook(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    sheet.activate();
    sheet.getRange(address).select();
    await context.sync();
  });
}

/** Reports each edit to a cell, on any sheet, for as long as the add-in runs. */
export function watchEdits(onEdit: (sheetId: string) => void): Promise<void> {
  return inWorkbook(async (context) => {
    context.workbook.worksheets.onChanged.add(({ worksheetId }) => Promise.resolve(onEdit(worksheetId)));
    await context.sync();
  });
}
