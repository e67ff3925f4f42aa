import { HttpError } from "../http/problem";
import type { Answer, Reply, Task, Work } from "./messages";
import { WarmThread } from "./warm-thread";
import type { Watch } from "./watch";

export type AnswerOrStop = Answer | { readonly stopped: "cancelled" | "overran"; readonly seconds: number };

export const OVERRAN = "The solve ran far past its time and was stopped. Make it smaller, or send it as a job.";

const SOLVER_LIMITS = {
  /** Solves running or waiting, and their estimated seconds. Azure drops a call after 230 s. */
  inHand: 16,
  secondsInHand: 180,
  /** How long a solve may go on after it is cancelled, and beyond one and a half times its estimate. */
  cancelSeconds: 10,
  overrunSeconds: 70,
  /** WebAssembly memory never shrinks, and the instance has 2 GB in all. */
  heapBytes: 512 * 2 ** 20,
};

/** Runs solves one at a time, behind a bounded queue. */
export class Solver {
  readonly #thread: WarmThread<Task, Reply>;
  #secondsInHand = 0;

  constructor(
    entry: URL,
    private readonly limits = SOLVER_LIMITS,
  ) {
    this.#thread = new WarmThread(entry);
  }

  /** Throws a 503 if too much is waiting already. */
  async solve(work: Work, estimate: number, watch: Watch): Promise<AnswerOrStop> {
    const { inHand } = this.#thread;
    if (inHand >= this.limits.inHand || (inHand > 0 && this.#secondsInHand + estimate > this.limits.secondsInHand)) {
      throw new HttpError(503, "The solver is busy. Try again in a moment.", Math.min(30, this.#secondsInHand / 4));
    }
    this.#secondsInHand += estimate;
    try {
      return await this.#thread.inTurn(() => this.#run(work, estimate, watch));
    } finally {
      this.#secondsInHand -= estimate;
    }
  }

  async #run(work: Work, estimate: number, watch: Watch): Promise<AnswerOrStop> {
    let [seconds, deadline] = [0, 1.5 * estimate + this.limits.overrunSeconds];
    const reply = await this.#thread.ask(
      { ...work, cancelled: watch.flag },
      {
        onProgress: (progress) => (watch.progress = progress),
        isOverdue: (elapsed) => {
          seconds = elapsed;
          if (watch.isCancelled) deadline = Math.min(deadline, elapsed + this.limits.cancelSeconds);
          return elapsed > deadline;
        },
      },
    );
    if (!reply) return { stopped: watch.isCancelled ? "cancelled" : "overran", seconds };
    if (reply.heapBytes > this.limits.heapBytes) this.#thread.retire();
    return reply;
  }
}
