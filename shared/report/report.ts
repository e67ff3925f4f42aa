import type { PlanRequest } from "../contract/request";
import type { Plan } from "../contract/result";
import type { StudyStamp } from "../sheets/report-mark";
import { cashSheet } from "./cash-sheet";
import { ciiSheet } from "./cii-sheet";
import { inputsSheet } from "./inputs-sheet";
import type { SheetLayout } from "./layout";
import { limitsSheet } from "./limits-sheet";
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

export function planReport(request: PlanRequest, plan: Plan, provenance?: Provenance): Report {
  const cash = cashSheet(request, plan);
  const summary = summarySheet(request, plan, cash, provenance);
  return {
    kind: "plan",
    sheets: [
      summary,
      planSheet(request, plan),
      cash.layout,
      whySheet(request, plan, provenance?.exclusions),
      ...limitsSheet(request, plan),
      ...ciiSheet(request, plan),
      ...(provenance ? [inputsSheet(request, provenance)] : []),
    ],
  };
}

/** A study's report, with what must be said of the sheets that it came from on each of its own. */
export const withWarnings = (report: Report, provenance?: Provenance): Report =>
  provenance ? { ...report, sheets: report.sheets.map((sheet) => sheetWithWarnings(sheet, provenance)) } : report;
