import type { Highs } from "highs";
import type { Steps } from "../contract/money";
import type { Progress, StopReason } from "../contract/result";
import type { Effort } from "../highs/effort";
import { type Replan, type Worth, worthOfLimits } from "./explain/limit-worth";
import { REPLANNING, SECONDS, STOPPING, TURNS } from "./params";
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
  /** Once so much work is done, a search goes on only if it has no good plan yet, or may still prove one. */
  readonly patience?: number;
  /** Plans to start from, if they hold, each by position in the request. */
  readonly starts?: readonly (readonly Fittings[])[];
  /** Stop at the first plan. Until then the search takes the very steps that it takes without this. */
  readonly anyPlan?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

const INFEASIBLE: SearchResult = { upperBound: -Infinity, stopReason: "proof" };

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Relaxes and rounds each part of the fleet, then improves and proves them in turns that grow ever longer. */
export function search(
  highs: Highs,
  problem: Problem,
  { gap, effort, patience = Infinity, starts = [], anyPlan, onProgress }: SearchOptions,
): SearchResult {
  effort.charge(problem.groups.length * SECONDS.aGroup);
  const parts: PartSearch[] = [];
  for (const part of independentParts(problem)) {
    const relaxation = relax(highs, part, effort, gap * TURNS.gapOfRelaxation);
    if (relaxation === "infeasible") return INFEASIBLE;
    parts.push(new PartSearch(highs, part, relaxation, effort, starts));
  }
  const gain = (): number | null => (parts.every(({ best }) => best) ? sum(parts.map(({ best }) => best!.gain)) : null);
  const upperBound = (): number => sum(parts.map((part) => part.upperBound));
  const allowedLoss = (): number => gap * Math.abs(gain() ?? 0);
  let workKept = Math.max(0, effort.allowance - patience);
  const reasonToStop = (): StopReason | undefined => {
    onProgress?.({ npv: gain(), bound: Number.isFinite(upperBound()) ? upperBound() : null, done: effort.shareDone });
    const loss = sum(parts.map((part) => part.gap));
    if (loss === 0 || upperBound() === -Infinity) return "proof";
    if (loss <= allowedLoss() || (anyPlan && loss < Infinity)) return "gap";
    if (effort.mustStop()) return effort.interruption;
    if (workKept > 0 && effort.workLeft - workKept <= TURNS.first) {
      const isGood = loss <= STOPPING.goodGap * Math.abs(gain() ?? 0);
      if (isGood && (gap > 0 || !parts.every((part) => part.mayBeProvenIn(effort.workLeft)))) return "work";
      workKept = 0;
    }
    return effort.workLeft <= TURNS.first ? "work" : undefined;
  };

  let stopReason = reasonToStop();
  for (let turn = TURNS.first + problem.groups.length * TURNS.aGroup; !stopReason; turn *= TURNS.growth) {
    // A part with no plan comes first: without one there is no answer.
    const open = parts.filter((part) => (gain() === null ? !part.best : part.gap > 0));
    // One long last turn achieves more than a long one and a short one.
    const kept = workKept;
    const isLast = effort.workLeft - kept < TURNS.longestLast * turn * open.length;
    for (const [index, part] of open.entries()) {
      const work = isLast ? Math.max(0, effort.workLeft - kept) / (open.length - index) : turn;
      part.takeTurn(work, anyPlan ? Number.MAX_VALUE : (TURNS.gapOfProof * allowedLoss()) / parts.length);
      if ((stopReason = reasonToStop())) break;
    }
    if (isLast) turn = (effort.workLeft - workKept) / TURNS.growth;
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
