import { shownValue } from "../../shared/report/layout";
import type { Report } from "../../shared/report/report";
import { isReport } from "../../shared/sheets/report-mark";
import { badInput } from "../exit";
import { graftSheets } from "./graft/graft-sheets";
import { Parts } from "./graft/parts";
import { placeInWorkbook } from "./graft/place-report";
import { markSheet } from "./graft/report-mark";
import type { AddedSheet } from "./graft/sheet-list";
import { writeAtomically } from "./output-file";
import { extensionOf } from "./read-bytes";
import { Unreadable } from "./unreadable";
import { workbookWith, zipped } from "./write-workbook";
import { relationshipsOf } from "./xlsx/archive";
import { mainPart } from "./xlsx/workbook";

const PLAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
const WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

/** Writes a report alone, or into a copy of `inputWorkbook` in place of the earlier report of its kind. */
export async function writeReport(path: string, report: Report, inputWorkbook?: Buffer): Promise<void> {
  const bytes = await explained(async () => {
    const { parts, added, wanted } = await withReport(report, inputWorkbook && openForReport(path, inputWorkbook));
    added.forEach(({ part, layout }, index) => {
      // A sheet of inputs is the planner's own from now on.
      if (!isReport({ sheet: layout.name, cells: [layout.rows[1].map(shownValue)] })) return;
      markSheet(parts, part, { kind: report.kind, layout: wanted[index], sheetName: layout.name });
    });
    parts.setType(mainPart(parts), extensionOf(path) === ".xlsm" ? WITH_MACROS : PLAIN);
    return zipped(parts);
  });
  await writeAtomically(path, bytes);
}

/** Fails as `writeReport` would for a workbook that cannot take a report. */
export async function checkWorkbook(path: string, workbook: Buffer): Promise<void> {
  await explained(() => openForReport(path, workbook));
}

async function withReport(
  report: Report,
  parts?: Parts,
): Promise<{ parts: Parts; added: AddedSheet[]; wanted: readonly string[] }> {
  if (!parts) return { ...(await workbookWith(report.sheets)), wanted: report.sheets.map(({ name }) => name) };
  const { layouts, wanted, dropped } = placeInWorkbook(parts, report);
  return { parts, wanted, added: await graftSheets(parts, layouts, dropped) };
}

async function explained<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Unreadable ? refusal(error.message) : error;
  }
}

const refusal = (reason: string): Error => badInput(`--out cannot add the report to this workbook: ${reason}`);

/** Refuses a workbook that would lose something by taking a report. */
function openForReport(path: string, workbook: Buffer): Parts {
  const parts = new Parts(workbook);
  const main = mainPart(parts);
  const xml = parts.text(main);
  if (
    relationshipsOf(parts, main).some(({ type }) => /^vbaProject$|macrosheet$/i.test(type)) &&
    extensionOf(path) !== ".xlsm"
  ) {
    throw refusal("its macros would be lost. Give a name that ends in .xlsm.");
  }
  if (xml.includes("purl.oclc.org/ooxml"))
    throw refusal("it is Strict Open XML. Save it as an Excel Workbook (.xlsx).");
  if (/<workbookProtection[^>]* lockStructure=.(1|true)/.test(xml)) {
    throw refusal("it is protected. Turn off Review > Protect Workbook, and save it.");
  }
  if (parts.names().some((name) => name.startsWith("_xmlsignatures/"))) {
    throw refusal("that would break its digital signature. Save a copy without one.");
  }
  return parts;
}
