import type { PlanRequest } from "../../shared/contract/request";
import { breachesInWords, lossInWords, riskReport } from "../../shared/studies/risk/report";
import type { RiskResult, RiskStudy } from "../../shared/studies/risk/schema";
import { estimateVolatility, type VolatilityEstimate } from "../../shared/studies/risk/volatility";
import { counted, percent, whole } from "../../shared/words";
import { badInput } from "../exit";
import { readGrids } from "../files/read-content";
import { given } from "../inputs/given";
import { ownInstalls } from "../inputs/own-installs";
import { runCommand, type TaskFlags } from "../task-command";
import { page, table } from "../terminal-table";

export interface RiskFlags extends TaskFlags {
  readonly fuelVolatility?: number;
  readonly carbonVolatility?: number;
  readonly savingSpread?: number;
  readonly futures?: number;
  readonly seed?: number;
}

export function risk(file: string, flags: RiskFlags): Promise<void> {
  let estimate: VolatilityEstimate | undefined;
  return runCommand(file, flags, {
    kind: "risk",
    async draft(inputs) {
      const { history, carbonVolatility, savingSpread, futures, seed } = flags;
      const { study, request } = inputs;
      if (history !== undefined) estimate = await volatilityIn(history, request);
      const fuelVolatility = estimate?.volatility ?? flags.fuelVolatility;
      const installs = (flags.plan ?? flags.planSheet) ? await ownInstalls(file, flags, inputs) : undefined;
      const fields = { installs, fuelVolatility, carbonVolatility, savingSpread, futures, seed };
      return { ...study, request, ...given(fields) };
    },
    answer: (study, result) => ({
      json: { ...result, ...(estimate && { estimate }) },
      outcome: {
        report: () => riskReport(study, result, estimate?.source),
        text: (lastLine) => page(...riskBlocks(study, result, estimate?.source), lastLine),
      },
    }),
  });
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

function riskBlocks(study: RiskStudy, result: RiskResult, source?: string): (string | string[])[] {
  const { fuelVolatility, carbonVolatility, savingSpread, futures, seed } = study;
  const held = `${study.installs ? "Your" : "The best"} plan is held fixed, with ${counted(result.installs.length, "install")}`;
  return [
    ...breachesInWords(result),
    `${lossInWords(study, result)}.`,
    table([
      ["", "NPV"],
      ["Bad case (P10)", whole(result.p10)],
      ["Middle (P50)", whole(result.p50)],
      ["Good case (P90)", whole(result.p90)],
      ["Mean", whole(result.mean)],
      ["At your forecast", whole(result.npv)],
    ]),
    `Fuel volatility ${percent(fuelVolatility)}${source ? `, estimated from ${source}` : ""}. Carbon volatility ${percent(carbonVolatility)}. Savings miss by up to ${percent(savingSpread)}. ${held}, over ${counted(futures, "future")} from seed ${seed}.`,
  ];
}
