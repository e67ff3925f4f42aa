import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "../../shared/contract/result";

const POLL_MS = 1000;

/** Calls `poll` every second for as long as `work` runs. */
export async function pollingDuring<Result>(poll: () => Promise<void>, work: () => Promise<Result>): Promise<Result> {
  const finished = new AbortController();

  async function keepPolling(): Promise<void> {
    // A poll that fails is no reason to lose the solve: the next may succeed.
    while (await sleep(POLL_MS, true, { signal: finished.signal }).catch(() => false))
      await poll().catch(() => undefined);
  }

  const polling = keepPolling();
  try {
    return await work();
  } finally {
    finished.abort();
    await polling;
  }
}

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
