import { useState } from "preact/hooks";
import type { Install } from "../../../shared/contract/result";
import { caveatOf } from "../../../shared/report/figures/provenance";
import { planReport } from "../../../shared/report/report";
import { recalculateFormulas } from "../../office/recalculate";
import { loadStart, saveStart, startingFrom } from "../../office/storage/plan-start";
import { planTables } from "../../plan-tables";
import type { Inputs } from "../inputs";
import type { Solve } from "../jobs/solvers";
import { FAULTS_TITLE, type Finished, type Refusal, type ReportRun, useReportRun } from "../use-report-run";
import type { Workbook } from "../use-workbook";
import type { Reports } from "../staleness/use-reports";
import { type PlanOrder, startFor, trialInForce } from "./start";
import { installsOf } from "./plan-change";
import { type LastRun, lastRunOf, loadLastRun, saveLastRun } from "./last-run";
import { warningsOn } from "./warnings";

type Result = Pick<Planning, "run" | "warnings" | "installs">;

/** Solves the workbook's tables. */
async function runPlan(
  order: PlanOrder,
  inputs: Inputs,
  solve: Solve,
  onPlanned: (result: Result) => void,
): Promise<Finished | Refusal> {
  const last = loadLastRun();
  const start = await startFor(order, inputs);
  const reading = { ...inputs, request: inputs.request && startingFrom(inputs.request, start) };
  const outcome = await planTables(reading, (request) => solve("plan", request));
  if (outcome.kind === "faults") return { title: FAULTS_TITLE, remarks: outcome.faults };
  if (outcome.kind === "no plan")
    return { title: "No plan was found", remarks: outcome.reasons.map((text) => ({ text })), wayOut: outcome.easing };
  const { request, plan } = outcome;
  const { firstOrders } = start;
  const trial = firstOrders ? [{ text: trialInForce(firstOrders), caveat: trialInForce(firstOrders) }] : [];
  return {
    report: planReport(request, plan, { ...inputs, warnings: [...trial, ...inputs.warnings] }),
    async onWritten(sheets) {
      const written = { fingerprint: inputs.fingerprint, caveat: caveatOf(inputs), sheets, firstOrders };
      const run = lastRunOf(request, plan, written, last);
      onPlanned({ run, warnings: warningsOn(request, plan), installs: plan.installs });
      const startChanged = JSON.stringify(start) !== JSON.stringify(await loadStart(inputs.request!));
      await Promise.all([saveLastRun(run), saveStart(inputs.request!, start)]);
      if (startChanged) await recalculateFormulas();
    },
  };
}

export interface Planning extends Pick<ReportRun<PlanOrder>, "canStart" | "refusal"> {
  readonly plan: (order?: PlanOrder) => void;
  readonly run?: LastRun;
  /** The run answers the inputs as they stand. */
  readonly isCurrent: boolean;
  /** The plan's own. Absent for a run that was remembered. */
  readonly warnings?: readonly string[];
  /** Absent for a large run that was remembered. */
  readonly installs?: readonly Install[];
}

/** The Plan tab's state, which outlives a visit to the other tab. */
export function usePlanning(workbook: Workbook, reports: Reports): Planning {
  const [result, setResult] = useState<Result>(() => {
    const run = loadLastRun();
    return { run, installs: run?.fittings && installsOf(run.fittings) };
  });
  const { canStart, start, refusal } = useReportRun<PlanOrder>(workbook, reports, {
    view: "plan",
    labelOf: () => "Finding the best plan…",
    run: (order, inputs, solve) => runPlan(order, inputs, solve, setResult),
  });
  const isCurrent = !reports.stalenessOf({ inputs: result.run?.fingerprint ?? "" });
  return { ...result, isCurrent, canStart, refusal, plan: (order = null) => start(() => order) };
}
