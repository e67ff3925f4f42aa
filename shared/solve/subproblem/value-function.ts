import { SECONDS } from "../params";
import type { LatticeYear } from "../ship/lattice";
import type { ShipOptions } from "../ship/ship-options";
import { bestFittings } from "./best-fittings";
import { addSailingWorth, splitYear } from "./sailing";
import type { Subproblem } from "./subproblem";

// The backward pass of a ship's dynamic programme. It relaxes what ties a ship's devices together in one year: a
// budget, and a rating with a docking month. So each value is an upper bound, and as a rule it is reached.

const NO_OUTCOMES: readonly Subproblem[] = [];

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

/** For a year whose two parts may have different device sets. */
function fillYearWithLag(
  subproblem: Subproblem,
  t: number,
  deviceSets: Uint16Array,
  lastDeviceSets: Uint16Array,
): void {
  const { ship, workspace } = subproblem;
  const { values, sailing, otherBound, afterDocking, beforeDocking } = workspace;
  const { saved, duty, lattice, inYard } = ship;
  const { size, lastSize, mayLapse } = lattice.years[t];
  const now = values[t];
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
  const { ship, workspace } = subproblem;
  const { values, earned } = workspace;
  const { size, lastSize, keeps } = ship.lattice.years[t];
  const isStill = keeps && !(t < ship.open.length && ship.open[t]);
  if (!isStill && ship.lag > 0) return fillYearWithLag(subproblem, t, deviceSets, lastDeviceSets);
  const now = values[t];
  addSailingWorth(subproblem, t, earned.fill(0, 0, ship.saved.length));
  addByDeviceSet(values[t + 1], earned, deviceSets, size, now);
  if (isStill) return;
  const best = bestFittings(subproblem, t, now);
  for (let state = 0; best !== now && state < lastSize; state++) now[state] = best[state];
}

/**
 * Fills the value function backwards, from the ship's last year down to year `first`. Returns its value there in the
 * first state: from the ship's start, the most that any of its schedules is worth.
 */
export function backwardPass(subproblem: Subproblem, first = subproblem.ship.start): number {
  const { ship, workspace, secondStage } = subproblem;
  workspace.reserve(ship);
  const { values, onBoardLists } = workspace;
  const { start, end, due, lattice } = ship;
  for (let t = 0; t < due.length; t++) if (due[t] & ~ship.open[t]) return -Infinity;
  const { years } = lattice;
  const until = secondStage?.from ?? end;
  const [closing, size] = [values[until], until > start ? years[until - 1].size : 1];
  for (let state = 0; state < size; state++) closing[state] = 0;
  for (const outcome of secondStage?.outcomes ?? NO_OUTCOMES) {
    backwardPass(outcome, until);
    const own = outcome.workspace.values[until];
    for (let state = 0; state < size; state++) closing[state] += own[state];
  }
  if (first >= until) return closing[0];
  let deviceSets = onBoardLists[0];
  listDeviceSets(years[until - 1], deviceSets);
  for (let t = until - 1; t >= first; t--) {
    const lastDeviceSets = years[t].keeps ? deviceSets : onBoardLists[deviceSets === onBoardLists[0] ? 1 : 0];
    if (t === start) lastDeviceSets[0] = ship.opening;
    else if (lastDeviceSets !== deviceSets) listDeviceSets(years[t - 1], lastDeviceSets);
    fillYear(subproblem, t, deviceSets, lastDeviceSets);
    deviceSets = lastDeviceSets;
  }
  return values[first][0];
}

/** What that costs on the reference core. */
export function backwardPassSeconds({ start, end, lag, duty, lattice: { states, passes } }: ShipOptions): number {
  const { aYear, aState, aPass, withRating } = SECONDS.table;
  const runs = lag > 0 && duty?.price ? withRating : 1;
  return aYear * Math.max(0, end - start) + runs * (aState * states + aPass * passes);
}
