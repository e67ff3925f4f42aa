import type { PlanRequest } from "../../../shared/contract/request";
import { isCoupled } from "../../../shared/contract/workload";
import { loadStart, type Start, startingFrom } from "../../office/storage/plan-start";
import type { Inputs } from "../inputs";
import { startOf } from "./earlier-plan";
import { loadLastRun } from "./last-run";

/** Null plans as usual. The others apply to a plan whose inputs have not changed since. */
export type PlanOrder = "keep" | "afresh" | null;

/** What the search takes from the last plan. */
export async function startFor(order: PlanOrder, { request, fingerprint }: Inputs): Promise<Start | undefined> {
  const last = loadLastRun();
  if (!request || !last || order === "afresh") return undefined;
  if (last.fingerprint !== fingerprint) {
    const start = startOf(request, last.fittings);
    // Where no limit ties ships together, nothing moves by chance, and the best plan is not given up unasked.
    return start && { start, gap: isCoupled(request) ? undefined : (request.solver?.gap ?? 0) };
  }
  const same = await loadStart(request);
  return order === "keep" ? { ...same, gap: last.earlier?.gapToKeep } : same;
}

/** The request that Plan would send. A study takes it too, so that the two agree whichever is run first. */
export const asItWouldBePlanned = async (inputs: Inputs): Promise<PlanRequest> =>
  startingFrom(inputs.request!, await startFor(null, inputs));
