import { InputError, type ProblemDetails } from "../contract/faults";

/** The server could not be reached, or failed. The message is fit to show a planner. */
export class ServerError extends Error {
  override readonly name: string = "ServerError";

  constructor(
    message: string,
    /** The HTTP status, if there was an answer. */
    readonly status?: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The server needs a customer key, and got none that it accepts. */
export class KeyError extends ServerError {
  override readonly name = "KeyError";
}

export type Delay = "waking" | "unreachable";

/** A failure that may pass by itself. */
class PassingError extends ServerError {
  constructor(
    message: string,
    readonly delay: Delay,
    readonly retryAfterSeconds?: number,
    options?: ErrorOptions,
  ) {
    super(message, undefined, options);
  }
}

export interface Caller {
  readonly key?: string;
  /** Aborting rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called when the answer is held up, and why. The call goes on. */
  readonly onDelay?: (delay: Delay) => void;
}

export interface Message {
  readonly method?: "POST" | "DELETE";
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: unknown;
}

/** Azure drops an HTTP call after 230 s, so no answer can come later. */
const TIMEOUT_SECONDS = 230;
/** The seconds before each new try. A cold server may take 30 to start. */
const PAUSES: Record<Delay, readonly number[]> = { waking: [1, 2, 4, 8, 15], unreachable: [0.5, 1, 2] };
const LAST_TRY_SECONDS = 90;
const PASSING_STATUSES = [429, 502, 503, 504];

/** Ends early on an abort. */
export function pause(seconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : seconds * 1000);
    signal?.addEventListener("abort", end);
  });
}

/** Tries again after a failure that may pass, as Retry-After asks, for a minute and a half at most. */
export async function withRetries<Answer>(
  { signal, onDelay }: Caller,
  attempt: () => Promise<Answer>,
): Promise<Answer> {
  const start = Date.now();
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof PassingError) || tries >= PAUSES[error.delay].length) throw error;
      const seconds = error.retryAfterSeconds ?? PAUSES[error.delay][tries];
      if ((Date.now() - start) / 1000 + seconds > LAST_TRY_SECONDS) throw error;
      onDelay?.(error.delay);
      await pause(seconds, signal);
    }
  }
}

/** One request to a path under /api, and its JSON answer. Throws `InputError` or `ServerError`. */
export async function exchange(
  server: string,
  path: string,
  { method, headers, body }: Message,
  { key, signal }: Caller,
): Promise<unknown> {
  signal?.throwIfAborted();
  if (key && !/^[\x21-\x7e]+$/.test(key)) throw new KeyError("That is not a Bubbleplan key. Copy it again, whole.");
  const call = new AbortController();
  const abort = (): void => call.abort();
  const timer = setTimeout(abort, TIMEOUT_SECONDS * 1000);
  signal?.addEventListener("abort", abort);
  let response: Response;
  let text: string;
  try {
    response = await fetch(`${server.replace(/\/+$/, "")}/api/${path}`, {
      method,
      headers: {
        ...headers,
        ...(body !== undefined && { "content-type": "application/json" }),
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify(body),
      signal: call.signal,
    });
    text = await response.text();
  } catch (cause) {
    signal?.throwIfAborted();
    if (call.signal.aborted)
      throw new ServerError(
        `The Bubbleplan server at ${server} gave no answer in ${TIMEOUT_SECONDS} seconds. Try again.`,
        undefined,
        { cause },
      );
    const message = `Cannot reach the Bubbleplan server at ${server}. Check that it is running and that you are online, then try again.`;
    throw new PassingError(message, "unreachable", undefined, { cause });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  const answer = jsonIn(text);
  if (response.ok && answer !== undefined) return answer;
  throw failureOf(server, response, answer as Partial<ProblemDetails> | undefined);
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

function failureOf(server: string, { status, headers }: Response, problem: Partial<ProblemDetails> | undefined): Error {
  const retryAfter = secondsIn(headers.get("retry-after"));
  // A gateway's refusal may pass. Our own passes only if it says when.
  if (PASSING_STATUSES.includes(status) && (retryAfter !== undefined || !problem?.detail)) {
    const message = `The Bubbleplan server at ${server} is still waking up, or is busy (HTTP ${status}). Try again in a minute.`;
    return new PassingError(problem?.detail ?? message, "waking", retryAfter);
  }
  if (!problem)
    return new ServerError(`${server} did not answer as a Bubbleplan server does (HTTP ${status}).`, status);
  return errorOf({
    errors: [],
    detail: `The Bubbleplan server at ${server} failed (HTTP ${status}).`,
    ...problem,
    status,
  });
}

export function errorOf({ status, detail, errors }: Pick<ProblemDetails, "status" | "detail" | "errors">): Error {
  // A job's faults have their paths under its body.
  if (status === 400 && errors.length > 0)
    return new InputError(errors.map((fault) => ({ ...fault, path: fault.path.replace(/^body\b\.?/, "") })));
  return new (status === 401 ? KeyError : ServerError)(detail, status);
}

/** Retry-After holds seconds or a date. */
function secondsIn(header: string | null): number | undefined {
  if (!header) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
