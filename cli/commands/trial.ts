import { type Command, InvalidArgumentError } from "commander";
import { sumsOf } from "../../shared/contract/sums";
import { LEARN_YEARS } from "../../shared/studies/trial/body";
import { firstOrders } from "../../shared/studies/trial/first-orders";
import { trialNotes, trialReport } from "../../shared/studies/trial/report";
import { devicesToTry, type TrialResult, type TrialStudy } from "../../shared/studies/trial/schema";
import { poorestFirst, savingIn, trialInWords, trialSentences } from "../../shared/studies/trial/words";
import { listed, quoted, roundedPercent } from "../../shared/words";
import { badInput } from "../exit";
import { decimal, numberIn } from "../inputs/flag-values";
import { onlyTyped } from "../inputs/flags";
import type { Inputs } from "../inputs/input-reading";
import { parseFactor } from "../inputs/variation-flag";
import { asTask, type TaskFlags, type TaskSteps } from "../task-command";
import { amount, page, table } from "../terminal/layout";

interface TrialFlags extends TaskFlags, Partial<Pick<TrialStudy, "technology" | "outcomes" | "learnYears">> {
  readonly pilotShip?: string[];
}

const HOW_TO_ADOPT =
  "To make its first orders the plan, save it with --json > trial.json, and plan with --first-orders trial.json.";

export function declare(command: Command): void {
  command
    .description("weigh trying a device on a ship first against committing now")
    .option("--technology <name>", "the device to try (default: the only one with a range)")
    .option(
      "--outcomes <list>",
      "shares of its quoted saving, with any weights, such as 20%,100%:2,140% (default: the thirds of its range)",
      parseOutcomes,
    )
    .option(
      "--learn-years <years>",
      "from the first fitting until others can follow on its result (default: 2)",
      numberIn(LEARN_YEARS),
    )
    .option(
      "--pilot-ship <name>",
      "a ship whose result would tell for the rest (repeatable; default: all)",
      (name, names: string[] = []) => [...names, name],
    );
  asTask(command, trialSteps);
}

function parseOutcomes(text: string): TrialStudy["outcomes"] {
  return text.split(",").map((outcome) => {
    const [scale, weight = "1", ...rest] = outcome.split(":").map((part) => part.trim());
    if (decimal(weight) >= 0 && rest.length === 0) return { scale: parseFactor(scale), weight: decimal(weight) };
    throw new InvalidArgumentError(
      `${quoted(outcome)} is not an outcome. Write a share and any weight, such as 20%:2.`,
    );
  });
}

function onlyDevice({ request }: Inputs): string {
  const devices = devicesToTry(request);
  if (devices.length === 1) return devices[0];
  throw badInput(
    devices.length > 1
      ? `Say which device to try: add --technology with ${listed(devices.map(quoted), 12, "or")}.`
      : 'No device that is still to be tried has a range. Enter a "Low saving" and a "High saving", or add --technology and --outcomes.',
  );
}

function trialSteps({ technology, outcomes, learnYears, pilotShip }: TrialFlags): TaskSteps<"trial"> {
  return {
    kind: "trial",
    draft: (inputs) => ({
      ...inputs.study,
      request: inputs.request,
      technology: technology ?? inputs.study.technology ?? onlyDevice(inputs),
      ...onlyTyped({ outcomes, learnYears, pilotShips: pilotShip }),
    }),
    answer: (study, result) => ({
      json: { ...result, firstOrders: firstOrders(study, result) },
      warnings: result.warnings,
      shown:
        result.advice === null
          ? { noPlan: [`${trialInWords(study, result)}.`] }
          : { report: () => trialReport(study, result), text: (lastLine) => trialText(study, result, lastLine) },
    }),
  };
}

function trialText(study: TrialStudy, result: TrialResult, lastLine: string): string {
  const { outcomes, trial, commit } = result;
  const { text } = sumsOf(study.request);
  return page(
    `${trialInWords(study, result)}.`,
    ...trialSentences(study, result).map((sentences) => sentences.join(" ")),
    table([
      ["NPV if it saves", "Chance", "Try it first", "Decide now"],
      ...poorestFirst(result).map((s) => [
        savingIn(result, s),
        roundedPercent(outcomes[s].weight),
        ...[trial, commit].map((course) => amount(course?.outcomes[s].npv ?? null, text)),
      ]),
      ["Mean", "", ...[trial, commit].map((course) => amount(course?.npv ?? null, text))],
    ]),
    trialNotes(study, result),
    result.advice === "trial" ? HOW_TO_ADOPT : [],
    lastLine,
  );
}
