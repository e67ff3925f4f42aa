import type { Steps } from "../../contract/money";
import type { Effort } from "../../highs/effort";
import { Solution, selectionWith } from "../fleet/solution";
import { isAtTheYard, type Limit } from "../fleet/fleet-limits";
import { backwardPassSeconds } from "../subproblem/value-function";
import { type Problem, shipCountOf } from "../fleet/problem";
import { topUp } from "../relax/rounding";
import type { Fittings } from "../ship/fittings";
import { Unlimited } from "./unlimited";

export interface Worth {
  readonly limit: Limit;
  /** The NPV of one more unit, when it is eased by a step. */
  readonly worth: number;
  readonly step: number;
  /** Less than `step`, where that much earns it all. */
  readonly enough?: number;
  readonly exact: boolean;
}

/** One independent part of a fleet, with its plan and the duals of its limits. */
export interface PricedPlan {
  readonly plan: Solution;
  readonly duals: Float64Array;
}

interface Replanned {
  readonly gain: number;
  readonly upperBound: number;
  readonly fittings: readonly Fittings[];
}

/** Searches an eased problem from the present plan. Gives nothing once the work for that is spent. */
export type Replan = (eased: Problem) => Replanned | undefined;

/** Past these the trials are slow, and needless: in a large part the duals are accurate. */
const TRIALS = { mostShips: 100, mostWork: 0.04 };
/** In money tolerances. */
const NEXT_TO_NOTHING = 100;

const eased = (problem: Problem, limit: Limit, steps: Steps): Problem => ({
  ...problem,
  limits: problem.limits.map((each) =>
    each === limit ? { ...each, capacity: each.capacity + steps(each.kind) } : each,
  ),
});

/**
 * What easing each limit would earn, by its dual in the relaxation, or by what the ships gain from simply using the
 * room if that is more. The dual alone can miss a device that no budget or slot admits at all.
 */
function estimates(
  { plan, duals }: PricedPlan,
  steps: Steps,
  effort: Effort,
): { plan: Solution; limit: Limit; more: number }[] {
  const { problem, selection } = plan;
  if (problem.limits.length === 0) return [];
  const most =
    shipCountOf(problem) <= TRIALS.mostShips ? new Unlimited(problem).total("upperBound") - plan.gain : Infinity;
  if (most < NEXT_TO_NOTHING * problem.moneyTolerance) return [];
  const trialWork = problem.groups.reduce(
    (sum, { options, ships }) => sum + ships.length * backwardPassSeconds(options),
    0,
  );
  const isSmall = shipCountOf(problem) <= TRIALS.mostShips && problem.limits.length * trialWork <= TRIALS.mostWork;
  const gainIn = (tried: Problem): number => topUp(new Solution(tried, selection), effort).gain;
  let gainAsItIs: number | undefined;
  return problem.limits.map((limit, r) => {
    if (limit.figure === "yardVisits" && plan.leftOf(r) >= 1) return { plan, limit, more: 0 };
    const worthATrial = (isSmall || (isAtTheYard(limit) && limit.capacity < 1)) && !effort.interruption;
    const tried = worthATrial ? gainIn(eased(problem, limit, steps)) - (gainAsItIs ??= gainIn(problem)) : 0;
    return { plan, limit, more: Math.min(most, Math.max(duals[r] * steps(limit.kind), tried)) };
  });
}

/** How far a plan passes a limit, rounded up to four digits. */
function overdrawn(problem: Problem, limit: Limit, { fittings }: Replanned): number {
  const excess = -new Solution(problem, selectionWith(problem, fittings)).leftOf(problem.limits.indexOf(limit));
  const unit = 10 ** (Math.floor(Math.log10(excess)) - 3);
  return Number((Math.ceil(excess / unit) * unit).toPrecision(4));
}

/** Whole devices come in lumps, so the estimates are put to the test, the largest first, for as long as `replan` will. */
export function worthOfLimits(parts: readonly PricedPlan[], steps: Steps, replan: Replan, effort: Effort): Worth[] {
  return parts
    .flatMap((part) => estimates(part, steps, effort))
    .sort((a, b) => b.more - a.more)
    .flatMap(({ plan, limit, more: estimate }) => {
      const found = replan(eased(plan.problem, limit, steps));
      const more = found
        ? Math.min(Math.max(estimate, found.gain - plan.gain), found.upperBound - plan.gain)
        : estimate;
      const [step, least] = [steps(limit.kind), NEXT_TO_NOTHING * plan.problem.moneyTolerance];
      const exact = found !== undefined && found.upperBound - found.gain < least;
      if (more < least) return [];
      const enough = found && found.gain - plan.gain > more - least ? overdrawn(plan.problem, limit, found) : step;
      return [{ limit, worth: more / step, step, ...(enough > 0 && enough < step && { enough }), exact }];
    });
}
