import { renamed, type SheetLayout } from "../../../shared/report/layout";
import type { Report } from "../../../shared/report/report";
import type { ReportMark } from "../../../shared/sheets/report-mark";
import { inWorkbook, WorkbookError } from "../host";
import { freeName, listSheets, markSheet, type SheetEntry } from "../read/sheet-list";
import { drawLayouts } from "./draw-layout";
import { eraseSheets, fingerprint, replaceableSheets, sourcesOf } from "./earlier-report";

export interface WrittenSheet {
  /** The name that the layout asked for. */
  readonly wanted: string;
  readonly name: string;
}

/** Adds sheets that are the planner's own from then on. */
export function insertSheets(layouts: readonly SheetLayout[]): Promise<WrittenSheet[]> {
  return inWorkbook(async (context) => {
    const written = settleNames(layouts, await listSheets(context));
    await refuseIfProtected(context);
    const { worksheets } = context.workbook;
    for (const { name } of written) worksheets.add(name);
    await drawLayouts(context, underNames(layouts, written));
    worksheets.getItem(written[0].name).activate();
    await context.sync();
    return written;
  });
}

/** Draws each sheet of a report over its last version, or on a new sheet if the planner has made that one theirs. */
export function writeReport({ kind, sheets: wanted }: Report): Promise<WrittenSheet[]> {
  return inWorkbook(async (context) => {
    const entries = await listSheets(context);
    const earlier = await replaceableSheets(kind, entries);
    const reused = wanted.map(({ name }) => earlier.findLast(({ mark }) => mark?.layout === name));
    const stale = earlier.filter((entry) => !reused.includes(entry));
    if (stale.length > 0 || reused.includes(undefined)) await refuseIfProtected(context);

    const written = settleNames(wanted, entries, reused);
    const layouts = underNames(wanted, written);
    const marks = layouts.map((layout, index): ReportMark => ({
      kind,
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
    await drawLayouts(context, layouts);

    for (const { sheet, name, used } of await listSheets(context)) {
      const mark = marks.find(({ sheetName }) => sheetName === name);
      if (mark) markSheet(sheet, { ...mark, fingerprint: await fingerprint(sheet, used) });
    }
    worksheets.getItem(written[0].name).activate();
    for (const { sheet } of stale) sheet.delete();
    await context.sync();
    return written;
  });
}

function settleNames(
  layouts: readonly SheetLayout[],
  entries: readonly SheetEntry[],
  reused: readonly (SheetEntry | undefined)[] = [],
): WrittenSheet[] {
  const taken = entries.map(({ name }) => name);
  return layouts.map(({ name: wanted }, index) => {
    const name = reused[index]?.name ?? freeName(wanted, taken);
    taken.push(name);
    return { wanted, name };
  });
}

const underNames = (layouts: readonly SheetLayout[], written: readonly WrittenSheet[]): SheetLayout[] =>
  renamed(layouts, new Map(written.map(({ wanted, name }) => [wanted, name])));

async function refuseIfProtected(context: Excel.RequestContext): Promise<void> {
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  if (!protection.protected) return;
  throw new WorkbookError(
    "The workbook is protected, so no sheet can be added or removed. Turn off Review > Protect Workbook, then try again.",
  );
}
