import { withProbes } from "../functions/probe";
import { refuseIfProtected } from "../office/draw/write-sheets";
import { inWorkbook } from "../office/host";
import { listSheets, markSheet } from "../office/read/sheet-list";
import { type Check, NotTried, type Scratch } from "./check";
import { formulaChecks } from "./formula-checks";
import { HOST_CHECKS } from "./host-checks";
import { SHEET_CHECKS } from "./sheet-checks";

export interface Outcome {
  readonly name: string;
  readonly verdict: "Held" | "Differs" | "Not tried";
  readonly detail?: string;
}

/** The mark that keeps the scratch sheet from being read as input. */
const SCRATCH = { kind: "scratch" };
const NEWEST_API = 30;

async function outcomeOf({ name, run }: Check, scratch: Scratch): Promise<Outcome> {
  scratch.signal.throwIfAborted();
  try {
    return { name, verdict: "Held", detail: (await run(scratch)) ?? undefined };
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    return { name, verdict: error instanceof NotTried ? "Not tried" : "Differs", detail };
  }
}

/** Tries each assumption on a sheet of its own, and removes that sheet. */
export function runChecks(signal: AbortSignal): Promise<Outcome[]> {
  return inWorkbook(async (context) => {
    await refuseIfProtected(context);
    // Excel may have been closed during an earlier check.
    for (const { sheet, mark } of await listSheets(context)) if (mark?.kind === SCRATCH.kind) sheet.delete();
    const sheet = context.workbook.worksheets.add().load("name");
    await context.sync();
    try {
      markSheet(sheet, SCRATCH);
      await context.sync();
      return await withProbes(async (calls) => {
        const outcomes: Outcome[] = [];
        for (const check of [...formulaChecks(calls), ...SHEET_CHECKS, ...HOST_CHECKS])
          outcomes.push(await outcomeOf(check, { sheet, name: sheet.name, signal }));
        return outcomes;
      });
    } finally {
      sheet.delete();
      await context.sync();
    }
  });
}

/** Such as "Excel 16.0.15407.10000 on PC, ExcelApi 1.12". */
export function excelVersion(): string {
  const { diagnostics, requirements } = Office.context;
  const sets = Array.from({ length: NEWEST_API }, (_, index) => `1.${index + 1}`);
  const newest = sets.findLast((set) => requirements.isSetSupported("ExcelApi", set));
  return `Excel ${diagnostics.version} on ${diagnostics.platform}, ExcelApi ${newest}`;
}
