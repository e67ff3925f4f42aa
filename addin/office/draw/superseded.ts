import { COLOURS } from "../../../shared/report/layout/theme";
import { REPORT_MARK, SUPERSEDED_NOTE } from "../../../shared/sheets/report-mark";
import { markSheet, type SheetEntry } from "../read/sheet-list";
import { attempt } from "./attempt";
import { drawStyle } from "./draw-style";
import { readCells } from "../read/read-cells";

/** Says on each of these sheets that it is old, and puts the sheet that was added in its place next to it. */
export async function markSuperseded(
  context: Excel.RequestContext,
  sheets: readonly SheetEntry[],
  successors: ReadonlyMap<string, string>,
): Promise<void> {
  for (const { sheet, mark, isProtected } of sheets.filter((each) => !each.mark?.superseded)) {
    const successor = successors.get(mark?.layout ?? "");
    if (successor) await attempt(context, () => moveAfter(context.workbook.worksheets.getItem(successor), sheet));
    if (isProtected) continue;
    const top = (await readCells(sheet, { row: 0, column: 0, rows: 3, columns: 1 }, { content: "formulas" })).flat();
    // Never over what the planner typed.
    const ours = top.findIndex((cell) => String(cell).startsWith(REPORT_MARK));
    const row = ours < 0 ? top.indexOf("") : ours;
    markSheet(sheet, { ...mark, superseded: true });
    if (row >= 0) sheet.getCell(row, 0).formulas = [[SUPERSEDED_NOTE]];
    await attempt(context, () => {
      sheet.tabColor = COLOURS.grey;
      if (row >= 0) drawStyle(sheet, { row, column: 0, rows: 1, columns: 1 }, { bold: true, color: COLOURS.red });
    });
  }
}

async function moveAfter(sheet: Excel.Worksheet, other: Excel.Worksheet): Promise<void> {
  sheet.load("position");
  other.load("position");
  await sheet.context.sync();
  if (sheet.position > other.position) sheet.position = other.position + 1;
}
