import { type Area, type Cell, type Formats, type Grid, isBlank, noteFormat } from "../../../shared/sheets/grid";
import { isOurFormula } from "../../../shared/sheets/report-mark";
import { areaOf, POSITION, rangeAt } from "../areas";
import { readCells } from "./read-cells";

/** A long list with no unit in the formats of this many cells is taken to have none further down. */
const FIRST_CELLS = 20_000;

const firstRowsOf = ({ rows, columns }: Area): number => Math.min(rows, Math.ceil(FIRST_CELLS / columns));

/** The number formats that may show a unit, under the numbers among an area's `cells`. */
export async function readFormats(
  sheet: Excel.Worksheet,
  area: Area,
  cells: Cell[][],
  signal?: AbortSignal,
): Promise<Formats> {
  const formats: Formats = new Map();
  const first = firstRowsOf(area);
  for (const [top, rows] of [
    [0, first],
    [first, area.rows - first],
  ]) {
    if (top > 0 && formats.size === 0) break;
    const band = await readCells(sheet, { ...area, row: area.row + top, rows }, { content: "numberFormat", signal });
    band.forEach((own, down) =>
      own.forEach((format, across) => {
        if (typeof cells[top + down][across] === "number")
          noteFormat(formats, area.row + top + down, area.column + across, String(format));
      }),
    );
  }
  return withShownSigns(sheet, formats);
}

/** In `numberFormat` a bare $ is the machine's own currency. Where Excel shows another sign for it, that is put in. */
async function withShownSigns(sheet: Excel.Worksheet, formats: Formats): Promise<Formats> {
  const hasBareDollar = ({ format }: { format: string }): boolean => withSign(format, "") !== format;
  const [column, runs] = [...formats].find(([, own]) => own.some(hasBareDollar)) ?? [];
  if (column === undefined) return formats;
  const { row, format } = runs!.find(hasBareDollar)!;
  const cell = sheet.getCell(row, column).load("numberFormatLocal");
  await sheet.context.sync();
  const shown = String(cell.numberFormatLocal[0][0]).match(/\p{Sc}/gu);
  const sign = shown?.find((each) => !format.includes(each));
  if (!sign) return formats;
  return new Map(
    [...formats].map(([each, own]) => [each, own.map((run) => ({ ...run, format: withSign(run.format, sign) }))]),
  );
}

const withSign = (format: string, sign: string): string =>
  format.replace(/"[^"]*"|\\.|\[[^\]]*\]|\$/g, (piece) => (piece === "$" ? sign : piece));

export interface FormulaCell {
  readonly area: Area;
  readonly formula: string;
}

/** The cells that call our functions. A long list is taken to have none further down. */
export async function readOurFormulas(
  sheet: Excel.Worksheet,
  area: Area,
  signal?: AbortSignal,
): Promise<FormulaCell[]> {
  const formulas = await readCells(sheet, { ...area, rows: firstRowsOf(area) }, { content: "formulas", signal });
  return formulas.flatMap((own, down) =>
    own.flatMap((formula, across) => {
      const cell = { row: area.row + down, column: area.column + across, rows: 1, columns: 1 };
      return isOurFormula(formula) ? [{ area: cell, formula: String(formula) }] : [];
    }),
  );
}

/** Excel tells them from ExcelApi 1.13, and only up to 512. Without them, a merged cell is blank but for its first. */
export async function readMerges(sheet: Excel.Worksheet, area: Area): Promise<Grid["merges"]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return undefined;
  try {
    const merged = rangeAt(sheet, area).getMergedAreasOrNullObject();
    await sheet.context.sync();
    if (merged.isNullObject) return [];
    merged.areas.load(POSITION.map((name) => `items/${name}`));
    await sheet.context.sync();
    return merged.areas.items.map(areaOf);
  } catch (error) {
    if (error instanceof OfficeExtension.Error) return undefined;
    throw error;
  }
}

/** Whether the `cells` of `area` still look as a merge leaves them: filled in its first, and in no other. */
export function stillMerged(merge: Area, area: Area, cells: Cell[][]): boolean {
  const [top, left] = [merge.row - area.row, merge.column - area.column];
  const [first, ...others] = cells.slice(top, top + merge.rows).flatMap((row) => row.slice(left, left + merge.columns));
  return !isBlank(first) && others.every(isBlank);
}
