import { SECONDS } from "../params";
import { firstOf } from "../ship/calendar";
import { costIn } from "../ship/fitting-costs";
import { sailingWorth } from "./sailing";
import { multiplierOn, withVisit } from "./terms";
import { deferredChargesIn } from "./charges";
import type { Subproblem } from "./subproblem";

export const SECONDS_A_MOVE = SECONDS.table.aMove;

/** Lists one ship's moves and makes them, keeping every rule to the letter. */
export class Mover {
  /** Counts the work done. */
  moveCount = 0;

  /** The workspace must have room for the ship, as it has after the backward pass. */
  constructor(protected readonly subproblem: Subproblem) {
    const { ship, workspace } = subproblem;
    for (let axis = 0; axis < ship.life.length; axis++) workspace.digits[ship.start][axis] = 0;
  }

  /** Lists the moves of year t from `first` on, the smaller first, and returns where they end. */
  list(t: number, last: number, first: number): number {
    const { ship, terms } = this.subproblem;
    const {
      fitted: fittedBy,
      onBoard: onBoardAfter,
      state: stateAfter,
      spend: spendOf,
      worth: worthOf,
    } = this.subproblem.workspace.moves;
    const digits = this.subproblem.workspace.digits[t];
    const { trueSteps, places } = ship.lattice.years[t];
    const money = t < ship.open.length ? terms.room.money[t] : 0;
    let end = first + 1;
    fittedBy[first] = onBoardAfter[first] = stateAfter[first] = spendOf[first] = 0;
    for (let axis = 0; axis < trueSteps.length; axis++) {
      const { options, deviceSets } = trueSteps[axis];
      const own = options[digits[axis]];
      const count = end - first;
      // The first option is written over the moves so far, and so comes last.
      for (let o = own.length - 1; o >= 0; o--) {
        const { to, fitted, costAt } = own[o];
        const cost = fitted ? ship.fitCost[t][costAt] : 0;
        for (let from = first, m = first + o * count; from < first + count; from++, m++) {
          fittedBy[m] = fittedBy[from] | fitted;
          onBoardAfter[m] = onBoardAfter[from] | deviceSets[to];
          stateAfter[m] = stateAfter[from] + places[axis][to];
          spendOf[m] = spendOf[from] + cost;
        }
      }
      end = first + own.length * count;
    }
    const deferred = ship.deferred && ship.open[t] ? deferredChargesIn(this.subproblem, t) : undefined;
    for (let m = first; m < end; m++) {
      const visits = (fittedBy[m] & ship.inYard) !== 0;
      const spend = visits ? (spendOf[m] += ship.visitCost[t]) : spendOf[m];
      if (fittedBy[m] && (spend > money || (visits && terms.room.slots[t] < 1))) worthOf[m] = -Infinity;
      else
        worthOf[m] =
          sailingWorth(this.subproblem, t, last, onBoardAfter[m]) -
          terms.spend[t] * spend -
          (visits ? terms.slot[t] : 0);
      if (deferred) worthOf[m] -= costIn(deferred, last, fittedBy[m]);
      for (let rest = terms.multipliers ? withVisit(ship, fittedBy[m]) : 0; rest; rest &= rest - 1)
        worthOf[m] -= multiplierOn(terms, t, firstOf(rest));
    }
    this.moveCount += end - first + 2;
    return end;
  }

  /** Sets the digits with which the ship enters the year after a move. */
  make(t: number, move: number): void {
    const { digits, moves } = this.subproblem.workspace;
    const { trueSteps } = this.subproblem.ship.lattice.years[t];
    for (let axis = 0; axis < trueSteps.length; axis++) {
      const { options, fits } = trueSteps[axis];
      const own = options[digits[t][axis]];
      let o = 0;
      while (own[o].fitted !== (moves.fitted[move] & fits)) o++;
      digits[t + 1][axis] = own[o].to;
    }
  }
}
