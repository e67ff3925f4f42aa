import { parameter } from "../../shared/contract/parameters";
import { certaintyInWords, sweepReport } from "../../shared/studies/sweep/report";
import type { SweepStudy } from "../../shared/studies/sweep/schema";
import { suggestedSweep } from "../../shared/studies/sweep/suggested";
import { badInput } from "../exit";
import { PARAMETERS_IN_WORDS, type VariationFlag } from "../flags/variations";
import type { Inputs } from "../inputs/read-inputs";
import { sweepTable } from "../sweep-table";
import { noPlanInWords, runCommand, type TaskFlags } from "../task-command";
import { page } from "../terminal-table";

export interface SweepFlags extends TaskFlags {
  /** Either holds the variations of both flags. */
  readonly vary?: readonly VariationFlag[];
  readonly scale?: readonly VariationFlag[];
  readonly fromYear?: number;
}

export function sweep(file: string, flags: SweepFlags): Promise<void> {
  return runCommand(file, flags, {
    kind: "sweep",
    draft: (inputs) => ({ ...inputs.study, request: inputs.request, vary: variationsOf(flags, inputs) }),
    answer: (study, result) => ({
      json: result,
      outcome: result.points.every(({ npv }) => npv === null)
        ? { noPlan: [noPlanInWords(result.points)] }
        : {
            report: () => sweepReport(study, result),
            text: (lastLine) => page(sweepTable(study, result), certaintyInWords(result.points), lastLine),
          },
    }),
  });
}

function variationsOf({ vary, scale, fromYear }: SweepFlags, { request, study }: Inputs): unknown {
  const asked = vary ?? scale ?? [];
  const isYearly = (variation: VariationFlag): boolean => parameter(variation.parameter).on === "years";
  if (asked.length === 0 && study.vary === undefined) {
    throw badInput(`Say what to vary, such as --vary fuel-price=500:900:50. Choose ${PARAMETERS_IN_WORDS}.`);
  }
  if (fromYear !== undefined && !asked.some(isYearly)) {
    throw badInput("--from-year has no effect: it needs a --vary or --scale of a price or a limit.");
  }
  if (fromYear !== undefined && !request.years.some(({ year }) => year === fromYear)) {
    throw badInput(`--from-year: ${fromYear} is not a year of the plan.`);
  }
  if (asked.length === 0) return study.vary;
  return asked.map((each): SweepStudy["vary"][number] => ({
    ...(each.values ? { ...each, values: each.values } : suggestedSweep(request, each.parameter)),
    ...(fromYear !== undefined && isYearly(each) && { fromYear }),
  }));
}
