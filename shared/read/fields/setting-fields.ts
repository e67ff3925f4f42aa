import { INPUTS, type SettingKey } from "../../contract/inputs";
import { type Cell, textOf } from "../../sheets/grid";
import { nearlyEqual } from "../../words";
import { parseHeading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { unitIn, wordsOf } from "../cells/units";
import { type Field, fieldsOf, MONEY } from "./field";

/** A setting is a number, or one of some words. In a request the word "on" is true, and "off" leaves it out. */
export interface Setting extends Field {
  /** Every way to write its name has this in it. Other cells are not parsed, which would be slow. */
  readonly keyword: RegExp;
  readonly words?: Readonly<Record<string, RegExp>>;
}

const SWITCH = { on: /^(on|yes|y|true|1)$/i, off: /^(off|no|n|false|none|0|)$/i };

/** `fromDockMonth` says how to read the sheets, and is no part of a request. */
export type SheetSettingKey = SettingKey | "fromDockMonth";

const SETTING_INPUTS = {
  ...INPUTS.request,
  ...INPUTS.loan,
  ...INPUTS.rules,
  ...INPUTS.solver,
  fromDockMonth: { label: "Count from the docking month" },
};

export const SETTINGS = fieldsOf<SheetSettingKey, Setting>(SETTING_INPUTS, {
  interestRate: {
    holds: "share",
    usual: [0, 0.3],
    keyword: /rate|interest|wacc|capital|required return/,
    names:
      /^(annual )?((pre|post|after) ?tax )?((interest|discount|hurdle)( rate)?|rate|wacc|cost capital|(rate )?return)$/,
  },
  minBalance: {
    holds: "money",
    usual: MONEY.usual,
    keyword: /balance/,
    names: /^((lowest|min|minimum) (cash )?balance|balance floor)$/,
  },
  timeLimitSeconds: {
    holds: "count",
    isLimit: true,
    zeroIsUnset: true,
    keyword: /limit/,
    names: /^(solver )?time limit( (s|secs?|seconds))?$/,
  },
  gap: { holds: "share", usual: [0, 0.05], keyword: /gap/, names: /^((solver|optimality|allowed) )?gap$/ },
  formulation: {
    holds: "text",
    keyword: /formulation/,
    names: /^formulation$/,
    words: { default: /^(default|fleet)$/i, paper: /^(paper|m0)$/i },
  },
  euEts: { holds: "text", keyword: /ets/, names: /^(eu ?)?ets$/, words: SWITCH },
  fuelEu: { holds: "text", keyword: /fuel ?eu/, names: /^fuel ?eu( maritime)?$/, words: SWITCH },
  eurRate: {
    holds: "money",
    usual: [0.3, 200],
    zeroIsUnset: true,
    keyword: /rate/,
    names: /^(exchange )?rate$/,
    isEuro: true,
  },
  fuelEuPrice: {
    holds: "price",
    isLimit: true,
    zeroIsUnset: true,
    keyword: /fuel ?eu|pool/,
    names: /^(fuel ?eu( pool(ing)?)?|pool(ing)?) price$/,
  },
  minCii: {
    holds: "text",
    keyword: /cii/,
    names: /^((lowest|min|minimum|worst|target) )?cii( (rating|target))?$/,
    words: { A: /^a$/i, B: /^b$/i, C: /^c$/i, D: /^d$/i, off: /^(off|no|false|none|e|0|)$/i },
  },
  ciiYearlyStep: { holds: "share", usual: [0, 0.1], keyword: /cii/, names: /^(annual )?cii (annual )?step( after)?$/ },
  ciiPrice: { holds: "price", isLimit: true, zeroIsUnset: true, keyword: /cii/, names: /^cii price$/ },
  sellSurplus: { holds: "text", keyword: /surplus/, names: /^sell( fuel ?eu)? surplus$/, words: SWITCH },
  tailYears: { holds: "count", keyword: /after/, names: /^years after plan$/ },
  currency: { holds: "text", keyword: /currency/, names: /^(plan )?currency$/ },
  orderDate: { holds: "text", keyword: /order/, names: /^order date$/ },
  budgetOmitsOffHire: { holds: "text", keyword: /omits/, names: /^budget omits off hire$/, words: SWITCH },
  loanShare: { holds: "share", keyword: /loan/, names: /^loan share$/ },
  loanRate: { holds: "share", usual: [0, 0.3], keyword: /loan/, names: /^loan rate$/ },
  loanYears: { holds: "count", keyword: /loan/, names: /^loan years$/ },
  fromDockMonth: { holds: "text", keyword: /count from/, names: /^count from dock(ing)?$/, words: SWITCH },
});

const ENTRIES = Object.entries(SETTINGS) as [SheetSettingKey, Setting][];
const MAY_BE_A_SETTING = new RegExp(ENTRIES.map(([, { keyword }]) => keyword.source).join("|"), "i");

export function settingNamed(cell: Cell | undefined): [SheetSettingKey, Setting] | undefined {
  if (typeof cell !== "string" || cell.length > 60 || !MAY_BE_A_SETTING.test(cell)) return undefined;
  const { phrase, unit } = parseHeading(cell);
  // "Euro" and "day" are taken for units, which leaves "Euro rate" and "Day rate" with the interest rate's phrase.
  // A pair such as "USD/EUR" is written both ways round, so it is not taken for either.
  const currencies = wordsOf(cell.replace(/\(.*/, "")).flatMap((word) => unitIn([word]).unit.currency ?? []);
  const isEuro = currencies.join() === "EUR" && SETTINGS.eurRate.names.test(phrase);
  if (!isEuro && /\brate\b/.test(phrase) && (unit.currency ?? unit.unusable)) return undefined;
  return ENTRIES.find(([, setting]) => setting.names.test(phrase) && Boolean(setting.isEuro) === isEuro);
}

export function settingMisspelt(cell: Cell | undefined): Setting | undefined {
  const text =
    typeof cell === "string"
      ? cell
          .replace(/\(.*|:/, "")
          .trim()
          .toLowerCase()
      : "";
  if (text === "fuel price") return undefined;
  return ENTRIES.find(([, { label }]) => label.length > 5 && nearlyEqual(label.toLowerCase(), text))?.[1];
}

/** The name and the number of a setting written in one cell, as "Discount rate: 8%" is. */
export function settingInOneCell(cell: Cell | undefined): [name: string, value: string] | undefined {
  if (typeof cell !== "string" || cell.length > 80) return undefined;
  const [, name, value] = /^(.+?) ?[:=] ?(.+)$/.exec(textOf(cell)) ?? [];
  return settingNamed(name) && parseNumberText(value) ? [name, value] : undefined;
}

/** Heads the column of the settings' names. */
export const headsSettingNames = (cell: Cell | undefined): boolean =>
  /^(settings?|name|parameters?|assumptions?|item):?$/i.test(textOf(cell));
