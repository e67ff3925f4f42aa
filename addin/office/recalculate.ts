import { isOurFormula } from "../../shared/sheets/report-mark";
import { inWorkbook } from "./host";
import { readCells } from "./read/read-cells";
import { MOST_CELLS } from "./read/read-workbook";
import { loadNames } from "./read/regions";
import { listSheets, type SheetEntry } from "./read/sheet-list";

/**
 * Excel knows nothing of a formula's inputs but its arguments, so it must be told when another one changes.
 * It is told sheet by sheet, since `application.calculate` takes in every open workbook.
 */
export function recalculateFormulas(): Promise<void> {
  return inWorkbook(async (context) => {
    const entries = await listSheets(context);
    const names = await loadNames(
      context,
      entries.map(({ sheet }) => sheet),
    );
    // A name can hide our formula from any cell that uses it.
    const isInName = names?.some(({ formula }) => isOurFormula(formula)) ?? true;
    const sheets: Excel.Worksheet[] = [];
    for (const entry of entries) if (isInName || (await mayHoldOurs(entry))) sheets.push(entry.sheet);
    for (const sheet of sheets) sheet.calculate(true);
    await context.sync();
  });
}

async function mayHoldOurs({ sheet, used }: SheetEntry): Promise<boolean> {
  if (!used) return false;
  if (used.rows * used.columns > MOST_CELLS) return true;
  const rows = await readCells(sheet, used, { content: "formulas" });
  return rows.some((row) => row.some(isOurFormula));
}
