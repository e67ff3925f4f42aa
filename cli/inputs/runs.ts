import { hasPlan } from "../../shared/contract/result";
import type { Run } from "../../shared/next-year/year-on";
import { readOwnPlan } from "../../shared/read/tables/own-plan";
import { isReport, isSuperseded } from "../../shared/sheets/report-mark";
import { quoted } from "../../shared/words";
import { NoPlan } from "../exit";
import { solve } from "../solver";
import { noPlanInWords } from "../task-command";
import { withProgress } from "../terminal/progress-line";
import { type Inputs, locatingFaults } from "./input-reading";

export interface SourcedRun extends Run {
  /** A sentence that says where its plan is from. */
  readonly source: string;
}

const PLAN_SHEET = /^Plan( \d+)?$/;

export async function plannedAfresh(file: string, inputs: Inputs, server?: string): Promise<SourcedRun> {
  const result = await locatingFaults(inputs, (request) =>
    withProgress(process.stderr, (onProgress) => solve("plan", request, server, onProgress)),
  );
  if (!hasPlan(result)) throw new NoPlan(`${file}: ${noPlanInWords([result])} To see why, run bubbleplan plan on it.`);
  return { request: inputs.request, installs: result.installs, source: `${file} was planned afresh.` };
}

/** The plan on a workbook's Plan sheet, which is the one that was decided on, or else the best. */
export async function asReported(file: string, inputs: Inputs, server?: string): Promise<SourcedRun> {
  const { request, grids = [] } = inputs;
  const sheet = grids.find((grid) => PLAN_SHEET.test(grid.sheet) && isReport(grid) && !isSuperseded(grid));
  if (!sheet) return plannedAfresh(file, inputs, server);
  const { installs, faults } = readOwnPlan(sheet, request);
  if (faults.length === 0)
    return { request, installs, source: `The plan of ${file} is the one on its sheet ${quoted(sheet.sheet)}.` };
  const source = `${file} was planned afresh, since its sheet ${quoted(sheet.sheet)} no longer fits its tables.`;
  return { ...(await plannedAfresh(file, inputs, server)), source };
}
