import type { Report } from "../../shared/report/report";
import { badInput } from "../exit";
import type { Inputs } from "../inputs/input-reading";
import { printAside } from "../terminal/text";
import { checkOutput, isSameFile } from "./output-file";
import { readBytes } from "./read-bytes";
import { isZip } from "./read-content";

export interface OutputFlags {
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly discardEdits?: boolean;
}

/** Checks `--out` before any time is spent on solving. FILE is the first input. Returns whether it is a workbook. */
export async function checkWorkbookOutput(
  out: string,
  inputFiles: readonly string[],
  overwrite = false,
): Promise<boolean> {
  const file = inputFiles.at(0);
  const workbook = file !== undefined && isZip(await readBytes(file));
  // Only FILE's own workbook is carried into the output, so no other input may be replaced.
  const others = inputFiles.filter((each) => !workbook || each !== file);
  await checkOutput(out, workbook ? [".xlsx", ".xlsm"] : [".xlsx"], others);
  if (workbook && !overwrite && (await isSameFile(out, file))) {
    throw badInput(`--out would replace the input file ${file}. Choose another name, or add --overwrite.`);
  }
  if (workbook) (await import("../workbook/write-report")).copyFor(out, await readBytes(file));
  return workbook;
}

/** Checks `--out`, and returns what writes a report there, with the typical devices and the answers that it rests on. */
export async function reportOutput(
  { out, overwrite, discardEdits }: OutputFlags,
  inputFiles: readonly string[],
  { catalogue, answers }: Pick<Inputs, "catalogue" | "answers"> = {},
): Promise<((report: Report) => Promise<void>) | undefined> {
  if (out === undefined) {
    if (overwrite) throw badInput("--overwrite has no effect without --out.");
    if (discardEdits) throw badInput("--discard-edits has no effect without --out.");
    return undefined;
  }
  const isWorkbook = await checkWorkbookOutput(out, inputFiles, overwrite);
  const isInPlace = isWorkbook && (await isSameFile(out, inputFiles[0]));
  const { writeReport } = await import("../workbook/write-report");
  return async ({ kind, sheets }) => {
    // Read afresh, to keep whatever was saved during the solve.
    const workbook = isWorkbook ? await readBytes(inputFiles[0]) : undefined;
    const report = { kind, sheets: sheets.concat(catalogue ?? []) };
    printAside(await writeReport(out, report, workbook, { isInPlace, discardsEdits: discardEdits, answers }));
  };
}
