import { COLOURS } from "../../../shared/report/layout/theme";
import { type Area, cellAddress, overlap } from "../../../shared/sheets/grid";
import { REPORT_MARK } from "../../../shared/sheets/report-mark";
import { areaOf, POSITION, rangeAt } from "../areas";
import { inWorkbook, WorkbookError } from "../host";
import { listSheets } from "../read/sheet-list";
import { insertSheets } from "./write-sheets";

export interface NewFormula {
  readonly text: string;
  /** The cells that it reads. */
  readonly reads: readonly { readonly sheet: string; readonly area: Area }[];
  readonly sheetName: string;
  readonly columnWidths: readonly number[];
  /** Sums of money need decimals, as where they are counted in millions. */
  readonly hasDecimals?: boolean;
  /** For figures that are not whole. An area counts from the formula's cell, and is one column unless it says more. */
  readonly formats?: readonly (Partial<Area> & { readonly numberFormat: string })[];
  /** Columns that come and go with the plan. While money is whole, a figure's size tells a share from a sum. */
  readonly mixedColumns?: { readonly from: number; readonly numberFormat: string };
}

const UNDER_THE_TITLE = { row: 2, column: 0, rows: 1, columns: 1 };
/** Formats lie ready for a result of this many rows. */
const FORMATTED_ROWS = 1000;

/** Gives the cell's address. */
export async function formulaOnNewSheet({
  text,
  sheetName,
  columnWidths,
  hasDecimals,
  formats = [],
  mixedColumns,
}: NewFormula): Promise<string> {
  const columns = columnWidths.length;
  const mixed: typeof formats =
    mixedColumns && !hasDecimals
      ? [{ column: mixedColumns.from, columns: columns - mixedColumns.from, numberFormat: mixedColumns.numberFormat }]
      : [];
  const [{ name }] = await insertSheets([
    {
      name: sheetName,
      // The mark keeps the result from being taken for input.
      rows: [[`${REPORT_MARK}: a formula that follows your tables`]],
      styles: [
        { area: { ...UNDER_THE_TITLE, row: 0 }, style: { italic: true, color: COLOURS.grey } },
        { area: { ...UNDER_THE_TITLE, columns }, style: { bold: true } },
        // Four digits go without a comma, since they may be a year.
        {
          area: { ...UNDER_THE_TITLE, rows: FORMATTED_ROWS, columns },
          style: { numberFormat: `[>9999]#,##0;[<-9999]-#,##0;${hasDecimals ? "General" : "0"}` },
        },
        ...[...formats, ...mixed].map(({ numberFormat, row = 0, ...area }) => ({
          area: { ...UNDER_THE_TITLE, rows: FORMATTED_ROWS, ...area, row: UNDER_THE_TITLE.row + row },
          style: { numberFormat },
        })),
      ],
      columnWidths,
    },
  ]);
  return inWorkbook(async (context) => {
    const cell = rangeAt(context.workbook.worksheets.getItem(name), UNDER_THE_TITLE);
    cell.formulas = [[text]];
    cell.select();
    await context.sync();
    return `${name}!${cellAddress(UNDER_THE_TITLE.row, 0)}`;
  });
}

/** Gives the cell's address. Excel itself never spills a result over cells that are filled. */
export function formulaAtSelection({ text, reads }: NewFormula): Promise<string> {
  return inWorkbook(async (context) => {
    const cell = context.workbook.getActiveCell().load([...POSITION, "formulas", "values"]);
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    sheet.protection.load("protected");
    await context.sync();
    const entries = await listSheets(context);
    const area = areaOf(cell);
    const address = `${sheet.name}!${cellAddress(area.row, area.column)}`;
    const refuse = (cause: string): never => {
      throw new WorkbookError(`${cause} Select an empty cell elsewhere, or use a new sheet.`);
    };
    if (sheet.protection.protected) refuse(`The sheet “${sheet.name}” is protected.`);
    if (cell.formulas[0][0] !== "" || cell.values[0][0] !== "") refuse(`${address} is not empty.`);
    if (entries.some(({ name, mark }) => name === sheet.name && mark)) refuse(`“${sheet.name}” is part of the report.`);
    // A result grows down and to the right, and must not reach the cells that it is worked out from.
    const reach = { ...area, rows: Infinity, columns: Infinity };
    if (reads.some((read) => read.sheet === sheet.name && overlap(read.area, reach)))
      refuse(`From ${address} the result could run into one of your tables.`);
    cell.formulas = [[text]];
    await context.sync();
    return address;
  });
}

/** Writes over formulas of ours, where they stand. */
export function replaceFormulas(formulas: readonly { sheet: string; area: Area; text: string }[]): Promise<void> {
  return inWorkbook(async (context) => {
    for (const { sheet, area, text } of formulas)
      rangeAt(context.workbook.worksheets.getItem(sheet), area).formulas = [[text]];
    await context.sync();
  });
}
