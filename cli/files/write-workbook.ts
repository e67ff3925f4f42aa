import type { SheetLayout } from "../../shared/report/layout";
import { bytesOf, checked, loadExcelize } from "./draw/excelize";
import { graftSheets } from "./graft/graft-sheets";
import { Parts } from "./graft/parts";
import type { AddedSheet } from "./graft/sheet-list";
import { zipped } from "./graft/zip";
import { writeAtomically } from "./output-file";

/** A new workbook that holds the layouts alone. */
export async function workbookWith(layouts: readonly SheetLayout[]): Promise<{ parts: Parts; added: AddedSheet[] }> {
  const parts = new Parts(bytesOf(checked((await loadExcelize()).NewFile())));
  return { parts, added: await graftSheets(parts, layouts, ["Sheet1"]) };
}

/** Writes sheets that are the planner's own from then on, such as a template's. */
export async function writeWorkbook(path: string, layouts: readonly SheetLayout[]): Promise<void> {
  await writeAtomically(path, zipped((await workbookWith(layouts)).parts));
}
