import type { Cell, Place } from "../sheets/grid";
import type { TableKind } from "./fields/by-table";
import type { Entry, Remark } from "./remark";

export type { Entry } from "./remark";

// What became of a workbook's cells, and where a request's figures came from.

export interface SourceCell {
  readonly place: Place;
  readonly heading: string;
  /** As it stands in the sheet. */
  readonly written: Cell;
}

/** A value in the request. It is a ship's, a device's on a ship, a year's, or with none of these a setting. */
export interface Source {
  readonly ship?: string;
  readonly technology?: string;
  readonly year?: number;
  /** Its name in a request, such as "upfrontCost". One of `otherFuels` or `fuelPrices` has its fuel's name. */
  readonly key: string;
  /** Its label, such as "Upfront cost". */
  readonly field: string;
  /** As used: in tonnes a year, whole money and fractions. */
  readonly value: number | string | boolean;
  readonly cells: readonly SourceCell[];
  /** How the cells give the value, unless it is one cell as it stands: "1,100,000 + 400,000", or "50 × 250". */
  readonly working?: string;
}

/** Something that the sheets leave open and that moves the answer, with what was taken for it. */
export interface Default extends Remark {
  /** The input that it is about, by its name in a request: "fuel", "carbonShare", "interestRate". */
  readonly key: string;
}

/** A device that the planner kept off a ship, so that the request does not hold it. */
export interface Exclusion {
  readonly ship: string;
  readonly technology: string;
  /** `group`: another device of its group is already fitted, which `fitted` names. */
  readonly reason: "never" | "already fitted" | "group";
  readonly fitted?: string;
  readonly place: Place;
}

export const unexplainedIn = (account: readonly Entry[]): Entry[] =>
  account.filter(({ state }) => state === "unexplained");

/** What was understood of the tables of one kind, for the planner to check. */
export interface TableReading {
  readonly kind: TableKind;
  readonly where: string;
  readonly rowsRead: number;
  /** A column that is not read has no `field`. */
  readonly columns: readonly Entry[];
  readonly skipped: readonly Remark[];
}
