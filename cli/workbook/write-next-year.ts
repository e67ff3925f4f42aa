import { groupedBy } from "../../shared/grouped";
import { nextYear, type Rolled } from "../../shared/next-year/next-year";
import type { Install } from "../../shared/contract/result";
import { placeIn, UNCALCULATED } from "../../shared/sheets/grid";
import { badInput } from "../exit";
import type { Inputs } from "../inputs/input-reading";
import { editCells } from "./edit/edit-cells";
import { saveAnswers } from "./edit/saved-choices";
import { askForRecalculation, graftSheets } from "./graft/graft-sheets";
import { sheetsOf } from "./graft/sheet-list";
import { saveOver } from "./package/save-over";
import { workbookGrids } from "./read/workbook";
import { copyFor } from "./write-report";

/** Writes a copy of a workbook, a year on. It replaces no formula. `kept` tells the planner of an old file that was kept. */
export async function writeNextYear(
  path: string,
  workbook: Buffer,
  { reading, catalogue, answers }: Inputs,
  installs: readonly Install[],
): Promise<Rolled & { readonly kept: readonly string[] }> {
  const parts = copyFor(path, workbook);
  // Without their results, even the formulas that show nothing are seen to take up room.
  const grids = workbookGrids(workbook, { hidesResults: true, onOverlong: () => {} });
  const { edits, added, ...next } = nextYear(reading!, grids, installs);
  for (const own of groupedBy(edits, ({ sheet }) => sheet)) {
    const [{ sheet }] = own;
    const grid = grids.find((each) => each.sheet === sheet);
    if (!grid) throw badInput(`The table on ${sheet} must move on a year too. Copy it into the workbook.`);
    const formula = own.find(({ row, column }) => grid.cells[row]?.[column] === UNCALCULATED);
    if (formula) {
      const { label } = placeIn(grid, formula.row, formula.column);
      throw badInput(
        `${label} must become ${formula.value}, but holds a formula, which would be lost. Type its present value over it.`,
      );
    }
    editCells(parts, sheetsOf(parts).find(({ name }) => name === sheet)!.part, own);
  }
  const sheets = added.concat(catalogue ?? []);
  if (sheets.length > 0) graftSheets(parts, sheets, []);
  if (answers) saveAnswers(parts, answers);
  askForRecalculation(parts);
  return { ...next, kept: await saveOver(path, parts, { mayLoseWork: true }) };
}
