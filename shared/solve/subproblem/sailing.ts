import { earnedWith, savedWith } from "../ship/economics";
import { cashWith, leastSaved } from "../ship/ship-options";
import type { Subproblem } from "./subproblem";

// What a year at sea is worth on a ship's terms. In a first stage, that is the sum over the outcomes that may follow.

/** For a year that the ship enters with one device set and leaves with another. Minus infinity if its rating forbids that. */
export function sailingWorth(subproblem: Subproblem, t: number, last: number, deviceSet: number): number {
  const { ship, terms, secondStage } = subproblem;
  if (secondStage) return secondStage.outcomes.reduce((sum, each) => sum + sailingWorth(each, t, last, deviceSet), 0);
  const saved = savedWith(ship, last, deviceSet);
  if (saved < leastSaved(ship, t)) return -Infinity;
  return terms.cash[t] * cashWith(ship, t, last, deviceSet) + terms.co2[t] * saved * ship.co2[t];
}

function addUp({ ship, workspace, secondStage }: Subproblem, table: "afterDocking" | "beforeDocking"): void {
  const sums = workspace[table].fill(0);
  for (const outcome of secondStage!.outcomes) {
    const own = outcome.workspace[table];
    for (let deviceSet = 0; deviceSet < ship.saved.length; deviceSet++) sums[deviceSet] += own[deviceSet];
  }
}

function addOutcomes(outcomes: readonly Subproblem[], t: number, earned: Float64Array): void {
  for (const outcome of outcomes) addSailingWorth(outcome, t, earned);
}

/** Adds the worth of each device set, kept all year, to a table by device set. */
export function addSailingWorth(subproblem: Subproblem, t: number, earned: Float64Array): void {
  const { ship, terms, secondStage } = subproblem;
  if (secondStage) return addOutcomes(secondStage.outcomes, t, earned);
  const { saved, annualCost } = ship;
  if (ship.duty || ship.wind) {
    for (let deviceSet = 0; deviceSet < saved.length; deviceSet++)
      earned[deviceSet] += sailingWorth(subproblem, t, deviceSet, deviceSet);
    return;
  }
  const perCash = terms.cash[t];
  const perShare = perCash * ship.bill[t] + terms.co2[t] * ship.co2[t];
  const baseline = ship.baseline ? perCash * ship.baseline[t] : 0;
  for (let deviceSet = 0; deviceSet < saved.length; deviceSet++)
    earned[deviceSet] += perShare * saved[deviceSet] - perCash * annualCost[deviceSet] - baseline;
}

/**
 * Fills the workspace's `beforeDocking` and `afterDocking` with the worth of each device set in that part of the year.
 * A priced rating pays for each share saved until the ship is short no more. That is the lower of two straight lines,
 * so either line is an upper bound. This takes the flat one for sets that save `flatFrom` with the devices `assumed`.
 */
export function splitYear(subproblem: Subproblem, t: number, assumed: number, flatFrom: number): void {
  const { ship, terms, workspace, secondStage } = subproblem;
  if (secondStage) {
    for (const outcome of secondStage.outcomes) splitYear(outcome, t, assumed, flatFrom);
    addUp(subproblem, "afterDocking");
    return addUp(subproblem, "beforeDocking");
  }
  const { lag, saved, duty } = ship;
  const { afterDocking, beforeDocking } = workspace;
  const [perCash, baseline] = [terms.cash[t], ship.baseline?.[t] ?? 0];
  const forCo2 = terms.co2[t] * ship.co2[t];
  const forRating = duty?.price ? perCash * duty.price * ship.co2[t] : 0;
  const short = duty?.share[t] ?? 0;
  for (let deviceSet = 0; deviceSet < saved.length; deviceSet++) {
    const worth =
      perCash * (earnedWith(ship, t, deviceSet) - baseline) +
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
