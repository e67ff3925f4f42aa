import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import { cashSheet } from "./cash-sheet";
import { ciiSheet } from "./cii-sheet";
import type { SheetLayout } from "./layout";
import { limitsSheet } from "./limits-sheet";
import { planSheet } from "./plan-sheet";
import { summarySheet } from "./summary-sheet";
import { whySheet } from "./why-sheet";

/** A report's sheets, in order. Writing it removes any sheet of an earlier report of its `kind` that it lacks. */
export interface Report {
  /** Stored in workbooks. */
  readonly kind: string;
  readonly sheets: readonly SheetLayout[];
}

/** `warnings` are those about the planner's sheets. The plan's own are added. */
export function planReport(request: PlanRequest, plan: Plan, warnings: readonly string[]): Report {
  const cash = cashSheet(request, plan);
  const summary = summarySheet(request, plan, cash, [...new Set([...warnings, ...plan.warnings])]);
  return {
    kind: "plan",
    sheets: [
      summary,
      planSheet(request, plan),
      cash.layout,
      whySheet(request, plan),
      ...limitsSheet(request, plan),
      ...ciiSheet(request, plan),
    ],
  };
}
