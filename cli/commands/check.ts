import type { Command } from "commander";
import { sumsOf } from "../../shared/contract/sums";
import { RENEWAL, wearsOut } from "../../shared/report/figures/renewals";
import { bestPlanNotes, checkInWords, checkReport, comparisons, differences } from "../../shared/studies/check/report";
import type { CheckResult, CheckStudy } from "../../shared/studies/check/schema";
import { counted, whole } from "../../shared/words";
import { ownInstalls, type OwnPlanFlags, withOwnPlanFlags } from "../inputs/own-installs";
import { asTask, type TaskFlags, type TaskSteps } from "../task-command";
import { amount, page, paragraph, table } from "../terminal/layout";

const MOST_BREACHES = 20;

export function declare(command: Command): void {
  asTask(withOwnPlanFlags(command.description("compare your own plan with the best")), checkSteps);
}

function checkSteps(flags: TaskFlags & OwnPlanFlags, file: string): TaskSteps<"check"> {
  return {
    kind: "check",
    async draft(inputs) {
      const { study, request } = inputs;
      const isInBody = study.installs !== undefined && flags.plan === undefined;
      return { ...study, request, installs: isInBody ? study.installs : await ownInstalls(file, flags, inputs) };
    },
    answer: (study, result) => ({
      json: result,
      warnings: result.warnings,
      shown: { report: () => checkReport(study, result), text: (lastLine) => checkText(study, result, lastLine) },
    }),
  };
}

function checkText(study: CheckStudy, result: CheckResult, lastLine: string): string {
  const { npv, breaches, best } = result;
  const { text } = sumsOf(study.request);
  const changes = differences(study, result).map((row) => row.map(String));
  const hidden = breaches.length - MOST_BREACHES;
  return page(
    `${checkInWords(study, result)}.`,
    [
      ...breaches.slice(0, MOST_BREACHES).flatMap(paragraph),
      ...(hidden > 0 ? [`And ${counted(hidden, "more rule")}.`] : []),
    ],
    table([
      ["", "Your plan", "Best plan"],
      ["NPV", text(npv), amount(best.npv, text)],
      ...comparisons(study, result).map(([label, own, theirs, isCount]) => [
        label,
        ...[own, theirs].map((value) => amount(value, isCount ? whole : text)),
      ]),
    ]),
    changes.length > 0 ? table([["Ship", "Technology", "Your plan", "Best plan"], ...changes], 2) : [],
    changes.length > 0 && wearsOut(study.request) ? `${RENEWAL} is a renewal.` : [],
    bestPlanNotes(study, result).flatMap(paragraph),
    lastLine,
  );
}
