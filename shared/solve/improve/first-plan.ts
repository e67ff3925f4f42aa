import type { Highs } from "highs";
import { Effort } from "../../highs/effort";
import { Draft, type Selection } from "../fleet/draft";
import { scaled, sumOf } from "../fleet/flows";
import { type Problem, stakeOf } from "../fleet/problem";
import { scheduleOf } from "../fleet/schedule";
import { relax, type Relaxation } from "../relax/column-generation";
import { beamSearch } from "./beam";

/** A limit in the way is charged its price, this share of its charge so far, and this share of the upper bound over its use. */
const RISE = { ofCharge: 0.3, ofUpperBound: 0.3 };
const PRECISION = 1e-3;

/**
 * The best plan may lie so close to a cap or a floor that every search for it ends in a breach. This gives up some gain
 * for room: it charges more and more for the limits that were in the way, and prices the others anew.
 */
export class FirstPlan {
  /** By limit: what is charged on top of the gain. */
  readonly #charges: Float64Array;
  #duals: Float64Array;

  constructor(
    private readonly highs: Highs,
    private readonly problem: Problem,
    private readonly relaxation: Relaxation,
    private readonly effort: Effort,
  ) {
    this.#duals = relaxation.pricing.duals;
    this.#charges = new Float64Array(problem.limits.length);
  }

  #charged(): Problem {
    const { gain, limits } = this.problem;
    return { ...this.problem, gain: sumOf([gain, ...limits.map(({ use }, r) => scaled(use, -this.#charges[r]))]) };
  }

  #useOf(r: number): number {
    const { groups } = this.problem;
    return groups.reduce((sum, { options, ships }, g) => {
      const { limits, amounts } = scheduleOf(this.problem, options, this.relaxation.pricing.choices[g].fittings);
      return sum + ships.length * Math.abs(amounts[limits.indexOf(r)] ?? 0);
    }, 0);
  }

  /** Tries with beams of `work` each, until one keeps every limit or `isTime` says no more. */
  search(work: number, isTime: () => boolean): Selection | undefined {
    const { highs, problem, effort } = this;
    while (isTime() && !effort.mustStop()) {
      const found = beamSearch(this.#charged(), this.#duals, work, effort);
      // The budgets or slots are in the way, and charges would not help.
      if (!found) return undefined;
      const selection = problem.groups.map(({ options }, g) =>
        found[g].map(({ fittings }) => scheduleOf(problem, options, fittings)),
      );
      const draft = new Draft(problem, selection);
      if (draft.withinLimits) return selection;
      this.#raiseCharges(draft);
      const relaxation = relax(highs, this.#charged(), effort, PRECISION);
      if (relaxation !== "infeasible") this.#duals = relaxation.pricing.duals;
    }
    return undefined;
  }

  #raiseCharges(draft: Draft): void {
    const { problem } = this;
    const stake = Math.abs(this.relaxation.pricing.upperBound) || stakeOf(problem);
    problem.limits.forEach(({ capacity }, r) => {
      if (draft.leftOf(r) >= 0) return;
      const least = (RISE.ofUpperBound * stake) / (this.#useOf(r) || Math.abs(capacity));
      this.#charges[r] += this.#duals[r] + RISE.ofCharge * this.#charges[r] + least;
    });
  }
}
