import type { LimitKind } from "../../contract/limits";
import type { CharterGain } from "./charter";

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
  | {
      readonly kind:
        | "fixed"
        | "earliest"
        | "firstDocking"
        | "earliestYear"
        | "notInService"
        | "noDocking"
        | "tooEarly"
        | "savesNothing";
    }
  /** Fitting it at its first chance would gain `more` less. */
  | { readonly kind: "waits"; readonly firstChance: number; readonly more: number }
  /** It loses money, but the plan would break a limit without it. */
  | { readonly kind: "needed"; readonly obstacle: Obstacle }
  /** The CII rating needs it. That costs this much, against its best year, its best renewals or leaving it out. */
  | { readonly kind: "rating"; readonly cost: number; readonly betterYear?: number; readonly isRenewed?: boolean }
  /** It is fitted as soon as another of its group has lapsed. */
  | { readonly kind: "follows" }
  | ({ readonly kind: "heldBack" } & Missed)
  /** It pays only in its ship's best schedule, which changes other devices too. */
  | ({ readonly kind: "together" } & Missed)
  | { readonly kind: "rival"; readonly rival: string; readonly swap?: Missed }
  /** The ship's best schedule would have it at this fuel price, held in every year. */
  | { readonly kind: "doesNotPay"; readonly breakEven: number }
  /** It would pay an owner who kept more of the savings. */
  | ({ readonly kind: "charter" } & CharterGain)
  /** It loses by its renewals, or for want of one: the plan would gain `more` with it fitted in these years. */
  | {
      readonly kind: "renewals";
      readonly betterYears: readonly number[];
      readonly more: number;
      readonly obstacle?: Obstacle;
    }
  /** Dearer fuel would bring in another of its group. */
  | { readonly kind: "outdone" };

export interface Verdict {
  readonly ship: string;
  readonly technology: string;
  /** Of its first fitting. Absent if it is left out. */
  readonly year?: number;
  /** What the NPV gains by it, renewals included. For a device that is left out, what it would in its best year, if it has one. */
  readonly gain?: number;
  readonly reason: Reason;
}
