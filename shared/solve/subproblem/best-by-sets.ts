import { SECONDS, TABLE } from "../params";
import { firstOf } from "../ship/calendar";
import type { ShipOptions } from "../ship/ship-options";
import { admittedIn, chargeFor, deferredChargesIn, visitChargeIn } from "./charges";
import { addSailingWorth } from "./sailing";
import type { BestSchedule, Subproblem } from "./subproblem";

/** Whether a ship has a few devices, none of which lapses or bars another, so that its state is just its device set. */
export const suitsSets = ({ finiteLife, grouped, lag, life }: ShipOptions): boolean =>
  !finiteLife && !grouped && lag === 0 && life.length <= TABLE.mostDevicesBySets;

/** The dynamic programme in its plainest form, which sweeps run millions of times. It tries every move from every set. */
export function bestBySets(subproblem: Subproblem): BestSchedule | undefined {
  const { ship, terms, workspace } = subproblem;
  const { start, end, open, due, inYard, opening } = ship;
  for (let t = 0; t < due.length; t++) if (due[t] & ~open[t]) return undefined;
  workspace.reserve(ship);
  const { newSpend, newCharge, earned: values } = workspace;
  const choices = workspace.moves.fitted;
  const sets = ship.saved.length;
  const firstChance = open.findIndex(Boolean);
  let steps = 0;
  for (let set = 0; set < sets; set++) values[set] = 0;
  for (let t = end - 1; t >= start; t--) {
    addSailingWorth(subproblem, t, values);
    steps += sets;
    if (t >= open.length || !open[t]) continue;
    const admitted = admittedIn(subproblem, t);
    const deferred = deferredChargesIn(subproblem, t);
    for (let fitted = admitted & -admitted; fitted > 0; fitted = (fitted - admitted) & admitted) {
      const k = firstOf(fitted);
      const rest = fitted & (fitted - 1);
      const visits = (1 << k) & inYard && !(rest & inYard);
      const spend = (newSpend[fitted] = newSpend[rest] + ship.fitCost[t][2 * k] + (visits ? ship.visitCost[t] : 0));
      const charge =
        newCharge[rest] + chargeFor(subproblem, t, 2 * k, deferred) + (visits ? visitChargeIn(subproblem, t) : 0);
      newCharge[fitted] = spend > terms.room.money[t] ? Infinity : charge;
    }
    // A gain no larger than this is rounding, and no reason to fit a device.
    const noise = 1e-12 * (Math.max(0, values[sets - 1]) + terms.cash[t] * Math.abs(ship.bill[t]));
    // Each set reads only larger ones, so one table will do.
    for (let set = t > firstChance ? 0 : opening, until = t > firstChance ? sets : opening + 1; set < until; set++) {
      const free = admitted & ~set;
      let best = due[t] ? -Infinity : values[set];
      let choice = 0;
      for (let fitted = free & -free; fitted > 0; fitted = (fitted - free) & free, steps++) {
        const worth = values[set | fitted] - newCharge[fitted];
        if (!(worth > best + noise) || due[t] & ~fitted) continue;
        best = worth;
        choice = fitted;
      }
      values[set] = best;
      choices[t * sets + set] = choice;
    }
  }
  const worth = values[opening];
  if (worth === -Infinity) return undefined;
  const fittings: number[] = [];
  for (let t = 0, set = opening; t < open.length; set |= fittings[t++])
    fittings.push(open[t] ? choices[t * sets + set] : 0);
  const seconds = SECONDS.sets.aYear * Math.max(0, end - start) + SECONDS.sets.aStep * steps;
  return { fittings, worth, upperBound: worth, seconds };
}
