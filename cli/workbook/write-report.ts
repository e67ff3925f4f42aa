import { type SheetLayout, shownValue } from "../../shared/report/layout/layout";
import type { Report } from "../../shared/report/report";
import { isReport, MARK_KEY, markText } from "../../shared/sheets/report-mark";
import type { SavedSheet } from "./write/sheet";
import { xlsxOf } from "./write/workbook";
import { badInput } from "../exit";
import { graftSheets } from "./graft/graft-sheets";
import { Parts } from "./graft/parts";
import { placeInWorkbook } from "./graft/place-report";
import { writeAtomically } from "../files/output-file";
import { extensionOf } from "../files/read-bytes";
import { Unreadable } from "../files/unreadable";
import { zipped } from "./write-workbook";
import { relationshipsOf } from "./read/archive";
import { mainPart } from "./read/workbook";

const PLAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
const WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

/** Writes a report alone, or into a copy of `inputWorkbook` in place of the earlier report of its kind. */
export async function writeReport(path: string, report: Report, inputWorkbook?: Buffer): Promise<void> {
  const bytes = explained(() => {
    if (!inputWorkbook) return xlsxOf(report.sheets.map((layout) => marked(layout, report.kind, layout.name)));
    const parts = openForReport(path, inputWorkbook);
    const { layouts, wanted, dropped } = placeInWorkbook(parts, report);
    const sheets = layouts.map((layout, index) => marked(layout, report.kind, wanted[index]));
    graftSheets(parts, sheets, dropped);
    parts.setType(mainPart(parts), extensionOf(path) === ".xlsm" ? WITH_MACROS : PLAIN);
    return zipped(parts);
  });
  await writeAtomically(path, bytes);
}

/** Fails as `writeReport` would for a workbook that cannot take a report. */
export function checkWorkbook(path: string, workbook: Buffer): void {
  explained(() => openForReport(path, workbook));
}

/** A sheet of inputs gets no mark: it is the planner's own from now on. */
function marked(layout: SheetLayout, kind: string, wantedName: string): SavedSheet {
  if (!isReport({ sheet: layout.name, cells: [layout.rows[1].map(shownValue)] })) return layout;
  return { ...layout, properties: { [MARK_KEY]: markText({ kind, layout: wantedName, sheetName: layout.name }) } };
}

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Unreadable ? refusal(error.message) : error;
  }
}

const refusal = (reason: string): Error => badInput(`--out cannot add the report to this workbook: ${reason}`);

/** Refuses a workbook that would lose something by taking a report. */
export function openForReport(path: string, workbook: Buffer): Parts {
  const parts = new Parts(workbook);
  const main = mainPart(parts);
  const xml = parts.text(main);
  if (
    relationshipsOf(parts, main).some(({ type }) => /^vbaProject$|macrosheet$/i.test(type)) &&
    extensionOf(path) !== ".xlsm"
  ) {
    throw new Unreadable("its macros would be lost. Give a name that ends in .xlsm.");
  }
  if (xml.includes("purl.oclc.org/ooxml"))
    throw new Unreadable("it is Strict Open XML. Save it as an Excel Workbook (.xlsx).");
  if (/<workbookProtection[^>]* lockStructure=.(1|true)/.test(xml)) {
    throw new Unreadable("it is protected. Turn off Review > Protect Workbook, and save it.");
  }
  if (parts.names().some((name) => name.startsWith("_xmlsignatures/"))) {
    throw new Unreadable("that would break its digital signature. Save a copy without one.");
  }
  return parts;
}
