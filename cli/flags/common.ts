import type { Command } from "commander";
import { DEFAULT_INTEREST_RATE, RANGES } from "../../shared/contract/ranges";
import { percent } from "../../shared/words";
import {
  addColumnChoice,
  numberIn,
  parseCost,
  parseRating,
  parseSeconds,
  parseServer,
  percentageIn,
} from "../flag-values";

/** A command that reads FILE, solves it, and can write a report. */
export const asTask = (command: Command): Command =>
  withRunFlags(withSolverFlags(withInputs(command))).option("--overwrite", "let --out be the input workbook");

export function withRunFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--server <url>", "solve on a Bubbleplan server, with the key in BUBBLEPLAN_KEY", parseServer)
    .option("--json", "print only the result, as JSON")
    .option("--out <file.xlsx>", "write the report, with all that any input workbook holds");
}

export function withSolverFlags(command: Command): Command {
  return command
    .optionsGroup("Solver:")
    .option("--time-limit <seconds>", "search for up to this long", parseSeconds)
    .option("--gap <percent>", "stop once the plan is proven this close to the best", percentageIn(RANGES.share));
}

export function withInputs(command: Command): Command {
  const rate = `the interest rate (default: ${percent(DEFAULT_INTEREST_RATE)})`;
  command
    .argument("<file>", "a workbook (.xlsx), a fleet (.csv) or a request (.json)")
    .optionsGroup("Inputs:")
    .option("--prices <file>", "take the Prices table from this workbook or CSV")
    .option("--technologies <file>", "take the Technologies table from this workbook or CSV")
    .option("--settings <file>", "take the Settings table from this workbook or CSV")
    .option("--sheet <name>", "the sheet that holds the fleet")
    .option(
      "--column <heading=target>",
      'read a column as, say, "Fuel (kt)", or "ignore" it (repeatable)',
      addColumnChoice,
    )
    .option("--rate <percent>", rate, percentageIn(RANGES.interestRate))
    .option("--saving <percent>", "the fuel saved, for a fleet with no such column", percentageIn(RANGES.share))
    .option("--annual-cost <amount>", "the cost a year, for a fleet with no such column", parseCost)
    .option("--upfront-cost <amount>", "the cost of fitting, for a fleet with no such column", parseCost);
  return withRuleFlags(command);
}

function withRuleFlags(command: Command): Command {
  // A sheet's price of 0 means the penalty, so the flag takes none.
  const poolPrice = numberIn({ ...RANGES.price, min: 0.01 });
  return command
    .optionsGroup("Rules:")
    .option("--eu-ets", "count the EU ETS")
    .option("--no-eu-ets", "leave it out, whatever the file says")
    .option("--fuel-eu", "count FuelEU")
    .option("--no-fuel-eu", "leave it out, whatever the file says")
    .option("--fuel-eu-price <euros>", "a pool price a tonne of CO2e, in place of the penalty", poolPrice)
    .option("--eur-rate <amount>", "what a euro is worth in your money", numberIn(RANGES.eurRate))
    .option("--min-cii <rating>", "the lowest CII rating allowed: A, B, C, D or off", parseRating)
    .option("--cii-step <percent>", "how much the CII tightens a year after 2030", percentageIn(RANGES.ciiYearlyStep));
}
