import type { LimitKind } from "../../contract/limits";
import type { CharterGain } from "./charter";

/** A limit in the way. With `alone`, the device by itself is too much for it. */
export interface Obstacle {
  readonly limit: LimitKind;
  readonly year: number;
  readonly alone: boolean;
  /** The other limits that would have to be eased with it. */
  readonly others?: readonly Obstacle[];
}

/** The plan would gain `more` with the device fitted in these `years`. */
export interface Missed {
  readonly years: readonly number[];
  readonly more: number;
  readonly obstacle?: Obstacle;
}

/** Fitting the device in these `years` would pay an owner who kept more of the savings. */
export interface Charter extends Omit<CharterGain, "wanted"> {
  readonly years: readonly number[];
}

/** Unless it says otherwise, each compares the plan with the same plan where only this one device is changed. */
export type Reason =
  | {
      readonly kind:
        | "fixed"
        | "earliest"
        | "firstDocking"
        | "earliestYear"
        | "delivered"
        | "onBoard"
        | "undeliverable"
        | "notInService"
        | "noDocking"
        | "tooEarly"
        | "savesNothing";
    }
  /** Fitting it in these `years`, from its first chance, would gain `more` less. */
  | { readonly kind: "waits"; readonly years: readonly number[]; readonly more: number; readonly charter?: Charter }
  /** It loses money, and nothing needs it. Only a search that was cut short leaves such a device in. */
  | { readonly kind: "loses" }
  /** It loses money, but the plan would break a limit without it. */
  | { readonly kind: "needed"; readonly obstacle: Obstacle }
  /** The CII rating needs it. That costs this much, against its best `years` or else leaving it out. */
  | { readonly kind: "rating"; readonly cost: number; readonly years?: readonly number[] }
  /** It is fitted as soon as another of its group has lapsed. */
  | { readonly kind: "follows" }
  | ({ readonly kind: "heldBack" } & Missed)
  /** It pays only in its ship's best schedule, which changes other devices too. */
  | ({ readonly kind: "together" } & Missed)
  | { readonly kind: "rival"; readonly rival: string; readonly swap?: Missed }
  /** The ship's best schedule would have it at this fuel price, held in every year. */
  | { readonly kind: "doesNotPay"; readonly breakEven: number }
  | ({ readonly kind: "charter" } & Charter)
  /** Dearer fuel would bring in another of its group. */
  | { readonly kind: "outdone" };

export interface Verdict {
  readonly ship: string;
  readonly technology: string;
  /** Of its first fitting. Absent if it is left out. */
  readonly year?: number;
  /** What the NPV gains by it, renewals included. For a device that is left out, what it would in its best year, if it has one. */
  readonly gain?: number;
  /** The year of a renewal that is made early only to reach into the years after the plan, when nothing is fitted. */
  readonly endEffect?: number;
  readonly reason: Reason;
}
