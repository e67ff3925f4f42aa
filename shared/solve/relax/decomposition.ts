import type { Effort } from "../../highs/effort";
import { isAtTheYard } from "../fleet/fleet-limits";
import { type Problem, shipCountOf } from "../fleet/problem";
import { multipliersAt, subproblemOf, termsAt } from "../fleet/schedule";
import { DECOMPOSITION, SECONDS } from "../params";
import { firstOf } from "../ship/calendar";
import type { BestSchedule } from "../subproblem/subproblem";
import { type Terms, VISIT, withVisit } from "../subproblem/terms";
import { type Basket, type Block, Bundle, putInto } from "./bundle";
import { priceShips, type Pricing } from "./pricing";
import { leastCost, YearKnapsack } from "./year-knapsack";

// Lagrangian decomposition. A dual lets a year spend its budget to the last cent, on shares of devices. Here each device
// and visit of each ship in each year is an *item* with a multiplier of its own. The ships pay them, and each year
// collects the most that whole devices within its budget and slots can bring. No plan pays more than is collected, so
// the two sums make an upper bound, for any multipliers of 0 or more.

/** A block with its oracle, which adds an answer if it has one worth more than `toBeat`, and says whether it had. */
interface BlockOracle {
  readonly block: Block;
  readonly ask: (toBeat: number, wait: number) => boolean;
  /** In rounds. */
  wait: number;
  due: number;
}

export class Decomposition {
  readonly #years: readonly { readonly knapsack: YearKnapsack; readonly block: Block }[];
  readonly #ships: readonly Block[];
  /** Of the limits that the multipliers do not stand for. */
  readonly #duals: Float64Array;
  readonly #terms: Terms;
  readonly #items: number[] = [];
  readonly #bundle: Bundle;
  /** By group: its last answer. */
  readonly #latest: BestSchedule[];
  readonly #worthOfBudgets: number;
  #reach = 1;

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
    this.#years = budgetYears.map((t) => ({
      knapsack: new YearKnapsack(problem, t, room, rateIn(t) || DECOMPOSITION.idleRate * terms.spend[t]),
      block: { count: -1, atoms: [] },
    }));
    this.#ships = groups.map(({ ships }) => ({ count: ships.length, atoms: [] }));
    this.#worthOfBudgets = budgetYears.reduce((sum, t) => sum + rateIn(t) * room.money[t], 0);
    this.#latest = [...priced.choices];
    const { multipliers, reach } = (this.#bundle = new Bundle(multipliersAt(problem, groups.length, 0)));
    groups.forEach(({ options, ships }, g) => {
      for (const t of budgetYears) {
        const costOf = (k: number): number => Math.min(leastCost(options, t, k), room.money[t]);
        const costs = options.life.map((_, k) => (options.open[t] & (1 << k) ? costOf(k) : 0));
        const ofVisit = (DECOMPOSITION.reachOfVisit * costs.reduce((sum, cost) => sum + cost, 0)) / costs.length;
        const perCost = (rateIn(t) + DECOMPOSITION.reachOfCost * rest.spend[t]) / ships.length;
        for (let deviceSet = withVisit(options, options.open[t]); deviceSet; deviceSet &= deviceSet - 1) {
          const k = firstOf(deviceSet);
          const item = multipliersAt(problem, g, t) + k;
          this.#items.push(item);
          multipliers[item] =
            k === VISIT ? rateIn(t) * options.visitCost[t] + terms.slot[t] - rest.slot[t] : rateIn(t) * costs[k];
          reach[item] = perCost * (k === VISIT ? ofVisit : costs[k]);
        }
      }
    });
    this.#bundle.recentre(this.#items, 1, 1);
  }

  #addSchedule(g: number, { fittings, worth }: BestSchedule): void {
    const { problem } = this;
    const basket: Basket = { items: [], amounts: [] };
    for (const { t } of this.#years.map(({ knapsack }) => knapsack))
      putInto(basket, multipliersAt(problem, g, t), withVisit(problem.groups[g].options, fittings[t]), 1);
    this.#bundle.add(this.#ships[g], basket, worth);
  }

  #oracles(slack: number): BlockOracle[] {
    const { problem, effort } = this;
    const { multipliers } = this.#bundle;
    const mostSteps = DECOMPOSITION.knapsackSteps.aShip * shipCountOf(problem);
    const askShip = (g: number, toBeat: number, wait: number): boolean => {
      const how = { multipliers, guess: this.#latest[g], mostSeconds: wait * DECOMPOSITION.workAWait };
      const choice = (this.#latest[g] = problem.oracle.best(subproblemOf(problem, g, this.#terms, how))!);
      effort.charge(choice.seconds + SECONDS.decomposition.aCall);
      if (choice.worth > toBeat) this.#addSchedule(g, choice);
      return choice.worth > toBeat;
    };
    const askYear = (knapsack: YearKnapsack, block: Block, toBeat: number): boolean => {
      const { basket } = knapsack.richest(multipliers, toBeat, mostSteps, slack, effort);
      if (basket) this.#bundle.add(block, basket);
      return basket !== undefined;
    };
    const oracle = (block: Block, ask: BlockOracle["ask"]): BlockOracle => ({ block, ask, wait: 1, due: 0 });
    return [
      ...this.#ships.map((block, g) => oracle(block, (toBeat, wait) => askShip(g, toBeat, wait))),
      ...this.#years.map(({ knapsack, block }) => oracle(block, (toBeat) => askYear(knapsack, block, toBeat))),
    ];
  }

  /** Adjusts the multipliers for about so much work, knowing a plan that gains `gain`, and prices the fleet at them. */
  pricing(work: number, gain: number): Pricing {
    const { effort } = this;
    const { firstReach, lastReach, slack } = DECOMPOSITION;
    const [bundle, items] = [this.#bundle, this.#items];
    const gap = this.priced.upperBound - gain;
    const gapShare = Math.min(gap / this.#worthOfBudgets, DECOMPOSITION.mostGapShare);
    const oracles = this.#oracles((slack.searching * gap) / this.#years.length);
    const leastNews = (DECOMPOSITION.leastNews * gap) / oracles.length;
    const sums = new Float64Array(bundle.multipliers.length);
    const startedWith = effort.workLeft;
    let averaged = 0;
    for (let round = 0, done = 0; (done < 1 || averaged === 0) && !effort.mustStop(); round++) {
      for (const oracle of oracles) {
        if (round < oracle.due) continue;
        const hasNews = oracle.ask(bundle.best(oracle.block) + leastNews, oracle.wait);
        oracle.wait = hasNews ? Math.ceil(oracle.wait / 2) : Math.min(2 * oracle.wait, DECOMPOSITION.longestWait);
        oracle.due = round + oracle.wait;
        bundle.shift(oracle.block);
      }
      const reach = gapShare * firstReach * (lastReach / firstReach) ** done;
      bundle.recentre(items, DECOMPOSITION.centreStep, reach / this.#reach);
      this.#reach = reach;
      for (let pass = 0; pass < DECOMPOSITION.shiftsARound; pass++)
        for (const { block } of oracles) bundle.shift(block);
      effort.charge(SECONDS.decomposition.anItem * bundle.steps);
      bundle.steps = 0;
      done = (startedWith - effort.workLeft) / (DECOMPOSITION.shareOfRounds * work);
      if (done < DECOMPOSITION.averagedFrom) continue;
      averaged++;
      for (const item of items) sums[item] += bundle.multipliers[item];
    }
    if (averaged > 0) for (const item of items) bundle.multipliers[item] = sums[item] / averaged;
    return this.#exactPricing(DECOMPOSITION.knapsackSteps.aSecond * work, (slack.proving * gap) / this.#years.length);
  }

  #exactPricing(mostSteps: number, slack: number): Pricing {
    const { problem, effort } = this;
    const multipliers = this.#bundle.multipliers.slice();
    const { choices, upperBound } = priceShips(problem, this.#duals, effort, { multipliers, guesses: this.#latest });
    choices.forEach((choice, g) => choice.worth > -Infinity && this.#addSchedule(g, choice));
    const collected = this.#years.reduce((sum, { knapsack, block }) => {
      const known = Math.max(0, this.#bundle.best(block));
      return sum + knapsack.richest(multipliers, known, mostSteps, slack, effort).upperBound;
    }, 0);
    return { duals: this.#duals, multipliers, choices, upperBound: upperBound + collected };
  }
}
