import { isFormula, type SheetLayout } from "../../shared/report/layout";
import { fingerprint } from "./fingerprint";
import type { SheetEntry } from "./sheet-list";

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
