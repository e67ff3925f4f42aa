import { SETTING_INPUTS, type SettingKey } from "../../contract/inputs";
import { RANGES } from "../../contract/ranges";
import { listed } from "../../words";
import { keyIn } from "../cells/trade-names";
import { unitIn, wordsOf } from "../cells/units";
import { yearOf } from "../cells/year-text";
import { type Field, fieldsOf, MONEY } from "./field";
import { PRICE_FIELDS } from "./price-fields";
import { DAY_FIELDS, SHIP_FIELDS } from "./ship-fields";

/** In a request the word "on" is true, and "off" leaves the setting out. */
const oneOf = (words: Readonly<Record<string, RegExp>>): Pick<Field, "holds" | "parse" | "wanted"> => ({
  holds: "text",
  parse: (text) => keyIn(words, text),
  wanted: listed(Object.keys(words), 6, "or"),
});
const SWITCH = oneOf({ on: /^(on|yes|y|true|1)$/i, off: /^(off|no|n|false|none|0)$/i });
const RATE = { holds: "share", usual: [0, 0.3] } as const;

/** These say how to read the sheets, and are no part of a request. */
const OF_THE_SHEETS = {
  fromDockMonth: { label: "Count from the docking month" },
  firstYear: { label: "First year" },
  fuelIncludesDevices: { label: "Fuel includes devices on board" },
  exchangeRate: { label: "Exchange rate", range: RANGES.eurRate },
};

export const LOAN: readonly string[] = ["loanShare", "loanRate", "loanYears"];

export type SheetSettingKey = SettingKey | keyof typeof OF_THE_SHEETS;

/** A fallback counts only among settings, or beside the plan's tables. */
export const SETTINGS = fieldsOf<SheetSettingKey>(
  { ...SETTING_INPUTS, ...OF_THE_SHEETS },
  {
    interestRate: {
      ...RATE,
      names: "discount",
      fallbacks: "interest, rate",
      hints: "capex cost",
      with: "rate interest cost burn annual owner after low aside item capex share",
    },
    minBalance: { holds: "money", usual: MONEY.usual, names: "low balance" },
    timeLimitSeconds: {
      holds: "count",
      isLimit: true,
      zeroIsUnset: true,
      periods: { hour: 3600 },
      names: "time limit",
      with: "solver low",
    },
    gap: { holds: "share", usual: [0, 0.05], names: "solver gap", fallbacks: "gap" },
    formulation: { ...oneOf({ default: /^(default|fleet)$/i, paper: /^(paper|m0)$/i }), names: "formulation" },
    euEts: { ...SWITCH, names: "ets applies|includes", fallbacks: "ets", with: "eu" },
    fuelEu: { ...SWITCH, names: "fuelEu applies|includes", fallbacks: "fuelEu" },
    eurRate: {
      holds: "money",
      usual: [0.3, 200],
      zeroIsUnset: true,
      isEuro: true,
      names: "euro rate",
      with: "exchange",
    },
    exchangeRate: {
      holds: "money",
      repeats: true,
      isEuro: true,
      names: "currencies",
      with: "exchange rate budget schedule",
    },
    fuelEuPrice: { holds: "price", isLimit: true, zeroIsUnset: true, isEuro: true, names: "fuelEu|pool price" },
    minCii: {
      ...oneOf({ A: /^a$/i, B: /^b$/i, C: /^c$/i, D: /^d$/i, off: /^(off|no|false|none|e|0)$/i }),
      names: "low|target cii",
      fallbacks: "cii",
      with: "rating",
    },
    ciiYearlyStep: { holds: "share", usual: [0, 0.1], names: "cii step", with: "annual after" },
    ciiPrice: { holds: "price", isLimit: true, zeroIsUnset: true, names: "cii price" },
    sellSurplus: { ...SWITCH, names: "sale surplus", with: "fuelEu" },
    tailYears: { holds: "count", names: "year after schedule" },
    currency: {
      holds: "text",
      names: "schedule currency",
      fallbacks: "currency",
      parse: (text) => (/[\p{L}\p{Sc}]/u.test(text) ? text : undefined),
    },
    orderDate: { holds: "year", names: "order date|month|from", with: "first earliest" },
    budgetOmitsOffHire: { ...SWITCH, names: "budget omits offHire", with: "capex" },
    loanShare: {
      holds: "share",
      usual: [0.2, 1],
      names: "loan share|percent",
      hints: "loan",
      with: "cost capex price bank",
    },
    loanRate: { ...RATE, names: "loan rate|interest", hints: "loan cost", with: "annual bank" },
    loanYears: {
      holds: "count",
      usual: [1, 25],
      periods: { month: 1 / 12 },
      names: "loan year|term|period",
      hints: "term",
      with: "bank period year",
    },
    fromDockMonth: { ...SWITCH, names: "quantity from dock" },
    firstYear: { holds: "year", names: "first year", hints: "schedule first", with: "schedule" },
    fuelIncludesDevices: {
      holds: "text",
      names: "fuel includes device",
      with: "fitted",
      parse: (text) => SWITCH.parse!(text) ?? yearOf(text),
      wanted: "yes, no, or the last year whose fittings it includes",
    },
  },
);

const { fuelPrice, carbonPrice, budget, yardSlots } = PRICE_FIELDS;
const { fuel, carbonShare, dockInterval, seaShare } = SHIP_FIELDS;
const alone = (field: Field, names = field.names): Field => ({
  ...field,
  names,
  fallbacks: undefined,
  hints: undefined,
  isKnownByTexts: false,
});

/** One figure may stand for every year, or for every ship. */
export const FOR_EVERY_YEAR = {
  fuelPrice: alone(fuelPrice),
  carbonPrice: alone(carbonPrice, `${carbonPrice.names}, allowance money`),
  budget: { ...alone(budget), hints: "max|limit|available|capex|spend annual money" },
  yardSlots: alone(yardSlots),
};
export const FOR_EVERY_SHIP = {
  fuel: alone(fuel),
  carbonShare: alone(carbonShare, "eu|ets share"),
  dockInterval: alone(dockInterval),
  seaShare: alone(seaShare),
  ...Object.fromEntries(Object.entries(DAY_FIELDS).map(([key, field]) => [key, alone(field)])),
};

/** The currencies that a text names, in order. */
export const currenciesIn = (text: string): string[] => [
  ...new Set(
    wordsOf(text.replace(/\b([A-Z]{3})([A-Z]{3})\b/, "$1 $2")).flatMap((word) => unitIn([word]).unit.currency ?? []),
  ),
];

/** The setting whose label a text is. */
export const settingNamed = (text: string): Field | undefined =>
  Object.values({ ...SETTINGS, ...FOR_EVERY_YEAR, ...FOR_EVERY_SHIP }).find(
    ({ label }) => label.toLowerCase() === text.replace(/ ?\(.*/, "").toLowerCase(),
  );
