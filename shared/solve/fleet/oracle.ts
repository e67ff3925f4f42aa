import { savedWith } from "../ship/economics";
import { paymentsFor } from "../ship/fitting-costs";
import { type Fittings, onBoardIn } from "../ship/fittings";
import { allows, cashWith, type ShipOptions, spendOn } from "../ship/ship-options";
import { bestSchedule, visitNearBest } from "../subproblem/best-schedule";
import { CASH, CO2_SAVED, flowAt, SPEND, YARD_VISIT } from "./flows";

/**
 * The pricing oracle: all that relaxing, rounding and proving ask of a ship. They work unchanged on a scenario tree,
 * whose oracle is in `trial/`.
 */
export interface Oracle {
  readonly best: typeof bestSchedule;
  readonly visitNearBest: typeof visitNearBest;
  readonly allows: typeof allows;
  readonly addFlows: typeof addFlows;
}

/** Adds what a schedule brings about in each year to `flows`. */
function addFlows(ship: ShipOptions, fittings: Fittings, flows: Float64Array): void {
  for (let t = ship.start, last = ship.opening; t < ship.end; t++) {
    const onBoard = onBoardIn(ship, fittings, t, last);
    if (t < fittings.length && fittings[t]) {
      flows[flowAt(t, SPEND)] += spendOn(ship, t, last, fittings[t]);
      flows[flowAt(t, YARD_VISIT)] += fittings[t] & ship.inYard ? 1 : 0;
      if (ship.deferred)
        paymentsFor(ship.deferred, t, last, fittings[t]).forEach(
          (paid, later) => (flows[flowAt(t + later, CASH)] -= paid),
        );
    }
    flows[flowAt(t, CASH)] += cashWith(ship, t, last, onBoard);
    flows[flowAt(t, CO2_SAVED)] += savedWith(ship, last, onBoard) * ship.co2[t];
    last = onBoard;
  }
}

/** For a plan with one future. */
export const DETERMINISTIC: Oracle = { best: bestSchedule, visitNearBest, allows, addFlows };
