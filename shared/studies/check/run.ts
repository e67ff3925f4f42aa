import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { gapWarning } from "../../audit/warnings";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import type { CheckResult, CheckStudy } from "./schema";

/** Audits the planner's own plan, and searches for the best from there. */
export function check(highs: Highs, { request, installs }: CheckStudy, hooks: SolveHooks): CheckResult {
  const { npv, finalBalance, residualValue, years, breaches } = auditPlan(request, installs);
  // A start would be kept against a plan that gains a little more, and so would not be the best.
  const afresh = { ...request, solver: { ...request.solver, start: undefined } };
  const best = solvePlan(highs, afresh, { ...hooks, start: installs });
  return {
    npv,
    finalBalance,
    residualValue,
    years,
    breaches,
    best,
    warnings: gapWarning(request, best.gap),
    shortfall: best.npv === null ? null : best.npv - npv,
  };
}
