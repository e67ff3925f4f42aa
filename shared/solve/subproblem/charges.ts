import { MAXIMA } from "../../contract/ranges";
import { type CostTable, listDeferredCharges } from "../ship/fitting-costs";
import { multiplierOn, VISIT } from "./terms";
import type { Subproblem } from "./subproblem";

// What fitting devices costs a ship on its terms.

const NOTHING_DEFERRED = new Float64Array(2 * MAXIMA.retrofitsPerShip);

/** What the later payments for a fitting in year t cost. The table lasts until the next call. */
export const deferredChargesIn = ({ ship: { deferred }, terms, workspace }: Subproblem, t: number): CostTable =>
  deferred ? listDeferredCharges(deferred, terms.cash, t, workspace.deferredCharges) : NOTHING_DEFERRED;

/** The devices that the ship may fit in year t, given the slots that it has room for. */
export function admittedIn({ ship: { open, inYard }, terms }: Subproblem, t: number): number {
  if (t >= open.length) return 0;
  return terms.room.slots[t] >= 1 ? open[t] : open[t] & ~inYard;
}

/** For the entry `at` of year t's cost table, without the visit. */
export const chargeFor = ({ ship, terms }: Subproblem, t: number, at: number, deferred: CostTable): number =>
  terms.spend[t] * ship.fitCost[t][at] + multiplierOn(terms, t, at >> 1) + deferred[at];

export const visitChargeIn = ({ ship, terms }: Subproblem, t: number): number =>
  terms.spend[t] * ship.visitCost[t] + terms.slot[t] + multiplierOn(terms, t, VISIT);

/** Fills year t's cost table, without the visit. What is not `allowed`, or alone breaks the budget, costs Infinity. */
export function listCharges(subproblem: Subproblem, t: number, allowed: number, charges: Float64Array): void {
  const { ship, terms } = subproblem;
  const { inYard, visitCost } = ship;
  if (!allowed) return void charges.fill(Infinity, 0, 2 * ship.life.length);
  const fitCost = ship.fitCost[t];
  const deferred = deferredChargesIn(subproblem, t);
  for (let at = 0; at < fitCost.length; at++) {
    const device = 1 << (at >> 1);
    const fits = allowed & device && fitCost[at] + (device & inYard ? visitCost[t] : 0) <= terms.room.money[t];
    charges[at] = fits ? chargeFor(subproblem, t, at, deferred) : Infinity;
  }
}
