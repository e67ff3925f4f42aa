import type { Changes } from "../../addin/playground/files/transfer";
import { askForRecalculation, graftSheets } from "../../cli/files/graft/graft-sheets";
import { Parts } from "../../cli/files/graft/parts";
import { sheetsOf } from "../../cli/files/graft/sheet-list";
import { openForReport } from "../../cli/files/write-report";
import { zipped } from "../../cli/files/write-workbook";
import { xlsxOf } from "../../shared/xlsx/workbook";
import { editCells } from "./edit-cells";
import { keepPaneState } from "./pane-state";

/** The workbook that was opened, with the changes made to it. A part that they do not touch keeps its bytes. */
export function savedWorkbook(name: string, changes: Changes, original?: Buffer): Buffer {
  const { added, dropped, edits } = changes;
  const parts = original ? openForReport(name, original) : new Parts(Buffer.from(xlsxOf(added)));
  if (original && added.length + dropped.length > 0) graftSheets(parts, added, dropped);
  const partsByName = new Map(sheetsOf(parts).map((sheet) => [sheet.name, sheet.part]));
  for (const { sheet, cells } of edits) editCells(parts, partsByName.get(sheet)!, cells);
  if (edits.length > 0) askForRecalculation(parts);
  keepPaneState(parts, changes);
  return zipped(parts);
}
