import { Effort } from "../../highs/effort";
import { clashes, firstOf } from "../problem/calendar";
import { type Job, visitPackings } from "../problem/knapsack";
import type { Problem } from "../problem/problem";
import { tollsAt } from "../problem/schedule";
import type { ShipOptions } from "../problem/ship-options";
import { type Room, withVisit } from "../problem/terms";

/** One ship's part in a year's work: a kit with its visit, at the least that it can cost. Its profit is its tolls. */
interface Order extends Job {
  readonly group: number;
  readonly kit: number;
  profit: number;
}

/** The least that device k can cost in year t. */
export function leastCost({ fitCost, mortal, open }: ShipOptions, t: number, k: number): number {
  const canRenew = mortal & (1 << k) && open.findIndex((kit) => kit & (1 << k)) < t;
  return canRenew ? Math.min(fitCost[2 * k], fitCost[2 * k + 1]) : fitCost[2 * k];
}

/** An order for each part of the kit `open` that the money admits. */
function ordersOf(ship: ShipOptions, group: number, t: number, open: number, money: number): Order[] {
  const costs = ship.life.map((_, k) => leastCost(ship, t, k));
  const orders: Order[] = [];
  for (let kit = open; kit > 0; kit = (kit - 1) & open) {
    const slots = kit & ship.inYard ? 1 : 0;
    const cost = costs.reduce((sum, each, k) => (kit & (1 << k) ? sum + each : sum), slots && ship.visitCost[t]);
    if (cost <= money && !clashes(ship, kit)) orders.push({ group, kit: withVisit(ship, kit), cost, slots, profit: 0 });
  }
  return orders;
}

const REMEMBERED = 12;
/** A device fitted afloat that costs less than this share of the budget is too small to leave much of it unspent. */
const SMALL = 0.1;

/** A year with a budget. It collects the tolls on whatever work its budget and slots admit. */
export class YardYear {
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
      for (const kit of [open & inYard, ...life.map((_, k) => open & ~inYard & (1 << k))]) {
        const orders = ordersOf(options, g, t, kit, money);
        if (orders.length === 0) continue;
        this.#orders.push(...orders);
        if (!(kit & inYard) && orders[0].cost < SMALL * money) this.#fillers.push(...ships.map(() => orders[0]));
        else this.#lists.push(...ships.map(() => orders));
      }
    });
  }

  /**
   * The work that brings the most tolls, to within `slack` and as far as `mostSteps` can find it, and a ceiling on
   * what any work brings.
   */
  richest(tolls: Float64Array, mostSteps: number, slack: number, effort: Effort): { orders: Order[]; ceiling: number } {
    const { problem, t, room } = this;
    for (const order of this.#orders) {
      const first = tollsAt(problem, order.group, t);
      order.profit = 0;
      for (let rest = order.kit; rest; rest &= rest - 1) order.profit += tolls[first + firstOf(rest)];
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
    return { orders: filled(best), ceiling: searched.isComplete ? bar.profit : searched.ceiling };
  }
}
