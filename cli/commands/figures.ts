import type { Command } from "commander";
import { paperFigures } from "../../shared/studies/sweep/paper-figures";
import { paperFiguresReport, variationLabel } from "../../shared/studies/sweep/report";
import type { SweepResult } from "../../shared/studies/sweep/schema";
import { reportOutput } from "../files/report-output";
import { withProgress } from "../terminal/progress-line";
import { solve } from "../solver";
import { sweepTable } from "../terminal/sweep-table";
import { deliver, type RunFlags, withRunFlags } from "../task-command";
import { page } from "../terminal/layout";

export function declare(command: Command): void {
  withRunFlags(command.description("reproduce the paper's figures 1 to 5")).action(figures);
}

async function figures(flags: RunFlags): Promise<void> {
  const writeOut = await reportOutput(flags, []);
  const studies = paperFigures();
  const results: SweepResult[] = [];
  await withProgress(process.stderr, async (onProgress) => {
    for (const study of studies) {
      results.push(await solve("sweep", study, flags.server));
      onProgress?.({ done: results.length / studies.length, npv: null, bound: null });
    }
  });
  const tables = studies.map((study, f) => [
    `Figure ${f + 1}: ${variationLabel(study.vary[0])}`,
    ...sweepTable(study, results[f]),
  ]);
  const json = studies.map(({ vary }, f) => ({ figure: f + 1, parameter: vary[0].parameter, ...results[f] }));
  const shown = {
    report: () => paperFiguresReport(studies, results),
    text: (lastLine: string) => page(...tables, lastLine),
  };
  await deliver({ json, shown }, flags, writeOut);
}
