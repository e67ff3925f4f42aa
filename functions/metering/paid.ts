import { billedSeconds } from "../../shared/service/cost";

/** A batch by its number, the merge of all batches, or the whole task at once. */
export type Step = number | "merge" | "whole";

/** What a customer has paid towards one solve, through however many calls and jobs asked for it. */
export interface PaidRecord {
  readonly seconds: number;
  /** A character a batch: 1 once it is paid. */
  readonly batches: string;
  readonly isInFull?: boolean;
}

export interface Payment {
  readonly seconds: number;
  /** Whether the month counts one more solve. */
  readonly isFirst: boolean;
  readonly paid: PaidRecord;
}

export const NOTHING_PAID: PaidRecord = { seconds: 0, batches: "" };

export const withMark = (batches: string, batch: number): string =>
  `${batches.slice(0, batch).padEnd(batch, "0")}1${batches.slice(batch + 1)}`;

/** What is still owed for a step that took `took` seconds, if anything. */
export function paymentFor(before: PaidRecord, step: Step, took: number): Payment | undefined {
  const isBatch = typeof step === "number";
  if (before.isInFull || (isBatch && before.batches[step] === "1")) return undefined;
  // The whole includes the batches that a job has paid for.
  const seconds = Math.max(0, billedSeconds(took) - (step === "whole" ? before.seconds : 0));
  return {
    seconds,
    isFirst: (step === 0 || step === "whole") && before.batches[0] !== "1",
    paid: {
      seconds: before.seconds + seconds,
      ...(isBatch ? { batches: withMark(before.batches, step) } : { batches: "", isInFull: true }),
    },
  };
}
