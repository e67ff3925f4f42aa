import type { Area } from "../../../shared/sheets/grid";
import { MARK_KEY, markText, parseMark, type ReportMark } from "../../../shared/sheets/report-mark";
import { areaOf, POSITION } from "../areas";

export interface SheetEntry {
  readonly sheet: Excel.Worksheet;
  readonly id: string;
  readonly name: string;
  readonly visible: boolean;
  readonly isProtected: boolean;
  /** The smallest area that holds every value. Absent for an empty sheet. */
  readonly used?: Area;
  readonly mark?: ReportMark;
}

export async function listSheets(context: Excel.RequestContext): Promise<SheetEntry[]> {
  const sheets = context.workbook.worksheets.load("items/id,items/name,items/visibility");
  await context.sync();
  const loading = sheets.items.map((sheet) => ({
    sheet,
    used: sheet.getUsedRangeOrNullObject(true).load(POSITION),
    protection: sheet.protection.load("protected"),
    // office.js sends a look-up by key as a write.
    properties: sheet.customProperties.load("items/key,items/value"),
  }));
  await context.sync();
  return loading.map(({ sheet, used, protection, properties }) => ({
    sheet,
    id: sheet.id,
    name: sheet.name,
    visible: sheet.visibility === "Visible",
    isProtected: protection.protected,
    used: used.isNullObject ? undefined : areaOf(used),
    mark: markAmong(properties.items),
  }));
}

function markAmong(properties: readonly Excel.WorksheetCustomProperty[]): ReportMark | undefined {
  const found = properties.find(({ key }) => key.toLowerCase() === MARK_KEY.toLowerCase());
  return found && (parseMark(found.value) ?? {});
}

export function markSheet(sheet: Excel.Worksheet, mark: ReportMark): void {
  sheet.customProperties.add(MARK_KEY, markText(mark));
}
