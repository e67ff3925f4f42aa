import type { ChosenRange } from "../../shared/choices/choices";
import type { TableKind } from "../../shared/read/fields/by-table";
import type { Remarks } from "../../shared/read/remark";
import { areaAddress, type Grid, overlap, placeIn } from "../../shared/sheets/grid";
import { capitalised } from "../../shared/words";
import type { SheetContents } from "../office/read/read-workbook";

/** Reads the range that the planner chose for a table, or says why it cannot be used. */
export async function readChosen(
  kind: TableKind,
  { sheetId, sheetName, area }: ChosenRange,
  sheets: readonly SheetContents[],
  { faults, warnings }: Remarks,
): Promise<{ source?: string; grid?: Grid }> {
  const sheet = sheets.find(({ id }) => id === sheetId) ?? sheets.find(({ name }) => name === sheetName);
  const source = sheet && `${sheet.name}!${areaAddress(area)}`;
  const refuse = (cause: string): { source?: string } => {
    faults.push({ text: `The range chosen for ${capitalised(kind)} ${cause}. Select it again, or press Reset.` });
    return { source };
  };
  if (!sheet) return refuse("was on a sheet that is gone");

  // Whole columns are a million rows, nearly all empty.
  const filled = sheet.used && overlap(area, sheet.used);
  if (!filled) return refuse("is empty");
  const grid = await sheet.read(filled);
  if (!grid) return refuse("is too large");

  // The saved range does not grow with its table, and no ship or year may be left out in silence.
  const nextRow = overlap({ ...area, row: area.row + area.rows, rows: 1 }, sheet.used);
  const below = nextRow && (await sheet.read(nextRow));
  const column = below?.cells[0].findIndex(Boolean) ?? -1;
  if (below && column >= 0) {
    const place = placeIn(below, 0, column);
    const text = `${place.label} is just below the range chosen for ${capitalised(kind)}, so it is left out. To include it, select the table again.`;
    warnings.push({ place, text });
  }
  return { source, grid };
}
