import type { Area, Grid, Run } from "../../../shared/sheets/grid";
import { isReport } from "../../../shared/sheets/report-mark";
import { readCells } from "./read-cells";
import { type FormulaCell, readFormats, readMerges, readOurFormulas, stillMerged } from "./read-looks";
import { readMarks, readRuns } from "./read-marks";
import type { SheetEntry } from "./sheet-list";

export interface ReadOptions {
  readonly signal?: AbortSignal;
  /** Nobody pressed a button for it, so it must leave Excel's undo as it is. */
  readonly isBackground?: boolean;
}

export interface SheetGrid extends Grid {
  readonly ourFormulas?: readonly FormulaCell[];
  /** Cells of which a part is raised or struck, where Excel does not tell which part. */
  readonly unseenMarks?: readonly Area[];
}

/** office.js sends the questions for these as writes, which can clear undo. A background reading uses the last answers. */
const lastAsked = { merges: new Map<string, Grid["merges"]>(), runs: new Map<string, readonly Run[]>() };

/** An area's values, with all else that a person sees in it and Excel tells. */
export async function readSheet(
  { sheet, id, name, visible, mark }: SheetEntry,
  area: Area,
  { signal, isBackground }: ReadOptions,
): Promise<SheetGrid> {
  const cells = await readCells(sheet, area, { signal });
  const grid = { sheet: name, origin: { row: area.row, column: area.column }, cells };
  if (mark) return grid;
  const ourFormulas = await readOurFormulas(sheet, area, signal);
  if (isReport(grid)) return { ...grid, ourFormulas };

  const areaKey = `${id} ${area.row} ${area.column}`;
  if (!isBackground) lastAsked.merges.set(areaKey, await readMerges(sheet, area));

  const { partlyMarked, ...marks } = await readMarks(sheet, area, signal);
  // By its text, since the cell may move.
  const keyOf = ({ row, column }: Area): string => `${id} ${cells[row - area.row][column - area.column]}`;
  const told = isBackground ? undefined : await readRuns(sheet, partlyMarked);
  told?.forEach((runs, index) => lastAsked.runs.set(keyOf(partlyMarked[index]), runs));
  const parts = partlyMarked.map((cell, index) => ({ cell, runs: told?.[index] ?? lastAsked.runs.get(keyOf(cell)) }));
  return {
    ...grid,
    ...marks,
    isHidden: !visible,
    merges: lastAsked.merges.get(areaKey)?.filter((merge) => !isBackground || stillMerged(merge, area, cells)),
    marked: parts.flatMap(({ cell: { row, column }, runs }) => (runs ? { row, column, runs } : [])),
    unseenMarks: parts.flatMap(({ cell, runs }) => (runs ? [] : cell)),
    formats: await readFormats(sheet, area, cells, signal),
    dollarIsLocal: true,
    ourFormulas,
    answers: ourFormulas.map((each) => each.area),
  };
}
