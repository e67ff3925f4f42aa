import { isFormula, type SheetLayout } from "../../../shared/report/layout";
import type { Area } from "../../../shared/sheets/grid";
import { readCells } from "../read/read-cells";
import type { SheetEntry } from "../read/sheet-list";
import { CHART_NAME } from "./draw-chart";

/** The sheets of earlier reports of this kind that may be drawn over or removed. */
export async function replaceableSheets(kind: string, entries: readonly SheetEntry[]): Promise<SheetEntry[]> {
  const untouched: SheetEntry[] = [];
  const neededByKept = new Set<string>();
  for (const entry of entries) {
    if (entry.mark?.kind !== kind) continue;
    if (await isUntouched(entry)) untouched.push(entry);
    // A kept summary would otherwise show the next plan's figures beside this plan's words.
    else for (const name of entry.mark.sources ?? []) neededByKept.add(name);
  }
  return untouched.filter(({ name }) => !neededByKept.has(name));
}

/** A sheet that was copied, renamed, hidden, protected or typed on is one that the planner means to keep. */
async function isUntouched({ sheet, name, visible, isProtected, used, mark }: SheetEntry): Promise<boolean> {
  if (mark?.sheetName !== name || !visible || isProtected) return false;
  // The command's sheets have no fingerprint. Nothing shows that they were not typed on, so they are kept as well.
  return !used || mark.fingerprint === (await fingerprint(sheet, used));
}

/** The names of the other layouts that a layout's formulas and charts read. */
export function sourcesOf(layout: SheetLayout, layouts: readonly SheetLayout[]): string[] {
  const reads = (name: string): boolean =>
    (layout.charts ?? []).some(({ data }) => data.sheet === name) ||
    layout.rows.some((row) => row.some((cell) => isFormula(cell) && cell.formula.includes(`'${name}'!`)));
  return layouts.map(({ name }) => name).filter((name) => name !== layout.name && reads(name));
}

/** Changes with any cell's content. It hashes what Excel holds, which is not always what we sent. */
export async function fingerprint(sheet: Excel.Worksheet, used: Area | undefined): Promise<string> {
  if (!used) return "empty";
  const cells = await readCells(sheet, used, { content: "formulas" });
  // Excel keeps 15 digits, so the last bits of a number need not survive saving and opening.
  const text = JSON.stringify([used, cells], (_, value: unknown) =>
    typeof value === "number" ? Number(value.toPrecision(12)) : value,
  );
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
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
