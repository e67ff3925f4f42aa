import { MAXIMA } from "../../contract/ranges";
import type { ShipOptions } from "../ship/ship-options";

/** By year: what is left for one ship of the budget, and of the yard slots. */
export interface Room {
  readonly money: Float64Array;
  readonly slots: Float64Array;
}

/** The terms on which a ship decides alone. All are by year. */
export interface Terms {
  /** What a unit of year-end cash, and a tonne of CO2 saved, is worth. Cash has one year more, for closing debt. */
  readonly cash: Float64Array;
  readonly co2: Float64Array;
  /** What a unit of spend, and a yard slot, costs. */
  readonly spend: Float64Array;
  readonly slot: Float64Array;
  readonly room: Room;
  /** What this one ship pays on top for each device that it fits, and for a yard visit: `MULTIPLIERS_A_YEAR` for each year. */
  readonly multipliers?: Float64Array;
}

/** Among a year's multipliers, the visit's follows the devices'. */
export const VISIT = MAXIMA.retrofitsPerShip;
export const MULTIPLIERS_A_YEAR = VISIT + 1;

export const multiplierOn = ({ multipliers }: Terms, t: number, k: number): number =>
  multipliers ? multipliers[t * MULTIPLIERS_A_YEAR + k] : 0;

export const withVisit = ({ inYard }: ShipOptions, deviceSet: number): number =>
  deviceSet & inYard ? deviceSet | (1 << VISIT) : deviceSet;
