import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import type { StudyStamp } from "../sheets/report-mark";
import { explainPlan } from "../solve/explain/why";
import { abatementSheet } from "./sheets/abatement-sheet";
import { leftOutOf, ordersOf } from "./figures/appraisal";
import { cashSheet } from "./sheets/cash-sheet";
import { chartersSheet } from "./sheets/charters-sheet";
import { ciiSheet } from "./sheets/cii-sheet";
import { co2Sheet } from "./sheets/co2-sheet";
import { inputsSheet } from "./sheets/inputs-sheet";
import type { SheetLayout } from "./layout/layout";
import { limitsSheet } from "./sheets/limits-sheet";
import { notesSheet } from "./sheets/notes-sheet";
import { ordersSheet } from "./sheets/orders-sheet";
import { planSheet } from "./sheets/plan-sheet";
import { type Provenance, sheetWithWarnings } from "./figures/provenance";
import { progressSheet } from "./sheets/progress-sheet";
import { summarySheet } from "./sheets/summary-sheet";
import { whySheet } from "./sheets/why-sheet";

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
  const leftOut = leftOutOf(request, plan.installs);
  const verdicts = explainPlan(request, plan.installs);
  return {
    kind: "plan",
    sheets: [
      summarySheet(request, plan, { cash, co2Chart: co2.chart, date, provenance }),
      ordersSheet(request, orders, provenance),
      planSheet(request, plan),
      cash.layout,
      whySheet(request, plan, { exclusions: provenance?.exclusions, verdicts, leftOut }),
      ...limitsSheet(request, plan, verdicts),
      ...progressSheet(request, plan),
      ...chartersSheet(request, plan),
      co2.layout,
      ...abatementSheet(request, orders, leftOut),
      ...ciiSheet(request, plan),
      notesSheet(request, plan, provenance),
      ...(provenance ? [inputsSheet(request, provenance)] : []),
    ],
  };
}

/** A study's report, with what must be said of the sheets that it came from on each of its own. */
export const withWarnings = (report: Report, provenance?: Provenance): Report =>
  provenance ? { ...report, sheets: report.sheets.map((sheet) => sheetWithWarnings(sheet, provenance)) } : report;
