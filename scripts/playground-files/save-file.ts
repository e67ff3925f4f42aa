import type { Changes } from "../../addin/playground/files/transfer";
import { askForRecalculation, graftSheets } from "../../cli/files/graft/graft-sheets";
import { markSheet } from "../../cli/files/graft/report-mark";
import { sheetsOf } from "../../cli/files/graft/sheet-list";
import { openForReport } from "../../cli/files/write-report";
import { workbookWith, zipped } from "../../cli/files/write-workbook";
import { parseMark } from "../../shared/sheets/report-mark";
import { editCells } from "./edit-cells";
import { keepPaneState } from "./pane-state";

/** The workbook that was opened, with the changes made to it. A part that they do not touch keeps its bytes. */
export async function savedWorkbook(name: string, changes: Changes, original?: Buffer): Promise<Buffer> {
  const { added, dropped, edits } = changes;
  const layouts = added.map(({ layout }) => layout);
  const parts = original ? openForReport(name, original) : (await workbookWith(layouts)).parts;
  if (original && added.length + dropped.length > 0) await graftSheets(parts, layouts, dropped);
  const partsByName = new Map(sheetsOf(parts).map((sheet) => [sheet.name, sheet.part]));
  for (const { layout, mark } of added) {
    if (mark) markSheet(parts, partsByName.get(layout.name)!, parseMark(mark) ?? {});
  }
  for (const { sheet, cells } of edits) editCells(parts, partsByName.get(sheet)!, cells);
  if (edits.length > 0) askForRecalculation(parts);
  keepPaneState(parts, changes);
  return zipped(parts);
}
