import { MAXIMA } from "../../contract/ranges";
import { cashWith, co2SavedWith } from "./economics";
import { isAtTheYard, type Limit } from "./fleet-limits";
import { CASH, CO2_SAVED, flowAt, FLOWS_A_YEAR, type FlowSum, SPEND, YARD_VISIT } from "./flows";
import type { Problem } from "./problem";
import { type FitYears, NEVER, type Terms } from "./recursion";
import type { ShipOptions } from "./ship-options";

/** One way to fit out one ship, with its gain and what it takes of the problem's limits. */
export interface Schedule {
  readonly fitYears: FitYears;
  readonly gain: number;
  /** `amounts[i]` is its use of the limit at `limits[i]`. Limits that it leaves alone are not listed. */
  readonly limits: readonly number[];
  readonly amounts: readonly number[];
}

const flowOf = new Float64Array(MAXIMA.years * FLOWS_A_YEAR);

function total({ flows, weights }: FlowSum): number {
  let sum = 0;
  for (let i = 0; i < flows.length; i++) sum += weights[i] * flowOf[flows[i]];
  return sum;
}

export function scheduleOf(problem: Problem, ship: ShipOptions, fitYears: FitYears): Schedule {
  flowOf.fill(0, 0, problem.yearCount * FLOWS_A_YEAR);
  for (let t = ship.start, kit = 0; t < ship.end; t++) {
    let added = 0;
    for (let k = 0; k < fitYears.length; k++) if (fitYears[k] === t) added |= 1 << k;
    if (added) {
      kit |= added;
      flowOf[flowAt(t, SPEND)] = ship.upfrontCost[added] + ship.visitCost[t];
      flowOf[flowAt(t, YARD_VISIT)] = 1;
    }
    flowOf[flowAt(t, CASH)] = cashWith(ship, t, kit);
    flowOf[flowAt(t, CO2_SAVED)] = co2SavedWith(ship, kit);
  }
  const limits: number[] = [];
  const amounts: number[] = [];
  for (let r = 0; r < problem.limits.length; r++) {
    const amount = total(problem.limits[r].use);
    if (amount === 0) continue;
    limits.push(r);
    amounts.push(amount);
  }
  return { fitYears, gain: total(problem.gain), limits, amounts };
}

/** Whether a ship's own rules allow a schedule. */
export function allows(ship: ShipOptions, fitYears: FitYears): boolean {
  if (fitYears.some((t) => t !== NEVER && !(ship.visitCost[t] < Infinity))) return false;
  return ship.dueKit.every((due, year) => {
    const kit = fitYears.reduce((mask, t, k) => (t !== NEVER && t <= year ? mask | (1 << k) : mask), 0);
    return (
      ship.combinable[kit] && (kit & ship.fixedKit) === due && ship.fuelSaved[kit] >= (ship.leastSaved?.[year] ?? 0)
    );
  });
}

export const keyOf = (fitYears: FitYears): string => fitYears.join();

/** A schedule's gain, less what it takes of each limit at that limit's price. */
export function worthAt({ gain, limits, amounts }: Schedule, prices: Float64Array): number {
  return limits.reduce((worth, r, i) => worth - prices[r] * amounts[i], gain);
}

/** The terms on which a ship alone pays these prices for the limits, and cannot by itself break a budget. */
export function termsAt({ yearCount, limits, gain }: Problem, prices: ArrayLike<number> = []): Terms {
  const worth = new Float64Array(yearCount * FLOWS_A_YEAR);
  const add = ({ flows, weights }: FlowSum, factor: number): void =>
    flows.forEach((flow, i) => (worth[flow] += factor * weights[i]));
  add(gain, 1);
  limits.forEach(({ use }, r) => add(use, -(prices[r] ?? 0)));
  const byYear = (flow: number, sign: number): Float64Array =>
    Float64Array.from({ length: yearCount }, (_, t) => sign * worth[flowAt(t, flow)]);
  const capacities = limits.map(({ capacity }) => capacity);
  return {
    cash: byYear(CASH, 1),
    co2: byYear(CO2_SAVED, 1),
    spend: byYear(SPEND, -1),
    slot: byYear(YARD_VISIT, -1),
    room: roomAtTheYard(yearCount, limits, capacities),
  };
}

/** By year, the most that one visit may cost when `left` remains of each limit. */
export function roomAtTheYard(yearCount: number, limits: readonly Limit[], left: ArrayLike<number>): Float64Array {
  const room = new Float64Array(yearCount).fill(Number.MAX_VALUE);
  for (let r = 0; r < limits.length; r++) {
    if (!isAtTheYard(limits[r])) continue;
    const { figure, t } = limits[r];
    if (figure === "spend") room[t] = Math.min(room[t], left[r]);
    else if (left[r] < 1) room[t] = -1;
  }
  return room;
}
