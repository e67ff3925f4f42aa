import type { PlanRequest } from "../../../shared/contract/request";
import { isMeasured } from "../../../shared/contract/saving-range";
import { isCoupled } from "../../../shared/contract/workload";
import type { FirstOrders } from "../../../shared/studies/trial/first-orders";
import { yearName } from "../../../shared/words";
import { loadStart, type Start, startingFrom } from "../../office/storage/plan-start";
import type { Inputs } from "../inputs";
import { startOf } from "./earlier-plan";
import { loadLastRun } from "./last-run";

/** Null plans as usual, and a trial's first orders are to be followed from now on. */
export type PlanOrder = "keep" | "afresh" | "without the trial" | FirstOrders | null;

/** A trial holds the plan until the year of its result, or until that result is entered. */
const awaitsResult = ({ years, ships }: PlanRequest, { technology, knownFrom }: FirstOrders): boolean =>
  years[0].year < knownFrom &&
  !ships.some(({ retrofits }) => retrofits.some((device) => device.technology === technology && isMeasured(device)));

/** What the search takes from the last plan. */
export async function startFor(order: PlanOrder, { request, fingerprint }: Inputs): Promise<Start> {
  if (order && typeof order === "object") return { firstOrders: order };
  const last = loadLastRun();
  if (!request || !last || order === "without the trial") return {};
  const firstOrders = last.firstOrders && awaitsResult(request, last.firstOrders) ? last.firstOrders : undefined;
  if (order === "afresh") return { firstOrders };
  if (last.fingerprint !== fingerprint) {
    const start = startOf(request, last.fittings);
    // Where no limit ties ships together, nothing moves by chance, and the best plan is not given up unasked.
    return { start, gap: !start || isCoupled(request) ? undefined : (request.solver?.gap ?? 0), firstOrders };
  }
  const same = await loadStart(request);
  return order === "keep" ? { ...same, keepStart: true } : same;
}

/** The request that Plan would send. A study takes it too, so that the two agree whichever is run first. */
export const asItWouldBePlanned = async (inputs: Inputs): Promise<PlanRequest> =>
  startingFrom(inputs.request!, await startFor(null, inputs));

export const trialInForce = ({ technology, knownFrom }: FirstOrders): string =>
  `The plan follows a trial of ${technology}: its first orders are fixed, and the other ships wait for the result until ${yearName(knownFrom)}.`;
