import { useState } from "preact/hooks";
import { isCoupled } from "../../../shared/contract/workload";
import { caveatOf } from "../../../shared/report/figures/provenance";
import { planReport } from "../../../shared/report/report";
import { recalculateFormulas } from "../../office/recalculate";
import { loadStart, saveStart, type Start, startingFrom } from "../../office/storage/plan-start";
import { planTables } from "../../plan-tables";
import type { Inputs } from "../inputs";
import type { Solve } from "../jobs/solvers";
import { FAULTS_TITLE, type Finished, type Refusal, type ReportRun, useReportRun } from "../use-report-run";
import type { Workbook } from "../use-workbook";
import { startOf } from "./earlier-plan";
import { fittingsIn, type LastRun, lastRunOf, loadLastRun, saveLastRun } from "./last-run";

/** Null plans as usual. The others apply to a plan whose inputs have not changed since. */
export type PlanOrder = "keep" | "afresh" | null;

async function startFor(
  order: PlanOrder,
  { request, fingerprint }: Inputs,
  last?: LastRun,
): Promise<Start | undefined> {
  if (!request || !last || order === "afresh") return undefined;
  if (last.fingerprint !== fingerprint) {
    const start = startOf(request, last.fittings);
    // Where no limit ties ships together, nothing moves by chance, and the best plan is not given up unasked.
    return start && { start, gap: isCoupled(request) ? undefined : (request.solver?.gap ?? 0) };
  }
  const same = await loadStart(request);
  return order === "keep" ? { ...same, gap: last.earlier?.gapToKeep } : same;
}

/** Solves the workbook's tables. `onPlanned` gets the plan's own warnings too. */
async function runPlan(
  order: PlanOrder,
  inputs: Inputs,
  solve: Solve,
  onPlanned: (run: LastRun, warnings: readonly string[]) => void,
): Promise<Finished | Refusal> {
  const last = loadLastRun();
  const start = await startFor(order, inputs, last);
  const reading = { ...inputs, request: inputs.request && startingFrom(inputs.request, start) };
  const outcome = await planTables(reading, (request) => solve("plan", request));
  if (outcome.kind === "faults") return { title: FAULTS_TITLE, remarks: outcome.faults };
  if (outcome.kind === "no plan")
    return { title: "No plan was found", remarks: outcome.reasons.map((text) => ({ text })), wayOut: outcome.wayOut };
  const { request, plan } = outcome;
  return {
    report: planReport(request, plan, inputs),
    async onWritten(sheets) {
      const written = { fingerprint: inputs.fingerprint, caveat: caveatOf(inputs), sheets };
      // The plan that was turned down is no run to compare with.
      const turnedDown = order === "keep" &&
        last?.change &&
        start?.start && { npv: last.npv - last.change.npv, fittings: fittingsIn(request, start.start) };
      const run = lastRunOf(request, plan, written, turnedDown || last);
      onPlanned(run, plan.warnings);
      const startChanged = JSON.stringify(start ?? {}) !== JSON.stringify((await loadStart(inputs.request!)) ?? {});
      await Promise.all([saveLastRun(run), saveStart(inputs.request!, start)]);
      if (startChanged) await recalculateFormulas();
    },
  };
}

export interface Planning extends Pick<ReportRun<PlanOrder>, "canStart" | "refusal"> {
  readonly plan: (order?: PlanOrder) => void;
  readonly run?: LastRun;
  /** The plan's own. Absent for a run that was remembered. */
  readonly warnings?: readonly string[];
}

/** The Plan tab's state, which outlives a visit to the other tab. */
export function usePlanning(workbook: Workbook): Planning {
  const [result, setResult] = useState<Pick<Planning, "run" | "warnings">>(() => ({ run: loadLastRun() }));
  const { canStart, start, refusal } = useReportRun<PlanOrder>(workbook, {
    view: "plan",
    labelOf: () => "Finding the best plan…",
    run: (order, inputs, solve) => runPlan(order, inputs, solve, (run, warnings) => setResult({ run, warnings })),
  });
  return { ...result, canStart, refusal, plan: (order = null) => start(() => order) };
}
