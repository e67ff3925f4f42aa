import type { PlanRequest } from "../contract/request";
import type { StopReason } from "../contract/result";

/**
 * Counts work, so that a request stops at the same step on every run. Each step charges what it would take on a
 * reference core, in seconds. The clock and a cancellation are read too, but only as a safety net.
 */
export class Effort {
  #spent = 0;
  #interruption: StopReason | undefined;

  constructor(
    readonly allowance: number,
    private readonly deadline: number,
    private readonly isCancelled: () => boolean = () => false,
  ) {}

  charge(seconds: number): void {
    this.#spent += seconds;
  }

  get workLeft(): number {
    return this.allowance - this.#spent;
  }

  get shareDone(): number {
    return Math.min(1, this.#spent / this.allowance);
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  /** Looks at the clock and at the caller. Once true, it stays true. */
  mustStop(): boolean {
    this.#interruption ??= this.isCancelled() ? "cancelled" : this.secondsLeft === 0 ? "time" : undefined;
    return this.#interruption !== undefined;
  }

  /** Why `mustStop` was true, if it ever was. */
  get interruption(): StopReason | undefined {
    return this.#interruption;
  }

  /** A fresh allowance under the same clock. */
  renewed(allowance: number): Effort {
    return new Effort(allowance, this.deadline, this.isCancelled);
  }
}

/** The rest of a time limit is the margin that lets a slower machine finish the same work. */
const WORK_A_SECOND = 0.75;
const SAFETY_NET_SECONDS = 55;

/** The effort that a request's time limit asks for, or else `usualWork`. The clock starts now. */
export function effortFor({ solver }: PlanRequest, usualWork: number, isCancelled?: () => boolean): Effort {
  const limit = solver?.timeLimitSeconds;
  const deadline = performance.now() + 1000 * (limit ?? SAFETY_NET_SECONDS);
  return new Effort(limit === undefined ? usualWork : limit * WORK_A_SECOND, deadline, isCancelled);
}
