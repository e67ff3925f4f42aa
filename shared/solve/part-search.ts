import type { Highs } from "highs";
import type { Effort } from "../highs/effort";
import { anneal } from "./improve/anneal";
import { beamSearch, leastBeamWork } from "./improve/beam";
import { FirstPlan } from "./improve/first-plan";
import { Solution, type Selection, selectionWith } from "./fleet/solution";
import type { Fittings } from "./ship/fittings";
import { isAtTheYard } from "./fleet/fleet-limits";
import { type Problem, shipCountOf } from "./fleet/problem";
import { itemsOf, type Packing, packingOf, selectionOf } from "./prove/packing";
import { leastUsefulWork, pickItems } from "./prove/pick";
import { shortlist } from "./prove/shortlist";
import type { Relaxation } from "./relax/column-generation";
import type { Pricing } from "./relax/pricing";
import { roundMaster, topUp } from "./relax/rounding";
import { suitsLabelling } from "./subproblem/best-by-labels";
import { Decomposition } from "./relax/decomposition";
import { ANNEALING, DECOMPOSITION, FIRST_PLAN, PROOF, TURNS } from "./params";

/** The search in one independent part of a fleet: the best plan so far, and an upper bound that only ever falls. */
export class PartSearch {
  best: Solution | undefined;
  /** Minus infinity once no plan can exist. */
  upperBound: number;
  /** Where the annealing starts while there is no plan. */
  protected readonly rounded: Solution;
  #runs = 0;
  /** The pricing with the lowest upper bound. */
  protected pricing: Pricing;
  #decomposition: Decomposition | undefined;
  #firstPlan: FirstPlan | undefined;
  readonly #mayDecompose: boolean;

  constructor(
    protected readonly highs: Highs,
    readonly problem: Problem,
    readonly relaxation: Relaxation,
    protected readonly effort: Effort,
    starts: readonly (readonly Fittings[])[],
  ) {
    const { limits } = problem;
    this.pricing = relaxation.pricing;
    this.upperBound = relaxation.pricing.upperBound;
    this.#mayDecompose =
      shipCountOf(problem) <= DECOMPOSITION.mostShips &&
      limits.some((limit, r) => isAtTheYard(limit) && limit.figure === "spend" && relaxation.pricing.duals[r] > 0);
    // A cap or a floor can be broken halfway through rounding and hold at its end, so the first try ignores them.
    this.rounded = roundMaster(problem, relaxation, (r) => isAtTheYard(limits[r]), effort);
    this.offer(this.rounded.selection);
    if (!this.best) this.offer(roundMaster(problem, relaxation, () => true, effort).selection);
    for (const start of starts) {
      if (problem.groups.every(({ options, ships }) => ships.every((v) => problem.oracle.allows(options, start[v]))))
        this.offer(selectionWith(problem, start));
    }
  }

  /** What may still be gained. */
  get gap(): number {
    if (!this.best) return Infinity;
    const gap = this.upperBound - this.best.gain;
    return gap > this.problem.moneyTolerance + 1e-11 * Math.abs(this.upperBound) ? gap : 0;
  }

  /** Keeps a selection if it is the best so far. The totals are added afresh, so no step's rounding is trusted. */
  offer(selection: Selection): boolean {
    const { problem, effort } = this;
    // With no limits, the relaxation has already given each ship its best.
    const filled = problem.limits.length > 0 ? topUp(new Solution(problem, selection), effort).selection : selection;
    const draft = new Solution(problem, filled);
    if (draft.withinLimits && draft.gain > (this.best?.gain ?? -Infinity)) this.best = draft;
    return draft.withinLimits;
  }

  /** One turn of about so much work. It ends early within `allowedLoss` of the upper bound. */
  takeTurn(work: number, allowedLoss: number): void {
    const { problem, effort } = this;
    const until = effort.workLeft - work;
    const left = (): number => (this.gap > allowedLoss ? effort.workLeft - until : 0);
    this.improve(work, left);
    if (left() <= 0) return;
    // Where few schedules are in question HiGHS settles them, and the decomposition would only take its time.
    let isTried = this.#prove(left(), allowedLoss);
    if (this.best && this.#mayDecompose && left() > DECOMPOSITION.leastWorkAShip * shipCountOf(problem)) {
      this.#tightenBound(TURNS.shares.decomposition * left(), this.best.gain);
      isTried = left() > 0 && this.#prove(left(), allowedLoss);
    }
    if (!isTried && left() > 0) this.polish(TURNS.shares.lastPolish * left());
  }

  /** Looks for a better plan with a part of a turn's `work`, of which so much is `left`. */
  protected improve(work: number, left: () => number): void {
    const { problem, effort } = this;
    const hasCaps = !problem.limits.every(isAtTheYard);
    const hasTimeForBeam = leastBeamWork(problem) <= work;
    if (hasTimeForBeam && hasCaps && !this.best) {
      this.#firstPlan ??= new FirstPlan(this.highs, problem, this.relaxation, effort);
      const isTime = (): boolean => left() > FIRST_PLAN.shareKept * work;
      const first = this.#firstPlan.search(Math.min(FIRST_PLAN.shareOfOne * work, FIRST_PLAN.mostWork), isTime);
      if (first) this.offer(first);
    }
    const { duals } = this.relaxation.pricing;
    const found = hasTimeForBeam && left() > 0 && beamSearch(problem, duals, TURNS.shares.beam * left(), effort);
    if (found) this.offer(found);
    if (left() > 0 && (!found || hasCaps)) this.polish(TURNS.shares.annealing * left());
  }

  #tightenBound(work: number, gain: number): void {
    this.#decomposition ??= new Decomposition(this.problem, this.relaxation.pricing, this.effort);
    const pricing = this.#decomposition.pricing(work, gain);
    if (pricing.upperBound < this.pricing.upperBound) this.pricing = pricing;
    this.upperBound = Math.min(this.upperBound, pricing.upperBound);
  }

  /** Looks for a better plan near the best so far. */
  protected polish(work: number): void {
    const { selection, gain } = this.best ?? this.rounded;
    const { duals, upperBound } = this.relaxation.pricing;
    const seed = this.#runs++;
    const binding = Math.max(1, duals.filter((dual) => dual > 0).length);
    const { temperatures, lossesOfShips, fallbackTemperature } = ANNEALING;
    const startTemperature =
      (temperatures[seed % temperatures.length] * Math.abs(upperBound - gain)) /
        (binding + lossesOfShips.factor * selection.flat().length ** lossesOfShips.power) ||
      fallbackTemperature * this.problem.usualSum;
    const found = anneal(this.problem, selection, { seed, duals, startTemperature, work }, this.effort);
    if (found) this.offer(found);
  }

  /** The schedules that could be in a better plan. Nothing, for little work, if they are too many for HiGHS in so much `work`. */
  #inQuestion(work: number): { packing: Packing; boundOfTheRest: number } | undefined {
    const { problem, best } = this;
    const pricing = this.pricing;
    const most = Math.min(Math.ceil(PROOF.schedules.least + PROOF.schedules.aSecond * work), PROOF.schedules.most);
    const leastCutoff = best ? pricing.upperBound - best.gain - PROOF.shareLeftOpen * this.gap : 0;
    const size = { most, leastCutoff, mostReducedCost: pricing.upperBound - (best?.gain ?? -Infinity) };
    const listed = shortlist(problem, pricing, (best ?? this.rounded).selection, size, this.effort);
    if (!listed) return undefined;
    const packing = packingOf(problem, listed.schedules);
    return work < leastUsefulWork(packing)
      ? undefined
      : { packing, boundOfTheRest: pricing.upperBound - listed.cutoff };
  }

  mayBeProvenIn(work: number): boolean {
    const labelled = this.problem.groups.filter(({ options }) => suitsLabelling(options)).length;
    return this.gap === 0 || (labelled <= PROOF.mostLabelled && this.#inQuestion(work) !== undefined);
  }

  /** Lets HiGHS pick among the schedules in question, which lowers the upper bound too. False if they are too many. */
  #prove(work: number, allowedLoss: number): boolean {
    const { best, effort } = this;
    const { selection } = best ?? this.rounded;
    const { packing, boundOfTheRest = Infinity } = this.#inQuestion(work) ?? {};
    if (!packing) return false;
    for (const tolerance of PROOF.tolerances) {
      const options = { start: best && itemsOf(packing, selection), allowedLoss, work, tolerance };
      const { items, upperBound } = pickItems(this.highs, packing, options, effort);
      const holds = !items || this.offer(selectionOf(packing, items));
      this.upperBound = Math.min(this.upperBound, Math.max(upperBound, boundOfTheRest, this.best?.gain ?? -Infinity));
      if (holds) break;
    }
    return true;
  }
}
