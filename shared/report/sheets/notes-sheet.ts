import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { whole } from "../../words";
import { assumptionsOf } from "../figures/assumptions";
import { moneyIsIn } from "../figures/headlines";
import type { SheetLayout } from "../layout/layout";
import { defaultsOf, type Provenance, warningsOf } from "../figures/provenance";
import { SheetBuilder } from "../layout/sheet-builder";

const MOST_WARNINGS = 50;

export function notesSheet(request: PlanRequest, plan: Plan, provenance?: Provenance): SheetLayout {
  const warnings = warningsOf(plan, provenance);
  const money = moneyIsIn(request).trim() || "No currency is named. To show one, add the setting Currency.";
  const sheet = new SheetBuilder("Notes", [26, 77], "What the plan rests on", money);
  if (warnings.length > 0) {
    sheet.heading("Warnings");
    for (const warning of warnings.slice(0, MOST_WARNINGS)) sheet.paragraph(warning);
    if (warnings.length > MOST_WARNINGS) sheet.paragraph(`And ${whole(warnings.length - MOST_WARNINGS)} more.`);
    sheet.gap();
  }
  sheet.heading("Assumptions");
  for (const assumption of [...assumptionsOf(request), ...defaultsOf(provenance)]) sheet.flow(sheet.row(assumption), 1);
  return sheet.done({ print: { landscape: false } });
}
