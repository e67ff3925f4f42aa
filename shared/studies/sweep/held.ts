import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { gapWarning } from "../../audit/warnings";
import type { SolveHooks } from "../../solve/solve";
import { withPlanHeld } from "../held-plan";
import { advance } from "../progress";
import { figuresOf, requestAt, valuesAt } from "./run";
import { pointCount, type SweepPoint, type SweepResult, type SweepStudy } from "./schema";

/** The audit's figures for one plan at every point, whatever it then loses or breaks. */
export function heldSweep(highs: Highs, study: SweepStudy, hooks: SolveHooks): SweepResult {
  return withPlanHeld(highs, study, hooks, ({ installs, gap }, step) => ({
    points: Array.from({ length: pointCount(study) }, (_, index): SweepPoint => {
      advance(step, index / pointCount(study));
      const values = valuesAt(study, index);
      const { breaches, ...audit } = auditPlan(requestAt(study, values), installs);
      const status = breaches.length > 0 ? "infeasible" : "feasible";
      return {
        values,
        ...figuresOf({ ...audit, installs, status, bound: null, gap: null }),
        breachCount: breaches.length,
      };
    }),
    warnings: gapWarning(study.request, gap),
  }));
}
