import { setTimeout as sleep } from "node:timers/promises";
import { leaseSecondsIn } from "./settings";

// Whatever an instance holds (some quota, a batch, a call's row) it holds on a lease, which lapses unless it is
// renewed. So neither a crash nor an outage leaves anything to tidy up.

const RENEWALS_A_LEASE = 4;

export const leaseSeconds = (): number => leaseSecondsIn(process.env);
export const renewalSeconds = (): number => leaseSeconds() / RENEWALS_A_LEASE;

/** When a lease that is taken or renewed now lapses. */
export const leaseEndMs = (): number => Date.now() + 1000 * leaseSeconds();

/** Calls `repeat` every so many seconds for as long as `work` runs. */
export async function repeatingDuring<Result>(
  seconds: number,
  repeat: () => Promise<unknown>,
  work: () => Promise<Result>,
): Promise<Result> {
  const finished = new AbortController();

  async function keepRepeating(): Promise<void> {
    // One that fails is no reason to lose the work: the next may succeed.
    while (await sleep(1000 * seconds, true, { signal: finished.signal }).catch(() => false))
      await repeat().catch(() => undefined);
  }

  const repeating = keepRepeating();
  try {
    return await work();
  } finally {
    finished.abort();
    await repeating;
  }
}
