import { useEffect, useRef, useState } from "preact/hooks";
import type { Easing } from "../../shared/contract/result";
import type { Remark } from "../../shared/read/remark";
import type { Report } from "../../shared/report/report";
import type { CallOptions, Delay } from "../../shared/service/client";
import { chosenSettings } from "../../shared/choices/chosen-settings";
import { writeReport, type WrittenSheet } from "../office/draw/write-sheets";
import { loadKey } from "../office/storage/customer-key";
import { hasBegun, type Inputs } from "./inputs";
import { loadPendingJob, type PendingJob, type ViewName } from "./jobs/pending-job";
import { finishedSolver, InputsChanged, rejoin, serverSolver, type Solve } from "./jobs/solvers";
import type { Reports } from "./staleness/use-reports";
import type { Step } from "./use-task";
import { READING, type Workbook } from "./use-workbook";

/** Why there is no report. */
export interface Refusal {
  readonly title: string;
  readonly remarks: readonly Remark[];
  readonly wayOut?: readonly Easing[];
}

export interface Finished {
  readonly report: Report;
  readonly onWritten: (sheets: readonly WrittenSheet[]) => Promise<void> | void;
}

/** How a view makes its reports. An `Order` is plain data, since it is saved for as long as a job runs. */
export interface Reporter<Order> {
  readonly view: ViewName;
  readonly labelOf: (order: Order) => string;
  readonly run: (order: Order, inputs: Inputs, solve: Solve) => Promise<Finished | Refusal>;
}

export interface ReportRun<Order> {
  readonly canStart: boolean;
  readonly start: (makeOrder: () => Order | Promise<Order>) => void;
  /** The inputs' faults, or else the last refusal for as long as the inputs are the same. A way out stays. */
  readonly refusal?: Refusal;
  readonly dismissRefusal: () => void;
}

export const FAULTS_TITLE = "Fix this, then plan again";

const EARLIER_TITLE = "There was no plan before your changes";

const OUTDATED: Refusal = {
  title: "No report was written",
  remarks: [{ text: "Your earlier run has finished, but your inputs have changed since it began. Run it again." }],
};

const DELAYS: Record<Delay, string> = {
  waking: "The server is waking up. This can take half a minute…",
  unreachable: "No connection to the server. Trying again…",
};

async function callShownAs(label: string, signal: AbortSignal, advance: (step: Step) => void): Promise<CallOptions> {
  const working = { label, cancellable: true };
  advance(working);
  return {
    signal,
    key: await loadKey(),
    onProgress: (progress) => advance({ ...working, progress }),
    onDelay: (delay) => advance({ ...working, label: DELAYS[delay] }),
  };
}

/** Reads the inputs, solves in a way that can be cancelled, and writes the report. It also picks up the view's job. */
export function useReportRun<Order>(
  workbook: Workbook,
  reports: Reports,
  { view, labelOf, run }: Reporter<Order>,
): ReportRun<Order> {
  const { task, read, inputs, choices, busy, isShown } = workbook;
  const [last, setLast] = useState<{ fingerprint?: string; refusal: Refusal }>();

  async function conclude(outcome: Finished | Refusal, fresh: Inputs, advance: (step: Step) => void): Promise<void> {
    if (!("report" in outcome)) return setLast({ fingerprint: fresh.fingerprint, refusal: outcome });
    // Too late to cancel: half a report is worse than a whole one.
    advance({ label: "Writing the report…" });
    await outcome.onWritten(await writeReport(outcome.report));
    await reports.refresh(fresh);
  }

  function start(makeOrder: () => Order | Promise<Order>): void {
    task.start({ ...READING, cancellable: true }, async (signal, advance) => {
      setLast(undefined);
      const fresh = await read(signal);
      const order = await makeOrder();
      const call = await callShownAs(labelOf(order), signal, advance);
      const outcome = await run(order, fresh, serverSolver({ view, order }, call));
      signal.throwIfAborted();
      await conclude(outcome, fresh, advance);
    });
  }

  function pickUp(job: PendingJob): void {
    const label = "Picking up your earlier run…";
    task.start({ label, cancellable: true }, async (signal, advance) => {
      const result = await rejoin(job, await callShownAs(label, signal, advance));
      const fresh = await read(signal);
      const outcome = await run(job.order as Order, fresh, finishedSolver(job, result)).catch((error: unknown) => {
        if (error instanceof InputsChanged) return OUTDATED;
        throw error;
      });
      await conclude(outcome, fresh, advance);
    });
  }

  const leftOver = useRef(loadPendingJob());
  useEffect(() => {
    // The pane's first reading goes first, since one task ends another.
    if (!inputs || busy || !isShown) return;
    if (leftOver.current?.view === view) pickUp(leftOver.current);
    leftOver.current = undefined;
  }, [inputs, busy, isShown]);

  const controls = {
    canStart: !busy && !chosenSettings(choices).fault,
    start,
    dismissRefusal: () => setLast(undefined),
  };
  if (inputs && inputs.faults.length > 0 && (last || hasBegun(inputs)))
    return { ...controls, refusal: { title: FAULTS_TITLE, remarks: inputs.faults } };
  if (!reports.stalenessOf({ inputs: last?.fingerprint ?? "" })) return { ...controls, refusal: last?.refusal };
  // The planner is typing its values one by one.
  return { ...controls, refusal: last?.refusal.wayOut?.length ? { ...last.refusal, title: EARLIER_TITLE } : undefined };
}
