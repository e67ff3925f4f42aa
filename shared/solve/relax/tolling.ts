import { Effort } from "../../highs/effort";
import { firstOf } from "../problem/calendar";
import { keyOf } from "../problem/fittings";
import { isAtTheYard } from "../problem/fleet-limits";
import { type Problem, shipCountOf } from "../problem/problem";
import { bestChoice } from "../problem/recursion";
import { termsAt, tolledTerms, tollsAt } from "../problem/schedule";
import { type Terms, VISIT, withVisit } from "../problem/terms";
import { priceAt, type Pricing } from "./relaxation";
import { leastCost, YardYear } from "./yard-year";

// Prices let a year spend its budget to the last cent, on shares of devices. Tolls do not. Each device of each ship has
// its own in each year. The ships pay them, and each year collects the most that whole devices within its budget and
// slots can bring. No plan pays more than is collected, so the two sums make a ceiling, for any tolls of 0 or more.

/** A step, as a share of a device's first toll, shrinks between these multiples of the gap's share of all budgets. */
const STEP = { first: 1.5, last: 0.04 };
/** The weight of the newest round in the direction of a step. */
const NEWEST = 0.3;
/** The tolls of the rounds after this share of the work are averaged, which steadies them. */
const AVERAGED_FROM = 0.85;
/** A year may miss its richest work by this share of the gap, over the number of years. */
const SLACK = { searching: 0.02, proving: 0.005 };
const STEPS_A_YEAR = { aShip: 100, aSecondOfProof: 4e5 };
/** A recursion that takes several times this long runs only in every so many rounds. Between, old answers serve. */
const RECURSION = { seconds: 2e-5, mostRounds: 8, remembered: 30 };

interface PricedShips {
  readonly key: string;
  readonly gain: number;
  /** Where its tolls stand. */
  readonly items: readonly number[];
}

/** Looks for the tolls with the lowest ceiling: it raises those that ships pay and years do not collect, and the reverse. */
export class Tolling {
  readonly #years: readonly YardYear[];
  /** Of the limits that the tolls do not stand for. */
  readonly #prices: Float64Array;
  readonly #terms: Terms;
  readonly #items: number[] = [];
  /** By item. `drift` is how much more of it ships want than years admit, of late. */
  readonly #tolls: Float64Array;
  readonly #scale: Float64Array;
  readonly #drift: Float64Array;
  readonly #answers: PricedShips[][];
  readonly #worthOfBudgets: number;

  constructor(
    private readonly problem: Problem,
    private readonly priced: Pricing,
    private readonly effort: Effort,
  ) {
    const { groups, limits } = problem;
    const terms = termsAt(problem, priced.prices);
    const { room } = terms;
    this.#prices = priced.prices.map((price, r) =>
      isAtTheYard(limits[r]) && room.money[limits[r].t] < Infinity ? 0 : price,
    );
    const rest = (this.#terms = termsAt(problem, this.#prices));
    const rateIn = (t: number): number => terms.spend[t] - rest.spend[t];
    const tolled = [...room.money.keys()].filter((t) => room.money[t] < Infinity);
    this.#years = tolled.map((t) => new YardYear(problem, t, room, rateIn(t) || 0.02 * terms.spend[t]));
    this.#worthOfBudgets = tolled.reduce((sum, t) => sum + rateIn(t) * room.money[t], 0);
    [this.#tolls, this.#scale, this.#drift] = [0, 1, 2].map(() => new Float64Array(tollsAt(problem, groups.length, 0)));
    groups.forEach(({ options, ships }, g) => {
      for (const t of tolled) {
        const costs = options.life.map((_, k) => (options.open[t] & (1 << k) ? leastCost(options, t, k) : 0));
        const typical = costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
        for (let kit = withVisit(options, options.open[t]); kit; kit &= kit - 1) {
          const [k, item] = [firstOf(kit), tollsAt(problem, g, t) + firstOf(kit)];
          this.#items.push(item);
          this.#tolls[item] =
            k === VISIT ? rateIn(t) * options.visitCost[t] + terms.slot[t] - rest.slot[t] : rateIn(t) * costs[k];
          this.#scale[item] =
            ((k === VISIT ? typical / 6 : costs[k]) * (terms.spend[t] - 0.5 * rest.spend[t])) / ships.length;
        }
      }
    });
    this.#answers = groups.map(() => []);
  }

  #paid(items: readonly number[]): number {
    let sum = 0;
    for (const item of items) sum += this.#tolls[item];
    return sum;
  }

  /** The items of a group's best schedule at today's tolls, or of a good one. */
  #answer(g: number, round: number): readonly number[] {
    const { problem, effort } = this;
    const { options } = problem.groups[g];
    const answers = this.#answers[g];
    const every = Math.min(RECURSION.mostRounds, Math.ceil(this.priced.choices[g].seconds / RECURSION.seconds));
    if (answers.length > 0 && (round + g) % every !== 0) {
      effort.charge(1e-7 * answers.length);
      const worths = answers.map(({ gain, items }) => gain - this.#paid(items));
      return answers[worths.indexOf(Math.max(...worths))].items;
    }
    const { fittings, worth, seconds } = bestChoice(options, tolledTerms(problem, this.#terms, this.#tolls, g))!;
    effort.charge(1.5 * seconds + 5e-6);
    const items: number[] = [];
    fittings.forEach((fitted, t) => {
      for (let kit = withVisit(options, fitted); kit; kit &= kit - 1) items.push(tollsAt(problem, g, t) + firstOf(kit));
    });
    const key = keyOf(fittings);
    if (every > 1 && !answers.some((answer) => answer.key === key)) {
      answers.unshift({ key, gain: worth + this.#paid(items), items });
      answers.splice(RECURSION.remembered);
    }
    return items;
  }

  /** Adjusts the tolls for about so much work, knowing a plan that gains `gain`, and prices the fleet at them. */
  pricing(work: number, gain: number): Pricing {
    const { problem, effort } = this;
    const [tolls, drift, items] = [this.#tolls, this.#drift, this.#items];
    const gap = this.priced.ceiling - gain;
    const firstStep = STEP.first * Math.min(gap / this.#worthOfBudgets, 0.1);
    const mostSteps = STEPS_A_YEAR.aShip * shipCountOf(problem);
    const sums = new Float64Array(tolls.length);
    const startedWith = effort.workLeft;
    let averaged = 0;
    for (let round = 0, done = 0; (done < 1 || averaged === 0) && !effort.mustStop(); round++) {
      for (const item of items) drift[item] *= 1 - NEWEST;
      problem.groups.forEach(({ ships }, g) => {
        for (const item of this.#answer(g, round)) drift[item] += NEWEST * ships.length;
      });
      for (const year of this.#years) {
        for (const { group, kit } of year.richest(
          tolls,
          mostSteps,
          (SLACK.searching * gap) / this.#years.length,
          effort,
        ).orders) {
          for (let rest = kit; rest; rest &= rest - 1) drift[tollsAt(problem, group, year.t) + firstOf(rest)] -= NEWEST;
        }
      }
      const step = firstStep * (STEP.last / STEP.first) ** done;
      for (const item of items) tolls[item] = Math.max(0, tolls[item] + step * this.#scale[item] * drift[item]);
      effort.charge(1.5e-8 * items.length);
      done = (startedWith - effort.workLeft) / (0.9 * work);
      if (done < AVERAGED_FROM) continue;
      averaged++;
      for (const item of items) sums[item] += tolls[item];
    }
    if (averaged > 0) for (const item of items) tolls[item] = sums[item] / averaged;
    return this.#ceilingAt(
      tolls.slice(),
      STEPS_A_YEAR.aSecondOfProof * work,
      (SLACK.proving * gap) / this.#years.length,
    );
  }

  #ceilingAt(tolls: Float64Array, mostSteps: number, slack: number): Pricing {
    const { problem, effort } = this;
    const { choices, ceiling } = priceAt(problem, this.#prices, effort, tolls);
    const collected = this.#years.reduce((sum, year) => sum + year.richest(tolls, mostSteps, slack, effort).ceiling, 0);
    return { prices: this.#prices, tolls, choices, ceiling: ceiling + collected };
  }
}
