import type { SheetLayout } from "../../shared/report/layout/layout";
import { insertSheets } from "../office/draw/write-sheets";
import { readWorkbook } from "../office/read/read-workbook";
import type { Workbook } from "./use-workbook";

/** Adds sheets to the tables that are in use. Gives their names. */
export async function addInputSheets(
  { choices: { example }, choose }: Workbook,
  layouts: readonly SheetLayout[],
): Promise<string[]> {
  const names = (await insertSheets(layouts)).map(({ name }) => name);
  // While an example is in use, only its sheets are searched.
  if (example) choose({ example: { ...example, sheetIds: [...example.sheetIds, ...(await idsOf(names))] } });
  return names;
}

export const idsOf = (names: readonly string[]): Promise<string[]> =>
  readWorkbook((sheets) => Promise.resolve(sheets.flatMap(({ id, name }) => (names.includes(name) ? id : []))));
