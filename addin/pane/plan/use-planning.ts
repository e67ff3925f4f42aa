import { useState } from "preact/hooks";
import { caveatOf } from "../../../shared/report/provenance";
import { planReport } from "../../../shared/report/report";
import { planTables } from "../../plan-tables";
import type { Inputs } from "../inputs";
import type { Solve } from "../jobs/solvers";
import { FAULTS_TITLE, type Finished, type Refusal, type ReportRun, useReportRun } from "../use-report-run";
import type { Workbook } from "../use-workbook";
import { type LastRun, lastRunOf, loadLastRun, saveLastRun } from "./last-run";

/** Solves the workbook's tables. `onPlanned` gets the plan's own warnings too. */
async function runPlan(
  inputs: Inputs,
  solve: Solve,
  onPlanned: (run: LastRun, warnings: readonly string[]) => void,
): Promise<Finished | Refusal> {
  const outcome = await planTables(inputs, (request) => solve("plan", request));
  if (outcome.kind === "faults") return { title: FAULTS_TITLE, remarks: outcome.faults };
  if (outcome.kind === "no plan")
    return { title: "No plan was found", remarks: outcome.reasons.map((text) => ({ text })) };
  const { request, plan } = outcome;
  return {
    report: planReport(request, plan, inputs),
    onWritten(sheets) {
      const written = { fingerprint: inputs.fingerprint, caveat: caveatOf(inputs), sheets };
      const run = lastRunOf(request, plan, written, loadLastRun());
      onPlanned(run, plan.warnings);
      return saveLastRun(run);
    },
  };
}

export interface Planning extends Pick<ReportRun<null>, "canStart" | "refusal"> {
  readonly plan: () => void;
  readonly run?: LastRun;
  /** The plan's own. Absent for a run that was remembered. */
  readonly warnings?: readonly string[];
}

/** The Plan tab's state, which outlives a visit to the other tab. */
export function usePlanning(workbook: Workbook): Planning {
  const [result, setResult] = useState<Pick<Planning, "run" | "warnings">>(() => ({ run: loadLastRun() }));
  const { canStart, start, refusal } = useReportRun<null>(workbook, {
    view: "plan",
    labelOf: () => "Finding the best plan…",
    run: (_, inputs, solve) => runPlan(inputs, solve, (run, warnings) => setResult({ run, warnings })),
  });
  return { ...result, canStart, refusal, plan: () => start(() => null) };
}
