import { MAXIMA } from "../../contract/ranges";
import { clashes, firstOf } from "../ship/calendar";
import type { Selection } from "../fleet/solution";
import { savedWith } from "../ship/economics";
import { costIn } from "../ship/fitting-costs";
import { enteringWith, onBoardByYear } from "../ship/fittings";
import type { Problem } from "../fleet/problem";
import { scheduleOf, termsAt } from "../fleet/schedule";
import { cashWith, leastSaved, type ShipOptions } from "../ship/ship-options";
import type { Terms } from "../subproblem/terms";
import { SoftLimits } from "./soft-limits";

/**
 * The fittings and device sets of every ship in every year, in a form where moving some devices to another year costs a few
 * nanoseconds. A device comes from, or goes to, the year `never` when a fitting is added or dropped.
 */
export class MoveEvaluator {
  readonly never: number;
  readonly ships: readonly ShipOptions[];
  readonly limits: SoftLimits;
  gain = 0;
  /** The last move's gain, less what it took of the limits at the relaxation's duals. */
  worthOfLastMove = 0;
  /** Counts the work done, in years looked at. */
  steps = 0;
  /** By ship and year. */
  readonly #fitted: Uint16Array;
  readonly #deviceSets: Uint16Array;
  readonly #cash: Float64Array;
  readonly #saved: Float64Array;
  /** By ship and device that lasts: its year. */
  readonly #years: Uint8Array;
  /** By year: the devices with a life that the move at hand puts on board or takes off. */
  readonly #flips: Uint16Array;
  readonly #terms: Terms;

  constructor(
    private readonly problem: Problem,
    selection: Selection,
    duals: Float64Array,
    temperature: number,
  ) {
    this.never = problem.horizon;
    this.ships = problem.groups.flatMap(({ options, ships }) => ships.map(() => options));
    this.#terms = termsAt(problem);
    const schedules = selection.flat();
    this.limits = new SoftLimits(problem, schedules, duals, temperature);
    this.#fitted = new Uint16Array(schedules.length * this.never);
    this.#deviceSets = new Uint16Array(schedules.length * this.never);
    this.#cash = new Float64Array(schedules.length * this.never);
    this.#saved = new Float64Array(schedules.length * this.never);
    this.#years = new Uint8Array(schedules.length * MAXIMA.retrofitsPerShip).fill(this.never);
    this.#flips = new Uint16Array(this.never);
    schedules.forEach(({ fittings, gain }, ship) => {
      this.gain += gain;
      this.#fitted.set(fittings, ship * this.never);
      fittings.forEach((deviceSet, t) => this.#setYears(ship, deviceSet, t));
      onBoardByYear(this.ships[ship], fittings).forEach((deviceSet, t, deviceSets) => {
        this.#deviceSets[ship * this.never + t] = deviceSet;
        this.#cash[ship * this.never + t] = cashWith(
          this.ships[ship],
          t,
          enteringWith(this.ships[ship], deviceSets, t),
          deviceSet,
        );
        this.#saved[ship * this.never + t] = savedWith(
          this.ships[ship],
          enteringWith(this.ships[ship], deviceSets, t),
          deviceSet,
        );
      });
    });
  }

  #setYears(ship: number, devices: number, t: number): void {
    for (let rest = devices; rest; rest &= rest - 1) this.#years[ship * MAXIMA.retrofitsPerShip + firstOf(rest)] = t;
  }

  /** The devices that a ship can move out of year t. Out of `never` that is all that it can still be given. */
  movableIn(ship: number, t: number): number {
    const { due, saved, finiteLife, end } = this.ships[ship];
    if (t < this.never) return this.#fitted[ship * this.never + t] & ~due[t];
    return ((saved.length - 1) & ~this.#deviceSets[ship * this.never + end - 1]) | finiteLife;
  }

  /** The devices that a ship can move into year t. */
  openIn(ship: number, t: number): number {
    return t < this.never ? this.ships[ship].open[t] & ~this.#fitted[ship * this.never + t] : -1;
  }

  /** A year in which a device is fitted, or `never`. For one with a life, it is any of them all. */
  yearOf(ship: number, device: number, random: () => number): number {
    if (!(device & this.ships[ship].finiteLife)) return this.#years[ship * MAXIMA.retrofitsPerShip + firstOf(device)];
    const { never } = this;
    const fitted = this.#fitted;
    let skip = 0;
    for (let t = 0; t < never; t++) if (fitted[ship * never + t] & device) skip++;
    skip = Math.floor(random() * (skip + 1));
    this.steps += 6;
    let t = 0;
    while (t < never && !(fitted[ship * never + t] & device && skip-- === 0)) t++;
    return t;
  }

  /** Marks in `#flips` where moving a device with a life changes the device set, and returns the year from which it does not. */
  #findFlips(ship: number, device: number, from: number, to: number): number {
    const { start, end, life, openingLapse } = this.ships[ship];
    const years = life[firstOf(device)];
    const row = ship * this.never;
    const first = Math.min(from, to);
    const second = Math.max(from, to);
    const until = Math.min((second < this.never ? second : first) + years, end);
    const since = Math.max(start, first - years + 1);
    for (let t = since, lapse = openingLapse[firstOf(device)]; t < until; t++) {
      if (t === to || (t !== from && this.#fitted[row + t] & device)) lapse = t + years;
      if (t >= first && t < lapse !== ((this.#deviceSets[row + t] & device) !== 0)) this.#flips[t] |= device;
    }
    this.steps += (until - since) / 2;
    return until;
  }

  /** Books what year t's spend and yard visit change by, and returns the gain. `flips` change what is a renewal. */
  #refit(ship: number, t: number, devices: number, flips: number, commit: boolean): number {
    const options = this.ships[ship];
    const at = ship * this.never + t;
    const before = this.#fitted[at];
    const after = before ^ devices;
    const last = t > 0 ? this.#deviceSets[at - 1] : options.opening;
    const changed = devices | flips;
    const visits = (after & options.inYard ? 1 : 0) - (before & options.inYard ? 1 : 0);
    const { fitCost, deferred } = options;
    let spend = costIn(fitCost[t], last ^ flips, after & changed) - costIn(fitCost[t], last, before & changed);
    if (visits !== 0) spend += visits * options.visitCost[t];
    this.limits.bookYard(t, spend, visits);
    if (commit) this.#fitted[at] = after;
    let gain = -this.#terms.spend[t] * spend - this.#terms.slot[t] * visits;
    if (!deferred) return gain;
    const { borrowed, lostHire, repayments } = deferred;
    const moreBorrowed =
      costIn(borrowed[t], last ^ flips, after & changed) - costIn(borrowed[t], last, before & changed);
    const moreHire = costIn(lostHire, 0, after & changed) - costIn(lostHire, 0, before & changed);
    for (let later = 0; later < repayments[t].length; later++) {
      const paid = repayments[t][later] * moreBorrowed + (later === 0 ? moreHire : 0);
      gain -= this.#terms.cash[t + later] * paid;
      if (t + later < this.problem.yearCount) this.limits.bookCash(t + later, -paid);
    }
    this.steps += repayments[t].length / 2;
    return gain;
  }

  /**
   * What moving `devices` from one year to another would gain, less the change in penalties. Minus infinity if the
   * ship's own rules forbid it. With `commit` the move is made, and it must be one that they allow.
   */
  move(ship: number, devices: number, from: number, to: number, commit: boolean): number {
    const options = this.ships[ship];
    const { limits, never } = this;
    const { cash: perCash, co2: perCo2 } = this.#terms;
    const deviceSets = this.#deviceSets;
    const flips = this.#flips;
    const row = ship * never;
    const finiteLife = devices & options.finiteLife;
    const lasting = devices ^ finiteLife;
    const first = Math.min(from, to);
    const second = Math.max(from, to);
    let until = lasting ? second : first;
    let gain = 0;
    limits.open(commit);
    if (finiteLife) {
      for (let t = first; t < options.end; t++) flips[t] = 0;
      for (let rest = finiteLife; rest; rest &= rest - 1)
        until = Math.max(until, this.#findFlips(ship, rest & -rest, from, to));
      for (let t = first + 1; t <= until && t < options.end; t++) {
        const renewed = flips[t - 1] & this.#fitted[row + t];
        if (renewed && t !== second) gain += this.#refit(ship, t, 0, renewed, commit);
      }
    }
    gain += this.#refit(ship, first, devices, 0, commit);
    if (second < never) gain += this.#refit(ship, second, devices, finiteLife && flips[second - 1], commit);

    const end = Math.min(options.lag > 0 ? until + 1 : until, options.end);
    const isBound = options.duty !== undefined || (devices & options.grouped) !== 0;
    const watchedUntil = limits.watchesSailing ? this.problem.yearCount : 0;
    for (let t = first, last = first > 0 ? deviceSets[row + first - 1] : options.opening; t < end; t++) {
      const deviceSet = deviceSets[row + t] ^ (t < second ? lasting : 0) ^ (finiteLife && flips[t]);
      const saved = savedWith(options, last, deviceSet);
      if (isBound && (saved < leastSaved(options, t) || clashes(options, deviceSet, devices & options.grouped)))
        return -Infinity;
      const cash = cashWith(options, t, last, deviceSet);
      const moreCash = cash - this.#cash[row + t];
      const moreSaved = (saved - this.#saved[row + t]) * options.co2[t];
      gain += perCash[t] * moreCash + perCo2[t] * moreSaved;
      if (t < watchedUntil) limits.bookSailing(t, moreCash, moreSaved);
      last = deviceSet;
      if (!commit) continue;
      deviceSets[row + t] = deviceSet;
      this.#cash[row + t] = cash;
      this.#saved[row + t] = saved;
    }
    this.steps += 8 + (end - first) * (options.lag > 0 || options.wind ? 2.5 : 1) + limits.close(first);
    if (commit) {
      this.gain += gain;
      this.#setYears(ship, lasting, to);
    }
    this.worthOfLastMove = gain - limits.dualChange;
    return gain - limits.penaltyChange;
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
