import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { type Area, parseAddress } from "./area";
import type { Chart } from "./charts";
import type { Validation } from "./data-validation";
import { ExcelError, found, invalidArgument } from "./errors";
import { sameName } from "./host-object";
import type { Stored } from "./stored";

export interface Table {
  readonly id: string;
  readonly sheet: FWorksheet;
  readonly area: Area;
  name: string;
  style: string;
  showFilterButton: boolean;
  /** The totals row lies under `area`. */
  showTotals?: boolean;
}

/** What only some builds of Excel do. */
export type Quirk =
  | "another workbook is in front"
  | "charts throw"
  | "counts in euros"
  | "does not spill"
  | "drops further ranges"
  | "freezing throws"
  | "refreshing empties settings"
  | "skipped arguments are 0"
  | "skipped arguments have addresses"
  | "tells of merges";

/** An open workbook: Univer's cells, and beside them what Excel keeps and Univer does not. */
export interface ExcelDocument {
  readonly univer: FUniver;
  /** Another takes its place when a file is opened. */
  grid: FWorkbook;
  readonly charts: Set<Chart>;
  readonly validations: Set<Validation>;
  readonly pageLayoutsBySheetId: Map<string, Stored>;
  /** With "structure", no sheet can be added or deleted. */
  readonly workbookLocks: Set<"structure">;
  readonly options: Set<"dates1904" | "fromFile">;
  /** The sheets that came with a file, and have not been wiped since. */
  readonly sheetIdsFromFile: Set<string>;
  readonly quirks: Set<Quirk>;
  readonly tables: Set<Table>;
  readonly protectedSheetIds: Set<string>;
  readonly customPropertiesBySheetId: Map<string, Map<string, string>>;
  readonly settings: Map<string, string>;
}

/** Some cells of one sheet. */
export interface Place {
  readonly sheet: FWorksheet;
  readonly area: Area;
}

export const openDocument = (univer: FUniver, grid: FWorkbook): ExcelDocument => ({
  univer,
  grid,
  charts: new Set(),
  validations: new Set(),
  pageLayoutsBySheetId: new Map(),
  workbookLocks: new Set(),
  options: new Set(),
  sheetIdsFromFile: new Set(),
  quirks: new Set(),
  tables: new Set(),
  protectedSheetIds: new Set(),
  customPropertiesBySheetId: new Map(),
  settings: new Map(),
});

export const sheetNamed = (excel: ExcelDocument, name: string): FWorksheet | undefined =>
  excel.grid.getSheets().find((sheet) => sameName(sheet.getSheetName(), name));

/** Finds the cells that a method's argument means, be it an address or a range object. */
export function placeOf(excel: ExcelDocument, reference: string | { place: Place }, home?: FWorksheet): Place {
  if (typeof reference !== "string") return reference.place;
  const address = parseAddress(reference.replace(/^=/, ""));
  if (!address) throw invalidArgument();
  const sheet = address.sheetName ? found(sheetNamed(excel, address.sheetName)) : home;
  return { sheet: sheet ?? excel.grid.getActiveSheet(), area: address.area };
}

export function refuseIfLocked({ workbookLocks }: ExcelDocument): void {
  if (workbookLocks.has("structure")) throw new ExcelError("AccessDenied", "The workbook is protected.");
}

export function refuseIfProtected(excel: ExcelDocument, sheet: FWorksheet): void {
  if (excel.protectedSheetIds.has(sheet.getSheetId())) {
    throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
  }
}
