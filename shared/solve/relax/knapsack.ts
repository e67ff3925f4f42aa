import { KNAPSACK, SECONDS } from "../params";

/** One thing that a ship can have done in a year. */
export interface Job {
  readonly cost: number;
  /** 1 if it takes a yard slot, and else 0. */
  readonly slots: number;
  readonly profit: number;
}

/** Take at most one job from each list, within a year's money and slots. */
export interface Knapsack<Own extends Job> {
  readonly lists: readonly (readonly Own[])[];
  readonly money: number;
  readonly slots: number;
  /** About what a unit of money brings. Any value gives the right answer, and a good one gives it soon. */
  readonly rate: number;
  /** Jobs that take no slot and may be taken in part, the richest for their cost first. They use up what is left. */
  readonly fillers?: readonly Job[];
}

export interface Searched {
  /** No choice has a higher profit. */
  readonly upperBound: number;
  readonly isComplete: boolean;
  /** A better rate for a knapsack like this one. */
  readonly rate: number;
  readonly seconds: number;
}

/** At each multiple of the rate, the money's price plus what the jobs bring beyond it is an upper bound. */
const RATES = KNAPSACK.rates;

const richness = ({ profit, cost }: Job): number => (profit > 0 ? Math.min(profit / cost, Number.MAX_VALUE) : 0);
/** The order of fillers. */
export const byRichness = (a: Job, b: Job): number => richness(b) - richness(a);

const fillersBeyond = (fillers: readonly Job[], rate: number): number =>
  fillers.reduce((sum, { profit, cost }) => sum + Math.max(0, profit - rate * cost), 0);

/** What the fillers bring for some money. */
function fillerProfit(fillers: readonly Job[]): (money: number) => number {
  const [costs, profits] = [[0], [0]];
  fillers.forEach(({ cost, profit }, i) => {
    costs.push(costs[i] + cost);
    profits.push(profits[i] + profit);
  });
  return (money) => {
    let whole = fillers.length;
    if (money >= costs[whole]) return profits[whole];
    for (let step = whole; step > 0;) {
      if (whole >= step && costs[whole - step + 1] > money) whole -= step;
      else step >>= 1;
    }
    return profits[whole] + (fillers[whole].profit * (money - costs[whole])) / fillers[whole].cost;
  };
}

/** The lists, the most promising first, without the jobs that cannot be part of a choice above `bar`. */
function promising<Own extends Job>({ lists, money, slots, rate, fillers = [] }: Knapsack<Own>, bar: number): Own[][] {
  const mostOf = (jobs: readonly Own[], slotPrice: number): number => {
    let most = -Infinity;
    for (const job of jobs) most = Math.max(most, job.profit - rate * job.cost - slotPrice * job.slots);
    return most;
  };
  const gainsBySlot = Float64Array.from(
    lists,
    (jobs) => mostOf(jobs, 0) - Math.max(0, mostOf(jobs, Number.MAX_VALUE)),
  ).sort();
  const slotPrice = slots < lists.length ? Math.max(0, gainsBySlot[lists.length - 1 - slots]) : 0;
  const bests = lists.map((jobs) => Math.max(0, mostOf(jobs, slotPrice)));
  const margin = bests.reduce(
    (sum, best) => sum + best,
    rate * money + slotPrice * slots + fillersBeyond(fillers, rate) - bar,
  );
  const beyond = ({ profit, cost }: Job): number => profit - rate * cost;
  return lists
    .map((jobs, i) =>
      jobs
        .filter((job) => job.profit > 0 && job.cost <= money && beyond(job) - slotPrice * job.slots > bests[i] - margin)
        .sort((a, b) => beyond(b) - beyond(a)),
    )
    .filter((jobs) => jobs.length > 0)
    .sort(([a], [b]) => b.slots - a.slots || beyond(b) - beyond(a));
}

/** By list, slots left and rate: the most that the lists from there on can bring beyond their price. */
function surplusesOf(
  lists: readonly (readonly Job[])[],
  slots: number,
  rate: number,
  fillers: readonly Job[],
): Float64Array {
  const width = (slots + 1) * RATES.length;
  const surplus = new Float64Array((lists.length + 1) * width);
  for (let r = 0; r < RATES.length && fillers.length > 0; r++) {
    const beyond = fillersBeyond(fillers, RATES[r] * rate);
    for (let at = lists.length * width + r; at < surplus.length; at += RATES.length) surplus[at] = beyond;
  }
  for (let i = lists.length - 1; i >= 0; i--) {
    for (let r = 0; r < RATES.length; r++) {
      let afloat = 0;
      let inYard = 0;
      for (const job of lists[i]) {
        const beyond = job.profit - RATES[r] * rate * job.cost;
        if (job.slots) inYard = Math.max(inYard, beyond);
        else afloat = Math.max(afloat, beyond);
      }
      for (let s = 0, at = i * width + r; s <= slots; s++, at += RATES.length) {
        const without = afloat + surplus[at + width];
        surplus[at] = s > 0 ? Math.max(without, inYard + surplus[at + width - RATES.length]) : without;
      }
    }
  }
  return surplus;
}

/** Visits each choice whose profit is above `bar.profit`, which the visitor may raise, for up to `mostSteps`. */
export function visitPackings<Own extends Job>(
  knapsack: Knapsack<Own>,
  bar: { readonly profit: number },
  mostSteps: number,
  visit: (jobs: readonly Own[], profit: number) => void,
): Searched {
  const { money, rate, fillers = [] } = knapsack;
  const firstBar = bar.profit;
  const slotCount = Math.min(Math.floor(knapsack.slots), knapsack.lists.length);
  const lists = promising({ ...knapsack, slots: slotCount }, firstBar);
  const surplus = surplusesOf(lists, slotCount, rate, fillers);
  const filled = fillerProfit(fillers);
  const [lower, higher] = [RATES[1] * rate, RATES[2] * rate];
  const mostFrom = (i: number, left: number, slots: number): number => {
    const at = (i * (slotCount + 1) + slots) * RATES.length;
    return Math.min(
      rate * left + surplus[at],
      lower * left + surplus[at + 1],
      higher * left + surplus[at + 2],
      surplus[at + 3],
    );
  };

  const taken: Own[] = [];
  let steps = 0;
  function extend(from: number, left: number, slots: number, profit: number): void {
    if (profit + mostFrom(lists.length, left, 0) > bar.profit) {
      const inAll = fillers.length > 0 ? profit + filled(left) : profit;
      if (inAll > bar.profit) visit(taken, inAll);
    }
    for (let i = from; i < lists.length && steps < mostSteps && profit + mostFrom(i, left, slots) > bar.profit; i++) {
      const jobs = lists[i];
      const rest = profit + rate * left + surplus[((i + 1) * (slotCount + 1) + slots) * RATES.length];
      steps += 2;
      // The jobs are in falling order of what they bring beyond their price.
      for (let j = 0; j < jobs.length && rest + jobs[j].profit - rate * jobs[j].cost > bar.profit; j++, steps += 0.25) {
        const job = jobs[j];
        if (job.cost > left || job.slots > slots) continue;
        if (!(profit + job.profit + mostFrom(i + 1, left - job.cost, slots - job.slots) > bar.profit)) continue;
        taken.push(job);
        extend(i + 1, left - job.cost, slots - job.slots, profit + job.profit);
        taken.pop();
      }
    }
  }
  extend(0, money, slotCount, 0);
  const roots = [0, 1, 2].map((r) => RATES[r] * rate * money + surplus[slotCount * RATES.length + r]);
  const jobCount = knapsack.lists.reduce((count, jobs) => count + jobs.length, 0);
  return {
    upperBound: Math.max(firstBar, mostFrom(0, money, slotCount)),
    isComplete: steps < mostSteps,
    rate: rate * RATES[roots.indexOf(Math.min(...roots))] ** KNAPSACK.rateStep,
    seconds: SECONDS.knapsack.aSearch + SECONDS.knapsack.aJob * jobCount + SECONDS.knapsack.aStep * steps,
  };
}
