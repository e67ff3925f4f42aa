import type { Fittings } from "../ship/fittings";
import type { ShipOptions } from "../ship/ship-options";
import type { Terms } from "./terms";
import type { Workspace } from "./workspace";

/** One ship's dynamic programme: the ship, the terms on which it decides, and the tables that it may use. */
export interface Subproblem {
  readonly ship: ShipOptions;
  readonly terms: Terms;
  readonly workspace: Workspace;
  /** This ship's answer on terms much like these. It only saves work. */
  readonly guess?: BestSchedule;
  /** With more work than this, a good schedule and an upper bound will do. */
  readonly mostSeconds?: number;
  /** Where the future is in doubt: from this year the ship decides in each outcome apart. */
  readonly secondStage?: { readonly from: number; readonly outcomes: readonly Subproblem[] };
}

export interface BestSchedule {
  readonly fittings: Fittings;
  /** Its value on the terms given, and the most that any schedule's can be. They differ only if the work ran out. */
  readonly worth: number;
  readonly upperBound: number;
  /** The work that it took. */
  readonly seconds: number;
  /** Where a separable bound was tightest, for the next search to start from. */
  readonly point?: Float32Array;
}
