import { type Command, Option } from "commander";
import { MAXIMA, RANGES } from "../../shared/contract/ranges";
import type { PlanRequest } from "../../shared/contract/request";
import { sumsOf } from "../../shared/contract/sums";
import { countsInWords, countsOf } from "../../shared/report/figures/renewals";
import { programmeInWords } from "../../shared/studies/on-board";
import {
  breachesInWords,
  lossInWords,
  meanInWords,
  riskReport,
  savingsInWords,
} from "../../shared/studies/risk/report";
import type { RiskResult, RiskStudy } from "../../shared/studies/risk/schema";
import { estimatedFrom, estimateVolatility, type VolatilityEstimate } from "../../shared/studies/risk/volatility";
import { counted, percent } from "../../shared/words";
import { badInput } from "../exit";
import { readGrids } from "../files/read-content";
import { numberIn, percentageIn } from "../inputs/flag-values";
import { onlyTyped } from "../inputs/flags";
import { ownInstalls, type OwnPlanFlags, withOwnPlanFlags } from "../inputs/own-installs";
import { asTask, type TaskFlags, type TaskSteps } from "../task-command";
import { page, table } from "../terminal/layout";

interface RiskFlags extends TaskFlags, OwnPlanFlags {
  /** A file of past fuel prices. */
  readonly history?: string;
  readonly fuelVolatility?: number;
  readonly carbonVolatility?: number;
  readonly savingSpread?: number;
  readonly futures?: number;
  readonly seed?: number;
}

export function declare(command: Command): void {
  const share = percentageIn(RANGES.share);
  const futures = numberIn({ min: 100, max: MAXIMA.futures, whole: true });
  const seed = numberIn({ min: 0, max: 2 ** 31 - 1, whole: true });
  const history = new Option(
    "--history <file>",
    "estimate that from a workbook or CSV of past prices (carbon prices set the next)",
  );
  withOwnPlanFlags(command)
    .description("simulate a plan under uncertain prices and savings")
    .option("--fuel-volatility <percent>", "a typical year's shock to fuel prices (default: 25%)", share)
    .addOption(history.conflicts("fuelVolatility"))
    .option("--carbon-volatility <percent>", "a typical year's shock to the carbon price (default: 25%)", share)
    .option("--saving-spread <percent>", "how far a saving with no range may miss (default: 50%)", share)
    .option("--futures <count>", "how many futures to simulate (default: 10000)", futures)
    .option("--seed <number>", "the same seed gives the same figures (default: 1)", seed);
  asTask(command, riskSteps);
}

function riskSteps(flags: RiskFlags, file: string): TaskSteps<"risk"> {
  let estimate: VolatilityEstimate | undefined;
  return {
    kind: "risk",
    async draft(inputs) {
      const { history, savingSpread, futures, seed } = flags;
      const { study, request } = inputs;
      if (history !== undefined) estimate = await volatilityIn(history, request);
      if (estimate?.of === "carbon" && flags.carbonVolatility !== undefined)
        throw badInput(`--history: ${history} holds carbon prices, and --carbon-volatility is given too. Drop one.`);
      const fuelVolatility = estimate?.of === "fuel" ? estimate.volatility : flags.fuelVolatility;
      const carbonVolatility = estimate?.of === "carbon" ? estimate.volatility : flags.carbonVolatility;
      const installs = (flags.plan ?? flags.planSheet) ? await ownInstalls(file, flags, inputs) : undefined;
      const fields = { installs, fuelVolatility, carbonVolatility, savingSpread, futures, seed };
      return { ...study, request, ...onlyTyped(fields) };
    },
    answer: (study, result) => ({
      json: { ...result, ...(estimate && { estimate }) },
      warnings: result.warnings,
      shown: {
        report: () => riskReport(study, result, estimate),
        text: (lastLine) => page(...riskBlocks(study, result, estimate), lastLine),
      },
    }),
  };
}

/** From the first sheet that holds a history of prices. */
async function volatilityIn(file: string, request: PlanRequest): Promise<VolatilityEstimate> {
  const faults: string[] = [];
  for (const grid of await readGrids(file)) {
    const estimate = estimateVolatility(grid, request);
    if (!("fault" in estimate)) return estimate;
    faults.push(`--history: ${estimate.fault.text}`);
  }
  throw badInput(faults);
}

function riskBlocks(study: RiskStudy, result: RiskResult, estimate?: VolatilityEstimate): (string | string[])[] {
  const { fuelVolatility, carbonVolatility, futures, seed } = study;
  const { text } = sumsOf(study.request);
  const held = `${study.installs ? "Your" : "The best"} plan is held fixed, with ${countsInWords(countsOf(study.request, result.installs))}`;
  return [
    ...breachesInWords(result),
    `${lossInWords(study, result)}.`,
    table([
      ["", "NPV"],
      ["Bad case (P10)", text(result.p10)],
      ["Middle (P50)", text(result.p50)],
      ["Good case (P90)", text(result.p90)],
      ["Mean", text(result.mean)],
      ["At your forecast", text(result.npv)],
    ]),
    meanInWords(study, result),
    ...programmeInWords(study.request, result.npv, "at your forecast"),
    `Savings. ${savingsInWords(study, result)}`,
    `Fuel volatility ${percent(fuelVolatility)}${estimatedFrom(estimate, "fuel")}. Carbon volatility ${percent(carbonVolatility)}${estimatedFrom(estimate, "carbon")}. ${held}, over ${counted(futures, "future")} from seed ${seed}.`,
  ];
}
