import { MAXIMA } from "../../contract/ranges";
import type { ShipOptions } from "./ship-options";

/** The terms on which a ship decides alone. All are by year. */
export interface Terms {
  /** What a unit of year-end cash, and a tonne of CO2 saved, is worth. */
  readonly cash: Float64Array;
  readonly co2: Float64Array;
  /** What a unit of spend, and a yard slot, costs. */
  readonly spend: Float64Array;
  readonly slot: Float64Array;
  /** The most that one yard visit may cost. Negative where there is no slot. */
  readonly room: Float64Array;
}

/** For each device of a ship, the year in which it is fitted, or NEVER. */
export type FitYears = readonly number[];
export const NEVER = -1;

export interface Choice {
  readonly fitYears: FitYears;
  /** Its value on the terms given. */
  readonly worth: number;
}

const MOST_KITS = 2 ** MAXIMA.retrofitsPerShip;

// One set of tables serves all calls: the recursion runs millions of times, and never inside itself.
/** `ahead[t][kit]`: the most that a ship can gain from year t on, if it enters that year with the kit. */
const ahead = Array.from({ length: MAXIMA.years + 1 }, () => new Float64Array(MOST_KITS));
/** `sailing[t][kit]`: the same, if it leaves the yard with the kit. */
const sailing = Array.from({ length: MAXIMA.years }, () => new Float64Array(MOST_KITS));
const bestRefit = new Float64Array(MOST_KITS);

/** Fills the tables backwards from the ship's last year, and returns what its best schedule is worth. */
function recurse(ship: ShipOptions, terms: Terms): number {
  const { fuelSaved, annualCost, upfrontCost, combinable, fixedKit, start, end } = ship;
  const kits = fuelSaved.length;
  if (start >= end) return fixedKit ? -Infinity : 0;
  if (start > 0 && ship.dueKit[start - 1]) return -Infinity;
  for (let kit = 0; kit < kits; kit++) ahead[end][kit] = (kit & fixedKit) === fixedKit ? 0 : -Infinity;

  for (let t = end - 1; t >= start; t--) {
    const now = ahead[t];
    const next = ahead[t + 1];
    const sail = sailing[t];
    const due = ship.dueKit[t];
    const leastSaved = ship.leastSaved?.[t] ?? 0;
    const perCash = terms.cash[t];
    const perTonne = perCash * ship.worth[t] + terms.co2[t] * ship.co2PerTonne;
    for (let kit = 0; kit < kits; kit++) {
      const allowed = combinable[kit] && (kit & fixedKit) === due && fuelSaved[kit] >= leastSaved;
      now[kit] = sail[kit] = allowed ? perTonne * fuelSaved[kit] - perCash * annualCost[kit] + next[kit] : -Infinity;
    }
    const room = terms.room[t] - ship.visitCost[t];
    if (!(room >= 0)) continue;
    const perSpend = terms.spend[t];
    const visit = perSpend * ship.visitCost[t] + terms.slot[t];
    findBestRefits(ship, sail, perSpend, room);
    for (let kit = 0; kit < kits; kit++) {
      const refit = bestRefit[kit] + perSpend * upfrontCost[kit] - visit;
      if (refit > now[kit]) now[kit] = refit;
    }
  }
  return ahead[start][0];
}

/** For each kit, the best of the kits that contain it and cost at most `room` more, less that kit's whole cost. */
function findBestRefits({ upfrontCost }: ShipOptions, sail: Float64Array, perSpend: number, room: number): void {
  const all = upfrontCost.length - 1;
  for (let kit = 0; kit <= all; kit++) bestRefit[kit] = sail[kit] - perSpend * upfrontCost[kit];
  if (upfrontCost[all] <= room) {
    // With money no object, one pass a device does the work of trying every pair of kits.
    for (let bit = 1; bit <= all; bit <<= 1) {
      for (let kit = bit; kit <= all; kit = (kit + 1) | bit) {
        if (bestRefit[kit] > bestRefit[kit ^ bit]) bestRefit[kit ^ bit] = bestRefit[kit];
      }
    }
    return;
  }
  for (let kit = 0; kit <= all; kit++) {
    const missing = all ^ kit;
    for (let added = missing; added > 0; added = (added - 1) & missing) {
      if (upfrontCost[added] <= room && bestRefit[kit | added] > bestRefit[kit])
        bestRefit[kit] = bestRefit[kit | added];
    }
  }
}

/** What adding devices in year t costs on these terms; infinite where it is not allowed. */
function refitCost(ship: ShipOptions, terms: Terms, t: number, added: number): number {
  if (!(ship.upfrontCost[added] <= terms.room[t] - ship.visitCost[t])) return Infinity;
  return terms.spend[t] * (ship.upfrontCost[added] + ship.visitCost[t]) + terms.slot[t];
}

function markFitted(fitYears: number[], added: number, t: number): void {
  for (let k = 0; k < fitYears.length; k++) if (added & (1 << k)) fitYears[k] = t;
}

/** The ship's best schedule, or none if its own rules allow none. Of equals it takes the later and the smaller. */
export function bestChoice(ship: ShipOptions, terms: Terms): Choice | undefined {
  const worth = recurse(ship, terms);
  if (worth === -Infinity) return undefined;
  const fitYears = new Array<number>(ship.deviceCount).fill(NEVER);
  const all = ship.fuelSaved.length - 1;
  for (let t = ship.start, kit = 0; t < ship.end && kit !== all; t++) {
    const noise = ship.noise * terms.cash[t];
    let best = sailing[t][kit];
    if (!(ahead[t][kit] > best + noise)) continue;
    let bestAdded = 0;
    const missing = all ^ kit;
    for (let added = missing & -missing; added > 0; added = (added - missing) & missing) {
      const value = sailing[t][kit | added] - refitCost(ship, terms, t, added);
      if (value > best + noise) [best, bestAdded] = [value, added];
    }
    markFitted(fitYears, bestAdded, t);
    kit |= bestAdded;
  }
  return { fitYears, worth };
}

/** What one run of the recursion costs on the reference core. */
export function recursionSeconds({ start, end, deviceCount, visitCost }: ShipOptions): number {
  let visits = 0;
  for (let t = start; t < end; t++) if (visitCost[t] < Infinity) visits++;
  return 1.5e-6 + 5e-9 * 2 ** deviceCount * (end - start + visits * (2 + deviceCount / 2));
}

/**
 * Visits every schedule that falls short of the best by less than `within.cutoff`, which the visitor may lower as
 * it goes. The tables tell the most that a half-made schedule can still reach, so no step leads to a dead end.
 * Returns the work done.
 */
export function visitNearBest(
  ship: ShipOptions,
  terms: Terms,
  within: { readonly cutoff: number },
  visit: (fitYears: FitYears, regret: number) => void,
): number {
  recurse(ship, terms);
  const fitYears = new Array<number>(ship.deviceCount).fill(NEVER);
  const all = ship.fuelSaved.length - 1;
  let steps = 0;

  function extend(from: number, kit: number, regretSoFar: number): void {
    const missing = all ^ kit;
    let regret = regretSoFar;
    for (let t = from; t < ship.end && missing !== 0; t++) {
      for (let added = ship.visitCost[t] < Infinity ? missing : 0; added > 0; added = (added - 1) & missing) {
        const then = regret + ahead[t][kit] - (sailing[t][kit | added] - refitCost(ship, terms, t, added));
        steps++;
        if (!(then < within.cutoff)) continue;
        markFitted(fitYears, added, t);
        extend(t + 1, kit | added, then);
        markFitted(fitYears, added, NEVER);
      }
      regret += ahead[t][kit] - sailing[t][kit];
      if (!(regret < within.cutoff)) return;
    }
    steps += 80;
    visit([...fitYears], regret);
  }
  extend(ship.start, 0, 0);
  return recursionSeconds(ship) + 1e-8 * steps;
}
