import { Effort } from "../../highs/effort";
import { firstOf } from "../ship/calendar";
import { keyOf } from "../ship/fittings";
import { isAtTheYard } from "../fleet/fleet-limits";
import { type Problem, shipCountOf } from "../fleet/problem";
import { termsAt, subproblemOf, multipliersAt } from "../fleet/schedule";
import type { BestSchedule } from "../subproblem/best-schedule";
import { type Terms, VISIT, withVisit } from "../subproblem/terms";
import { priceShips, type Pricing } from "./column-generation";
import { leastCost, YearKnapsack } from "./year-knapsack";

// Prices let a year spend its budget to the last cent, on shares of devices. Multipliers do not. Each device of each ship has
// its own in each year. The ships pay them, and each year collects the most that whole devices within its budget and
// slots can bring. No plan pays more than is collected, so the two sums make an upper bound, for any multipliers of 0 or more.

/** A step, as a share of a device's first multiplier, shrinks between these multiples of the gap's share of all budgets. */
const STEP = { first: 1.5, last: 0.04 };
/** The weight of the newest round in the direction of a step. */
const NEWEST = 0.3;
/** The multipliers of the rounds after this share of the work are averaged, which steadies them. */
const AVERAGED_FROM = 0.85;
/** A year may miss its richest work by this share of the gap, over the number of years. */
const SLACK = { searching: 0.02, proving: 0.005 };
const STEPS_A_YEAR = { aShip: 100, aSecondOfProof: 4e5 };
/** A dynamic programme that takes several times this long runs only in every so many rounds. Between, old answers serve. */
const SLOW_SUBPROBLEM = { seconds: 2e-5, mostRounds: 8, remembered: 30 };

interface PricedSchedule {
  readonly key: string;
  readonly gain: number;
  /** Where its multipliers stand. */
  readonly items: readonly number[];
}

/** Looks for the multipliers with the lowest upper bound: it raises those that ships pay and years do not collect, and the reverse. */
export class SubgradientSearch {
  readonly #years: readonly YearKnapsack[];
  /** Of the limits that the multipliers do not stand for. */
  readonly #duals: Float64Array;
  readonly #terms: Terms;
  readonly #items: number[] = [];
  /** By item. `drift` is how much more of it ships want than years admit, of late. */
  readonly #multipliers: Float64Array;
  readonly #scale: Float64Array;
  readonly #drift: Float64Array;
  readonly #answers: PricedSchedule[][];
  readonly #latest: BestSchedule[];
  readonly #worthOfBudgets: number;

  constructor(
    private readonly problem: Problem,
    private readonly priced: Pricing,
    private readonly effort: Effort,
  ) {
    const { groups, limits } = problem;
    const terms = termsAt(problem, priced.duals);
    const { room } = terms;
    this.#duals = priced.duals.map((dual, r) =>
      isAtTheYard(limits[r]) && room.money[limits[r].t] < Infinity ? 0 : dual,
    );
    const rest = (this.#terms = termsAt(problem, this.#duals));
    const rateIn = (t: number): number => terms.spend[t] - rest.spend[t];
    const budgetYears = [...room.money.keys()].filter((t) => room.money[t] < Infinity);
    this.#years = budgetYears.map((t) => new YearKnapsack(problem, t, room, rateIn(t) || 0.02 * terms.spend[t]));
    this.#worthOfBudgets = budgetYears.reduce((sum, t) => sum + rateIn(t) * room.money[t], 0);
    [this.#multipliers, this.#scale, this.#drift] = [0, 1, 2].map(
      () => new Float64Array(multipliersAt(problem, groups.length, 0)),
    );
    groups.forEach(({ options, ships }, g) => {
      for (const t of budgetYears) {
        const costs = options.life.map((_, k) => (options.open[t] & (1 << k) ? leastCost(options, t, k) : 0));
        const typical = costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
        for (let deviceSet = withVisit(options, options.open[t]); deviceSet; deviceSet &= deviceSet - 1) {
          const [k, item] = [firstOf(deviceSet), multipliersAt(problem, g, t) + firstOf(deviceSet)];
          this.#items.push(item);
          this.#multipliers[item] =
            k === VISIT ? rateIn(t) * options.visitCost[t] + terms.slot[t] - rest.slot[t] : rateIn(t) * costs[k];
          this.#scale[item] =
            ((k === VISIT ? typical / 6 : costs[k]) * (terms.spend[t] - 0.5 * rest.spend[t])) / ships.length;
        }
      }
    });
    this.#latest = [...priced.choices];
    this.#answers = groups.map(() => []);
  }

  #paid(items: readonly number[]): number {
    let sum = 0;
    for (const item of items) sum += this.#multipliers[item];
    return sum;
  }

  /** The items of a group's best schedule at today's multipliers, or of a good one. */
  #answer(g: number, round: number): readonly number[] {
    const { problem, effort } = this;
    const { options } = problem.groups[g];
    const answers = this.#answers[g];
    const every = Math.min(SLOW_SUBPROBLEM.mostRounds, Math.ceil(this.#latest[g].seconds / SLOW_SUBPROBLEM.seconds));
    if (answers.length > 0 && (round + g) % every !== 0) {
      effort.charge(1e-7 * answers.length);
      const worths = answers.map(({ gain, items }) => gain - this.#paid(items));
      return answers[worths.indexOf(Math.max(...worths))].items;
    }
    const how = { multipliers: this.#multipliers, guess: this.#latest[g], mostSeconds: 0 };
    const { fittings, worth, seconds } = (this.#latest[g] = problem.oracle.best(
      subproblemOf(problem, g, this.#terms, how),
    )!);
    effort.charge(1.5 * seconds + 5e-6);
    const items: number[] = [];
    fittings.forEach((fitted, t) => {
      for (let deviceSet = withVisit(options, fitted); deviceSet; deviceSet &= deviceSet - 1)
        items.push(multipliersAt(problem, g, t) + firstOf(deviceSet));
    });
    const key = keyOf(fittings);
    if (every > 1 && !answers.some((answer) => answer.key === key)) {
      answers.unshift({ key, gain: worth + this.#paid(items), items });
      answers.splice(SLOW_SUBPROBLEM.remembered);
    }
    return items;
  }

  /** Adjusts the multipliers for about so much work, knowing a plan that gains `gain`, and prices the fleet at them. */
  pricing(work: number, gain: number): Pricing {
    const { problem, effort } = this;
    const [multipliers, drift, items] = [this.#multipliers, this.#drift, this.#items];
    const gap = this.priced.upperBound - gain;
    const firstStep = STEP.first * Math.min(gap / this.#worthOfBudgets, 0.1);
    const mostSteps = STEPS_A_YEAR.aShip * shipCountOf(problem);
    const sums = new Float64Array(multipliers.length);
    const startedWith = effort.workLeft;
    let averaged = 0;
    for (let round = 0, done = 0; (done < 1 || averaged === 0) && !effort.mustStop(); round++) {
      for (const item of items) drift[item] *= 1 - NEWEST;
      problem.groups.forEach(({ ships }, g) => {
        for (const item of this.#answer(g, round)) drift[item] += NEWEST * ships.length;
      });
      for (const year of this.#years) {
        for (const { group, deviceSet } of year.richest(
          multipliers,
          mostSteps,
          (SLACK.searching * gap) / this.#years.length,
          effort,
        ).orders) {
          for (let rest = deviceSet; rest; rest &= rest - 1)
            drift[multipliersAt(problem, group, year.t) + firstOf(rest)] -= NEWEST;
        }
      }
      const step = firstStep * (STEP.last / STEP.first) ** done;
      for (const item of items)
        multipliers[item] = Math.max(0, multipliers[item] + step * this.#scale[item] * drift[item]);
      effort.charge(1.5e-8 * items.length);
      done = (startedWith - effort.workLeft) / (0.9 * work);
      if (done < AVERAGED_FROM) continue;
      averaged++;
      for (const item of items) sums[item] += multipliers[item];
    }
    if (averaged > 0) for (const item of items) multipliers[item] = sums[item] / averaged;
    return this.#upperBoundAt(
      multipliers.slice(),
      STEPS_A_YEAR.aSecondOfProof * work,
      (SLACK.proving * gap) / this.#years.length,
    );
  }

  #upperBoundAt(multipliers: Float64Array, mostSteps: number, slack: number): Pricing {
    const { problem, effort } = this;
    const { choices, upperBound } = priceShips(problem, this.#duals, effort, { multipliers, guesses: this.#latest });
    const collected = this.#years.reduce(
      (sum, year) => sum + year.richest(multipliers, mostSteps, slack, effort).upperBound,
      0,
    );
    return { duals: this.#duals, multipliers, choices, upperBound: upperBound + collected };
  }
}
