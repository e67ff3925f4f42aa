import type { SheetLayout } from "../../shared/report/layout/layout";
import { writeAtomically } from "../files/output-file";
import { xlsxOf } from "./write/workbook";

/** Writes sheets that are the planner's own from then on, such as a template's. */
export async function writeWorkbook(path: string, layouts: readonly SheetLayout[]): Promise<void> {
  await writeAtomically(path, xlsxOf(layouts));
}
