import { renamed, type SheetLayout } from "../../../shared/report/layout/layout";
import { nameSheets, placeReport, sourcesOf } from "../../../shared/report/placement";
import type { Report } from "../../../shared/report/report";
import type { ReportMark } from "../../../shared/sheets/report-mark";
import { inWorkbook, WorkbookError } from "../host";
import { listSheets, markSheet } from "../read/sheet-list";
import { attempt } from "./attempt";
import { markSuperseded } from "./superseded";
import { drawLayouts } from "./draw-layout";
import { eraseSheets, noteKept, sheetFingerprint } from "./earlier-report";

export interface WrittenSheet {
  /** The name that the layout asked for. */
  readonly wanted: string;
  readonly name: string;
  /** The looks that Excel refused while it was drawn. */
  readonly refused?: readonly string[];
}

/** Adds sheets that are the planner's own from then on. */
export function insertSheets(layouts: readonly SheetLayout[]): Promise<WrittenSheet[]> {
  return inWorkbook(async (context) => {
    const names = nameSheets(layouts, await listSheets(context));
    const written = writtenSheets(names);
    await refuseIfProtected(context);
    const { worksheets } = context.workbook;
    for (const { name } of written) worksheets.add(name);
    await drawLayouts(context, renamed(layouts, names));
    await attempt(context, () => worksheets.getItem(written[0].name).activate());
    return written;
  });
}

/** Draws each sheet of a report over its last version, or on a new sheet if the planner has made that one theirs. */
export function writeReport(report: Report): Promise<WrittenSheet[]> {
  const { kind, stamp, sheets: wanted } = report;
  return inWorkbook(async (context) => {
    const entries = await noteKept(kind, await listSheets(context));
    // New sheets go last, so this draws over the newest.
    const { names, replaced, superseded } = placeReport(report, entries.reverse());
    const written = writtenSheets(names);
    const reused = written.map(({ name }) => replaced.find((entry) => entry.name === name));
    const stale = replaced.filter((entry) => !reused.includes(entry));
    if (stale.length > 0 || reused.includes(undefined)) await refuseIfProtected(context);

    const layouts = renamed(wanted, names);
    const marks = layouts.map((layout, index): ReportMark => ({
      kind,
      stamp,
      layout: wanted[index].name,
      sheetName: layout.name,
      sources: sourcesOf(layout, layouts),
    }));
    const { worksheets } = context.workbook;
    await eraseSheets(
      context,
      reused.flatMap((entry) => entry?.sheet ?? []),
    );
    // Marked first, so that a report that breaks off halfway is never taken for input.
    written.forEach(({ name }, index) => markSheet(reused[index]?.sheet ?? worksheets.add(name), marks[index]));
    const refused = await drawLayouts(context, layouts);
    await markSuperseded(context, superseded, new Map([...names].filter((_, index) => !reused[index])));

    for (const { sheet, name, used } of await listSheets(context)) {
      const mark = marks.find(({ sheetName }) => sheetName === name);
      if (mark) markSheet(sheet, { ...mark, fingerprint: await sheetFingerprint(sheet, used) });
    }
    for (const { sheet } of stale) sheet.delete();
    await attempt(context, () => worksheets.getItem(written[0].name).activate());
    // A sheet that is drawn over stays scrolled as it was left, which would hide its new headline.
    await attempt(context, () => worksheets.getItem(written[0].name).getRange("A1").select());
    return refused.length > 0 ? written.map((sheet) => ({ ...sheet, refused })) : written;
  });
}

const writtenSheets = (names: ReadonlyMap<string, string>): WrittenSheet[] =>
  [...names].map(([wanted, name]) => ({ wanted, name }));

export async function refuseIfProtected(context: Excel.RequestContext): Promise<void> {
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  if (!protection.protected) return;
  throw new WorkbookError(
    "The workbook is protected, so no sheet can be added or removed. Turn off Review > Protect Workbook, then try again.",
  );
}
