import type { Progress } from "../../shared/contract/result";

/** How often a solve tells other instances its progress, and asks whether it is cancelled. */
export const POLL_SECONDS = 1;

/** The outside of a solve: how far it has come, and a way to stop it. */
export class Watch {
  progress: Progress = { npv: null, bound: null, done: 0 };
  readonly flag = new Int32Array(new SharedArrayBuffer(4));

  cancel(): void {
    Atomics.store(this.flag, 0, 1);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.flag, 0) !== 0;
  }
}
