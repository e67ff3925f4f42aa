import { WHOLE_SHEET } from "./area";
import { gridRange, usedArea } from "./cells";
import type { ExcelDocument } from "./document";
import { deleteTablesWithin } from "./tables";
import { addSheet } from "./worksheet";

/** Leaves what a new workbook has: an empty Sheet1. */
export async function resetDocument(excel: ExcelDocument): Promise<void> {
  const { grid } = excel;
  if (grid.isCellEditing()) await grid.endEditingAsync(false);
  for (const name of grid.getDefinedNames()) name.delete();

  const oldSheets = grid.getSheets();
  const blank = addSheet(excel);
  blank.activate();
  for (const sheet of oldSheets) {
    // Emptying a formula's cell cancels its running call, and deleting its sheet does not.
    const used = usedArea({ sheet, area: WHOLE_SHEET }, true);
    if (used) gridRange({ sheet, area: used }).clearContent();
    deleteTablesWithin(excel, { sheet, area: WHOLE_SHEET });
    grid.deleteSheet(sheet);
  }
  blank.setName("Sheet1");
  for (const store of Object.values(excel)) if (store instanceof Map || store instanceof Set) store.clear();
}
