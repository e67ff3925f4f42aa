import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import type { CheckResult, CheckStudy } from "./schema";

/** Audits the planner's own plan, and searches for the best from there. */
export function check(highs: Highs, { request, installs }: CheckStudy, hooks: SolveHooks): CheckResult {
  const { npv, finalBalance, residualValue, years, breaches } = auditPlan(request, installs);
  const best = solvePlan(highs, request, { ...hooks, start: installs });
  return {
    npv,
    finalBalance,
    residualValue,
    years,
    breaches,
    best,
    shortfall: best.npv === null ? null : best.npv - npv,
  };
}
