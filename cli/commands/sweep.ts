import type { Command } from "commander";
import { parameter } from "../../shared/contract/parameters";
import { RANGES } from "../../shared/contract/ranges";
import { inputNotes } from "../../shared/studies/sweep/input-notes";
import { certaintyInWords, sweepReport } from "../../shared/studies/sweep/report";
import type { SweepStudy } from "../../shared/studies/sweep/schema";
import { suggestedSweep } from "../../shared/studies/sweep/suggested";
import { badInput } from "../exit";
import { numberIn } from "../inputs/flag-values";
import { onlyTyped } from "../inputs/flags";
import { ownInstalls, type OwnPlanFlags, withOwnPlanFlags } from "../inputs/own-installs";
import { PARAMETERS_IN_WORDS, parseVariation, type VariationFlag } from "../inputs/variation-flag";
import type { Inputs } from "../inputs/input-reading";
import { sweepTable } from "../terminal/sweep-table";
import { asTask, noPlanInWords, type TaskFlags, type TaskSteps } from "../task-command";
import { page } from "../terminal/layout";

interface SweepFlags extends TaskFlags, OwnPlanFlags {
  /** Either holds the variations of both flags. */
  readonly vary?: readonly VariationFlag[];
  readonly scale?: readonly VariationFlag[];
  readonly fromYear?: number;
  readonly technology?: string;
  readonly holdPlan?: boolean;
}

export function declare(command: Command): void {
  // Both flags fill one list, since their order is the order of the axes.
  const variations: VariationFlag[] = [];
  const add = (scale: boolean) => (text: string) => (variations.push(parseVariation(text, scale)), variations);
  command
    .description("plan afresh for each value of some inputs")
    .option("--vary <input[=values]>", `try 500,600 or 500:900:50 for ${PARAMETERS_IN_WORDS} (repeatable)`, add(false))
    .option("--scale <input=factors>", "multiply your own figures by, say, 80%:120%:10% (repeatable)", add(true))
    .option("--from-year <year>", "leave the prices and limits of earlier years as they are", numberIn(RANGES.year))
    .option("--technology <name>", "vary a saving, a cost or a grant for this device alone")
    .option("--hold-plan", "value one plan, the best or your own, in place of planning afresh");
  asTask(withOwnPlanFlags(command), sweepSteps);
}

function sweepSteps(flags: SweepFlags, file: string): TaskSteps<"sweep"> {
  return {
    kind: "sweep",
    async draft(inputs) {
      const installs = (flags.plan ?? flags.planSheet) ? await ownInstalls(file, flags, inputs) : undefined;
      const held = onlyTyped({ holdPlan: flags.holdPlan, installs });
      return { ...inputs.study, request: inputs.request, vary: variationsOf(flags, inputs), ...held };
    },
    answer: (study, result) => ({
      json: result,
      warnings: result.warnings,
      shown: result.points.every(({ npv }) => npv === null)
        ? { noPlan: [noPlanInWords(result.points)] }
        : {
            report: () => sweepReport(study, result),
            text: (lastLine) =>
              page(
                sweepTable(study, result),
                ...inputNotes(study.request, study.vary),
                certaintyInWords(result.points),
                lastLine,
              ),
          },
    }),
  };
}

function variationsOf({ vary, scale, fromYear, technology }: SweepFlags, { request, study }: Inputs): unknown {
  const asked = vary ?? scale ?? [];
  const isYearly = (variation: VariationFlag): boolean => parameter(variation.parameter).on === "years";
  const isOfDevice = (variation: VariationFlag): boolean => parameter(variation.parameter).on === "retrofits";
  if (asked.length === 0 && study.vary === undefined) {
    throw badInput(`Say what to vary, such as --vary fuel-price=500:900:50. Choose ${PARAMETERS_IN_WORDS}.`);
  }
  if (fromYear !== undefined && !asked.some(isYearly)) {
    throw badInput("--from-year has no effect: it needs a --vary or --scale of a yearly price or a limit.");
  }
  if (fromYear !== undefined && !request.years.some(({ year }) => year === fromYear)) {
    throw badInput(`--from-year: ${fromYear} is not a year of the plan.`);
  }
  if (technology !== undefined && !asked.some(isOfDevice)) {
    throw badInput("--technology has no effect: it needs a --vary or --scale of a device's saving, cost or grant.");
  }
  if (asked.length === 0) return study.vary;
  return asked.map((each): SweepStudy["vary"][number] => ({
    ...(each.values
      ? { ...each, values: each.values }
      : suggestedSweep(request, each.parameter, isOfDevice(each) ? technology : undefined)),
    ...(technology !== undefined && isOfDevice(each) && { technology }),
    ...(fromYear !== undefined && isYearly(each) && { fromYear }),
  }));
}
