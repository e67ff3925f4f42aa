import type { LimitKind } from "../../contract/limits";

/** A limit in the way. With `alone`, the device by itself is too much for it. */
export interface Obstacle {
  readonly limit: LimitKind;
  readonly year: number;
  readonly alone: boolean;
}

/** The plan would gain `more` with the device in `betterYear`. */
export interface Missed {
  readonly betterYear: number;
  readonly more: number;
  readonly obstacle?: Obstacle;
}

/** Unless it says otherwise, each compares the plan with the same plan where only this one device is changed. */
export type Reason =
  | { readonly kind: "fixed" | "earliest" | "firstDocking" | "notInService" | "noDocking" | "savesNothing" }
  /** Fitting it at its first chance would gain `more` less. */
  | { readonly kind: "waits"; readonly firstChance: number; readonly more: number }
  /** It loses money, but the plan would break a limit without it. */
  | { readonly kind: "needed"; readonly obstacle: Obstacle }
  /** The CII rating needs it. That costs this much, against its best year or leaving it out. */
  | { readonly kind: "rating"; readonly cost: number; readonly betterYear?: number }
  | ({ readonly kind: "heldBack" } & Missed)
  /** It pays only in its ship's best schedule, which changes other devices too. */
  | ({ readonly kind: "together" } & Missed)
  | { readonly kind: "rival"; readonly rival: string; readonly swap?: Missed }
  /** The ship's best schedule would have it at this fuel price, held in every year. */
  | { readonly kind: "doesNotPay"; readonly breakEven: number }
  /** Dearer fuel would bring in another of its group. */
  | { readonly kind: "outdone" };

export interface Verdict {
  readonly ship: string;
  readonly technology: string;
  /** Absent if it is left out. */
  readonly year?: number;
  /** What the NPV gains by it. For a device that is left out, what it would in its best year, if it has one. */
  readonly gain?: number;
  readonly reason: Reason;
}
