import type { Fittings } from "../ship/fittings";
import type { ShipOptions } from "../ship/ship-options";
import { MULTIPLIERS_A_YEAR, type Room, type Terms } from "../subproblem/terms";
import type { Subproblem } from "../subproblem/subproblem";
import { isAtTheYard } from "./fleet-limits";
import { CASH, CO2_SAVED, flowAt, flowCount, type FlowSum, SPEND, YARD_VISIT } from "./flows";
import type { Problem } from "./problem";

/** One way to fit out one ship, with its gain and what it takes of the problem's limits. */
export interface Schedule {
  readonly fittings: Fittings;
  readonly gain: number;
  /** `amounts[i]` is its use of the limit at `limits[i]`. Limits that it leaves alone are not listed. */
  readonly limits: readonly number[];
  readonly amounts: readonly number[];
}

function total({ flows, weights }: FlowSum, flowOf: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < flows.length; i++) sum += weights[i] * flowOf[flows[i]];
  return sum;
}

export function scheduleOf(problem: Problem, ship: ShipOptions, fittings: Fittings): Schedule {
  const flowOf = problem.workspace.flowsOf(flowCount(problem.horizon));
  problem.oracle.addFlows(ship, fittings, flowOf);
  const limits: number[] = [];
  const amounts: number[] = [];
  for (let r = 0; r < problem.limits.length; r++) {
    const amount = total(problem.limits[r].use, flowOf);
    if (amount === 0) continue;
    limits.push(r);
    amounts.push(amount);
  }
  return { fittings, gain: total(problem.gain, flowOf), limits, amounts };
}

/** A schedule's gain, less what it takes of each limit at that limit's dual. */
export function worthAt({ gain, limits, amounts }: Schedule, duals: Float64Array): number {
  return limits.reduce((worth, r, i) => worth - duals[r] * amounts[i], gain);
}

/** The terms on which a ship alone pays these duals for the limits, and cannot by itself break a budget. */
export function termsAt(problem: Problem, duals: ArrayLike<number> = []): Terms {
  const { horizon, limits, gain } = problem;
  const worth = new Float64Array(flowCount(horizon));
  const add = ({ flows, weights }: FlowSum, factor: number): void =>
    flows.forEach((flow, i) => (worth[flow] += factor * weights[i]));
  add(gain, 1);
  limits.forEach(({ use }, r) => add(use, -(duals[r] ?? 0)));
  const byYear = (flow: number, sign: number): Float64Array => {
    const values = new Float64Array(horizon + 1);
    for (let t = 0; t <= horizon; t++) values[t] = sign * worth[flowAt(t, flow)];
    return values;
  };
  const capacities = limits.map(({ capacity }) => capacity);
  return {
    cash: byYear(CASH, 1),
    co2: byYear(CO2_SAVED, 1),
    spend: byYear(SPEND, -1),
    slot: byYear(YARD_VISIT, -1),
    room: roomAtTheYard(problem, capacities),
    multipliers: undefined,
  };
}

/** What one ship may take when `left` remains of each limit. */
export function roomAtTheYard({ yearCount, limits }: Problem, left: ArrayLike<number>): Room {
  const [money, slots] = [0, 1].map(() => new Float64Array(yearCount).fill(Infinity));
  for (let r = 0; r < limits.length; r++) {
    if (!isAtTheYard(limits[r])) continue;
    const { figure, t } = limits[r];
    const room = figure === "spend" ? money : slots;
    room[t] = Math.min(room[t], left[r]);
  }
  return { money, slots };
}

/** Where a group's multipliers for year t begin, among the fleet's. */
export const multipliersAt = ({ yearCount }: Problem, group: number, t: number): number =>
  (group * yearCount + t) * MULTIPLIERS_A_YEAR;

/** How a group is priced, beyond the fleet's terms. The multipliers are the whole fleet's. */
export type PricingOptions = Pick<Terms, "multipliers"> & Pick<Subproblem, "guess" | "mostSeconds">;

/** One group's dynamic programme on these terms. */
export function subproblemOf(
  problem: Problem,
  group: number,
  terms: Terms,
  { multipliers, guess, mostSeconds }: PricingOptions = {},
): Subproblem {
  const own = multipliers?.subarray(multipliersAt(problem, group, 0), multipliersAt(problem, group + 1, 0));
  const { groups, workspace } = problem;
  return {
    ship: groups[group].options,
    terms: own ? { ...terms, multipliers: own } : terms,
    workspace,
    guess,
    mostSeconds,
  };
}
