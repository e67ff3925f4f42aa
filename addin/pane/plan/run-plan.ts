import { planReport } from "../../../shared/report/report";
import { planTables } from "../../plan-tables";
import type { Inputs } from "../inputs";
import type { Solve } from "../jobs/solvers";
import { FAULTS_TITLE, type Finished, type Refusal } from "../use-report-run";
import { type LastRun, lastRunOf, loadLastRun, saveLastRun } from "./last-run";

/** Solves the workbook's tables. `onPlanned` gets the plan's own warnings too. */
export async function runPlan(
  inputs: Inputs,
  solve: Solve,
  onPlanned: (run: LastRun, warnings: readonly string[]) => void,
): Promise<Finished | Refusal> {
  const outcome = await planTables(inputs, (request) => solve("plan", request));
  if (outcome.kind === "faults") return { title: FAULTS_TITLE, remarks: outcome.faults };
  if (outcome.kind === "no plan")
    return { title: "No plan was found", remarks: outcome.reasons.map((text) => ({ text })) };
  const { request, plan, warnings } = outcome;
  return {
    report: planReport(
      request,
      plan,
      warnings.map(({ text }) => text),
    ),
    onWritten(sheets) {
      const run = lastRunOf(plan, { fingerprint: inputs.fingerprint, sheets }, loadLastRun());
      onPlanned(run, plan.warnings);
      return saveLastRun(run);
    },
  };
}
