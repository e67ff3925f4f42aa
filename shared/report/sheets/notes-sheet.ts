import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { whole } from "../../words";
import { assumptionsOf } from "../figures/assumptions";
import { refusalsInWords } from "../figures/charters";
import { moneyIsIn } from "../figures/headlines";
import type { SheetLayout } from "../layout/layout";
import { takenIn, type Provenance, warningsOf } from "../figures/provenance";
import { SheetBuilder } from "../layout/sheet-builder";

const MOST_WARNINGS = 50;

const TERMS = [
  [
    "This year's request",
    "The orders that must be placed by the end of the plan's first year, at their suppliers' prices. Their gain and return count no later order or renewal.",
  ],
  [
    "NPV and final balance",
    "One gain, told twice: the NPV in money at the plan's start, and the final balance with interest up to its end.",
  ],
  [
    "Deepest debt",
    "The most that the owner is out of pocket. A year's orders are paid at its start, and its savings come at its end.",
  ],
];

export function notesSheet(request: PlanRequest, plan: Plan, provenance?: Provenance): SheetLayout {
  const warnings = [...refusalsInWords(request, plan), ...warningsOf(plan, provenance)];
  const money = moneyIsIn(request).trim() || "No currency is named. To show one, add the setting Currency.";
  const sheet = new SheetBuilder("Notes", [26, 77], "What the plan rests on", money);
  if (warnings.length > 0) {
    sheet.heading("Warnings");
    for (const warning of warnings.slice(0, MOST_WARNINGS)) sheet.paragraph(warning);
    if (warnings.length > MOST_WARNINGS) sheet.paragraph(`And ${whole(warnings.length - MOST_WARNINGS)} more.`);
    sheet.gap();
  }
  sheet.heading("Assumptions");
  for (const assumption of [...assumptionsOf(request), ...takenIn(provenance)]) sheet.flow(sheet.row(assumption), 1);
  sheet.gap();
  sheet.heading("Summary's figures");
  for (const term of TERMS) sheet.flow(sheet.row(term), 1);
  return sheet.done({ print: { landscape: false } });
}
