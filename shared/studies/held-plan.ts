import type { Highs } from "highs";
import { InputError } from "../contract/faults";
import type { PlanRequest } from "../contract/request";
import { hasPlan, type Install } from "../contract/result";
import { type SolveHooks, solvePlan } from "../solve/solve";
import { advance, hooksOfStep } from "./progress";
import { NO_PLAN_TO_TEST } from "./schema-parts";

export interface HeldPlan {
  readonly installs: readonly Install[];
  /** Of the search that found it. A planner's own has none. */
  readonly gap: number | null;
}

/** Tests the study's own plan, or else the best one. */
export function withPlanHeld<Result>(
  highs: Highs,
  { request, installs }: { readonly request: PlanRequest; readonly installs?: readonly Install[] },
  hooks: SolveHooks,
  test: (plan: HeldPlan, hooks: SolveHooks) => Result,
): Result {
  if (installs) return test({ installs, gap: null }, hooks);
  const plan = solvePlan(highs, request, { ...hooksOfStep(hooks, 0, 2), figuresOnly: true });
  advance(hooks, 0.5);
  if (!hasPlan(plan)) {
    // Only now is it worth asking which limits clash.
    const { warnings } =
      plan.status === "infeasible" ? solvePlan(highs, request, { isCancelled: hooks.isCancelled }) : plan;
    throw new InputError(warnings.map((why) => ({ path: "request", message: `${NO_PLAN_TO_TEST} ${why}` })));
  }
  return test(plan, hooksOfStep(hooks, 1, 2));
}
