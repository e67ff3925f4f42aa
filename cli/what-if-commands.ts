import { type Command, Option } from "commander";
import { MAXIMA, RANGES } from "../shared/contract/ranges";
import type { RiskFlags } from "./commands/risk";
import type { SweepFlags } from "./commands/sweep";
import type { TornadoFlags } from "./commands/tornado";
import { numberIn, percentageIn } from "./flag-values";
import { asTask, withRunFlags } from "./flags/common";
import { PARAMETERS_IN_WORDS, parseVariation, type VariationFlag } from "./flags/variations";
import type { RunFlags, TaskFlags } from "./task-command";

const share = percentageIn(RANGES.share);

export function addWhatIfCommands(root: Command): void {
  asTask(withSweepFlags(root.command("sweep").description("plan afresh for each value of some inputs"))).action(
    async (file: string, flags: SweepFlags) => (await import("./commands/sweep")).sweep(file, flags),
  );

  asTask(
    root
      .command("tornado")
      .description("show which input moves the NPV most")
      .option("--swing <percent>", "how far each input moves (default: 20%)", percentageIn({ min: 0.001, max: 1 })),
  ).action(async (file: string, flags: TornadoFlags) => (await import("./commands/tornado")).tornado(file, flags));

  asTask(root.command("scenarios").description("compare plans under Low, Base and High prices")).action(
    async (file: string, flags: TaskFlags) => (await import("./commands/scenarios")).scenarios(file, flags),
  );

  asTask(withRiskFlags(root.command("risk").description("simulate a plan under uncertain prices and savings"))).action(
    async (file: string, flags: RiskFlags) => (await import("./commands/risk")).risk(file, flags),
  );

  asTask(withOwnPlan(root.command("check").description("compare your own plan with the best"))).action(
    async (file: string, flags: TaskFlags) => (await import("./commands/check")).check(file, flags),
  );

  withRunFlags(root.command("figures").description("reproduce the paper's figures 1 to 5")).action(
    async (flags: RunFlags) => (await import("./commands/figures")).figures(flags),
  );
}

function withSweepFlags(command: Command): Command {
  // Both flags fill one list, since their order is the order of the axes.
  const variations: VariationFlag[] = [];
  const add = (scale: boolean) => (text: string) => (variations.push(parseVariation(text, scale)), variations);
  return command
    .option("--vary <input[=values]>", `try 500,600 or 500:900:50 for ${PARAMETERS_IN_WORDS} (repeatable)`, add(false))
    .option("--scale <input=factors>", "multiply your own figures by, say, 80%:120%:10% (repeatable)", add(true))
    .option("--from-year <year>", "leave the prices and limits of earlier years as they are", numberIn(RANGES.year));
}

function withRiskFlags(command: Command): Command {
  const futures = numberIn({ min: 100, max: MAXIMA.futures, whole: true });
  const seed = numberIn({ min: 0, max: 2 ** 31 - 1, whole: true });
  const history = new Option("--history <file>", "estimate that from a workbook or CSV of past fuel prices");
  return withOwnPlan(command)
    .option("--fuel-volatility <percent>", "a typical year's shock to fuel prices (default: 25%)", share)
    .addOption(history.conflicts("fuelVolatility"))
    .option("--carbon-volatility <percent>", "a typical year's shock to the carbon price (default: 25%)", share)
    .option("--saving-spread <percent>", "how far a saving may miss its stated figure (default: 50%)", share)
    .option("--futures <count>", "how many futures to simulate (default: 10000)", futures)
    .option("--seed <number>", "the same seed gives the same figures (default: 1)", seed);
}

function withOwnPlan(command: Command): Command {
  return command
    .option("--plan <file>", "take your own install matrix from this workbook or CSV")
    .option("--plan-sheet <name>", "the sheet that holds your own install matrix");
}
