import { type ExistingSheet, wasCopiedOrRenamed } from "../../../shared/report/placement";
import type { Area } from "../../../shared/sheets/grid";
import { CHART_NAME, isReport } from "../../../shared/sheets/report-mark";
import { fingerprintOf } from "../../fingerprint";
import { readCells } from "../read/read-cells";
import type { SheetEntry } from "../read/sheet-list";
import { attempt } from "./attempt";

/** Notes which sheets of earlier reports of this kind the planner means to keep. */
export async function noteKept(kind: string, entries: readonly SheetEntry[]): Promise<(SheetEntry & ExistingSheet)[]> {
  const noted = [];
  for (const entry of entries) {
    const sources = entry.mark ? undefined : await sourcesOfCopy(entry, entries);
    if (sources) noted.push({ ...entry, mark: { kind, sources }, isKept: true });
    else noted.push({ ...entry, isKept: entry.mark?.kind === kind && (await isKept(entry)) });
  }
  return noted;
}

/** Excel copies a sheet without its mark, so a copy is known by its words, and what it reads by its formulas. */
async function sourcesOfCopy(
  { sheet, used }: SheetEntry,
  entries: readonly SheetEntry[],
): Promise<string[] | undefined> {
  if (!used) return undefined;
  if (!isReport({ sheet: "", cells: await readCells(sheet, { ...used, rows: Math.min(used.rows, 3), columns: 1 }) }))
    return undefined;
  const cells = (await readCells(sheet, used, { content: "formulas" })).flat();
  const formulas = cells.filter((cell) => typeof cell === "string" && cell.startsWith("=")).join();
  // Excel drops the quotes that a name does not need.
  return entries
    .map(({ name }) => name)
    .filter((name) => [`'${name}'!`, `${name}!`].some((to) => formulas.includes(to)));
}

/** A sheet that was renamed, hidden, protected or typed on is one that the planner means to keep. */
export async function isKept(entry: SheetEntry): Promise<boolean> {
  const { sheet, visible, isProtected, used, mark } = entry;
  if (wasCopiedOrRenamed(entry) || !visible || isProtected || mark?.superseded) return true;
  // The command's sheets have no fingerprint. Nothing shows that they were not typed on, so they are kept as well.
  return used !== undefined && mark?.fingerprint !== (await sheetFingerprint(sheet, used));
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
    everything.clear();
  }
  await attempt(context, () => {
    for (const sheet of sheets) {
      const everything = sheet.getRange();
      everything.conditionalFormats.clearAll();
      everything.dataValidation.clear();
      everything.format.useStandardWidth = true;
      everything.format.autofitRows();
    }
  });
}
