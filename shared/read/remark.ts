import type { Place } from "../sheets/grid";
import type { Scope } from "./fields/mapping";

/**
 * - `read`: it became a field, or part of one.
 * - `ignored`: the planner said so, or it belongs to a known format, such as MRV or one of our own formulas.
 * - `harmless`: by its contents it cannot change a plan, as with a flag or a remark.
 * - `unexplained`: figures, dates, yes and no, or names that were not read. One warning names them all.
 * - `doubt`: unexplained, and the plan is very likely wrong without it. Each is a fault, worded as a question.
 */
export type State = "read" | "ignored" | "harmless" | "unexplained" | "doubt";

/** A column of a table, a row of the settings, or a block of cells outside every table. */
export interface Entry {
  /** With `id`, its key in a `Mapping`. `id` is also its name for the planner. */
  readonly scope: Scope;
  readonly id: string;
  /** Its heading, or a block's first cell. */
  readonly place: Place;
  readonly state: State;
  /** If it is read: the field's label, and the unit in words. */
  readonly field?: string;
  readonly unit?: string;
  /** Why it is in this state, as whole sentences with no place. In doubt, it is the question. */
  readonly reason?: string;
  /** What it may well be, as choices for `withChoices`. `IGNORE` is always open, and is not listed. */
  readonly answers?: readonly string[];
}

/** A fault or a warning about a sheet. The text is complete, and starts with the place if there is one. */
export interface Remark {
  readonly place?: Place;
  readonly text: string;
  /** What a choice in the `Mapping` would settle: the one entry of a question, or all that are unexplained. */
  readonly entries?: readonly Entry[];
  /** The id of the review's question that it puts, if it is one. */
  readonly question?: string;
  /** For a warning that must stand beside every result: one short sentence. */
  readonly caveat?: string;
}

/** Where a reader puts what it has to say. Faults stop the plan, and warnings go into its report. */
export interface Remarks {
  readonly faults: Remark[];
  readonly warnings: Remark[];
}

/** `subject` is what the row is about, such as a ship's name. */
export function remarkAt(place: Place, message: string, subject?: string): Remark {
  return { place, text: `${place.label}${subject ? ` (${subject.slice(0, 60)})` : ""}: ${message}` };
}
