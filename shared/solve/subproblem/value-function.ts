import { MAXIMA } from "../../contract/ranges";
import { bestFittings } from "./best-fittings";
import { earnedWith, savedWith } from "../ship/economics";
import { type LatticeYear, MOST_STATES } from "../ship/lattice";
import { leastSaved, type ShipOptions } from "../ship/ship-options";
import { listSailingWorth, type Terms } from "./terms";

// The backward half of a ship's dynamic programme. What ties its devices together in one year is read hopefully: a budget,
// and a rating with a docking month. So each entry is an upper bound, and as a rule it is reached.

const table = (): Float64Array => new Float64Array(MOST_STATES);

// One set of tables serves all calls: the dynamic programme runs millions of times, and never inside itself.
/** `ahead[t][state]`: the most that a ship can gain from year t on, if it ended the year before in that state. */
export const ahead = Array.from({ length: MAXIMA.years + MAXIMA.tailYears + 1 }, table);
const [sailing, hoped] = [table(), table()];
const [earned, partOfDeviceSet, partOfLast] = [0, 1, 2].map(() => new Float64Array(2 ** MAXIMA.retrofitsPerShip));
const deviceSetLists = [new Uint16Array(MOST_STATES), new Uint16Array(MOST_STATES)];

/** By state, its device set. */
function listDeviceSets(year: LatticeYear | undefined, into: Uint16Array): void {
  let size = 1;
  into[0] = 0;
  for (const { deviceSets } of year?.steps ?? []) {
    for (let digit = 1; digit < deviceSets.length; digit++) {
      const deviceSet = deviceSets[digit];
      for (let state = 0, at = digit * size; state < size; state++) into[at++] = into[state] | deviceSet;
    }
    size *= deviceSets.length;
  }
}

function addByDeviceSet(
  from: Float64Array,
  byDeviceSet: Float64Array,
  deviceSets: Uint16Array,
  size: number,
  into: Float64Array,
): void {
  for (let state = 0; state < size; state++) into[state] = from[state] + byDeviceSet[deviceSets[state]];
}

/**
 * A priced rating pays for each share saved until the ship is short no more. That is the lower of two straight lines,
 * so either line is an upper bound. This takes the flat one for device sets that are not short with the devices `assumed`.
 */
function splitYear(ship: ShipOptions, terms: Terms, t: number, assumed: number, flatFrom: number): void {
  const { lag, saved, duty } = ship;
  const ofDeviceSet = partOfDeviceSet;
  const ofLast = partOfLast;
  const forCo2 = terms.co2[t] * ship.co2[t];
  const forRating = duty?.price ? terms.cash[t] * duty.price * ship.co2[t] : 0;
  const short = duty?.share[t] ?? 0;
  for (let deviceSet = 0; deviceSet < saved.length; deviceSet++) {
    const worth =
      earned[deviceSet] +
      forCo2 * saved[deviceSet] +
      forRating * (saved[deviceSet | assumed] >= flatFrom ? short : saved[deviceSet]);
    ofDeviceSet[deviceSet] = (1 - lag) * worth;
    ofLast[deviceSet] = lag * worth;
  }
  const least = leastSaved(ship, t);
  if (!(least > 0)) return;
  const [open, { mayLapse }] = [ship.open[t] ?? 0, ship.lattice.years[t]];
  for (let deviceSet = 0; deviceSet < saved.length; deviceSet++) {
    if (savedWith(ship, deviceSet | mayLapse, deviceSet) < least) ofDeviceSet[deviceSet] = -Infinity;
    if (savedWith(ship, deviceSet, deviceSet | open) < least) ofLast[deviceSet] = -Infinity;
  }
}

/** For a year whose two parts may have different device sets. */
function fillYearWithLag(
  ship: ShipOptions,
  terms: Terms,
  t: number,
  deviceSets: Uint16Array,
  lastDeviceSets: Uint16Array,
): void {
  const { saved, duty, lattice, inYard } = ship;
  const { size, lastSize, mayLapse } = lattice.years[t];
  const now = ahead[t];
  for (let deviceSet = 0, perCash = terms.cash[t]; deviceSet < saved.length; deviceSet++)
    earned[deviceSet] = perCash * earnedWith(ship, t, deviceSet);
  const fill = (assumed: number, flatFrom: number, into: Float64Array): void => {
    splitYear(ship, terms, t, assumed, flatFrom);
    addByDeviceSet(ahead[t + 1], partOfDeviceSet, deviceSets, size, sailing);
    addByDeviceSet(bestFittings(ship, terms, t, sailing), partOfLast, lastDeviceSets, lastSize, into);
  };
  const short = duty?.price ? duty.share[t] : 0;
  const changing = mayLapse | (ship.open[t] ?? 0);
  // A year must keep to one line, so the choice rests on devices that stay. At a yard few do, and both lines are tried.
  if (!(changing & inYard) || short === 0 || short >= saved[saved.length - 1]) return fill(changing, short, now);
  fill(0, Infinity, now);
  fill(0, 0, hoped);
  for (let state = 0, other = hoped; state < lastSize; state++)
    if (other[state] < now[state]) now[state] = other[state];
}

function fillYear(
  ship: ShipOptions,
  terms: Terms,
  t: number,
  deviceSets: Uint16Array,
  lastDeviceSets: Uint16Array,
): void {
  const { size, lastSize, keeps } = ship.lattice.years[t];
  const isStill = keeps && !(t < ship.open.length && ship.open[t]);
  if (!isStill && ship.lag > 0) return fillYearWithLag(ship, terms, t, deviceSets, lastDeviceSets);
  const now = ahead[t];
  listSailingWorth(ship, terms, t, earned);
  addByDeviceSet(ahead[t + 1], earned, deviceSets, size, now);
  if (isStill) return;
  const best = bestFittings(ship, terms, t, now);
  for (let state = 0; best !== now && state < lastSize; state++) now[state] = best[state];
}

/** Fills `ahead` backwards from the ship's last year, and returns the most that any of its schedules is worth. */
export function backwardPass(ship: ShipOptions, terms: Terms): number {
  const { start, end, due, lattice } = ship;
  for (let t = 0; t < due.length; t++) if (due[t] & ~ship.open[t]) return -Infinity;
  if (start >= end) return 0;
  const { years } = lattice;
  for (let state = 0, last = ahead[end]; state < years[end - 1].size; state++) last[state] = 0;
  let deviceSets = deviceSetLists[0];
  listDeviceSets(years[end - 1], deviceSets);
  for (let t = end - 1; t >= start; t--) {
    const lastDeviceSets = years[t].keeps ? deviceSets : deviceSetLists[deviceSets === deviceSetLists[0] ? 1 : 0];
    if (lastDeviceSets !== deviceSets) listDeviceSets(t > start ? years[t - 1] : undefined, lastDeviceSets);
    fillYear(ship, terms, t, deviceSets, lastDeviceSets);
    deviceSets = lastDeviceSets;
  }
  return ahead[start][0];
}

/** What that costs on the reference core. */
export function backwardPassSeconds({ start, end, lag, duty, lattice: { states, passes } }: ShipOptions): number {
  const runs = lag > 0 && duty?.price ? 1.3 : 1;
  return 1e-7 * Math.max(0, end - start) + runs * (6e-9 * states + 4e-9 * passes);
}
