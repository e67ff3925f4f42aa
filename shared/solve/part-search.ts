import type { Highs } from "highs";
import type { Effort } from "../highs/effort";
import { anneal } from "./improve/anneal";
import { beamSearch } from "./improve/beam";
import { FirstPlan } from "./improve/first-plan";
import { Draft, type Selection, selectionWith } from "./fleet/draft";
import type { Fittings } from "./ship/fittings";
import { isAtTheYard } from "./fleet/fleet-limits";
import { type Problem, shipCountOf } from "./fleet/problem";
import { itemsOf, packingOf, selectionOf } from "./prove/packing";
import { leastUsefulWork, pickItems } from "./prove/pick";
import { shortlist } from "./prove/shortlist";
import type { Pricing, Relaxation } from "./relax/column-generation";
import { roundMaster, topUp } from "./relax/rounding";
import { SubgradientSearch } from "./relax/subgradient";

/** Cool runs polish a plan and hot runs leave its valley, so they alternate. */
const TEMPERATURES = [0.25, 0.8];
/** In a larger part, whole devices leave too little of a budget unspent for these to matter. */
const MOST_SHIPS = { beam: 150, multipliers: 80 };
/** With less work than this a ship, multipliers do not settle. */
const LEAST_SUBGRADIENT_WORK = 0.004;
/** Of what is left of a turn. The rest is for the proof. */
const SHARES = { beam: 0.35, annealing: 0.25, multipliers: 0.75 };
/** The work of one attempt at a first plan, and the share of a turn that is kept for proving that there is none. */
const FIRST_PLAN = { mostWork: 0.1, shareKept: 0.25 };
const SCHEDULES = { least: 300, aSecond: 4000, most: 40_000 };

/** The search in one independent part of a fleet: the best plan so far, and an upper bound that only ever falls. */
export class PartSearch {
  best: Draft | undefined;
  /** Minus infinity once no plan can exist. */
  upperBound: number;
  /** Where the annealing starts while there is no plan. */
  protected readonly rounded: Draft;
  #runs = 0;
  /** The pricing with the lowest upper bound. */
  #pricing: Pricing;
  #subgradient: SubgradientSearch | undefined;
  #firstPlan: FirstPlan | undefined;
  readonly #multipliersHelp: boolean;

  constructor(
    protected readonly highs: Highs,
    readonly problem: Problem,
    readonly relaxation: Relaxation,
    protected readonly effort: Effort,
    starts: readonly (readonly Fittings[])[],
  ) {
    const { limits } = problem;
    this.#pricing = relaxation.pricing;
    this.upperBound = relaxation.pricing.upperBound;
    this.#multipliersHelp =
      shipCountOf(problem) <= MOST_SHIPS.multipliers &&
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
    const filled = problem.limits.length > 0 ? topUp(new Draft(problem, selection), effort).selection : selection;
    const draft = new Draft(problem, filled);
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
    // Where few schedules are in question HiGHS settles them, and multipliers would only take its time.
    let isTried = this.#prove(left(), allowedLoss);
    if (this.best && this.#multipliersHelp && left() > LEAST_SUBGRADIENT_WORK * shipCountOf(problem)) {
      this.#tightenBound(SHARES.multipliers * left(), this.best.gain);
      isTried = left() > 0 && this.#prove(left(), allowedLoss);
    }
    if (!isTried && left() > 0) this.polish(0.95 * left());
  }

  /** Looks for a better plan with a part of a turn's `work`, of which so much is `left`. */
  protected improve(work: number, left: () => number): void {
    const { problem, effort } = this;
    const isSmall = shipCountOf(problem) <= MOST_SHIPS.beam;
    const found = isSmall && beamSearch(problem, this.relaxation.pricing.duals, SHARES.beam * work, effort);
    if (found) this.offer(found);
    const hasCaps = !problem.limits.every(isAtTheYard);
    if (isSmall && hasCaps && !this.best) {
      this.#firstPlan ??= new FirstPlan(this.highs, problem, this.relaxation, effort);
      const isTime = (): boolean => left() > FIRST_PLAN.shareKept * work;
      const first = this.#firstPlan.search(Math.min(work / 4, FIRST_PLAN.mostWork), isTime);
      if (first) this.offer(first);
    }
    if (left() > 0 && (!found || hasCaps)) this.polish(SHARES.annealing * left());
  }

  #tightenBound(work: number, gain: number): void {
    this.#subgradient ??= new SubgradientSearch(this.problem, this.relaxation.pricing, this.effort);
    const pricing = this.#subgradient.pricing(work, gain);
    if (pricing.upperBound < this.#pricing.upperBound) this.#pricing = pricing;
    this.upperBound = Math.min(this.upperBound, pricing.upperBound);
  }

  /** Looks for a better plan near the best so far. */
  protected polish(work: number): void {
    const { duals, upperBound } = this.relaxation.pricing;
    const { selection, gain } = this.best ?? this.rounded;
    const seed = this.#runs++;
    const binding = Math.max(1, duals.filter((dual) => dual > 0).length);
    // Annealing loses a little on every binding limit and every ship, and in all it should lose about the gap.
    const startTemperature =
      (TEMPERATURES[seed % TEMPERATURES.length] * Math.abs(upperBound - gain)) /
        (binding + selection.flat().length ** 1.5 / 15) || 1e6 * this.problem.moneyTolerance;
    const found = anneal(this.problem, selection, { seed, duals, startTemperature, work }, this.effort);
    if (found) this.offer(found);
  }

  /**
   * Lets HiGHS pick among the schedules that could be in a better plan, which lowers the upper bound too.
   * Returns false, having spent little, if they are too many for the work allowed.
   */
  #prove(work: number, allowedLoss: number): boolean {
    const { problem, best, effort } = this;
    const pricing = this.#pricing;
    const { selection } = best ?? this.rounded;
    const most = Math.min(Math.ceil(SCHEDULES.least + SCHEDULES.aSecond * work), SCHEDULES.most);
    // A shortlist that cannot close half the gap is not worth HiGHS's time.
    const leastCutoff = best ? pricing.upperBound - best.gain - this.gap / 2 : 0;
    const size = { most, leastCutoff, mostReducedCost: pricing.upperBound - (best?.gain ?? -Infinity) };
    const listed = shortlist(problem, pricing, selection, size, effort);
    if (!listed) return false;
    const packing = packingOf(problem, listed.schedules);
    if (work < leastUsefulWork(packing)) return false;

    // HiGHS is quicker with its usual tolerance, which can pass a plan that is a few cents over a budget.
    for (const tolerance of [1e-6, 1e-10]) {
      const options = { start: best && itemsOf(packing, selection), allowedLoss, work, tolerance };
      const { items, upperBound } = pickItems(this.highs, packing, options, effort);
      const holds = !items || this.offer(selectionOf(packing, items));
      const boundOfTheRest = pricing.upperBound - listed.cutoff;
      this.upperBound = Math.min(this.upperBound, Math.max(upperBound, boundOfTheRest, this.best?.gain ?? -Infinity));
      if (holds) break;
    }
    return true;
  }
}
