import { MAXIMA } from "../../contract/ranges";
import type { Effort } from "../../highs/effort";
import { seededRandom } from "../../random";
import { chancesOf, firstOf } from "../ship/calendar";
import type { Selection } from "../fleet/draft";
import type { Lattice } from "../ship/lattice";
import type { Problem } from "../fleet/problem";
import { Timetable } from "./timetable";

export interface Annealing {
  readonly seed: number;
  readonly duals: Float64Array;
  /** The loss that a move may bring at first, on average. */
  readonly startTemperature: number;
  readonly work: number;
}

const COOLING = 12;
const MOVES_A_SHIP = 10;
/** A round keeps to so many ships, whose tables then stay in the processor's cache. */
const SHIPS_A_ROUND = 200;
const PARTNERS_TRIED = 3;
const SHARE_OF_EXCHANGES = 0.1;
/** The chances that a device moves alone, or with all that is fitted beside it. Otherwise some of those go along. */
const CHANCE_OF_COMPANY = { none: 0.45, all: 0.4 };
/** The chance of a move to any year. The rest go to a near one, by one of these steps, since far moves seldom pay. */
const CHANCE_OF_ANY_YEAR = 0.4;
const NEAR_STEPS = [-1, -1, 1, 1, -2, 2];
/** Towards the end of a run penalties only rise, so that it ends within the limits. */
const PENALTIES_FALL_UNTIL = 0.9;
/** A move that loses this many times the loss allowed, at the limits' duals, is not worth finding a partner for. */
const HOPELESS = 2;
const SECONDS_A_STEP = 1.7e-8;

/**
 * Simulated annealing. A ship moves some devices to another year and, if that overfills the year, a ship that is
 * fitted then makes way. Returns the best plan within the limits that it met, if any.
 */
export function anneal(
  problem: Problem,
  start: Selection,
  { seed, duals, startTemperature, work }: Annealing,
  effort: Effort,
): Selection | undefined {
  const timetable = new Timetable(problem, start, duals, startTemperature);
  const shuffler = new Shuffler(timetable, seededRandom(seed));
  const allSteps = work / SECONDS_A_STEP;
  const movesARound = MOVES_A_SHIP * Math.min(timetable.ships.length, SHIPS_A_ROUND);
  let best: Uint16Array | undefined;
  let bestGain = -Infinity;
  for (let round = 0; timetable.steps < allSteps && shuffler.canMove; round++) {
    if (round % 32 === 0 && effort.mustStop()) break;
    const done = timetable.steps / allSteps;
    const temperature = startTemperature * COOLING ** -done;
    shuffler.drawShips();
    for (let move = 0; move < movesARound; move++) {
      if (!shuffler.tryMove(temperature) || timetable.gain <= bestGain || !timetable.ledger.withinLimits) continue;
      bestGain = timetable.gain;
      best = timetable.copyInto(best);
    }
    timetable.ledger.adjustPenalties(done < PENALTIES_FALL_UNTIL);
  }
  effort.charge(timetable.steps * SECONDS_A_STEP);
  return best && timetable.selectionOf(best);
}

class Shuffler {
  /** The ships that have a choice, and by ship and device the years in which it can be fitted, then `never`. */
  readonly #movable: number[];
  readonly #openYears: number[][][];
  #drawn: number[];
  /** The moves of the current try, four numbers each, so that they can be taken back. */
  readonly #made = new Int32Array(16);
  #madeCount = 0;

  constructor(
    private readonly timetable: Timetable,
    private readonly random: () => number,
  ) {
    const { ships, never } = timetable;
    const known = new Map<Lattice, number[][]>();
    this.#openYears = ships.map((options) => {
      if (!known.has(options.lattice))
        known.set(
          options.lattice,
          options.life.map((_, k) => [...chancesOf(options, k), never]),
        );
      return known.get(options.lattice)!;
    });
    this.#movable = [...ships.keys()].filter((ship) =>
      ships[ship].open.some((deviceSet, t) => deviceSet & ~ships[ship].due[t]),
    );
    this.#drawn = this.#movable;
  }

  drawShips(): void {
    if (this.#movable.length > SHIPS_A_ROUND)
      this.#drawn = Array.from({ length: SHIPS_A_ROUND }, () => this.#anyOf(this.#movable));
  }

  get canMove(): boolean {
    return this.#movable.length > 0;
  }

  #anyOf(list: readonly number[]): number {
    return list[Math.floor(this.random() * list.length)];
  }

  #anyDevice(ship: number): number {
    return 1 << Math.floor(this.random() * this.timetable.ships[ship].life.length);
  }

  /** A year for the first of some devices. */
  #destination(ship: number, devices: number, from: number): number {
    const years = this.#openYears[ship][firstOf(devices)];
    const draw = this.random();
    if (draw < CHANCE_OF_ANY_YEAR) return this.#anyOf(years);
    const step = NEAR_STEPS[Math.floor(((draw - CHANCE_OF_ANY_YEAR) / (1 - CHANCE_OF_ANY_YEAR)) * NEAR_STEPS.length)];
    return years[Math.min(Math.max(years.indexOf(from) + step, 0), years.length - 1)];
  }

  #company(ship: number, year: number): number {
    const draw = this.random();
    if (draw < CHANCE_OF_COMPANY.none) return 0;
    const all = this.timetable.movableIn(ship, year);
    if (draw < CHANCE_OF_COMPANY.none + CHANCE_OF_COMPANY.all) return all;
    return all & (this.random() * 2 ** MAXIMA.retrofitsPerShip);
  }

  #make(ship: number, devices: number, from: number, to: number): number {
    const made = this.#made;
    const at = 4 * this.#madeCount++;
    made[at] = ship;
    made[at + 1] = devices;
    made[at + 2] = from;
    made[at + 3] = to;
    return this.timetable.move(ship, devices, from, to, true);
  }

  #takeBack(): false {
    const made = this.#made;
    while (this.#madeCount > 0) {
      const at = 4 * --this.#madeCount;
      this.timetable.move(made[at], made[at + 1], made[at + 3], made[at + 2], true);
    }
    return false;
  }

  /** Returns whether the timetable changed. */
  tryMove(temperature: number): boolean {
    const { timetable } = this;
    timetable.steps += 10;
    this.#madeCount = 0;
    const ship = this.#anyOf(this.#drawn);
    const device = this.#anyDevice(ship);
    const from = timetable.yearOf(ship, device, this.random);
    const to = this.#destination(ship, device, from);
    if (to === from || !(device & timetable.movableIn(ship, from) & timetable.openIn(ship, to))) return false;
    const devices = (device | this.#company(ship, from)) & timetable.openIn(ship, to);

    const leastChange = temperature * Math.log(this.random());
    let change = timetable.move(ship, devices, from, to, false);
    if (change === -Infinity) return false;
    let worth = timetable.worthOfLastMove;
    const exchanges = this.random() < SHARE_OF_EXCHANGES;
    if (change < leastChange && !exchanges && worth < HOPELESS * leastChange) return false;
    this.#make(ship, devices, from, to);
    if (change >= leastChange) return true;

    if (exchanges) {
      // Another of the ship's devices takes the place left, as when a kite replaces rotors.
      const other = this.#anyDevice(ship) & ~devices;
      const year = timetable.yearOf(ship, other, this.random);
      const canMove = year !== from && other & timetable.movableIn(ship, year) & timetable.openIn(ship, from);
      if (!canMove || timetable.move(ship, other, year, from, false) === -Infinity) return this.#takeBack();
      change += this.#make(ship, other, year, from);
      worth += timetable.worthOfLastMove;
      if (change >= leastChange) return true;
      if (worth < HOPELESS * leastChange) return this.#takeBack();
    }
    const { ledger } = timetable;
    const [overfull, vacated] = ledger.isYardOverfull(to) ? [to, from] : [ledger.isYardOverfull(from) ? from : -1, to];
    return this.#makeWay(ship, overfull, vacated, leastChange - change) || this.#takeBack();
  }

  /** Moves another ship's devices out of the `overfull` year, or out of any, if that brings at least `leastChange`. */
  #makeWay(mover: number, overfull: number, vacated: number, leastChange: number): boolean {
    const { timetable } = this;
    if (overfull < 0 && !timetable.ledger.watchesSailing) return false;
    for (let tried = 0, drawn = 0; tried < PARTNERS_TRIED && drawn < 12 * PARTNERS_TRIED; drawn++) {
      timetable.steps += 2;
      const ship = this.#anyOf(this.#drawn);
      const from = overfull < 0 ? timetable.yearOf(ship, this.#anyDevice(ship), this.random) : overfull;
      const fitted = timetable.movableIn(ship, from);
      if (!fitted || ship === mover) continue;
      tried++;
      let bestDevices = 0;
      let bestTo = 0;
      for (let option = 0; option < 2; option++) {
        const swaps = option === 0 && fitted & timetable.openIn(ship, vacated);
        const to = swaps ? vacated : this.#destination(ship, fitted, from);
        const all = to === from ? 0 : fitted & timetable.openIn(ship, to);
        for (let devices = all, count = 0; devices > 0 && count < 32; devices = (devices - 1) & all, count++) {
          const change = timetable.move(ship, devices, from, to, false);
          if (!(change > leastChange)) continue;
          leastChange = change;
          bestDevices = devices;
          bestTo = to;
        }
      }
      if (!bestDevices) continue;
      this.#make(ship, bestDevices, from, bestTo);
      return true;
    }
    return false;
  }
}
