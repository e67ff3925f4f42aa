import type { Fault } from "../../shared/contract/faults";
import type { Progress } from "../../shared/contract/result";
import type { TaskKind } from "../../shared/studies/tasks";

// Bodies and results cross between threads as bytes or text, so that the main thread parses nothing.

export interface Unchecked {
  readonly bytes: ArrayBuffer;
  /** The route of a call. A job names its kind in its body. */
  readonly kind?: TaskKind;
}

export interface Checked {
  readonly kind: TaskKind;
  /** JSON, with its defaults filled in. */
  readonly body: string;
  /** The solver's build, a slash, and a hash of the request. */
  readonly fingerprint: string;
  /** About the most that it can take, as its caller reckons it, and with a search's second try. */
  readonly seconds: number;
  readonly mostSeconds: number;
  readonly batchCount: number;
  /** Whether the later batches wait for the first. */
  readonly needsFirst?: boolean;
  /** Whether it is a plan whose time limit was lowered. */
  readonly wasCut: boolean;
}

export type Verdict = Checked | { readonly faults: readonly Fault[]; readonly count: number };

export interface TaskOutput {
  readonly json: string;
  readonly seconds: number;
  /** Whether it may answer the same request again, which a cancelled one may not. */
  readonly repeatable: boolean;
}

export interface Work {
  readonly kind: TaskKind;
  readonly body: string;
  readonly wasCut?: boolean;
  /** One batch, or the merge of all. Without it, the whole task. */
  readonly part?:
    | { readonly batch: number; readonly of: number; readonly first?: TaskOutput }
    | { readonly batches: readonly TaskOutput[] };
}

export interface Task extends Work {
  /** A busy thread reads no messages, so a cancellation comes through shared memory. */
  readonly cancelled: Int32Array;
  /** After this long it stops, as if cancelled. */
  readonly trialSeconds: number;
  /** After this long it is cut short. */
  readonly lastSecond: number;
}

export type AnswerOrStop = TaskOutput | { readonly stopped: "cancelled" | "overran"; readonly seconds: number };

export type Reply = AnswerOrStop & { readonly heapBytes: number };

export type Message<Final> = { readonly reply: Final } | { readonly progress: Progress };
