import { setTimeout as sleep } from "node:timers/promises";
import { HttpError } from "../http/problem";
import type { AnswerOrStop, Reply, Task, Work } from "./messages";
import { WarmThread } from "./warm-thread";
import type { Watch } from "./watch";

export const OVERRAN =
  "The solve ran far past its time and was stopped with no answer. Make it smaller, or lower its time limit.";

export const SOLVER_LIMITS = {
  /** Solves running or waiting, and their estimated seconds. Azure drops a call after 230 s. */
  inHand: 16,
  secondsInHand: 180,
  /** How long a solve may go on after it is asked to stop, and beyond one and a half times its estimate. */
  cancelSeconds: 10,
  overrunSeconds: 70,
  /** WebAssembly memory never shrinks, and the instance has 2 GB in all. */
  heapBytes: 512 * 2 ** 20,
  /** Azure sends an instance four calls at a time, so each can have a thread. */
  spareThreads: 3,
  /** A spare thread takes no larger body, finishes work with no longer estimate, and tries other work for this long. */
  spareBodyLength: 2 ** 20,
  spareSeconds: 5,
  trialSeconds: 2,
};

/** A spare thread takes time to start and memory to keep, so a call first sees whether the solves ahead are brief. */
const PATIENCE_MS = { most: 200, step: 2 };

type Thread = WarmThread<Task, Reply>;

/**
 * Runs long solves one at a time, since two would halve each other's search and share one memory. Short ones do not
 * wait for them. An estimate is only a ceiling, and most solves end far sooner, so a trial tells which are short.
 */
export class Solver {
  readonly #main: Thread;
  readonly #spares: readonly Thread[];
  #inHand = 0;
  #secondsInHand = 0;

  constructor(
    entry: URL,
    private readonly limits = SOLVER_LIMITS,
  ) {
    this.#main = new WarmThread(entry);
    this.#spares = Array.from({ length: limits.spareThreads }, () => new WarmThread(entry));
  }

  /** Throws a 503 if too much is waiting already. */
  async solve(work: Work, estimate: number, watch: Watch): Promise<AnswerOrStop> {
    if (this.#inHand >= this.limits.inHand) throw this.#busy();
    this.#inHand++;
    try {
      const fitsBeside = this.#spares.length > 0 && work.body.length <= this.limits.spareBodyLength;
      const couldPass = (): boolean => fitsBeside && this.#main.inHand > 0;
      for (let ms = 0; couldPass() && ms < PATIENCE_MS.most; ms += PATIENCE_MS.step) await sleep(PATIENCE_MS.step);
      const early = couldPass() ? await this.#runBeside(work, estimate, watch) : undefined;
      return early ?? (await this.#runInTurn(work, estimate, watch));
    } finally {
      this.#inHand--;
    }
  }

  #busy(): HttpError {
    return new HttpError(503, "The solver is busy. Try again in a moment.", Math.min(30, this.#secondsInHand / 4));
  }

  /** Resolves with nothing if the work turns out to be long. It then starts afresh, so the trial changes no answer. */
  async #runBeside(work: Work, estimate: number, watch: Watch): Promise<AnswerOrStop | undefined> {
    const spare = this.#spares.reduce((freest, each) => (each.inHand < freest.inHand ? each : freest));
    if (estimate <= this.limits.spareSeconds) return spare.inTurn(() => this.#run(spare, work, estimate, watch));
    const outcome = await spare.inTurn(() => this.#run(spare, work, estimate, watch, this.limits.trialSeconds));
    return watch.isCancelled || ("json" in outcome && outcome.repeatable) ? outcome : undefined;
  }

  async #runInTurn(work: Work, estimate: number, watch: Watch): Promise<AnswerOrStop> {
    if (this.#main.inHand > 0 && this.#secondsInHand + estimate > this.limits.secondsInHand) throw this.#busy();
    this.#secondsInHand += estimate;
    try {
      return await this.#main.inTurn(() => this.#run(this.#main, work, estimate, watch));
    } finally {
      this.#secondsInHand -= estimate;
    }
  }

  async #run(
    thread: Thread,
    work: Work,
    estimate: number,
    watch: Watch,
    trialSeconds = Infinity,
  ): Promise<AnswerOrStop> {
    const { overrunSeconds, cancelSeconds, heapBytes } = this.limits;
    const lastSecond = 1.5 * estimate + overrunSeconds;
    let [seconds, deadline] = [0, Math.min(lastSecond, trialSeconds) + cancelSeconds];
    const reply = await thread.ask(
      { ...work, cancelled: watch.flag, trialSeconds, lastSecond },
      {
        // A trial's progress may be thrown away.
        onProgress: trialSeconds === Infinity ? (progress) => (watch.progress = progress) : undefined,
        isOverdue: (elapsed) => {
          seconds = elapsed;
          if (watch.isCancelled) deadline = Math.min(deadline, elapsed + cancelSeconds);
          return elapsed > deadline;
        },
      },
    );
    if (reply && reply.heapBytes > (thread === this.#main ? heapBytes : heapBytes / this.#spares.length))
      thread.retire();
    const outcome = reply ?? { stopped: watch.isCancelled ? "cancelled" : "overran", seconds };
    // The estimate was wrong, which is not the customer's fault: they pay no more than was reserved.
    return outcome.seconds > lastSecond ? { ...outcome, seconds: estimate } : outcome;
  }
}
