import type { Effort } from "../../highs/effort";
import type { Problem } from "../fleet/problem";
import { subproblemOf, termsAt } from "../fleet/schedule";
import { LABELLING } from "../params";
import { suitsLabelling } from "../subproblem/best-by-labels";
import type { BestSchedule } from "../subproblem/subproblem";

/** What each ship would do alone at some duals for the limits, and the upper bound that follows. */
export interface Pricing {
  readonly duals: Float64Array;
  /** What ships pay on top for single devices and visits. */
  readonly multipliers?: Float64Array;
  /** By group. */
  readonly choices: readonly BestSchedule[];
  /** No plan within the limits gains more. */
  readonly upperBound: number;
}

interface HowToPrice {
  readonly multipliers?: Float64Array;
  /** By group: its answer at duals much like these. */
  readonly guesses?: readonly BestSchedule[];
  /** Good schedules will do. The upper bound still holds, but may be far above the `estimate` of what it could be. */
  readonly isHeuristic?: boolean;
}

/**
 * The Lagrangian bound. A plan within the limits gains at most its own gain plus all that it leaves unused, at the duals.
 * That sum splits by ship, and no ship can beat its best schedule. So the bound holds for any duals of 0 or more.
 */
export function priceShips(
  problem: Problem,
  duals: Float64Array,
  effort: Effort,
  { multipliers, guesses, isHeuristic = false }: HowToPrice = {},
): Pricing & { estimate: number; size: number } {
  const { groups, limits, oracle } = problem;
  const terms = termsAt(problem, duals);
  let [upperBound, estimate, size] = [0, 0, 0];
  const count = (most: number, reached: number): void => {
    upperBound += most;
    estimate += reached > -Infinity ? reached : most;
    size += Math.abs(most);
  };
  limits.forEach(({ capacity }, r) => count(duals[r] * capacity, duals[r] * capacity));
  const choices = groups.map(({ options, ships }, g) => {
    const share = options.lattice.isExact ? Infinity : (LABELLING.shareOfVast * effort.workLeft) / (groups.length - g);
    const mostSeconds = isHeuristic || (suitsLabelling(options) && effort.mustStop()) ? 0 : share;
    const choice = oracle.best(subproblemOf(problem, g, terms, { multipliers, guess: guesses?.[g], mostSeconds }))!;
    effort.charge(choice.seconds);
    count(ships.length * choice.upperBound, ships.length * choice.worth);
    return choice;
  });
  return { duals, choices, upperBound, estimate, size };
}
