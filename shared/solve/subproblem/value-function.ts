import { earnedWith, savedWith } from "../ship/economics";
import type { LatticeYear } from "../ship/lattice";
import { leastSaved, type ShipOptions } from "../ship/ship-options";
import { bestFittings } from "./best-fittings";
import { listSailingWorth } from "./terms";
import type { Subproblem } from "./workspace";

// The backward pass of a ship's dynamic programme. It relaxes what ties a ship's devices together in one year: a
// budget, and a rating with a docking month. So each value is an upper bound, and as a rule it is reached.

/** By state, its device set. */
function listDeviceSets(year: LatticeYear, into: Uint16Array): void {
  let size = 1;
  into[0] = 0;
  for (const { deviceSets } of year.steps) {
    // The first digit is written over the states so far, and so comes last.
    for (let digit = deviceSets.length - 1; digit >= 0; digit--) {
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
function splitYear({ ship, terms, workspace }: Subproblem, t: number, assumed: number, flatFrom: number): void {
  const { lag, saved, duty } = ship;
  const { earned, afterDocking, beforeDocking } = workspace;
  const forCo2 = terms.co2[t] * ship.co2[t];
  const forRating = duty?.price ? terms.cash[t] * duty.price * ship.co2[t] : 0;
  const short = duty?.share[t] ?? 0;
  for (let deviceSet = 0; deviceSet < saved.length; deviceSet++) {
    const worth =
      earned[deviceSet] +
      forCo2 * saved[deviceSet] +
      forRating * (saved[deviceSet | assumed] >= flatFrom ? short : saved[deviceSet]);
    afterDocking[deviceSet] = (1 - lag) * worth;
    beforeDocking[deviceSet] = lag * worth;
  }
  const least = leastSaved(ship, t);
  if (!(least > 0)) return;
  const [open, { mayLapse }] = [ship.open[t] ?? 0, ship.lattice.years[t]];
  for (let deviceSet = 0; deviceSet < saved.length; deviceSet++) {
    if (savedWith(ship, deviceSet | mayLapse, deviceSet) < least) afterDocking[deviceSet] = -Infinity;
    if (savedWith(ship, deviceSet, deviceSet | open) < least) beforeDocking[deviceSet] = -Infinity;
  }
}

/** For a year whose two parts may have different device sets. */
function fillYearWithLag(
  subproblem: Subproblem,
  t: number,
  deviceSets: Uint16Array,
  lastDeviceSets: Uint16Array,
): void {
  const { ship, terms, workspace } = subproblem;
  const { values, earned, sailing, otherBound, afterDocking, beforeDocking } = workspace;
  const { saved, duty, lattice, inYard } = ship;
  const { size, lastSize, mayLapse } = lattice.years[t];
  const [now, baseline] = [values[t], ship.baseline?.[t] ?? 0];
  for (let deviceSet = 0, perCash = terms.cash[t]; deviceSet < saved.length; deviceSet++)
    earned[deviceSet] = perCash * (earnedWith(ship, t, deviceSet) - baseline);
  const fill = (assumed: number, flatFrom: number, into: Float64Array): void => {
    splitYear(subproblem, t, assumed, flatFrom);
    addByDeviceSet(values[t + 1], afterDocking, deviceSets, size, sailing);
    addByDeviceSet(bestFittings(subproblem, t, sailing), beforeDocking, lastDeviceSets, lastSize, into);
  };
  const short = duty?.price ? duty.share[t] : 0;
  const changing = mayLapse | (ship.open[t] ?? 0);
  // A year must keep to one line, so the choice rests on devices that stay. At a yard few do, and both lines are tried.
  if (!(changing & inYard) || short === 0 || short >= saved[saved.length - 1]) return fill(changing, short, now);
  fill(0, Infinity, now);
  fill(0, 0, otherBound);
  for (let state = 0; state < lastSize; state++) if (otherBound[state] < now[state]) now[state] = otherBound[state];
}

function fillYear(subproblem: Subproblem, t: number, deviceSets: Uint16Array, lastDeviceSets: Uint16Array): void {
  const { ship, terms, workspace } = subproblem;
  const { values, earned } = workspace;
  const { size, lastSize, keeps } = ship.lattice.years[t];
  const isStill = keeps && !(t < ship.open.length && ship.open[t]);
  if (!isStill && ship.lag > 0) return fillYearWithLag(subproblem, t, deviceSets, lastDeviceSets);
  const now = values[t];
  listSailingWorth(ship, terms, t, earned);
  addByDeviceSet(values[t + 1], earned, deviceSets, size, now);
  if (isStill) return;
  const best = bestFittings(subproblem, t, now);
  for (let state = 0; best !== now && state < lastSize; state++) now[state] = best[state];
}

/** Fills the value function backwards from the ship's last year, and returns the most that any of its schedules is worth. */
export function backwardPass(subproblem: Subproblem): number {
  const { ship, workspace } = subproblem;
  workspace.reserve(ship);
  const { values, onBoardLists } = workspace;
  const { start, end, due, lattice } = ship;
  for (let t = 0; t < due.length; t++) if (due[t] & ~ship.open[t]) return -Infinity;
  if (start >= end) return 0;
  const { years } = lattice;
  for (let state = 0, last = values[end]; state < years[end - 1].size; state++) last[state] = 0;
  let deviceSets = onBoardLists[0];
  listDeviceSets(years[end - 1], deviceSets);
  for (let t = end - 1; t >= start; t--) {
    const lastDeviceSets = years[t].keeps ? deviceSets : onBoardLists[deviceSets === onBoardLists[0] ? 1 : 0];
    if (t === start) lastDeviceSets[0] = ship.opening;
    else if (lastDeviceSets !== deviceSets) listDeviceSets(years[t - 1], lastDeviceSets);
    fillYear(subproblem, t, deviceSets, lastDeviceSets);
    deviceSets = lastDeviceSets;
  }
  return values[start][0];
}

/** What that costs on the reference core. */
export function backwardPassSeconds({ start, end, lag, duty, lattice: { states, passes } }: ShipOptions): number {
  const runs = lag > 0 && duty?.price ? 1.3 : 1;
  return 1e-7 * Math.max(0, end - start) + runs * (6e-9 * states + 4e-9 * passes);
}
