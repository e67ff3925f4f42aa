import { InputError } from "../../shared/contract/faults";
import type { TaskKind } from "../../shared/studies/tasks";
import { HttpError, TooManyFaults } from "../http/problem";
import type { Checked, Unchecked, Verdict } from "./messages";
import { WarmThread } from "./warm-thread";

const MOST_IN_HAND = 64;
const MOST_SECONDS = 30;

/** Checks requests on a thread of its own, so that bad input is refused at once even while the solver is busy. */
export class Checker {
  readonly #thread: WarmThread<Unchecked, Verdict>;

  constructor(entry: URL) {
    this.#thread = new WarmThread(entry);
  }

  async check(bytes: ArrayBuffer, kind?: TaskKind): Promise<Checked> {
    const thread = this.#thread;
    if (thread.inHand >= MOST_IN_HAND) throw new HttpError(503, "The server is busy. Try again in a moment.", 1);
    const verdict = await thread.inTurn(() =>
      thread.ask({ bytes, kind }, { transfer: [bytes], isOverdue: (seconds) => seconds > MOST_SECONDS }),
    );
    if (!verdict) throw new HttpError(413, "The request takes too long to read. Make it smaller.");
    if (!("faults" in verdict)) return verdict;
    const { faults, count } = verdict;
    throw count > faults.length ? new TooManyFaults(faults, count) : new InputError(faults);
  }
}
