import { RANGES } from "../../contract/ranges";
import { type Cell, textOf } from "../../sheets/grid";
import { nearlyEqual } from "../../words";
import { parseHeading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { unitIn, wordsOf } from "../cells/units";
import { type Field, MONEY } from "./field";

/** A setting is a number, or one of some words. */
export type Setting = Field & { readonly words?: Readonly<Record<string, RegExp>>; readonly isEuro?: boolean };

const SWITCH = { on: /^(on|yes|y|true|1)$/i, off: /^(off|no|n|false|none|0|)$/i };

export const SETTINGS = {
  interestRate: {
    label: "Interest rate",
    holds: "share",
    range: RANGES.interestRate,
    usual: [0, 0.3],
    names:
      /^(annual )?((pre|post|after) ?tax )?((interest|discount|hurdle)( rate)?|rate|wacc|cost capital|(rate )?return)$/,
  },
  minBalance: {
    label: "Lowest balance",
    holds: "money",
    range: RANGES.balance,
    usual: MONEY.usual,
    isLimit: true,
    names: /^((lowest|min|minimum) (cash )?balance|balance floor)$/,
  },
  timeLimitSeconds: {
    label: "Time limit",
    holds: "count",
    range: RANGES.timeLimitSeconds,
    isLimit: true,
    names: /^(solver )?time limit( (s|secs?|seconds))?$/,
  },
  gap: {
    label: "Gap",
    holds: "share",
    range: RANGES.share,
    usual: [0, 0.05],
    names: /^((solver|optimality|allowed) )?gap$/,
  },
  formulation: {
    label: "Formulation",
    holds: "text",
    names: /^formulation$/,
    words: { default: /^(default|fleet)$/i, paper: /^(paper|m0)$/i },
  },
  euEts: { label: "EU ETS", holds: "text", names: /^(eu ?)?ets$/, words: SWITCH },
  fuelEu: { label: "FuelEU", holds: "text", names: /^fuel ?eu( maritime)?$/, words: SWITCH },
  eurRate: {
    label: "Euro rate",
    holds: "money",
    range: RANGES.eurRate,
    usual: [0.3, 200],
    names: /^(exchange )?rate$/,
    isEuro: true,
  },
  fuelEuPrice: {
    label: "FuelEU price",
    holds: "price",
    range: RANGES.price,
    isLimit: true,
    names: /^(fuel ?eu( pool(ing)?)?|pool(ing)?) price$/,
  },
  minCii: {
    label: "Lowest CII rating",
    holds: "text",
    names: /^((lowest|min|minimum|worst|target) )?cii( (rating|target))?$/,
    words: { A: /^a$/i, B: /^b$/i, C: /^c$/i, D: /^d$/i, off: /^(off|no|false|none|e|0|)$/i },
  },
  ciiYearlyStep: {
    label: "CII yearly step",
    holds: "share",
    range: RANGES.ciiYearlyStep,
    usual: [0, 0.1],
    names: /^(annual )?cii (annual )?step( after)?$/,
  },
} as const satisfies Record<string, Setting>;

export type SettingKey = keyof typeof SETTINGS;

const ENTRIES = Object.entries(SETTINGS) as [SettingKey, Setting][];
const MAY_BE_A_SETTING =
  /rate|interest|wacc|capital|required return|balance|limit|gap|formulation|ets|fuel ?eu|cii|pool/i;

export function settingNamed(cell: Cell | undefined): [SettingKey, Setting] | undefined {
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
