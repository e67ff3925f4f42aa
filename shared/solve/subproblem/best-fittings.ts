import { TABLE } from "../params";
import { firstOf } from "../ship/calendar";
import type { Pass } from "../ship/lattice";
import { spendOn } from "../ship/ship-options";
import { multiplierOn, VISIT } from "./terms";
import { admittedIn, deferredChargesIn, listCharges, visitChargeIn } from "./charges";
import type { Workspace } from "./workspace";
import type { Subproblem } from "./subproblem";

// One year's choice, for every state at once. Where moves are few it tries each. Otherwise it takes the axes one at
// a time, so that its work grows with the states and not with their pairs, and heeds the room for each device alone.

const tableBeside = ({ passTables: tables }: Workspace, one: Float64Array, other?: Float64Array): Float64Array =>
  tables[0] !== one && tables[0] !== other
    ? tables[0]
    : tables[1] !== one && tables[1] !== other
      ? tables[1]
      : tables[2];

/** Lets the states with one digit take an option, if it gains. `a` and `b` are where the first of them reads and writes. */
function offer(pass: Pass, from: Float64Array, a: number, into: Float64Array, b: number, cost: number): void {
  const { runs, length, fromRun, intoRun, fromStep, intoStep } = pass;
  for (let run = 0; run < runs; run++, a += fromRun, b += intoRun) {
    for (let i = 0, x = a, y = b; i < length; i++, x += fromStep, y += intoStep) {
      const worth = from[x] - cost;
      if (worth > into[y]) into[y] = worth;
    }
  }
}

/** The same, whether it gains or not. */
function impose(pass: Pass, from: Float64Array, a: number, into: Float64Array, b: number, cost: number): void {
  const { runs, length, fromRun, intoRun, fromStep, intoStep } = pass;
  for (let run = 0; run < runs; run++, a += fromRun, b += intoRun) {
    for (let i = 0, x = a, y = b; i < length; i++, x += fromStep, y += intoStep) into[y] = from[x] - cost;
  }
}

/** Gives each state the best that these axes can do from it. It may overwrite `table`, but not `kept`. */
function choose(workspace: Workspace, passes: readonly Pass[], table: Float64Array, kept?: Float64Array): Float64Array {
  let from = table;
  for (let p = 0; p < passes.length; p++) {
    const pass = passes[p];
    const { options, inner, inPlace } = pass;
    const into = inPlace ? from : tableBeside(workspace, from, kept);
    for (let digit = 0; digit < options.length; digit++) {
      const own = options[digit];
      if (own.length === 0) impose(pass, from, 0, into, digit * inner, Infinity);
      for (let o = inPlace ? 1 : 0; o < own.length; o++) {
        const { to, fitted, costAt } = own[o];
        const cost = fitted ? workspace.charges[costAt] : 0;
        if (o === 0) impose(pass, from, to * inner, into, digit * inner, cost);
        else if (cost < Infinity) offer(pass, from, to * inner, into, digit * inner, cost);
      }
    }
    from = into;
  }
  return from;
}

function tryEach(subproblem: Subproblem, t: number, sailing: Float64Array): Float64Array {
  const { ship, terms, workspace } = subproblem;
  const { edges, lastSize } = ship.lattice.years[t];
  const { inYard } = ship;
  const [fitCost, deferred] = [ship.fitCost[t], deferredChargesIn(subproblem, t)];
  const { list } = edges;
  // By device set: what fitting it new costs and is charged on these terms, and what renewing it adds to each.
  const { newSpend, newCharge, renewalSpend, renewalCharge } = workspace;
  const best = workspace.passTables[0];
  const open = ship.open[t];
  const perSpend = terms.spend[t];
  const money = Math.max(0, terms.room.money[t]);
  const visit = terms.room.slots[t] >= 1 ? terms.slot[t] + multiplierOn(terms, t, VISIT) : Infinity;
  for (let deviceSet = open & -open; deviceSet > 0; deviceSet = (deviceSet - open) & open) {
    const k = firstOf(deviceSet);
    const rest = deviceSet & (deviceSet - 1);
    const visits = (1 << k) & inYard && !(rest & inYard);
    const cost = fitCost[2 * k] + (visits ? ship.visitCost[t] : 0);
    newSpend[deviceSet] = newSpend[rest] + cost;
    newCharge[deviceSet] =
      newCharge[rest] + perSpend * cost + multiplierOn(terms, t, k) + (visits ? visit : 0) + deferred[2 * k];
    renewalSpend[deviceSet] = renewalSpend[rest] + fitCost[2 * k + 1] - fitCost[2 * k];
    renewalCharge[deviceSet] =
      renewalCharge[rest] + perSpend * (fitCost[2 * k + 1] - fitCost[2 * k]) + deferred[2 * k + 1] - deferred[2 * k];
  }
  for (let state = 0; state < lastSize; state++) best[state] = -Infinity;
  for (let at = 0; at < list.length; at += 4) {
    const from = list[at];
    const fitted = list[at + 2];
    const renewed = list[at + 3];
    const worth = sailing[list[at + 1]] - newCharge[fitted] - renewalCharge[renewed];
    if (worth > best[from] && newSpend[fitted] + renewalSpend[renewed] <= money) best[from] = worth;
  }
  return best;
}

function triesEach({ ship, terms }: Subproblem, t: number): boolean {
  const { count } = ship.lattice.years[t].edges;
  if (t >= ship.open.length || !ship.open[t] || count > TABLE.mostEdges.underBudget) return false;
  return count <= TABLE.mostEdges.always || spendOn(ship, t, 0, ship.open[t]) > terms.room.money[t];
}

/**
 * By state of the year before: the most that year t's fittings can reach, less their cost, given what `sailing` on
 * from each of its own states is worth. It overwrites `sailing`, and the answer lasts until the next call.
 */
export function bestFittings(subproblem: Subproblem, t: number, sailing: Float64Array): Float64Array {
  if (triesEach(subproblem, t)) return tryEach(subproblem, t, sailing);
  const { ship, workspace } = subproblem;
  const { afloat, inYard, size, lastSize } = ship.lattice.years[t];
  const open = t < ship.open.length ? ship.open[t] : 0;
  const admitted = admittedIn(subproblem, t);
  const visit = admitted & ship.inYard ? visitChargeIn(subproblem, t) : 0;
  listCharges(subproblem, t, admitted, workspace.charges);
  const shared = choose(workspace, afloat, sailing);
  if (visit === 0) return choose(workspace, inYard, shared);

  const copy = tableBeside(workspace, shared);
  const count = afloat.length > 0 ? afloat[afloat.length - 1].sizeAfter : size;
  for (let state = 0; state < count; state++) copy[state] = shared[state];
  const withVisit = choose(workspace, inYard, copy, shared);
  let without = shared;
  if (!ship.lattice.years[t].keeps || open & ~ship.inYard) {
    listCharges(subproblem, t, open & ~ship.inYard, workspace.charges);
    without = choose(workspace, inYard, shared, withVisit);
  }
  for (let state = 0; state < lastSize; state++) {
    const worth = withVisit[state] - visit;
    if (worth > without[state]) without[state] = worth;
  }
  return without;
}
