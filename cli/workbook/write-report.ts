import type { Report } from "../../shared/report/report";
import { badInput } from "../exit";
import type { Answers } from "../../shared/read/review";
import type { Grid } from "../../shared/sheets/grid";
import { listed, quoted } from "../../shared/words";
import { extensionOf } from "../files/read-bytes";
import { Unreadable } from "../files/unreadable";
import { saveAnswers } from "./edit/saved-choices";
import { saveOver } from "./package/save-over";
import { Parts } from "./package/parts";
import { placeInWorkbook } from "./graft/place-report";
import { withMarks } from "./graft/report-mark";
import { relationshipsOf } from "./package/archive";
import { mainPart, workbookGrids } from "./read/workbook";
import { newWorkbook } from "./write/workbook";

const PLAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
const WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

export interface ReportOptions {
  /** `path` is the input workbook itself. */
  readonly isInPlace?: boolean;
  readonly discardsEdits?: boolean;
  /** To be saved with the workbook. */
  readonly answers?: Answers;
}

/**
 * Writes a report alone, or into a copy of `inputWorkbook` in place of the earlier report of its kind.
 * Returns what the planner must be told of what was kept.
 */
export async function writeReport(
  path: string,
  report: Report,
  inputWorkbook?: Buffer,
  { isInPlace, discardsEdits, answers }: ReportOptions = {},
): Promise<string[]> {
  if (!inputWorkbook) {
    const wanted = report.sheets.map(({ name }) => name);
    const parts = newWorkbook(withMarks(report.kind, report.sheets, wanted));
    return saveOver(path, parts, { mayLoseWork: !discardsEdits, seals: "always" });
  }
  const parts = copyFor(path, inputWorkbook);
  const read = (name: string): Grid | undefined =>
    workbookGrids(inputWorkbook, { isWanted: (sheet) => sheet === name, hidesResults: true, onOverlong: () => {} }).at(
      0,
    );
  const { superseded, mayLoseEdits } = explained(() => placeInWorkbook(parts, read, report, discardsEdits));
  if (answers) saveAnswers(parts, answers);
  const mayLoseWork = !discardsEdits && (!isInPlace || mayLoseEdits);
  const kept = `Kept beside the new report, and marked as superseded: ${listed(superseded.map(quoted))}. A sheet stays if you changed it, or if one that stays reads it.`;
  return [
    ...(superseded.length > 0 ? [kept] : []),
    ...(await saveOver(path, parts, { mayLoseWork, seals: isInPlace ? "if sealed" : "always" })),
  ];
}

/** The workbook, to be changed and saved as `path`. Refuses one that would lose something by that. */
export function copyFor(path: string, workbook: Buffer): Parts {
  const parts = explained(() => openForReport(path, workbook));
  parts.setType(mainPart(parts), extensionOf(path) === ".xlsm" ? WITH_MACROS : PLAIN);
  return parts;
}

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Unreadable ? refusal(error.message) : error;
  }
}

const refusal = (reason: string): Error => badInput(`--out cannot add to this workbook: ${reason}`);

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
