import type { SheetLayout } from "../../shared/report/layout/layout";
import type { Report } from "../../shared/report/report";
import { badInput } from "../exit";
import { checkOutput, isSameFile } from "./output-file";
import { readBytes } from "./read-bytes";
import { isZip } from "./read-content";

export interface OutputFlags {
  readonly out?: string;
  readonly overwrite?: boolean;
}

/**
 * Checks `--out` before any time is spent on solving, and returns what writes the report there. FILE is the first input.
 * `table` is a sheet of inputs to go with the report.
 */
export async function reportOutput(
  { out, overwrite }: OutputFlags,
  inputFiles: readonly string[],
  table?: SheetLayout,
): Promise<((report: Report) => Promise<void>) | undefined> {
  const file = inputFiles.at(0);
  if (out === undefined) {
    if (overwrite) throw badInput("--overwrite has no effect without --out.");
    return undefined;
  }
  const workbook = file !== undefined && isZip(await readBytes(file));
  // Only FILE's own workbook is carried into the output, so no other input may be replaced.
  const others = inputFiles.filter((each) => !workbook || each !== file);
  await checkOutput(out, workbook ? [".xlsx", ".xlsm"] : [".xlsx"], others);
  if (workbook && !overwrite && (await isSameFile(out, file))) {
    throw badInput(`--out would replace the input file ${file}. Choose another name, or add --overwrite.`);
  }
  const { checkWorkbook, writeReport } = await import("../workbook/write-report");
  if (workbook) checkWorkbook(out, await readBytes(file));
  // Read afresh, to keep whatever was saved during the solve.
  return async ({ kind, sheets }) =>
    writeReport(out, { kind, sheets: sheets.concat(table ?? []) }, workbook ? await readBytes(file) : undefined);
}
