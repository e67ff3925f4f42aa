import type { Highs } from "highs";
import type { Steps } from "../contract/money";
import type { Progress, StopReason } from "../contract/result";
import type { Effort } from "../highs/effort";
import { type Replan, type Worth, worthOfLimits } from "./explain/limit-worth";
import { PartSearch } from "./part-search";
import type { Fittings } from "./ship/fittings";
import { independentParts, type Problem } from "./fleet/problem";
import { relax } from "./relax/column-generation";
import { dropIdleFittings } from "./relax/rounding";

export interface SearchResult {
  /** By position in the request. Absent if no plan was found. */
  readonly plan?: {
    readonly fittings: readonly Fittings[];
    readonly gain: number;
    readonly binding: (steps: Steps) => Worth[];
  };
  /** Minus infinity if no plan can exist. */
  readonly upperBound: number;
  readonly stopReason: StopReason;
}

export interface SearchOptions {
  /** Stop within this share of the upper bound. */
  readonly gap: number;
  readonly effort: Effort;
  /** Plans to start from, if they hold, each by position in the request. */
  readonly starts?: readonly (readonly Fittings[])[];
  /** Stop at the first plan. Until then the search takes the very steps that it takes without this. */
  readonly anyPlan?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

const INFEASIBLE: SearchResult = { upperBound: -Infinity, stopReason: "proof" };
/** In seconds of work, for each part. */
const FIRST_TURN = 0.012;
const TURN_A_GROUP = 1e-4;
const SET_UP_A_GROUP = 6e-5;
const GROWTH = 4;
/** The work for telling what each limit is worth. */
const REPLANNING = { each: 0.2, inAll: 1 };

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Relaxes and rounds each part of the fleet, then improves and proves them in turns that grow ever longer. */
export function search(
  highs: Highs,
  problem: Problem,
  { gap, effort, starts = [], anyPlan, onProgress }: SearchOptions,
): SearchResult {
  effort.charge(problem.groups.length * SET_UP_A_GROUP);
  const parts: PartSearch[] = [];
  for (const part of independentParts(problem)) {
    const relaxation = relax(highs, part, effort, gap / 4);
    if (relaxation === "infeasible") return INFEASIBLE;
    parts.push(new PartSearch(highs, part, relaxation, effort, starts));
  }
  const gain = (): number | null => (parts.every(({ best }) => best) ? sum(parts.map(({ best }) => best!.gain)) : null);
  const upperBound = (): number => sum(parts.map((part) => part.upperBound));
  const allowedLoss = (): number => gap * Math.abs(gain() ?? 0);
  const reasonToStop = (): StopReason | undefined => {
    onProgress?.({ npv: gain(), bound: Number.isFinite(upperBound()) ? upperBound() : null, done: effort.shareDone });
    const loss = sum(parts.map((part) => part.gap));
    if (loss === 0 || upperBound() === -Infinity) return "proof";
    if (loss <= allowedLoss() || (anyPlan && loss < Infinity)) return "gap";
    if (effort.mustStop()) return effort.interruption;
    return effort.workLeft <= FIRST_TURN ? "work" : undefined;
  };

  let stopReason = reasonToStop();
  for (let turn = FIRST_TURN + problem.groups.length * TURN_A_GROUP; !stopReason; turn *= GROWTH) {
    // A part with no plan comes first: without one there is no answer.
    const open = parts.filter((part) => (gain() === null ? !part.best : part.gap > 0));
    // One long last turn achieves more than a long one and a short one.
    const isLast = effort.workLeft < 3 * turn * open.length;
    for (const [index, part] of open.entries()) {
      const work = isLast ? effort.workLeft / (open.length - index) : turn;
      part.takeTurn(work, anyPlan ? Number.MAX_VALUE : allowedLoss() / parts.length / 2);
      if ((stopReason = reasonToStop())) break;
    }
    if (isLast) turn = effort.workLeft / GROWTH;
  }
  for (const { best } of parts) if (best) dropIdleFittings(best);
  const total = gain();
  if (total === null) return { upperBound: upperBound(), stopReason };
  const fittings = fittingsByShip(parts);
  const binding = (steps: Steps): Worth[] => {
    // Only against a proven plan is the difference that a second search finds due to the limit.
    const replan = replanner(highs, fittings, effort, stopReason === "proof" ? effort.workLeft : 0);
    const priced = parts.map(({ best, relaxation }) => ({ plan: best!, duals: relaxation.pricing.duals }));
    return worthOfLimits(priced, steps, replan, effort);
  };
  return { plan: { fittings, gain: total, binding }, upperBound: upperBound(), stopReason };
}

function replanner(highs: Highs, start: readonly Fittings[], effort: Effort, workLeft: number): Replan {
  let work = Math.min(workLeft, REPLANNING.inAll);
  return (problem) => {
    if (work < REPLANNING.each || effort.mustStop()) return undefined;
    const own = effort.renewed(REPLANNING.each);
    const { plan, upperBound } = search(highs, problem, { gap: 0, effort: own, starts: [start] });
    work -= own.allowance - own.workLeft;
    return plan && { gain: plan.gain, fittings: plan.fittings, upperBound };
  };
}

function fittingsByShip(parts: readonly PartSearch[]): Fittings[] {
  const byShip: Fittings[] = [];
  for (const { problem, best } of parts) {
    best!.selection.forEach((schedules, g) => {
      // Among sisters, the first in the list gets the best schedule.
      const ranked = [...schedules].sort((a, b) => b.gain - a.gain);
      problem.groups[g].ships.forEach((v, sister) => (byShip[v] = ranked[sister].fittings));
    });
  }
  return byShip;
}
