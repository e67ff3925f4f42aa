import { clashes, firstOf } from "../problem/calendar";
import type { Selection } from "../problem/draft";
import { savedWith } from "../problem/economics";
import { kitsOf } from "../problem/fittings";
import type { Problem } from "../problem/problem";
import { scheduleOf, termsAt } from "../problem/schedule";
import { cashWith, leastSaved, type ShipOptions, spendOn } from "../problem/ship-options";
import type { Terms } from "../problem/terms";
import { Ledger } from "./ledger";

/**
 * The fittings and kits of every ship in every year, in a form where moving some devices to another year costs a few
 * nanoseconds. A device comes from, or goes to, the year `never` when a fitting is added or dropped.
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
  /** By ship and year. */
  readonly #fitted: Uint16Array;
  readonly #kits: Uint16Array;
  /** By year: the devices with a life that the move at hand puts on board or takes off. */
  readonly #flips: Uint16Array;
  readonly #terms: Terms;

  constructor(
    private readonly problem: Problem,
    selection: Selection,
    prices: Float64Array,
    temperature: number,
  ) {
    this.never = problem.horizon;
    this.ships = problem.groups.flatMap(({ options, ships }) => ships.map(() => options));
    this.#terms = termsAt(problem);
    const schedules = selection.flat();
    this.ledger = new Ledger(problem, schedules, prices, temperature);
    this.#fitted = new Uint16Array(schedules.length * this.never);
    this.#kits = new Uint16Array(schedules.length * this.never);
    this.#flips = new Uint16Array(this.never);
    schedules.forEach(({ fittings, gain }, ship) => {
      this.gain += gain;
      this.#fitted.set(fittings, ship * this.never);
      this.#kits.set(kitsOf(this.ships[ship], fittings), ship * this.never);
    });
  }

  /** The devices that a ship can move out of year t. Out of `never` that is all that it can still be given. */
  movableIn(ship: number, t: number): number {
    const { due, saved, mortal, end } = this.ships[ship];
    if (t < this.never) return this.#fitted[ship * this.never + t] & ~due[t];
    return ((saved.length - 1) & ~this.#kits[ship * this.never + end - 1]) | mortal;
  }

  /** The devices that a ship can move into year t. */
  openIn(ship: number, t: number): number {
    return t < this.never ? this.ships[ship].open[t] & ~this.#fitted[ship * this.never + t] : -1;
  }

  /** A year in which a device is fitted, or `never`. For one with a life, `draw` from 0 to 1 picks among them all. */
  yearOf(ship: number, device: number, draw: number): number {
    const { never } = this;
    const fitted = this.#fitted;
    let skip = 0;
    if (device & this.ships[ship].mortal) {
      for (let t = 0; t < never; t++) if (fitted[ship * never + t] & device) skip++;
      skip = Math.floor(draw * (skip + 1));
    }
    let t = 0;
    while (t < never && !(fitted[ship * never + t] & device && skip-- === 0)) t++;
    return t;
  }

  /** Fills `#flips` for moving devices that have a life, and returns the year from which nothing changes. */
  #findFlips(ship: number, devices: number, from: number, to: number): number {
    const { start, end, life } = this.ships[ship];
    const row = ship * this.never;
    let until = 0;
    for (let t = start; t < end; t++) this.#flips[t] = 0;
    for (let rest = devices; rest; rest &= rest - 1) {
      const device = rest & -rest;
      for (let t = start, lapse = 0; t < end; t++) {
        if (t === to || (t !== from && this.#fitted[row + t] & device)) lapse = t + life[firstOf(device)];
        if (t < lapse === ((this.#kits[row + t] & device) !== 0)) continue;
        this.#flips[t] |= device;
        until = Math.max(until, t + 1);
      }
      this.steps += (end - start) / 2;
    }
    return until;
  }

  /**
   * What moving `devices` from one year to another would gain, less the change in penalties. Minus infinity if the
   * ship's own rules forbid it. With `commit` the move is made, and it must be one that they allow.
   */
  move(ship: number, devices: number, from: number, to: number, commit: boolean): number {
    const options = this.ships[ship];
    const { ledger, never } = this;
    const { inYard, lag } = options;
    const terms = this.#terms;
    const kits = this.#kits;
    const row = ship * never;
    const mortal = devices & options.mortal;
    const lasting = devices ^ mortal;
    const first = Math.min(from, to);
    const second = Math.max(from, to);
    const flipsUntil = mortal ? this.#findFlips(ship, mortal, from, to) : 0;
    const end = Math.min(Math.max(lasting || second < never ? second : first, flipsUntil) + 1, options.end);
    let gain = 0;
    let oldLast = first > 0 ? kits[row + first - 1] : 0;
    let newLast = oldLast;
    ledger.open(commit);
    for (let t = first; t < end; t++) {
      const oldKit = kits[row + t];
      const newKit = oldKit ^ (t < second ? lasting : 0) ^ (mortal ? this.#flips[t] : 0);
      if (t === first || t === second || mortal & this.#fitted[row + t]) {
        const oldFitted = this.#fitted[row + t];
        const newFitted = t === first || t === second ? oldFitted ^ devices : oldFitted;
        const spend = spendOn(options, t, newLast, newFitted) - spendOn(options, t, oldLast, oldFitted);
        const visits = (newFitted & inYard ? 1 : 0) - (oldFitted & inYard ? 1 : 0);
        gain -= terms.spend[t] * spend + terms.slot[t] * visits;
        ledger.bookYard(t, spend, visits);
        if (commit) this.#fitted[row + t] = newFitted;
      }
      if (newKit !== oldKit || (lag > 0 && newLast !== oldLast)) {
        const saved = savedWith(options, newLast, newKit);
        if (saved < leastSaved(options, t) || (newKit & options.grouped && clashes(options, newKit, newKit ^ oldKit)))
          return -Infinity;
        const cash = cashWith(options, t, newLast, newKit) - cashWith(options, t, oldLast, oldKit);
        const co2Saved = (saved - savedWith(options, oldLast, oldKit)) * options.co2[t];
        gain += terms.cash[t] * cash + terms.co2[t] * co2Saved;
        if (ledger.watchesSailing && t < this.problem.yearCount) ledger.bookSailing(t, cash, co2Saved);
        if (commit) kits[row + t] = newKit;
      }
      oldLast = oldKit;
      newLast = newKit;
    }
    this.steps += 8 + (end - first) + ledger.close(first);
    if (commit) this.gain += gain;
    this.worthOfLastMove = gain - ledger.priceChange;
    return gain - ledger.penaltyChange;
  }

  copyInto(snapshot: Uint16Array | undefined): Uint16Array {
    this.steps += this.#fitted.length / 50;
    snapshot?.set(this.#fitted);
    return snapshot ?? this.#fitted.slice();
  }

  selectionOf(snapshot: Uint16Array): Selection {
    const { problem, never } = this;
    let row = -never;
    return problem.groups.map(({ options, ships }) =>
      ships.map(() => scheduleOf(problem, options, [...snapshot.subarray((row += never), row + problem.yearCount)])),
    );
  }
}
