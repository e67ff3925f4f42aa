import type { PlanRequest } from "../../contract/request";
import { fleetLimits, isAtTheYard, type Limit } from "./fleet-limits";
import { type FlowSum, presentValue } from "./flows";
import { shipOptions, type ShipOptions } from "./ship-options";

/** Ships that differ in name alone. Counting them together spares the solver their permutations. */
export interface Sisters {
  readonly options: ShipOptions;
  /** Positions in the request. */
  readonly ships: number[];
}

/** Give each ship one schedule, within the limits, so that the sum of their gains is greatest. */
export interface Problem {
  readonly yearCount: number;
  readonly interestRate: number;
  readonly groups: readonly Sisters[];
  readonly limits: readonly Limit[];
  readonly gain: FlowSum;
}

export function fleetProblem(request: PlanRequest): Problem {
  const groups = new Map<string, Sisters>();
  request.ships.forEach((ship, v) => {
    const key = JSON.stringify({ ...ship, name: undefined });
    const sisters = groups.get(key);
    if (sisters) sisters.ships.push(v);
    else groups.set(key, { options: shipOptions(request, ship), ships: [v] });
  });
  const yearCount = request.years.length;
  return {
    yearCount,
    interestRate: request.interestRate,
    groups: [...groups.values()],
    limits: fleetLimits(request),
    gain: presentValue(request),
  };
}

function canUse({ visitCost, deviceCount, end }: ShipOptions, limit: Limit): boolean {
  if (deviceCount === 0) return false;
  if (isAtTheYard(limit)) return visitCost[limit.t] < Infinity;
  const firstVisit = visitCost.findIndex((cost) => cost < Infinity);
  return firstVisit >= 0 && firstVisit <= limit.t && (limit.figure !== "co2" || limit.t < end);
}

/** Splits a problem into parts that share no limit. Five-year dockings alone split a fleet in five. */
export function independentParts(problem: Problem): Problem[] {
  const { groups, limits } = problem;
  const UNCOUPLED = -1;
  const partOfLimit = limits.map(() => UNCOUPLED);
  const firstLimits = groups.map(({ options }, g) => {
    const used = [...limits.keys()].filter((r) => canUse(options, limits[r]));
    const met = new Set(used.map((r) => partOfLimit[r]));
    if (met.size > 1 || met.has(UNCOUPLED)) {
      partOfLimit.forEach((part, r) => {
        if (used.includes(r) || (part !== UNCOUPLED && met.has(part))) partOfLimit[r] = g;
      });
    }
    return used.at(0);
  });
  const partOfGroup = firstLimits.map((r) => (r === undefined ? UNCOUPLED : partOfLimit[r]));
  return [...new Set([...partOfGroup, ...partOfLimit])].map((part) => ({
    ...problem,
    groups: groups.filter((_, g) => partOfGroup[g] === part),
    limits: limits.filter((_, r) => partOfLimit[r] === part),
  }));
}
