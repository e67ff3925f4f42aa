import type { PlanRequest } from "../../shared/contract/request";
import type { PlanResult } from "../../shared/contract/result";
import { MOST_SERVER_SECONDS } from "../../shared/contract/workload";

/** The longest that one solve may search. Azure drops a call after 230 s. */
const MOST_SECONDS = { call: 55, job: MOST_SERVER_SECONDS };

/** The request with its time limit lowered to fit, or itself if it fits. */
export function cutToFit(request: PlanRequest, within: keyof typeof MOST_SECONDS): PlanRequest {
  if ((request.solver?.timeLimitSeconds ?? 0) <= MOST_SECONDS[within]) return request;
  return { ...request, solver: { ...request.solver, timeLimitSeconds: MOST_SECONDS[within] } };
}

/** Says so if the lowered limit of `request` is what ended the search. */
export function withCutWarning(result: PlanResult, request: PlanRequest): PlanResult {
  if (!["time", "work"].includes(result.solver.stopReason)) return result;
  const warning =
    request.solver?.timeLimitSeconds === MOST_SECONDS.call
      ? `The time limit was cut to ${MOST_SECONDS.call} seconds to fit one call. Run the plan as a job to search for longer.`
      : `The time limit was cut to ${MOST_SECONDS.job / 60} minutes, the most on a server. The command can search for longer on your own computer.`;
  return { ...result, warnings: [...result.warnings, warning] };
}

/** A plan that says it was cancelled, though its caller did not cancel it, was stopped by the server. */
export function asCutShort(result: PlanResult): PlanResult {
  if (result.solver.stopReason !== "cancelled") return result;
  const warning =
    "The search ran far past its time, so the server stopped it and gives what it had found. The command can search for longer on your own computer.";
  return { ...result, warnings: [...result.warnings, warning], solver: { ...result.solver, stopReason: "time" } };
}
