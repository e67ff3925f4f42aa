import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import type { StudyStamp } from "../sheets/report-mark";
import { explainPlan } from "../solve/explain/why";
import { abatementSheet } from "./abatement-sheet";
import { ordersOf } from "./appraisal";
import { cashSheet } from "./cash-sheet";
import { ciiSheet } from "./cii-sheet";
import { co2Sheet } from "./co2-sheet";
import { inputsSheet } from "./inputs-sheet";
import type { SheetLayout } from "./layout";
import { limitsSheet } from "./limits-sheet";
import { notesSheet } from "./notes-sheet";
import { ordersSheet } from "./orders-sheet";
import { planSheet } from "./plan-sheet";
import { type Provenance, sheetWithWarnings } from "./provenance";
import { summarySheet } from "./summary-sheet";
import { whySheet } from "./why-sheet";

/** A report's sheets, in order. Writing it removes any sheet of an earlier report of its `kind` that it lacks. */
export interface Report {
  /** Stored in workbooks. */
  readonly kind: string;
  readonly sheets: readonly SheetLayout[];
  readonly stamp?: StudyStamp;
}

export function planReport(request: PlanRequest, plan: Plan, provenance?: Provenance, date = new Date()): Report {
  const cash = cashSheet(request, plan);
  const co2 = co2Sheet(request, plan);
  const orders = ordersOf(request, plan.installs);
  const verdicts = explainPlan(request, plan.installs);
  return {
    kind: "plan",
    sheets: [
      summarySheet(request, plan, { cash, co2, orders, date, provenance }),
      ordersSheet(request, orders),
      planSheet(request, plan),
      cash.layout,
      whySheet(request, plan, provenance?.exclusions, verdicts),
      ...limitsSheet(request, plan, verdicts),
      co2.layout,
      ...abatementSheet(request, plan, orders),
      ...ciiSheet(request, plan),
      notesSheet(request, plan, provenance),
      ...(provenance ? [inputsSheet(request, provenance)] : []),
    ],
  };
}

/** A study's report, with what must be said of the sheets that it came from on each of its own. */
export const withWarnings = (report: Report, provenance?: Provenance): Report =>
  provenance ? { ...report, sheets: report.sheets.map((sheet) => sheetWithWarnings(sheet, provenance)) } : report;
