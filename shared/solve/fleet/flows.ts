import { horizonOf } from "../../contract/changes";
import type { PlanRequest } from "../../contract/request";

/** What a schedule brings about in each year. The objective and every limit are weighted sums of these. */
export const CASH = 0;
export const CO2_SAVED = 1;
export const SPEND = 2;
export const YARD_VISIT = 3;
export const FLOWS_A_YEAR = 4;

/** The number of all flows: those of the years that count, and of one more for the closing debt. */
export const flowCount = (horizon: number): number => (horizon + 1) * FLOWS_A_YEAR;

export const flowAt = (t: number, flow: number): number => t * FLOWS_A_YEAR + flow;

/** A weighted sum of flows: `weights[i]` applies to the flow at `flows[i]`. */
export interface FlowSum {
  readonly flows: readonly number[];
  readonly weights: readonly number[];
}

export const NO_FLOWS: FlowSum = { flows: [], weights: [] };

export function scaled({ flows, weights }: FlowSum, factor: number): FlowSum {
  return { flows, weights: weights.map((weight) => weight * factor) };
}

export const sumOf = (sums: readonly FlowSum[]): FlowSum => ({
  flows: NO_FLOWS.flows.concat(...sums.map(({ flows }) => flows)),
  weights: NO_FLOWS.weights.concat(...sums.map(({ weights }) => weights)),
});

/** All spend and cash up to the end of year `last`, with interest to that day. */
export function balanceAfter(last: number, interestRate: number): FlowSum {
  const [flows, weights]: number[][] = [[], []];
  const growth = 1 + interestRate;
  for (let t = 0; t <= last; t++) {
    flows.push(flowAt(t, CASH), flowAt(t, SPEND));
    weights.push(growth ** (last - t), -(growth ** (last - t + 1)));
  }
  return { flows, weights };
}

/** Debt that is left when the last year ends is in no balance, so it stands as the cash of the year after. */
export function presentValue(request: PlanRequest): FlowSum {
  const [horizon, { interestRate }] = [horizonOf(request), request];
  const closingDebt = { flows: [flowAt(horizon, CASH)], weights: [1] };
  return scaled(sumOf([balanceAfter(horizon - 1, interestRate), closingDebt]), (1 + interestRate) ** -horizon);
}
