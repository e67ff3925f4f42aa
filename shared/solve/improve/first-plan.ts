import type { Highs } from "highs";
import type { Effort } from "../../highs/effort";
import { Solution, type Selection } from "../fleet/solution";
import { scaled, sumOf } from "../fleet/flows";
import { type Problem, stakeOf } from "../fleet/problem";
import { scheduleOf } from "../fleet/schedule";
import { FIRST_PLAN } from "../params";
import { relax, type Relaxation } from "../relax/column-generation";
import { beamSearch } from "./beam";

/**
 * The best plan may lie so close to a cap or a floor that every search for it ends in a breach. This gives up some gain
 * for room: it charges more and more for the limits that were in the way, and finds the duals anew.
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
      const draft = new Solution(problem, selection);
      if (draft.withinLimits) return selection;
      this.#raiseCharges(draft);
      // The duals of the limits that were in the way have just gone into their charges.
      const guess = this.#duals.map((dual, r) => (draft.leftOf(r) < 0 ? 0 : dual));
      const relaxation = relax(highs, this.#charged(), effort, FIRST_PLAN.precision, guess);
      if (relaxation !== "infeasible") this.#duals = relaxation.pricing.duals;
    }
    return undefined;
  }

  #raiseCharges(draft: Solution): void {
    const { problem } = this;
    const stake = Math.abs(this.relaxation.pricing.upperBound) || stakeOf(problem);
    problem.limits.forEach(({ capacity }, r) => {
      if (draft.leftOf(r) >= 0) return;
      const least = (FIRST_PLAN.rise.ofUpperBound * stake) / (this.#useOf(r) || Math.abs(capacity));
      this.#charges[r] += this.#duals[r] + FIRST_PLAN.rise.ofCharge * this.#charges[r] + least;
    });
  }
}
