import { isFormula, type SheetLayout } from "../../../shared/report/layout";
import { type ExistingSheet, wasCopiedOrRenamed } from "../../../shared/report/placement";
import type { Area } from "../../../shared/sheets/grid";
import { fingerprintOf } from "../../fingerprint";
import { readCells } from "../read/read-cells";
import type { SheetEntry } from "../read/sheet-list";
import { CHART_NAME } from "./draw-chart";

/** Notes which sheets of earlier reports of this kind the planner means to keep. */
export async function noteKept(kind: string, entries: readonly SheetEntry[]): Promise<(SheetEntry & ExistingSheet)[]> {
  const noted = [];
  for (const entry of entries) noted.push({ ...entry, isKept: entry.mark?.kind === kind && (await isKept(entry)) });
  return noted;
}

/** A sheet that was copied, renamed, hidden, protected or typed on is one that the planner means to keep. */
async function isKept(entry: SheetEntry): Promise<boolean> {
  const { sheet, visible, isProtected, used, mark } = entry;
  if (wasCopiedOrRenamed(entry) || !visible || isProtected) return true;
  // The command's sheets have no fingerprint. Nothing shows that they were not typed on, so they are kept as well.
  return used !== undefined && mark?.fingerprint !== (await sheetFingerprint(sheet, used));
}

/** The names of the other layouts that a layout's formulas and charts read. */
export function sourcesOf(layout: SheetLayout, layouts: readonly SheetLayout[]): string[] {
  const reads = (name: string): boolean =>
    (layout.charts ?? []).some(({ data }) => data.sheet === name) ||
    layout.rows.some((row) => row.some((cell) => isFormula(cell) && cell.formula.includes(`'${name}'!`)));
  return layouts.map(({ name }) => name).filter((name) => name !== layout.name && reads(name));
}

/** Changes with any cell's content. It hashes what Excel holds, which is not always what we sent. */
export async function sheetFingerprint(sheet: Excel.Worksheet, used: Area | undefined): Promise<string> {
  if (!used) return "empty";
  return fingerprintOf([used, await readCells(sheet, used, { content: "formulas" })]);
}

/** Empties sheets in place, since deleting one would break the planner's formulas that point into it. */
export async function eraseSheets(context: Excel.RequestContext, sheets: readonly Excel.Worksheet[]): Promise<void> {
  if (sheets.length === 0) return;
  const charts = sheets.map((sheet) => sheet.charts.load("items/id,items/name"));
  await context.sync();
  for (const chart of charts.flatMap(({ items }) => items)) {
    if (chart.name.startsWith(CHART_NAME)) chart.delete();
  }
  for (const sheet of sheets) {
    const everything = sheet.getRange();
    everything.unmerge();
    everything.conditionalFormats.clearAll();
    everything.dataValidation.clear();
    everything.clear();
    everything.format.useStandardWidth = true;
    everything.format.autofitRows();
  }
}
