import type { Highs } from "highs";
import { Effort } from "../../highs/effort";
import type { Fittings } from "../ship/fittings";
import { type FlowSum, NO_FLOWS, scaled } from "../fleet/flows";
import type { Problem } from "../fleet/problem";
import { cutShort } from "../ship/ship-options";
import { search, type SearchResult } from "../search";

/** A question gets this much work, and all of them together this much. A long time limit gives more. */
const WORK = { each: 0.2, inAll: 4, shareOfLimit: { each: 0.03, inAll: 0.25 }, aGroup: 5e-4 };
const SHORT_HORIZONS = [1, 2, 3, 5, 8];

/** Asks what a fleet can do under some of its limits, for as long as the work for that lasts. */
export class Questions {
  readonly #each: number;
  #workLeft: number;

  constructor(
    private readonly highs: Highs,
    groupCount: number,
    private readonly effort: Effort,
  ) {
    this.#each = Math.max(WORK.each, WORK.shareOfLimit.each * effort.allowance) + WORK.aGroup * groupCount;
    this.#workLeft = Math.max(WORK.inAll, WORK.shareOfLimit.inAll * effort.allowance, 8 * this.#each);
  }

  get areSpent(): boolean {
    return this.#workLeft <= 0 || this.effort.mustStop();
  }

  #search(problem: Problem, work: number, start?: readonly Fittings[]): SearchResult {
    const own = this.effort.renewed(work);
    const result = search(this.highs, problem, { gap: 0, effort: own, starts: start && [start] });
    this.#workLeft -= own.allowance - own.workLeft;
    return result;
  }

  /** Any plan within a problem's limits. */
  anyPlan(problem: Problem): readonly Fittings[] | undefined {
    // With no limits there is always a plan, and some easing rests on it however late it is.
    if (problem.limits.length > 0 && this.effort.mustStop()) return undefined;
    return this.#search({ ...problem, gain: NO_FLOWS }, this.#each).plan?.fittings;
  }

  /** The plan within them that uses least of something, and is no worse than `start`. */
  leastOf(problem: Problem, use: FlowSum, moneyTolerance: number, start: readonly Fittings[]): readonly Fittings[] {
    return (
      this.#search({ ...problem, gain: scaled(use, -1), moneyTolerance }, 5 * this.#each, start).plan?.fittings ?? start
    );
  }

  /** Conflicts tend to lie in the first years, where ships have few enough schedules for HiGHS to rule out them all. */
  isImpossibleEarly(problem: Problem): boolean {
    return SHORT_HORIZONS.filter((years) => years < problem.yearCount).some((years) => {
      const groups = problem.groups.map(({ ships, options }) => ({ ships, options: cutShort(options, years) }));
      const limits = problem.limits.filter(({ t }) => t < years);
      const early = { ...problem, groups, limits, gain: NO_FLOWS };
      return !this.effort.mustStop() && this.#search(early, 2 * this.#each).upperBound === -Infinity;
    });
  }
}
