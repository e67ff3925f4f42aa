import { type Command, InvalidArgumentError, Option } from "commander";
import {
  type Input,
  INPUTS,
  inputsOf,
  SETTING_INPUTS,
  type SETTING_PARTS,
  type SettingKey,
} from "../../shared/contract/inputs";
import { DEFAULT_INTEREST_RATE } from "../../shared/contract/ranges";
import type { PlanRequest } from "../../shared/contract/request";
import { listed, percent } from "../../shared/words";
import { decimal, isWithin, numberIn, percentageIn } from "./flag-values";

type SettingPart = (typeof SETTING_PARTS)[number];
type SettingValue = number | string | boolean;

interface SettingFlag {
  /** As the help shows it. One that takes no value is a switch, and gets a --no- twin. */
  readonly usage: string;
  readonly help: string;
  /** Without one, a number is held to the setting's range. */
  readonly parse?: (text: string) => SettingValue;
  /** The rule without which it has no effect. */
  readonly needs?: keyof typeof INPUTS.rules;
}

const NO_FLAG = null;
/** What a choice such as --min-cii takes, to have none. */
const OFF = "off";

/** Every setting's flag, in the order of the help. A setting that is missing here does not compile. */
const SETTING_FLAGS: Record<SettingKey, SettingFlag | typeof NO_FLAG> = {
  interestRate: {
    usage: "--rate <percent>",
    help: `the interest rate (default: ${percent(DEFAULT_INTEREST_RATE)})`,
  },
  minBalance: NO_FLAG,
  tailYears: { usage: "--tail-years <years>", help: "count savings for this many years after the plan's end" },
  currency: { usage: "--currency <name>", help: "what your money is called in reports, such as USD" },
  orderDate: { usage: "--order-date <month>", help: "the first month to order in, such as 2026-10", parse: parseMonth },
  budgetOmitsOffHire: { usage: "--budget-omits-off-hire", help: "leave lost hire out of the budgets" },
  loanShare: { usage: "--loan-share <percent>", help: "the share of your cost that is borrowed" },
  loanRate: { usage: "--loan-rate <percent>", help: "the loan's interest rate" },
  loanYears: { usage: "--loan-years <years>", help: "the years over which it is repaid" },
  euEts: { usage: "--eu-ets", help: "count the EU ETS" },
  fuelEu: { usage: "--fuel-eu", help: "count FuelEU" },
  fuelEuPrice: {
    usage: "--fuel-eu-price <euros>",
    help: "a pool price a tonne of CO2e, in place of the penalty",
    // A sheet's price of 0 means the penalty, so the flag takes none.
    parse: numberIn({ ...INPUTS.rules.fuelEuPrice.range, min: 0.01 }),
    needs: "fuelEu",
  },
  eurRate: { usage: "--eur-rate <amount>", help: "what a euro is worth in your money", needs: "fuelEu" },
  minCii: { usage: "--min-cii <rating>", help: "the lowest CII rating allowed: A, B, C, D or off", parse: parseRating },
  ciiYearlyStep: { usage: "--cii-step <percent>", help: "how much the CII tightens a year after 2030" },
  ciiPrice: {
    usage: "--cii-price <amount>",
    help: "what a tonne of CO2 costs to cut by other means, such as biofuel",
    needs: "minCii",
  },
  sellSurplus: { usage: "--sell-surplus", help: "sell a FuelEU surplus at the pool price", needs: "fuelEu" },
  timeLimitSeconds: { usage: "--time-limit <seconds>", help: "search for up to this long", parse: parseSeconds },
  gap: {
    usage: "--gap <percent>",
    help: "stop once the plan is proven this close to the best",
    // A gap of half a per cent is far likelier than one of a half.
    parse: percentageIn(INPUTS.solver.gap.range, 0.05),
  },
  formulation: NO_FLAG,
};

function parseRating(text: string): string {
  if (/^([a-d]|off)$/i.test(text)) return text.length === 1 ? text.toUpperCase() : OFF;
  throw new InvalidArgumentError("Give A, B, C, D or off.");
}

function parseMonth(text: string): string {
  if (INPUTS.request.orderDate.schema.safeParse(text).success) return text;
  throw new InvalidArgumentError("Give a year and a month, such as 2026-10.");
}

function parseSeconds(text: string): number {
  const { min, max } = INPUTS.solver.timeLimitSeconds.range;
  if (isWithin(decimal(text), { min, max })) return decimal(text);
  throw new InvalidArgumentError(`Give a number of seconds from ${min} to ${max}, such as 30.`);
}

const FLAGS = (Object.keys(SETTING_FLAGS) as SettingKey[]).flatMap((key) => {
  const flag = SETTING_FLAGS[key];
  return flag ? [{ ...flag, key, option: new Option(flag.usage) }] : [];
});

/** Declares the flags for the settings in one part of a request. */
export function withSettingFlags(command: Command, part: SettingPart): Command {
  const inputs = new Map<SettingKey, Input>(inputsOf(part));
  for (const { key, usage, help, parse, option } of FLAGS) {
    const input = inputs.get(key);
    if (!input) continue;
    if (option.required) command.option<SettingValue>(usage, help, parse ?? parserOf(input));
    else command.option(usage, help).addOption(new Option(usage.replace("--", "--no-")).hideHelp());
  }
  return command;
}

/** Text is passed on as typed, for the request's schema to judge. */
function parserOf({ range }: Input): (text: string) => SettingValue {
  if (!range) return String;
  return range.fraction ? percentageIn(range) : numberIn(range);
}

function typedIn(flags: object): ((typeof FLAGS)[number] & { value: SettingValue })[] {
  return FLAGS.flatMap((flag) => {
    const value = (flags as Partial<Record<string, SettingValue>>)[flag.option.attributeName()];
    return value === undefined ? [] : [{ ...flag, value }];
  });
}

/** The settings that the flags override, as a request holds them. */
export function settingsForRequest(flags: object): Partial<Record<SettingKey, SettingValue>> {
  return Object.fromEntries(typedIn(flags).map(({ key, value }) => [key, value === OFF ? undefined : value]));
}

/** The same, in the words of a Settings table. */
export function settingsForSheet(flags: object): Partial<Record<SettingKey, number | string>> {
  const inWords = (value: SettingValue): number | string => (value === true ? "on" : value === false ? OFF : value);
  return Object.fromEntries(typedIn(flags).map(({ key, value }) => [key, inWords(value)]));
}

/** A fault if the flags give part of a loan, and the file does not give the rest. */
export function loanFaults(flags: object, isInFile: (key: SettingKey) => boolean): string[] {
  const typed = typedIn(flags).map(({ key }) => key);
  const terms = FLAGS.filter(({ key }) => key in INPUTS.loan);
  const missing = terms.filter(({ key }) => !typed.includes(key) && !isInFile(key));
  if (missing.length === 0 || !terms.some(({ key }) => typed.includes(key))) return [];
  return [`A loan needs its share, its rate and its years. Add ${listed(missing.map(({ usage }) => usage))}.`];
}

/** The flag that set the value at a path of the request, if one did. */
export const flagAt = (flags: object, path: string): string | undefined =>
  typedIn(flags).find(({ key }) => SETTING_INPUTS[key].path === path)?.option.long;

/** A fault for each flag whose rule is off, or that has nothing to act on. */
export function idleSettingFlags(flags: object, { rules, years }: PlanRequest): string[] {
  return typedIn(flags).flatMap(({ key, value, option, needs }) => {
    if (key === "budgetOmitsOffHire" && value && years.every(({ budget }) => budget === undefined))
      return [`${option.long} has no effect while no year has a budget. Give one, or drop the flag.`];
    if (!needs || rules?.[needs]) return [];
    const add = SETTING_FLAGS[needs]?.usage ?? "it to your settings";
    return [`${option.long} has no effect while ${INPUTS.rules[needs].label} is off. Add ${add}, or drop the flag.`];
  });
}
