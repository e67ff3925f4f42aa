import type { Command } from "commander";
import { sumsOf } from "../../shared/contract/sums";
import { countHeadings, countsOf } from "../../shared/report/figures/renewals";
import {
  agreementInWords,
  onBoardInWords,
  planName,
  scenarioNotes,
  scenariosReport,
} from "../../shared/studies/scenarios/report";
import type { ScenariosResult, ScenariosStudy } from "../../shared/studies/scenarios/schema";
import { listed, roundedPercent, whole } from "../../shared/words";
import { badInput } from "../exit";
import type { Inputs } from "../inputs/input-reading";
import { asTask, noPlanInWords, type TaskFlags, type TaskSteps } from "../task-command";
import { amount, page, paragraph, table } from "../terminal/layout";

export function declare(command: Command): void {
  asTask(command.description("compare plans under Low, Base and High prices"), scenariosSteps);
}

function scenariosSteps(_flags: TaskFlags, file: string): TaskSteps<"scenarios"> {
  return {
    kind: "scenarios",
    draft: (inputs) => draftOf(file, inputs),
    answer: (study, result) => ({
      json: result,
      shown: result.plans.every(({ npvs }) => npvs.length === 0)
        ? { noPlan: [noPlanInWords(result.plans), ...new Set(result.plans.flatMap(({ warnings }) => warnings))] }
        : { report: () => scenariosReport(study, result), text: (lastLine) => scenariosText(study, result, lastLine) },
    }),
  };
}

function draftOf(file: string, { request, study, scenarios: inSheet = [], grids }: Inputs): object {
  if (inSheet.length > 0) return { request, scenarios: inSheet };
  if (study.scenarios !== undefined) return { ...study, request };
  throw badInput(
    grids
      ? 'The prices have no Low or High column, so there is nothing to compare. Add "Fuel price Low" and "Fuel price High" beside "Fuel price".'
      : `${file} names no scenarios. Give the whole body of POST /api/scenarios, with "request" and "scenarios".`,
  );
}

function scenariosText(study: ScenariosStudy, result: ScenariosResult, lastLine: string): string {
  const { scenarios: named, plans } = result;
  const { text } = sumsOf(study.request);
  const weights = named.map(({ name, weight }) => `${name} ${roundedPercent(weight)}`);
  return page(
    `NPV of every plan under every scenario. Weights: ${listed(weights, weights.length)}.`,
    table([
      ["Plan", ...named.map(({ name }) => name), "Average", ...countHeadings(study.request)],
      ...plans.map((plan) => [
        planName(plan),
        ...named.map((_, s) => amount(plan.npvs[s] ?? null, text)),
        amount(plan.expected, text),
        ...countsOf(study.request, plan.installs).map((count) => (plan.npvs.length > 0 ? whole(count) : "No plan")),
      ]),
    ]),
    `${agreementInWords(study, result)}.`,
    ...onBoardInWords(study),
    scenarioNotes(result).flatMap(paragraph),
    lastLine,
  );
}
