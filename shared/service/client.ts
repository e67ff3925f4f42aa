import { MAXIMA } from "../contract/ranges";
import type { PlanRequest } from "../contract/request";
import type { PlanResult, Progress } from "../contract/result";
import { secondsOf, type TaskBodies, type TaskKind, type TaskResults } from "../studies/tasks";
import type { Job, Usage } from "./answers";
import { type Caller, errorOf, exchange, type Message, pause, ServerError, withRetries } from "./exchange";

export { type Delay, KeyError, ServerError } from "./exchange";

export interface CallOptions extends Caller {
  readonly onProgress?: (progress: Progress) => void;
  /** Called when the work has moved to a job, which `awaitJob` can pick up later. */
  readonly onJob?: (id: string) => void;
}

/** Names a solve, so that its caller can follow or cancel it at /api/solves/{id}. */
export const SOLVE_ID_HEADER = "bubbleplan-solve-id";

const POLL_MS = 400;
/** Azure bills each poll, so a long job is asked less and less often. */
const JOB_POLL_SECONDS = { first: 0.3, growth: 1.3, most: 5 };
/** A server that is awake answers a poll at once, even while it solves. */
const SILENCE_MS = 3000;
/** A call's own solve is cut at 55 s. */
const LONGEST_CALL_SECONDS = MAXIMA.callSeconds - 5;
const NO_JOBS_HERE = 501;
const MOST_JOB_STARTS = 3;

class JobCancelled extends ServerError {}

const ask = (server: string, path: string, message: Message, caller: Caller): Promise<unknown> =>
  withRetries(caller, () => exchange(server, path, message, caller));

/**
 * Solves on `server` (an origin), as a job if it is too much for one call. Aborting stops the work there too.
 * Throws `InputError` for a bad request and `ServerError` for anything else.
 */
export async function requestTask<Kind extends TaskKind>(
  server: string,
  kind: Kind,
  body: TaskBodies[Kind],
  options: CallOptions = {},
): Promise<TaskResults[Kind]> {
  const call = (): Promise<TaskResults[Kind]> =>
    withRetries(options, () => callOnce(server, kind, body, options) as Promise<TaskResults[Kind]>);
  const seconds = secondsOf(kind, body);
  if (seconds <= LONGEST_CALL_SECONDS) return call();
  try {
    return await solveAsJob(server, kind, body, options);
  } catch (error) {
    // With no storage a server still plans, within the time of one call.
    const hasNoJobs = error instanceof ServerError && error.status === NO_JOBS_HERE;
    if (hasNoJobs && (kind === "plan" || seconds <= MAXIMA.callSeconds)) return call();
    throw error;
  }
}

/** The server joins equal requests in one job. So a retry starts no second one, but another caller may cancel it. */
async function solveAsJob<Kind extends TaskKind>(
  server: string,
  kind: Kind,
  body: TaskBodies[Kind],
  options: CallOptions,
): Promise<TaskResults[Kind]> {
  // It is not aborted halfway, or the job would run on with nobody knowing its id.
  const submit = (): Promise<unknown> => {
    options.signal?.throwIfAborted();
    return exchange(server, "jobs", { method: "POST", body: { kind, body } }, { key: options.key });
  };
  for (let tries = 1; ; tries++) {
    const { id } = (await withRetries(options, submit)) as Job;
    options.onJob?.(id);
    try {
      return await awaitJob<Kind>(server, id, options);
    } catch (error) {
      if (!(error instanceof JobCancelled) || tries === MOST_JOB_STARTS) throw error;
    }
  }
}

export function requestPlan(server: string, request: PlanRequest, options?: CallOptions): Promise<PlanResult> {
  return requestTask(server, "plan", request, options);
}

/** Follows a job to its result. Aborting cancels it. */
export async function awaitJob<Kind extends TaskKind>(
  server: string,
  id: string,
  options: CallOptions = {},
): Promise<TaskResults[Kind]> {
  const path = `jobs/${encodeURIComponent(id)}`;
  try {
    for (let wait = JOB_POLL_SECONDS.first; ; wait = Math.min(wait * JOB_POLL_SECONDS.growth, JOB_POLL_SECONDS.most)) {
      const { status, progress, result, problem } = (await ask(server, path, {}, options)) as Job<Kind>;
      if (result) return result;
      if (problem) throw errorOf(problem);
      if (status !== "queued" && status !== "running")
        throw new JobCancelled("The job was cancelled before it had a result.");
      options.onProgress?.(progress);
      await pause(wait, options.signal);
    }
  } finally {
    if (options.signal?.aborted)
      await exchange(server, path, { method: "DELETE" }, { key: options.key }).catch(() => undefined);
  }
}

export const requestUsage = (server: string, caller: Caller = {}): Promise<Usage> =>
  ask(server, "usage", {}, caller) as Promise<Usage>;

async function callOnce(server: string, kind: TaskKind, body: unknown, options: CallOptions): Promise<unknown> {
  const { key, signal, onProgress, onDelay } = options;
  signal?.throwIfAborted();
  const id = crypto.randomUUID();
  const ended = new AbortController();
  // A poll or a cancellation may come before the solve has begun or after it has ended, so their failure is no error.
  const cancel = (): void =>
    void exchange(server, `solves/${id}`, { method: "DELETE" }, { key }).catch(() => undefined);
  const poll = (): void =>
    void exchange(server, `solves/${id}`, {}, { key, signal: ended.signal }).then(
      (progress) => (clearTimeout(silence), onProgress?.(progress as Progress)),
      (error: unknown) => error instanceof ServerError && error.status !== undefined && clearTimeout(silence),
    );
  const silence = onProgress && setTimeout(() => onDelay?.("waking"), SILENCE_MS);
  const polling = onProgress && setInterval(poll, POLL_MS);
  signal?.addEventListener("abort", cancel);
  try {
    return await exchange(server, kind, { method: "POST", headers: { [SOLVE_ID_HEADER]: id }, body }, options);
  } finally {
    clearTimeout(silence);
    clearInterval(polling);
    ended.abort();
    signal?.removeEventListener("abort", cancel);
  }
}
