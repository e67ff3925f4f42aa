import type { SolveHooks } from "../solve/solve";

/** A plan that is cancelled keeps its best so far. Half a study is of no use, so it ends with this. */
export class Cancelled extends Error {
  override readonly name = "Cancelled";
}

/** Reports how much of a study is done, and ends it if its caller has cancelled. */
export function advance({ onProgress, isCancelled }: SolveHooks, done: number): void {
  if (isCancelled?.()) throw new Cancelled("The study was cancelled.");
  onProgress?.({ npv: null, bound: null, done });
}

/** Hooks for step `index` of `count`, whose progress is that share of the whole. */
export function hooksOfStep({ onProgress, isCancelled }: SolveHooks, index: number, count: number): SolveHooks {
  return {
    isCancelled,
    onProgress: ({ done }) => onProgress?.({ npv: null, bound: null, done: (index + done) / count }),
  };
}
