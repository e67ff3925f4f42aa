import type { Choices, ChosenRange } from "../../shared/choices/choices";
import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import type { Book } from "../../shared/read/read-book";
import type { Remark } from "../../shared/read/remark";
import { areaAddress, crop, type Grid, isBlank, textOf } from "../../shared/sheets/grid";
import { capitalised, listed, quoted } from "../../shared/words";
import { badInput } from "../exit";
import { readGrids } from "../files/read-content";
import { type InputFlags, TABLE_FLAGS } from "./flags";

/** Takes each table from the file or sheet that a flag names, or the range chosen in the pane, or else from `grids`. */
export async function gatherTables(
  grids: readonly Grid[],
  flags: InputFlags,
  ranges: Choices["ranges"] = {},
): Promise<{ book: Book; warnings: Remark[] }> {
  const given: Partial<Record<TableKind, readonly Grid[]>> = {};
  if (flags.sheet !== undefined) given.fleet = [sheetNamed(flags.sheet, grids, "--sheet")];
  for (const kind of TABLE_FLAGS) if (flags[kind] !== undefined) given[kind] = await readGrids(flags[kind]);
  if (flags.catalogue) given.technologies = [];

  const warnings: Remark[] = [];
  for (const kind of TABLE_KINDS) {
    if (given[kind] || !ranges[kind]) continue;
    const { grid, doubt } = chosenCells(ranges[kind], grids);
    const where = `${ranges[kind].sheetName}!${areaAddress(ranges[kind].area)}`;
    if (grid) given[kind] = [grid];
    if (doubt) warnings.push({ text: `The range chosen in the pane for ${capitalised(kind)}, ${where}, ${doubt}` });
  }
  return { book: { grids, given }, warnings };
}

/** A saved range does not grow with its table, and no ship or year may be left out in silence. */
function chosenCells({ sheetName, area }: ChosenRange, grids: readonly Grid[]): { grid?: Grid; doubt?: string } {
  const sheet = grids.find((each) => each.sheet === sheetName);
  const isFilled = ({ cells }: Grid): boolean => cells.some((row) => !row.every(isBlank));
  const grid = sheet && crop(sheet, area);
  if (!sheet || !grid || !isFilled(grid)) return { doubt: "is gone or empty, so the table was looked for afresh." };
  const isCutShort = isFilled(crop(sheet, { ...area, row: area.row + area.rows, rows: 1 }));
  return {
    grid,
    doubt: isCutShort ? "leaves out the row just below it. To include it, select the table again." : undefined,
  };
}

export function sheetNamed(name: string, grids: readonly Grid[], flag: string): Grid {
  const plain = (text: string): string => textOf(text).toLowerCase();
  const named = grids.find(({ sheet }) => sheet === name) ?? grids.find(({ sheet }) => plain(sheet) === plain(name));
  if (named) return named;
  const sheets = listed(
    grids.map(({ sheet }) => quoted(sheet)),
    grids.length,
  );
  throw badInput(`${flag}: there is no sheet ${quoted(name)}. The file has ${sheets}.`);
}
