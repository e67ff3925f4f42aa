import { MAXIMA } from "../../contract/ranges";
import type { Effort } from "../../highs/effort";
import { seededRandom } from "../../random";
import { chancesOf, firstOf } from "../ship/calendar";
import type { Selection } from "../fleet/solution";
import type { Lattice } from "../ship/lattice";
import type { Problem } from "../fleet/problem";
import { ANNEALING, SECONDS } from "../params";
import { MoveEvaluator } from "./move-evaluator";

export interface Annealing {
  readonly seed: number;
  readonly duals: Float64Array;
  /** The loss that a move may bring at first, on average. */
  readonly startTemperature: number;
  readonly work: number;
}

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
  const evaluator = new MoveEvaluator(problem, start, duals, startTemperature);
  const neighbourhood = new Neighbourhood(evaluator, seededRandom(seed));
  const allSteps = work / SECONDS.anAnnealingStep;
  const movesARound = ANNEALING.movesAShip * Math.min(evaluator.ships.length, ANNEALING.shipsARound);
  let best: Uint16Array | undefined;
  let bestGain = -Infinity;
  for (let round = 0; evaluator.steps < allSteps && neighbourhood.canMove; round++) {
    if (round % 32 === 0 && effort.mustStop()) break;
    const done = evaluator.steps / allSteps;
    const temperature = startTemperature * ANNEALING.cooling ** -done;
    neighbourhood.drawShips();
    for (let move = 0; move < movesARound; move++) {
      if (!neighbourhood.tryMove(temperature) || evaluator.gain <= bestGain || !evaluator.limits.withinLimits) continue;
      bestGain = evaluator.gain;
      best = evaluator.copyInto(best);
    }
    evaluator.limits.adjustPenalties(done < ANNEALING.penalty.fallsUntil);
  }
  effort.charge(evaluator.steps * SECONDS.anAnnealingStep);
  return best && evaluator.selectionOf(best);
}

class Neighbourhood {
  /** The ships that have a choice, and by ship and device the years in which it can be fitted, then `never`. */
  readonly #movable: number[];
  readonly #openYears: number[][][];
  #drawn: number[];
  /** The moves of the current try, four numbers each, so that they can be taken back. */
  readonly #made = new Int32Array(16);
  #madeCount = 0;

  constructor(
    private readonly evaluator: MoveEvaluator,
    private readonly random: () => number,
  ) {
    const { ships, never } = evaluator;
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
    if (this.#movable.length > ANNEALING.shipsARound)
      this.#drawn = Array.from({ length: ANNEALING.shipsARound }, () => this.#anyOf(this.#movable));
  }

  get canMove(): boolean {
    return this.#movable.length > 0;
  }

  #anyOf(list: readonly number[]): number {
    return list[Math.floor(this.random() * list.length)];
  }

  #anyDevice(ship: number): number {
    return 1 << Math.floor(this.random() * this.evaluator.ships[ship].life.length);
  }

  /** A year for the first of some devices. */
  #destination(ship: number, devices: number, from: number): number {
    const years = this.#openYears[ship][firstOf(devices)];
    const draw = this.random();
    if (draw < ANNEALING.chanceOfAnyYear) return this.#anyOf(years);
    const step =
      ANNEALING.nearSteps[
        Math.floor(((draw - ANNEALING.chanceOfAnyYear) / (1 - ANNEALING.chanceOfAnyYear)) * ANNEALING.nearSteps.length)
      ];
    return years[Math.min(Math.max(years.indexOf(from) + step, 0), years.length - 1)];
  }

  #company(ship: number, year: number): number {
    const draw = this.random();
    if (draw < ANNEALING.chanceOfCompany.none) return 0;
    const all = this.evaluator.movableIn(ship, year);
    if (draw < ANNEALING.chanceOfCompany.none + ANNEALING.chanceOfCompany.all) return all;
    return all & (this.random() * 2 ** MAXIMA.retrofitsPerShip);
  }

  #make(ship: number, devices: number, from: number, to: number): number {
    const made = this.#made;
    const at = 4 * this.#madeCount++;
    made[at] = ship;
    made[at + 1] = devices;
    made[at + 2] = from;
    made[at + 3] = to;
    return this.evaluator.move(ship, devices, from, to, true);
  }

  #takeBack(): false {
    const made = this.#made;
    while (this.#madeCount > 0) {
      const at = 4 * --this.#madeCount;
      this.evaluator.move(made[at], made[at + 1], made[at + 3], made[at + 2], true);
    }
    return false;
  }

  /** Returns whether the plan changed. */
  tryMove(temperature: number): boolean {
    const { evaluator } = this;
    evaluator.steps += 10;
    this.#madeCount = 0;
    const ship = this.#anyOf(this.#drawn);
    const device = this.#anyDevice(ship);
    const from = evaluator.yearOf(ship, device, this.random);
    const to = this.#destination(ship, device, from);
    if (to === from || !(device & evaluator.movableIn(ship, from) & evaluator.openIn(ship, to))) return false;
    const devices = (device | this.#company(ship, from)) & evaluator.openIn(ship, to);

    const leastChange = temperature * Math.log(this.random());
    let change = evaluator.move(ship, devices, from, to, false);
    if (change === -Infinity) return false;
    let worth = evaluator.worthOfLastMove;
    const exchanges = this.random() < ANNEALING.chanceOfExchange;
    if (change < leastChange && !exchanges && worth < ANNEALING.hopeless * leastChange) return false;
    this.#make(ship, devices, from, to);
    if (change >= leastChange) return true;

    if (exchanges) {
      // Another of the ship's devices takes the place left, as when a kite replaces rotors.
      const other = this.#anyDevice(ship) & ~devices;
      const year = evaluator.yearOf(ship, other, this.random);
      const canMove = year !== from && other & evaluator.movableIn(ship, year) & evaluator.openIn(ship, from);
      if (!canMove || evaluator.move(ship, other, year, from, false) === -Infinity) return this.#takeBack();
      change += this.#make(ship, other, year, from);
      worth += evaluator.worthOfLastMove;
      if (change >= leastChange) return true;
      if (worth < ANNEALING.hopeless * leastChange) return this.#takeBack();
    }
    const { limits } = evaluator;
    const [overfull, vacated] = limits.isYardOverfull(to) ? [to, from] : [limits.isYardOverfull(from) ? from : -1, to];
    return this.#makeWay(ship, overfull, vacated, leastChange - change) || this.#takeBack();
  }

  /** Moves another ship's devices out of the `overfull` year, or out of any, if that brings at least `leastChange`. */
  #makeWay(mover: number, overfull: number, vacated: number, leastChange: number): boolean {
    const { evaluator } = this;
    if (overfull < 0 && !evaluator.limits.watchesSailing) return false;
    for (let tried = 0, drawn = 0; tried < ANNEALING.partners.tried && drawn < ANNEALING.partners.drawn; drawn++) {
      evaluator.steps += 2;
      const ship = this.#anyOf(this.#drawn);
      const from = overfull < 0 ? evaluator.yearOf(ship, this.#anyDevice(ship), this.random) : overfull;
      const fitted = evaluator.movableIn(ship, from);
      if (!fitted || ship === mover) continue;
      tried++;
      let bestDevices = 0;
      let bestTo = 0;
      for (let option = 0; option < 2; option++) {
        const swaps = option === 0 && fitted & evaluator.openIn(ship, vacated);
        const to = swaps ? vacated : this.#destination(ship, fitted, from);
        const all = to === from ? 0 : fitted & evaluator.openIn(ship, to);
        for (
          let devices = all, count = 0;
          devices > 0 && count < ANNEALING.partners.deviceSets;
          devices = (devices - 1) & all, count++
        ) {
          const change = evaluator.move(ship, devices, from, to, false);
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
