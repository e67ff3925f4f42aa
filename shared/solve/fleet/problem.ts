import { horizonOf } from "../../contract/changes";
import { moneyToleranceOf, usualSum } from "../../contract/money";
import type { PlanRequest } from "../../contract/request";
import { fleetLimits, isAtTheYard, type Limit } from "./fleet-limits";
import { type FlowSum, presentValue } from "./flows";
import { DETERMINISTIC, type Oracle } from "./oracle";
import { type ShipOptions, shipOptions } from "../ship/ship-options";
import { Workspace } from "../subproblem/workspace";

/** Ships that differ in name alone. Counting them together spares the solver their permutations. */
export interface Sisters {
  readonly options: ShipOptions;
  /** Positions in the request. */
  readonly ships: number[];
}

/** Give each ship one schedule, within the limits, so that the sum of their gains is greatest. */
export interface Problem {
  /** The years of the plan, and those together with the years after it that still count. */
  readonly yearCount: number;
  readonly horizon: number;
  readonly interestRate: number;
  /** About what a device costs or saves in a year. */
  readonly usualSum: number;
  /** A gain too small to matter. */
  readonly moneyTolerance: number;
  readonly groups: readonly Sisters[];
  readonly limits: readonly Limit[];
  readonly gain: FlowSum;
  readonly oracle: Oracle;
  /** For its ships' dynamic programmes, one at a time. */
  readonly workspace: Workspace;
}

/** Ships are sisters if they are the same but for their names, and of the same `kindOf`. */
export function fleetProblem(request: PlanRequest, kindOf?: (v: number) => string): Problem {
  const groups = new Map<string, Sisters>();
  request.ships.forEach((ship, v) => {
    const key = JSON.stringify({ ...ship, name: kindOf?.(v) });
    const sisters = groups.get(key);
    if (sisters) sisters.ships.push(v);
    else groups.set(key, { options: shipOptions(request, ship), ships: [v] });
  });
  return { ...emptyProblem(request), groups: [...groups.values()], limits: fleetLimits(request) };
}

/** With no ships and no limits: all that it takes to value one ship's schedules. */
export function emptyProblem(request: PlanRequest, workspace = new Workspace()): Problem {
  const { years, interestRate } = request;
  const gain = presentValue(request);
  return {
    yearCount: years.length,
    horizon: horizonOf(request),
    interestRate,
    usualSum: usualSum(request),
    moneyTolerance: moneyToleranceOf(request),
    groups: [],
    limits: [],
    gain,
    oracle: DETERMINISTIC,
    workspace,
  };
}

export const shipCountOf = ({ groups }: Pick<Problem, "groups">): number =>
  groups.reduce((count, { ships }) => count + ships.length, 0);

/** About what one device for each ship would cost. */
export const stakeOf = (problem: Problem): number => problem.usualSum * shipCountOf(problem);

function canUse({ open, opening, inYard, end }: ShipOptions, limit: Limit): boolean {
  if (isAtTheYard(limit)) return (limit.figure === "spend" ? open[limit.t] : open[limit.t] & inYard) !== 0;
  const firstChance = opening && limit.figure === "co2" ? 0 : open.findIndex(Boolean);
  return firstChance >= 0 && firstChance <= limit.t && (limit.figure !== "co2" || limit.t < end);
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
