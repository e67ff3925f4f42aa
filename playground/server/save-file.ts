import type { Changes } from "../page/files/transfer";
import { askForRecalculation, graftSheets } from "../../cli/workbook/graft/graft-sheets";
import { sheetsOf } from "../../cli/workbook/graft/sheet-list";
import { openForReport } from "../../cli/workbook/write-report";
import { zipped } from "../../cli/workbook/package/zip";
import { newWorkbook } from "../../cli/workbook/write/workbook";
import { editCells } from "../../cli/workbook/edit/edit-cells";
import { keepPaneState } from "../../cli/workbook/edit/pane-state";

/** The workbook that was opened, with the changes made to it. A part that they do not touch keeps its bytes. */
export function savedWorkbook(name: string, changes: Changes, original?: Buffer): Buffer {
  const { added, dropped, edits } = changes;
  const parts = original ? openForReport(name, original) : newWorkbook(added);
  if (original && added.length + dropped.length > 0) graftSheets(parts, added, dropped);
  const partsByName = new Map(sheetsOf(parts).map((sheet) => [sheet.name, sheet.part]));
  for (const { sheet, cells } of edits) editCells(parts, partsByName.get(sheet)!, cells);
  if (edits.length > 0) askForRecalculation(parts);
  keepPaneState(parts, changes);
  return zipped(parts);
}
