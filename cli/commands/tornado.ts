import type { Command } from "commander";
import { sumsOf } from "../../shared/contract/sums";
import { certaintyInWords } from "../../shared/studies/sweep/report";
import type { SweepPoint } from "../../shared/studies/sweep/schema";
import { allBars, barLabel, tornadoInWords, tornadoNotes, tornadoReport } from "../../shared/studies/tornado/report";
import type { TornadoResult, TornadoStudy } from "../../shared/studies/tornado/schema";
import { roundedPercent } from "../../shared/words";
import { percentageIn } from "../inputs/flag-values";
import { onlyTyped } from "../inputs/flags";
import { npvOf } from "../terminal/sweep-table";
import { asTask, noPlanInWords, type TaskFlags, type TaskSteps } from "../task-command";
import { page, table } from "../terminal/layout";

interface TornadoFlags extends TaskFlags {
  readonly swing?: number;
}

export function declare(command: Command): void {
  command
    .description("show which input moves the NPV most")
    .option("--swing <percent>", "how far each input moves (default: 20%)", percentageIn({ min: 0.001, max: 1 }));
  asTask(command, tornadoSteps);
}

function tornadoSteps(flags: TornadoFlags): TaskSteps<"tornado"> {
  return {
    kind: "tornado",
    draft: ({ study, request }) => ({ ...study, request, ...onlyTyped({ swing: flags.swing }) }),
    answer: (study, result) => ({
      json: result,
      warnings: result.warnings,
      shown:
        result.base.npv === null
          ? { noPlan: [noPlanInWords([result.base])] }
          : { report: () => tornadoReport(study, result), text: (lastLine) => tornadoText(study, result, lastLine) },
    }),
  };
}

function tornadoText(study: TornadoStudy, result: TornadoResult, lastLine: string): string {
  const [{ base }, bars] = [result, allBars(result)];
  const sums = sumsOf(study.request);
  const signed = (value: number, show: (value: number) => string): string =>
    (value > 0 && show(value) !== show(0) ? "+" : "") + show(value);
  const side = (point: SweepPoint): string[] => [
    signed(point.values[0] - 1, roundedPercent),
    point.npv === null ? npvOf(point, sums).toUpperCase() : signed(point.npv - (base.npv ?? 0), sums.text),
  ];
  return page(
    `${tornadoInWords(study, result)}. With your own figures the NPV is ${npvOf(base, sums)}.`,
    table([
      ["Input", "Down by", "Change in NPV", "Up by", "Change in NPV"],
      ...bars.map((bar) => [barLabel(bar), ...side(bar.low), ...side(bar.high)]),
    ]),
    ...tornadoNotes(study, result),
    certaintyInWords([base, ...bars.flatMap(({ low, high }) => [low, high])]),
    lastLine,
  );
}
