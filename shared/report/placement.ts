import type { ReportMark } from "../sheets/report-mark";
import { isFormula, type SheetLayout } from "./layout/layout";
import type { Report } from "./report";

export interface ExistingSheet {
  readonly name: string;
  readonly mark?: ReportMark;
  /** Whether the planner has shown that they mean to keep it, for instance by typing on it. */
  readonly isKept?: boolean;
}

export interface Placement<Sheet> {
  /** The name that each layout gets, by the name that it asked for. */
  readonly names: ReadonlyMap<string, string>;
  /** The sheets of earlier reports. One whose name is given out is drawn over, and the others are left over. */
  readonly replaced: readonly Sheet[];
  /** Those that stay under the name we gave them, and so would pass for current. Each is to say that it is not. */
  readonly superseded: readonly Sheet[];
}

/**
 * Decides which sheets a report replaces, and what its own are called beside the planner's.
 * Of two earlier sheets of one layout, the first in `sheets` is drawn over.
 */
export function placeReport<Sheet extends ExistingSheet>(report: Report, sheets: readonly Sheet[]): Placement<Sheet> {
  const earlier = sheets.filter(({ mark }) => mark?.kind === report.kind);
  const kept = earlier.filter((sheet) => sheet.isKept || wasCopiedOrRenamed(sheet));
  // A kept summary would otherwise show the next plan's figures beside this plan's words.
  const neededByKept = new Set(kept.flatMap(({ mark }) => mark?.sources ?? []));
  const replaced = earlier.filter((sheet) => !kept.includes(sheet) && !neededByKept.has(sheet.name));
  const names = nameSheets(report.sheets, sheets, replaced);
  const superseded = earlier.filter((sheet) => !replaced.includes(sheet) && !wasCopiedOrRenamed(sheet));
  return { names, replaced, superseded };
}

/** The names of the other layouts that a layout's formulas and charts read. */
export function sourcesOf(layout: SheetLayout, layouts: readonly SheetLayout[]): string[] {
  const formulas = layout.rows.flatMap((row) => row.filter(isFormula));
  const reads = (name: string): boolean =>
    (layout.charts ?? []).some(({ data }) => data.sheet === name) ||
    formulas.some(({ formula }) => formula.includes(`'${name}'!`));
  return layouts.map(({ name }) => name).filter((name) => name !== layout.name && reads(name));
}

export const wasCopiedOrRenamed = ({ name, mark }: ExistingSheet): boolean => mark?.sheetName !== name;

/** Each layout gets the name of the sheet that it replaces, or else the first free one of "Plan", "Plan 2"… */
export function nameSheets(
  layouts: readonly SheetLayout[],
  sheets: readonly ExistingSheet[],
  replaced: readonly ExistingSheet[] = [],
): Map<string, string> {
  // Excel ignores case in sheet names.
  const taken = new Set(sheets.map(({ name }) => name.toLowerCase()));
  const names = new Map<string, string>();
  for (const { name: wanted } of layouts) {
    const name = replaced.find(({ mark }) => mark?.layout === wanted)?.name ?? freeName(wanted, taken);
    names.set(wanted, name);
    taken.add(name.toLowerCase());
  }
  return names;
}

function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
  return name;
}
