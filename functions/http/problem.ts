import { STATUS_CODES } from "node:http";
import type { HttpHandler, HttpRequest, HttpResponseInit, InvocationContext } from "@azure/functions";
import { type Fault, InputError, type ProblemDetails } from "../../shared/contract/faults";
import { counted } from "../../shared/words";
import { type Facts, logEvent, withoutMessage } from "../log";
import { isStorageError } from "../storage/storage";
import { delivered } from "./delivery";

/** Storage trouble mostly passes, and a caller who gave up would lose sight of a running job. */
export const STORAGE_RETRY_SECONDS = 3;

/** A refusal whose message is safe to show the caller. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly retryAfterSeconds?: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A 400 that lists the first of `count` faults. */
export class TooManyFaults extends InputError {
  constructor(
    faults: readonly Fault[],
    readonly count: number,
  ) {
    super(faults);
  }
}

/** A handler that may add to `facts`, which are logged when it ends. */
export type Route = (
  request: HttpRequest,
  context: InvocationContext,
  facts: Facts,
) => HttpResponseInit | Promise<HttpResponseInit>;

export function problemOf(status: number, detail: string, errors: readonly Fault[] = []): ProblemDetails {
  return { type: "about:blank", title: STATUS_CODES[status] ?? "Error", status, detail, errors };
}

function refusal(problem: ProblemDetails, retryAfterSeconds?: number): HttpResponseInit {
  const headers = {
    "content-type": "application/problem+json",
    ...(problem.status === 401 && { "www-authenticate": 'Bearer realm="Bubbleplan"' }),
    ...(retryAfterSeconds !== undefined && { "retry-after": String(Math.max(1, Math.ceil(retryAfterSeconds))) }),
  };
  return { status: problem.status, headers, body: JSON.stringify(problem) };
}

function answerTo(error: unknown, context: InvocationContext): HttpResponseInit {
  if (error instanceof HttpError) {
    if (error.cause) context.error(withoutMessage(error.cause));
    return refusal(problemOf(error.status, error.message), error.retryAfterSeconds);
  }
  if (error instanceof InputError) {
    const detail =
      error instanceof TooManyFaults
        ? `The request has ${counted(error.count, "fault")}. These are the first ${counted(error.faults.length, "fault")}.`
        : `The request has ${counted(error.faults.length, "fault")}.`;
    return refusal(problemOf(400, detail, error.faults));
  }
  context.error(withoutMessage(error));
  const quote = `Quote ${context.invocationId} when you report this.`;
  return isStorageError(error)
    ? refusal(problemOf(503, `The server cannot reach its storage. ${quote}`), STORAGE_RETRY_SECONDS)
    : refusal(problemOf(500, `The server failed, and no plan was made. ${quote}`));
}

/** Turns whatever a route throws into an RFC 9457 answer, and logs one line for each call but a plain GET. */
export function withProblems(route: Route): HttpHandler {
  return async (request, context) => {
    const started = performance.now();
    const facts: Facts = {};
    let response: HttpResponseInit;
    try {
      response = await route(request, context, facts);
    } catch (error) {
      response = answerTo(error, context);
    }
    const { status = 200 } = response;
    if (request.method !== "GET" || ![200, 404].includes(status)) {
      const ms = Math.round(performance.now() - started);
      logEvent(context, "call", { route: context.functionName, method: request.method, status, ms, ...facts });
    }
    return delivered(request, response);
  };
}
