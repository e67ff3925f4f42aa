import { MAXIMA } from "../../contract/ranges";
import { earnedWith, savedWith } from "./economics";
import { type LatticeYear, MOST_STATES, type Step } from "./lattice";
import { leastSaved, type ShipOptions } from "./ship-options";
import { sailingWorth, type Terms } from "./terms";

// The backward half of a ship's recursion. It takes the axes one at a time, so its work grows with the states and not
// with their pairs. What ties the axes together in one year is read hopefully: a budget, and a rating with a docking
// month. So each entry is a ceiling, and as a rule it is reached.

const table = (): Float64Array => new Float64Array(MOST_STATES);

// One set of tables serves all calls: the recursion runs millions of times, and never inside itself.
/** `ahead[t][state]`: the most that a ship can gain from year t on, if it ended the year before in that state. */
export const ahead = Array.from({ length: MAXIMA.years + MAXIMA.tailYears + 1 }, table);
const [sailing, spare, withoutYard, hoped] = [table(), [table(), table()], table(), table()];
const byKit = new Float64Array(2 ** MAXIMA.retrofitsPerShip);
/** By state: its kit, in the year at hand and in the year before. */
let [kits, lastKits] = [new Uint16Array(MOST_STATES), new Uint16Array(MOST_STATES)];

function listKits(year: LatticeYear | undefined, into: Uint16Array): void {
  let size = 1;
  into[0] = 0;
  for (const { kits: own } of year?.steps ?? []) {
    for (let digit = 1; digit < own.length; digit++) {
      for (let state = 0; state < size; state++) into[digit * size + state] = into[state] | own[digit];
    }
    size *= own.length;
  }
}

/** Gives each state the best that one axis can do from it. `inner` and `outer` count the states of the other axes. */
function chooseOnAxis(
  { options, kits: { length: digits } }: Step,
  costs: Float64Array,
  from: Float64Array,
  into: Float64Array,
  inner: number,
  outer: number,
): void {
  const [fromStride, intoStride] = [digits * inner, options.length * inner];
  for (let digit = 0; digit < options.length; digit++) {
    let isFirst = true;
    for (const { to, fitted, costAt } of options[digit]) {
      const cost = fitted ? costs[costAt] : 0;
      if (cost === Infinity) continue;
      for (let o = 0, a = to * inner, b = digit * inner; o < outer; o++, a += fromStride, b += intoStride) {
        if (isFirst) for (let i = 0; i < inner; i++) into[b + i] = from[a + i] - cost;
        else {
          for (let i = 0; i < inner; i++) {
            const worth = from[a + i] - cost;
            if (worth > into[b + i]) into[b + i] = worth;
          }
        }
      }
      isFirst = false;
    }
    for (let o = 0, b = digit * inner; isFirst && o < outer; o++, b += intoStride) into.fill(-Infinity, b, b + inner);
  }
}

const costs = new Float64Array(2 * MAXIMA.retrofitsPerShip);

/** The best that each state can do by fitting any of the kit `allowed`, given what `sailing` on is then worth. */
function choose(ship: ShipOptions, terms: Terms, t: number, allowed: number): Float64Array {
  const { steps, size } = ship.lattice.years[t];
  let affordable = 0;
  for (let at = 0; at < ship.fitCost.length; at++) {
    const [cost, device] = [ship.fitCost[at], 1 << (at >> 1)];
    const fits = allowed & device && cost + (device & ship.inYard ? ship.visitCost[t] : 0) <= terms.room.money[t];
    costs[at] = fits ? terms.spend[t] * cost : Infinity;
    if (fits) affordable |= device;
  }
  let [from, inner, outer] = [sailing, 1, size];
  for (const step of steps) {
    outer /= step.kits.length;
    if (!step.keeps || step.fits & affordable) {
      const into = from === spare[0] ? spare[1] : spare[0];
      chooseOnAxis(step, costs, from, into, inner, outer);
      from = into;
    }
    inner *= step.options.length;
  }
  return from;
}

/** The same with or without a yard visit, whichever is better, for the `count` states of the year before. */
function chooseVisit(ship: ShipOptions, terms: Terms, t: number, count: number, into: Float64Array): void {
  const open = t < ship.open.length ? ship.open[t] : 0;
  const canVisit = (open & ship.inYard) !== 0 && terms.room.slots[t] >= 1;
  const visit = canVisit ? terms.spend[t] * ship.visitCost[t] + terms.slot[t] : 0;
  const best = choose(ship, terms, t, canVisit && visit === 0 ? open : open & ~ship.inYard);
  if (visit === 0) {
    for (let state = 0; state < count; state++) into[state] = best[state];
    return;
  }
  const afloat = best === sailing ? sailing : withoutYard;
  if (afloat !== best) for (let state = 0; state < count; state++) afloat[state] = best[state];
  const inYard = choose(ship, terms, t, open);
  for (let state = 0; state < count; state++) {
    const worth = inYard[state] - visit;
    into[state] = worth > afloat[state] ? worth : afloat[state];
  }
}

/** For a year whose two parts have different kits. A saved share is worth `perShare` beyond the bill that it cuts. */
function chooseWithLag(ship: ShipOptions, terms: Terms, t: number, perShare: number, into: Float64Array): void {
  const { lag, saved, lattice } = ship;
  const [{ size, keeps, mayLapse }, count] = [lattice.years[t], lattice.years[t - 1]?.size ?? 1];
  const [next, before, least, open] = [ahead[t + 1], keeps ? kits : lastKits, leastSaved(ship, t), ship.open[t] ?? 0];
  const perCash = terms.cash[t];
  for (let kit = 0; kit < saved.length; kit++) byKit[kit] = perCash * earnedWith(ship, t, kit) + perShare * saved[kit];
  for (let state = 0; state < size; state++) {
    const kit = kits[state];
    const isBarred = least > 0 && savedWith(ship, kit | mayLapse, kit) < least;
    sailing[state] = isBarred ? -Infinity : next[state] + (1 - lag) * byKit[kit];
  }
  chooseVisit(ship, terms, t, count, into);
  for (let state = 0; state < count; state++) {
    const kit = before[state];
    const isBarred = least > 0 && savedWith(ship, kit, kit | open) < least;
    into[state] += isBarred ? -Infinity : lag * byKit[kit];
  }
}

function fillYear(ship: ShipOptions, terms: Terms, t: number): void {
  const { saved, duty, lattice } = ship;
  const { size, keeps } = lattice.years[t];
  const count = t > ship.start ? lattice.years[t - 1].size : 1;
  const now = ahead[t];
  const isStill = keeps && !(t < ship.open.length && ship.open[t]);
  if (isStill || ship.lag === 0) {
    const next = ahead[t + 1];
    const into = isStill ? now : sailing;
    if (size <= saved.length) {
      for (let state = 0; state < size; state++)
        into[state] = next[state] + sailingWorth(ship, terms, t, kits[state], kits[state]);
    } else {
      for (let kit = 0; kit < saved.length; kit++) byKit[kit] = sailingWorth(ship, terms, t, kit, kit);
      for (let state = 0; state < size; state++) into[state] = next[state] + byKit[kits[state]];
    }
    if (!isStill) chooseVisit(ship, terms, t, count, now);
    return;
  }
  // A priced rating pays for each share saved until the ship is short no more. That is the lower of two straight lines.
  const forCo2 = terms.co2[t] * ship.co2[t];
  const short = duty?.price ? duty.share[t] : 0;
  const forRating = short > 0 ? terms.cash[t] * duty!.price! * ship.co2[t] : 0;
  chooseWithLag(ship, terms, t, forCo2 + forRating, now);
  if (forRating === 0 || saved[saved.length - 1] <= short) return;
  chooseWithLag(ship, terms, t, forCo2, hoped);
  for (let state = 0; state < count; state++) {
    const worth = hoped[state] + forRating * short;
    if (worth < now[state]) now[state] = worth;
  }
}

/** Fills `ahead` backwards from the ship's last year, and returns the most that any of its schedules is worth. */
export function lookAhead(ship: ShipOptions, terms: Terms): number {
  const { start, end, due, lattice } = ship;
  for (let t = 0; t < due.length; t++) if (due[t] & ~ship.open[t]) return -Infinity;
  if (start >= end) return 0;
  const { years } = lattice;
  for (let state = 0; state < years[end - 1].size; state++) ahead[end][state] = 0;
  listKits(years[end - 1], kits);
  for (let t = end - 1; t >= start; t--) {
    const { keeps } = years[t];
    if (!keeps) listKits(t > start ? years[t - 1] : undefined, lastKits);
    fillYear(ship, terms, t);
    if (!keeps) [kits, lastKits] = [lastKits, kits];
  }
  return ahead[start][0];
}

/** What that costs on the reference core. */
export function lookAheadSeconds({ start, end, lag, duty, lattice: { states, passes } }: ShipOptions): number {
  const runs = lag > 0 && duty?.price ? 1.6 : 1;
  return 5e-8 * Math.max(0, end - start) + runs * (5e-9 * states + 3e-9 * passes);
}
