import { type Command, Option } from "commander";
import { INPUTS } from "../../shared/contract/inputs";
import { collectAnswers, type TypedAnswer } from "./answer-flag";
import { parseCost, percentageIn } from "./flag-values";
import { withSettingFlags } from "./setting-flags";

/** The flags that say how to read FILE. Those that override a setting are in setting-flags.ts. */
export interface InputFlags {
  readonly prices?: string;
  readonly technologies?: string;
  readonly settings?: string;
  readonly changes?: string;
  readonly catalogue?: boolean;
  readonly sheet?: string;
  readonly accept?: boolean;
  readonly answer?: readonly TypedAnswer[];
  readonly column?: readonly TypedAnswer[];
  readonly ignoreUnread?: boolean;
  readonly saving?: number;
  readonly annualCost?: number;
  readonly upfrontCost?: number;
}

/** Each names a file whose table replaces the main file's. */
export const TABLE_FLAGS = ["prices", "technologies", "settings", "changes"] as const;
/** Each stands in for a column that the fleet lacks. */
export const FIGURE_FLAGS = ["saving", "annualCost", "upfrontCost"] as const;

const SWITCHES = "\nA flag overrides the file. To turn a switch off, write it as in --no-eu-ets.";

export const flagName = (field: keyof InputFlags): string => `--${field.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

export const withInputFlags = (command: Command): Command =>
  withReadingFlags(command.argument("<file>", "a workbook (.xlsx), a fleet (.csv) or a request (.json)"));

export function withReadingFlags(command: Command): Command {
  command
    .optionsGroup("Inputs:")
    .option("--prices <file>", "take the Prices table from this file")
    .option("--technologies <file>", "take the Technologies table from this file")
    .addOption(new Option("--catalogue", "take typical devices for your ships instead").conflicts("technologies"))
    .option("--settings <file>", "take the Settings table from this file")
    .option("--changes <file>", "take the Changes table from this file")
    .option("--sheet <name>", "the sheet that holds the fleet")
    .option("--accept", "take every answer that the review proposes")
    .option(
      "--answer <question=answer>",
      "answer a question of the review (repeatable)",
      collectAnswers("Write QUESTION=ANSWER, as the review prints it."),
    )
    .option(
      "--column <heading=target>",
      'read a column as, say, "Fuel (kt)", or "ignore" it (repeatable)',
      collectAnswers('Write HEADING=TARGET, such as "Burn=Fuel (kt)" or "Notes=ignore".'),
    )
    .option("--ignore-unread", "ignore every column and block that is unexplained")
    .option("--saving <percent>", "the fuel saved, if no column gives it", percentageIn(INPUTS.retrofits.saving.range))
    .option("--annual-cost <amount>", "the cost a year, if no column gives it", parseCost)
    .option("--upfront-cost <amount>", "the cost of fitting, if no column gives it", parseCost);
  withSettingFlags(command.optionsGroup("Money and time:"), "request");
  withSettingFlags(command, "loan").addHelpText("after", SWITCHES);
  return withSettingFlags(command.optionsGroup("Rules:"), "rules");
}

export const withSolverFlags = (command: Command): Command =>
  withSettingFlags(command.optionsGroup("Solver:"), "solver");

/** FILE, then what every flag that takes a <file> names, so that --out replaces none of them. */
export function inputFiles(command: Command): string[] {
  const named = command.options
    .filter(({ flags, long }) => flags.endsWith("<file>") && long !== "--out")
    .flatMap((option) => (command.getOptionValue(option.attributeName()) as string | undefined) ?? []);
  return [...command.args, ...named];
}

/** Drops the flags that were not typed, so that the rest can be laid over a JSON file's fields. */
export function onlyTyped<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;
}
