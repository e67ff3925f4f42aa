import { groupedBy } from "../../shared/grouped";
import type { Changes } from "../../shared/next-year/edits";
import type { Answers } from "../../shared/read/review";
import { placeIn, UNCALCULATED } from "../../shared/sheets/grid";
import { badInput } from "../exit";
import { editCells } from "./edit/edit-cells";
import { saveAnswers } from "./edit/saved-choices";
import { askForRecalculation, graftSheets } from "./graft/graft-sheets";
import { sheetsOf } from "./graft/sheet-list";
import { saveOver } from "./package/save-over";
import { workbookGrids } from "./read/workbook";
import { copyFor } from "./write-report";

/**
 * Writes a copy of a workbook with some cells changed and some sheets added. It replaces no formula.
 * Returns what the planner must be told of what was kept.
 */
export async function writeChanges(
  path: string,
  workbook: Buffer,
  { edits, added }: Changes,
  answers?: Answers,
): Promise<string[]> {
  const parts = copyFor(path, workbook);
  for (const own of groupedBy(edits, ({ sheet }) => sheet)) {
    const [{ sheet }] = own;
    const [grid] = workbookGrids(workbook, { isWanted: (name) => name === sheet, hidesResults: true });
    const formula = own.find(({ row, column }) => grid.cells[row]?.[column] === UNCALCULATED);
    if (formula) {
      const { label } = placeIn(grid, formula.row, formula.column);
      throw badInput(
        `${label} must become ${formula.value}, but holds a formula, which would be lost. Type its present value over it.`,
      );
    }
    editCells(parts, sheetsOf(parts).find(({ name }) => name === sheet)!.part, own);
  }
  if (added.length > 0) graftSheets(parts, added, []);
  if (answers) saveAnswers(parts, answers);
  askForRecalculation(parts);
  return saveOver(path, parts, { mayLoseWork: true });
}
