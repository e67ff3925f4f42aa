import type { Highs } from "highs";
import type { Effort } from "../highs/effort";
import { anneal } from "./improve/anneal";
import { beamSearch } from "./improve/beam";
import { FirstPlan } from "./improve/first-plan";
import { Draft, type Selection, selectionWith } from "./problem/draft";
import type { Fittings } from "./problem/fittings";
import { isAtTheYard } from "./problem/fleet-limits";
import { type Problem, shipCountOf } from "./problem/problem";
import { allows } from "./problem/ship-options";
import { itemsOf, packingOf, selectionOf } from "./prove/packing";
import { leastUsefulWork, pickItems } from "./prove/pick";
import { shortlist } from "./prove/shortlist";
import type { Pricing, Relaxation } from "./relax/relaxation";
import { roundBlend, topUp } from "./relax/rounding";
import { Tolling } from "./relax/tolling";

/** Cool runs polish a plan and hot runs leave its valley, so they alternate. */
const TEMPERATURES = [0.25, 0.8];
/** In a larger part, whole devices leave too little of a budget unspent for these to matter. */
const MOST_SHIPS = { beam: 150, tolls: 80 };
/** With less work than this a ship, tolls do not settle. */
const LEAST_TOLLING = 0.004;
/** Of what is left of a turn. The rest is for the proof. */
const SHARES = { beam: 0.35, annealing: 0.25, tolls: 0.75 };
/** The work of one attempt at a first plan, and the share of a turn that is kept for proving that there is none. */
const FIRST_PLAN = { mostWork: 0.1, shareKept: 0.25 };
const SCHEDULES = { least: 300, aSecond: 4000, most: 40_000 };

/** The search in one independent part of a fleet: the best plan so far, and a ceiling that only ever falls. */
export class PartSearch {
  best: Draft | undefined;
  /** Minus infinity once no plan can exist. */
  ceiling: number;
  /** Where the annealing starts while there is no plan. */
  readonly #rounded: Draft;
  #runs = 0;
  /** The pricing with the lowest ceiling. */
  #pricing: Pricing;
  #tolling: Tolling | undefined;
  #firstPlan: FirstPlan | undefined;
  readonly #tollsHelp: boolean;

  constructor(
    private readonly highs: Highs,
    readonly problem: Problem,
    readonly relaxation: Relaxation,
    private readonly effort: Effort,
    starts: readonly (readonly Fittings[])[],
  ) {
    const { limits } = problem;
    this.#pricing = relaxation.pricing;
    this.ceiling = relaxation.pricing.ceiling;
    this.#tollsHelp =
      shipCountOf(problem) <= MOST_SHIPS.tolls &&
      limits.some((limit, r) => isAtTheYard(limit) && limit.figure === "spend" && relaxation.pricing.prices[r] > 0);
    // A cap or a floor can be broken halfway through rounding and hold at its end, so the first try ignores them.
    this.#rounded = roundBlend(problem, relaxation, (r) => isAtTheYard(limits[r]), effort);
    this.#offer(this.#rounded.selection);
    if (!this.best) this.#offer(roundBlend(problem, relaxation, () => true, effort).selection);
    for (const start of starts) {
      if (problem.groups.every(({ options, ships }) => ships.every((v) => allows(options, start[v]))))
        this.#offer(selectionWith(problem, start));
    }
  }

  /** What may still be gained. */
  get gap(): number {
    if (!this.best) return Infinity;
    const gap = this.ceiling - this.best.gain;
    return gap > this.problem.trifle + 1e-11 * Math.abs(this.ceiling) ? gap : 0;
  }

  /** Keeps a selection if it is the best so far. The totals are added afresh, so no step's rounding is trusted. */
  #offer(selection: Selection): boolean {
    const { problem, effort } = this;
    // With no limits, the relaxation has already given each ship its best.
    const filled = problem.limits.length > 0 ? topUp(new Draft(problem, selection), effort).selection : selection;
    const draft = new Draft(problem, filled);
    if (draft.withinLimits && draft.gain > (this.best?.gain ?? -Infinity)) this.best = draft;
    return draft.withinLimits;
  }

  /** One turn of about so much work. It ends early within `allowedLoss` of the ceiling. */
  takeTurn(work: number, allowedLoss: number): void {
    const { problem, effort } = this;
    const until = effort.workLeft - work;
    const left = (): number => (this.gap > allowedLoss ? effort.workLeft - until : 0);
    const [ships, { prices }] = [shipCountOf(problem), this.relaxation.pricing];
    const isSmall = ships <= MOST_SHIPS.beam;
    const found = isSmall && beamSearch(problem, prices, SHARES.beam * work, effort);
    if (found) this.#offer(found);
    const hasCaps = !problem.limits.every(isAtTheYard);
    if (isSmall && hasCaps && !this.best) {
      this.#firstPlan ??= new FirstPlan(this.highs, problem, this.relaxation, effort);
      const isTime = (): boolean => left() > FIRST_PLAN.shareKept * work;
      const first = this.#firstPlan.search(Math.min(work / 4, FIRST_PLAN.mostWork), isTime);
      if (first) this.#offer(first);
    }
    if (left() > 0 && (!found || hasCaps)) this.#anneal(SHARES.annealing * left());
    if (left() <= 0) return;
    // Where few schedules are in question HiGHS settles them, and tolls would only take its time.
    let isTried = this.#prove(left(), allowedLoss);
    if (this.best && this.#tollsHelp && left() > LEAST_TOLLING * ships) {
      this.#toll(SHARES.tolls * left(), this.best.gain);
      isTried = left() > 0 && this.#prove(left(), allowedLoss);
    }
    if (!isTried && left() > 0) this.#anneal(0.95 * left());
  }

  #toll(work: number, gain: number): void {
    this.#tolling ??= new Tolling(this.problem, this.relaxation.pricing, this.effort);
    const pricing = this.#tolling.pricing(work, gain);
    if (pricing.ceiling < this.#pricing.ceiling) this.#pricing = pricing;
    this.ceiling = Math.min(this.ceiling, pricing.ceiling);
  }

  #anneal(work: number): void {
    const { prices, ceiling } = this.relaxation.pricing;
    const { selection, gain } = this.best ?? this.#rounded;
    const seed = this.#runs++;
    const binding = Math.max(1, prices.filter((price) => price > 0).length);
    // Annealing loses a little on every binding limit and every ship, and in all it should lose about the gap.
    const startTemperature =
      (TEMPERATURES[seed % TEMPERATURES.length] * Math.abs(ceiling - gain)) /
        (binding + selection.flat().length ** 1.5 / 15) || 1e6 * this.problem.trifle;
    const found = anneal(this.problem, selection, { seed, prices, startTemperature, work }, this.effort);
    if (found) this.#offer(found);
  }

  /**
   * Lets HiGHS pick among the schedules that could be in a better plan, which lowers the ceiling too.
   * Returns false, having spent little, if they are too many for the work allowed.
   */
  #prove(work: number, allowedLoss: number): boolean {
    const { problem, best, effort } = this;
    const pricing = this.#pricing;
    const { selection } = best ?? this.#rounded;
    const most = Math.min(Math.ceil(SCHEDULES.least + SCHEDULES.aSecond * work), SCHEDULES.most);
    // A shortlist that cannot close half the gap is not worth HiGHS's time.
    const leastCutoff = best ? pricing.ceiling - best.gain - this.gap / 2 : 0;
    const size = { most, leastCutoff, mostRegret: pricing.ceiling - (best?.gain ?? -Infinity) };
    const listed = shortlist(problem, pricing, selection, size, effort);
    if (!listed) return false;
    const packing = packingOf(problem, listed.schedules);
    if (work < leastUsefulWork(packing)) return false;

    // HiGHS is quicker with its usual tolerance, which can pass a plan that is a few cents over a budget.
    for (const tolerance of [1e-6, 1e-10]) {
      const options = { start: best && itemsOf(packing, selection), allowedLoss, work, tolerance };
      const { items, ceiling } = pickItems(this.highs, packing, options, effort);
      const holds = !items || this.#offer(selectionOf(packing, items));
      const ceilingOfTheRest = pricing.ceiling - listed.cutoff;
      this.ceiling = Math.min(this.ceiling, Math.max(ceiling, ceilingOfTheRest, this.best?.gain ?? -Infinity));
      if (holds) break;
    }
    return true;
  }
}
