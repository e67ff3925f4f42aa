import { Effort } from "../../highs/effort";
import { clashes, firstOf } from "../ship/calendar";
import { type Job, visitPackings } from "./knapsack";
import type { Problem } from "../fleet/problem";
import { multipliersAt } from "../fleet/schedule";
import type { ShipOptions } from "../ship/ship-options";
import { type Room, withVisit } from "../subproblem/terms";

/** One ship's part in a year's work: a device set with its visit, at the least that it can cost. Its profit is its multipliers. */
interface Order extends Job {
  readonly group: number;
  readonly deviceSet: number;
  profit: number;
}

/** The least that device k can cost in year t. */
export function leastCost({ fitCost, finiteLife, open, opening }: ShipOptions, t: number, k: number): number {
  const canRenew =
    finiteLife & (1 << k) && (opening & (1 << k) || open.findIndex((deviceSet) => deviceSet & (1 << k)) < t);
  return canRenew ? Math.min(fitCost[t][2 * k], fitCost[t][2 * k + 1]) : fitCost[t][2 * k];
}

/** An order for each part of the device set `open` that the money admits. */
function ordersOf(ship: ShipOptions, group: number, t: number, open: number, money: number): Order[] {
  const costs = ship.life.map((_, k) => leastCost(ship, t, k));
  const orders: Order[] = [];
  for (let deviceSet = open; deviceSet > 0; deviceSet = (deviceSet - 1) & open) {
    const slots = deviceSet & ship.inYard ? 1 : 0;
    const cost = costs.reduce((sum, each, k) => (deviceSet & (1 << k) ? sum + each : sum), slots && ship.visitCost[t]);
    if (cost <= money && !clashes(ship, deviceSet))
      orders.push({ group, deviceSet: withVisit(ship, deviceSet), cost, slots, profit: 0 });
  }
  return orders;
}

const REMEMBERED = 12;
/** A device fitted afloat that costs less than this share of the budget is too small to leave much of it unspent. */
const SMALL = 0.1;

/** A year with a budget. It collects the multipliers on whatever work its budget and slots admit. */
export class YearKnapsack {
  readonly #orders: Order[] = [];
  readonly #lists: Order[][] = [];
  readonly #fillers: Order[] = [];
  /** The choices that were lately the richest, the latest first. */
  #recent: (readonly Order[])[] = [];

  constructor(
    private readonly problem: Problem,
    readonly t: number,
    private readonly room: Room,
    private rate: number,
  ) {
    const money = room.money[t];
    problem.groups.forEach(({ options, ships }, g) => {
      const [open, { inYard, life }] = [options.open[t], options];
      for (const deviceSet of [open & inYard, ...life.map((_, k) => open & ~inYard & (1 << k))]) {
        const orders = ordersOf(options, g, t, deviceSet, money);
        if (orders.length === 0) continue;
        this.#orders.push(...orders);
        if (!(deviceSet & inYard) && orders[0].cost < SMALL * money) this.#fillers.push(...ships.map(() => orders[0]));
        else this.#lists.push(...ships.map(() => orders));
      }
    });
  }

  /**
   * The work that brings the most multipliers, to within `slack` and as far as `mostSteps` can find it, and an upper bound on
   * what any work brings.
   */
  richest(
    multipliers: Float64Array,
    mostSteps: number,
    slack: number,
    effort: Effort,
  ): { orders: Order[]; upperBound: number } {
    const { problem, t, room } = this;
    for (const order of this.#orders) {
      const first = multipliersAt(problem, order.group, t);
      order.profit = 0;
      for (let rest = order.deviceSet; rest; rest &= rest - 1) order.profit += multipliers[first + firstOf(rest)];
    }
    const fillers = this.#fillers
      .filter(({ profit }) => profit > 0)
      .sort((a, b) => b.profit / b.cost - a.profit / a.cost || 0);
    const filled = (choice: readonly Order[]): Order[] => {
      let left = choice.reduce((money, { cost }) => money - cost, room.money[t]);
      return [...choice, ...fillers.filter(({ cost }) => (left -= cost) >= 0)];
    };
    const bar = { profit: -Infinity };
    let best: readonly Order[] = [];
    const keep = (choice: readonly Order[], profit: number): void => {
      if (profit + slack > bar.profit) [best, bar.profit] = [choice, profit + slack];
    };
    for (const choice of this.#recent)
      keep(
        choice,
        filled(choice).reduce((sum, { profit }) => sum + profit, 0),
      );
    const knapsack = { lists: this.#lists, fillers, money: room.money[t], slots: room.slots[t], rate: this.rate };
    const searched = visitPackings(knapsack, bar, mostSteps, (choice, profit) => keep([...choice], profit));
    effort.charge(searched.seconds + 3e-7 * fillers.length);
    this.rate = searched.rate;
    this.#recent = [best, ...this.#recent.filter((choice) => choice !== best)].slice(0, REMEMBERED);
    return { orders: filled(best), upperBound: searched.isComplete ? bar.profit : searched.upperBound };
  }
}
