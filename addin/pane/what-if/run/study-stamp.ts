import type { PlanRequest } from "../../../../shared/contract/request";
import { readOwnPlan } from "../../../../shared/read/tables/own-plan";
import type { Report } from "../../../../shared/report/report";
import type { StudyStamp } from "../../../../shared/sheets/report-mark";
import { fingerprintOf } from "../../../fingerprint";
import { asInTheReport } from "../../../office/storage/plan-start";
import { dateInWords } from "../../date-in-words";
import type { Inputs } from "../../inputs";
import { type CellSource, readSource } from "../ask/cell-source";
import type { StudyOrder } from "../ask/orders";

/** What has changed since a study was made. */
export type Staleness = "inputs" | "plan" | "own plan";

const BYTES = 12;

const inputsFingerprint = (kind: string, { fingerprint, scenarios }: Inputs): Promise<string> =>
  fingerprintOf([fingerprint, kind === "scenarios" && scenarios], BYTES);

/** Of the plan that a study holds fixed: the planner's own in `source`, or else the report's. */
async function planFingerprint(request: PlanRequest, source?: CellSource): Promise<string> {
  if (!source) return fingerprintOf(await asInTheReport(request), BYTES);
  const grid = await readSource(source);
  const own = grid && readOwnPlan(grid, request);
  return fingerprintOf([own?.installs, own?.faults.length], BYTES);
}

export async function stampOf(order: StudyOrder, inputs: Inputs): Promise<StudyStamp> {
  const date = new Date().toISOString();
  if (order.kind === "paper" || !inputs.request) return { date };
  const source = order.kind === "check" ? order.source : undefined;
  const plan = source || order.kind === "risk" ? await planFingerprint(inputs.request, source) : undefined;
  return { date, inputs: await inputsFingerprint(order.kind, inputs), plan, source };
}

export async function stalenessOf(kind: string, stamp: StudyStamp, inputs: Inputs): Promise<Staleness | undefined> {
  if (stamp.inputs === undefined) return undefined;
  if (!inputs.request || stamp.inputs !== (await inputsFingerprint(kind, inputs))) return "inputs";
  if (stamp.plan === undefined || stamp.plan === (await planFingerprint(inputs.request, stamp.source)))
    return undefined;
  return stamp.source ? "own plan" : "plan";
}

/** Puts the date in each sheet's second row, after the words that mark it as a report. */
export const dated = (report: Report, stamp: StudyStamp): Report => ({
  ...report,
  stamp,
  sheets: report.sheets.map(({ rows: [title, [subtitle, ...rest], ...rows], ...sheet }) => ({
    ...sheet,
    rows: [title, [(subtitle as string).replace(" · ", ` · ${dateInWords(stamp.date)} · `), ...rest], ...rows],
  })),
});
