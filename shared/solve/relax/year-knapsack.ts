import type { Effort } from "../../highs/effort";
import { clashes, firstOf } from "../ship/calendar";
import { type Basket, putInto } from "./bundle";
import { KNAPSACK, SECONDS } from "../params";
import { byRichness, type Job, visitPackings } from "./knapsack";
import type { Problem } from "../fleet/problem";
import { multipliersAt } from "../fleet/schedule";
import type { ShipOptions } from "../ship/ship-options";
import { type Room, withVisit } from "../subproblem/terms";

/** A device set of one ship, with its visit, at the least that it can cost. Its profit is its multipliers. */
interface Order extends Job {
  /** Where its multipliers begin. */
  readonly first: number;
  readonly deviceSet: number;
  profit: number;
}

/** The least that device k can cost in year t. */
export function leastCost({ fitCost, finiteLife, open, opening }: ShipOptions, t: number, k: number): number {
  const canRenew =
    finiteLife & (1 << k) && (opening & (1 << k) || open.findIndex((deviceSet) => deviceSet & (1 << k)) < t);
  return canRenew ? Math.min(fitCost[t][2 * k], fitCost[t][2 * k + 1]) : fitCost[t][2 * k];
}

/** An order for each part of the device set `open` that the money admits, the cheapest first. */
function ordersOf(ship: ShipOptions, first: number, t: number, open: number, money: number): Order[] {
  const costs = ship.life.map((_, k) => leastCost(ship, t, k));
  const orders: Order[] = [];
  for (let deviceSet = open; deviceSet > 0; deviceSet = (deviceSet - 1) & open) {
    const slots = deviceSet & ship.inYard ? 1 : 0;
    const cost = costs.reduce((sum, each, k) => (deviceSet & (1 << k) ? sum + each : sum), slots && ship.visitCost[t]);
    if (cost <= money && !clashes(ship, deviceSet))
      orders.push({ first, deviceSet: withVisit(ship, deviceSet), cost, slots, profit: 0 });
  }
  return orders.sort((a, b) => a.cost - b.cost);
}

/** Without the orders that bring no more than a cheaper one. All of a list take a slot, or none. */
function undominated(orders: readonly Order[]): Order[] {
  const kept: Order[] = [];
  for (let i = 0, most = 0; i < orders.length; i++) {
    if (!(orders[i].profit > most)) continue;
    most = orders[i].profit;
    kept.push(orders[i]);
  }
  return kept;
}

/** A year with a budget. It collects the multipliers on whatever work its budget and slots admit. */
export class YearKnapsack {
  readonly #orders: Order[] = [];
  readonly #lists: Order[][] = [];
  readonly #fillers: Order[] = [];

  constructor(
    problem: Problem,
    readonly t: number,
    private readonly room: Room,
    private rate: number,
  ) {
    const money = room.money[t];
    problem.groups.forEach(({ options, ships }, g) => {
      const [open, { inYard, life }] = [options.open[t], options];
      for (const deviceSet of [open & inYard, ...life.map((_, k) => open & ~inYard & (1 << k))]) {
        const orders = ordersOf(options, multipliersAt(problem, g, t), t, deviceSet, money);
        if (orders.length === 0) continue;
        this.#orders.push(...orders);
        if (!(deviceSet & inYard) && orders[0].cost < KNAPSACK.smallShare * money)
          this.#fillers.push(...ships.map(() => orders[0]));
        else this.#lists.push(...ships.map(() => orders));
      }
    });
  }

  /**
   * The work that brings most at these multipliers, if that is more than `toBeat`: to within `slack`, and as far as
   * `mostSteps` can find it. No work brings more than the upper bound.
   */
  richest(
    multipliers: Float64Array,
    toBeat: number,
    mostSteps: number,
    slack: number,
    effort: Effort,
  ): { basket?: Basket; upperBound: number } {
    const { t, room } = this;
    for (const order of this.#orders) {
      let profit = 0;
      for (let rest = order.deviceSet; rest; rest &= rest - 1) profit += multipliers[order.first + firstOf(rest)];
      order.profit = profit;
    }
    // They are nearly in order from the last time, which makes sorting quick.
    const fillers = this.#fillers.sort(byRichness).filter(({ profit }) => profit > 0);
    const bar = { profit: toBeat };
    let best: readonly Order[] | undefined;
    const lists = this.#lists.map(undominated);
    const knapsack = { lists, fillers, money: room.money[t], slots: room.slots[t], rate: this.rate };
    const searched = visitPackings(knapsack, bar, mostSteps, (choice, profit) => {
      best = [...choice];
      bar.profit = profit + slack;
    });
    effort.charge(
      searched.seconds + SECONDS.knapsack.anOrder * this.#orders.length + SECONDS.knapsack.aFiller * fillers.length,
    );
    this.rate = searched.rate;
    const upperBound = searched.isComplete ? bar.profit : searched.upperBound;
    if (!best) return { upperBound };
    const basket: Basket = { items: [], amounts: [] };
    let left = room.money[t];
    for (const { first, deviceSet, cost } of [...best, ...fillers]) {
      if (left > 0 || cost === 0) putInto(basket, first, deviceSet, cost > left ? left / cost : 1);
      left -= cost;
    }
    return { basket, upperBound };
  }
}
