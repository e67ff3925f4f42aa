import type { Selection } from "../problem/draft";
import { cashWith, co2SavedWith } from "../problem/economics";
import type { Problem } from "../problem/problem";
import { NEVER, type Terms } from "../problem/recursion";
import { scheduleOf, termsAt } from "../problem/schedule";
import type { ShipOptions } from "../problem/ship-options";
import { Ledger } from "./ledger";

/**
 * The kit of every ship in every year, in a form where moving some devices to another year costs a few nanoseconds.
 * A device that is never fitted counts as fitted in year `never`, one past the last.
 */
export class Timetable {
  readonly never: number;
  readonly ships: readonly ShipOptions[];
  readonly ledger: Ledger;
  gain = 0;
  /** The last move's gain, less what it took of the limits at the relaxation's prices. */
  worthOfLastMove = 0;
  /** Counts the work done, in years looked at. */
  steps = 0;
  readonly #kits: Uint8Array;
  readonly #terms: Terms;

  constructor(
    private readonly problem: Problem,
    selection: Selection,
    prices: Float64Array,
    temperature: number,
  ) {
    this.never = problem.yearCount;
    this.ships = problem.groups.flatMap(({ options, ships }) => ships.map(() => options));
    this.#terms = termsAt(problem);
    const schedules = selection.flat();
    this.ledger = new Ledger(problem, schedules, prices, temperature);
    this.#kits = new Uint8Array(schedules.length * this.never);
    schedules.forEach(({ fitYears, gain }, ship) => {
      this.gain += gain;
      fitYears.forEach((year, k) => {
        for (let t = year; year !== NEVER && t < this.never; t++) this.#kits[ship * this.never + t] |= 1 << k;
      });
    });
  }

  /** The devices that a ship gets in year t. */
  fittedIn(ship: number, t: number): number {
    const at = ship * this.never + t;
    const after = t < this.never ? this.#kits[at] : this.ships[ship].fuelSaved.length - 1;
    return t > 0 ? after ^ this.#kits[at - 1] : after;
  }

  yearOf(ship: number, device: number, kits = this.#kits): number {
    let t = 0;
    while (t < this.never && !(kits[ship * this.never + t] & device)) t++;
    return t;
  }

  /**
   * What moving `devices` from one year to another would gain, less the change in penalties. Minus infinity if the
   * ship's own rules forbid it. With `commit` the move is made, and it must be one that they allow.
   */
  move(ship: number, devices: number, from: number, to: number, commit: boolean): number {
    const options = this.ships[ship];
    const { fuelSaved, upfrontCost, visitCost, combinable, leastSaved } = options;
    const { ledger, never } = this;
    const terms = this.#terms;
    const kits = this.#kits;
    let gain = 0;
    ledger.open(commit);
    if (from < never) {
      const visits = this.fittedIn(ship, from) === devices ? -1 : 0;
      const spend = visits * visitCost[from] - upfrontCost[devices];
      gain -= terms.spend[from] * spend + terms.slot[from] * visits;
      ledger.bookYard(from, spend, visits);
    }
    if (to < never) {
      const visits = this.fittedIn(ship, to) === 0 ? 1 : 0;
      const spend = visits * visitCost[to] + upfrontCost[devices];
      gain -= terms.spend[to] * spend + terms.slot[to] * visits;
      ledger.bookYard(to, spend, visits);
    }
    const first = Math.min(from, to);
    const last = Math.max(from, to);
    const end = Math.min(last, options.end);
    for (let t = first; t < end; t++) {
      const before = kits[ship * never + t];
      const after = before ^ devices;
      if (!combinable[after] || (leastSaved && fuelSaved[after] < leastSaved[t])) return -Infinity;
      const cash = cashWith(options, t, after) - cashWith(options, t, before);
      const co2Saved = co2SavedWith(options, after) - co2SavedWith(options, before);
      gain += terms.cash[t] * cash + terms.co2[t] * co2Saved;
      if (ledger.watchesSailing) ledger.bookSailing(t, cash, co2Saved);
    }
    this.steps += 8 + (end - first) + ledger.close(first);
    if (commit) {
      this.gain += gain;
      for (let t = first; t < last; t++) kits[ship * never + t] ^= devices;
    }
    this.worthOfLastMove = gain - ledger.priceChange;
    return gain - ledger.penaltyChange;
  }

  copyInto(snapshot: Uint8Array | undefined): Uint8Array {
    this.steps += this.#kits.length / 100;
    snapshot?.set(this.#kits);
    return snapshot ?? this.#kits.slice();
  }

  selectionOf(snapshot: Uint8Array): Selection {
    let ship = -1;
    return this.problem.groups.map(({ options, ships }) =>
      ships.map(() => {
        ship++;
        const years = Array.from({ length: options.deviceCount }, (_, k) => this.yearOf(ship, 1 << k, snapshot));
        return scheduleOf(
          this.problem,
          options,
          years.map((t) => (t < this.never ? t : NEVER)),
        );
      }),
    );
  }
}
