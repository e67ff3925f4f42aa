import { type Input, inputsOf, SETTING_PARTS, type SettingKey } from "../contract/inputs";
import { DEFAULT_INTEREST_RATE, RANGES } from "../contract/ranges";
import { MOST_SERVER_SECONDS } from "../contract/workload";
import type { ReadOptions } from "../read/read-book";
import { figure } from "../words";
import type { Choices } from "./choices";

export interface TypedRate {
  /** A fraction. Absent when the field is empty or has a fault. */
  readonly rate?: number;
  readonly fault?: string;
}

/** A bare number under this is more likely a fraction than a percentage. */
const SMALLEST_BARE_PERCENT = 0.2;
const MOST_PERCENT = 100 * RANGES.interestRate.max;

/** Reads the interest rate field, which is in per cent and takes either decimal mark. */
export function parseRate(text: string): TypedRate {
  if (text.trim() === "") return {};
  const [, digits, percentSign] = /^(\d*[.,]?\d+)\s*(%?)$/.exec(text.trim()) ?? [];
  const percent = Number(digits?.replace(",", "."));
  if (Number.isNaN(percent) || percent > MOST_PERCENT)
    return { fault: `Enter a rate between 0 and ${MOST_PERCENT}, such as 4.5.` };
  if (!percentSign && percent > 0 && percent < SMALLEST_BARE_PERCENT) {
    const meant = Number((percent * 100).toPrecision(12));
    return { fault: `For ${meant}%, enter ${meant}. If you do mean ${digits}%, add the % sign.` };
  }
  return { rate: Number(`${percent}e-2`) };
}

/** Reads the time limit field, which is in seconds and takes either decimal mark. */
function parseTimeLimit(text: string): { readonly seconds?: number; readonly fault?: string } {
  if (text.trim() === "") return {};
  const seconds = Number(/^(\d*[.,]?\d+)\s*s?$/.exec(text.trim())?.[1].replace(",", "."));
  return seconds >= 1 && seconds <= MOST_SERVER_SECONDS
    ? { seconds }
    : { fault: `Enter 1 to ${MOST_SERVER_SECONDS} seconds, which is ${MOST_SERVER_SECONDS / 60} minutes.` };
}

/** A number that is typed, and saved as typed. */
interface TypedControl {
  readonly kind: "typed";
  readonly savedAs: Extract<keyof Choices, `${string}Text`>;
  readonly unit: string;
  readonly about: string;
  readonly parse: (text: string) => { readonly value?: number; readonly fault?: string };
  /** What holds while the field is blank, from the Settings table's value if it has one. */
  readonly fallback: (inTable?: number) => string;
}

interface SwitchControl {
  readonly kind: "switch";
  readonly about: string;
}

interface ListControl {
  readonly kind: "list";
  /** Goes before the value where the rules are folded away. */
  readonly shortLabel: string;
  readonly options: readonly (readonly [value: string, label: string])[];
}

type Control = TypedControl | SwitchControl | ListControl;

const TABLE_ONLY = null;

/** How the pane offers each setting, in the order shown. A setting that is missing here does not compile. */
const CONTROLS: Record<SettingKey, Control | typeof TABLE_ONLY> = {
  orderDate: TABLE_ONLY,
  budgetOmitsOffHire: TABLE_ONLY,
  loanShare: TABLE_ONLY,
  loanRate: TABLE_ONLY,
  loanYears: TABLE_ONLY,
  interestRate: {
    kind: "typed",
    savedAs: "rateText",
    unit: "% a year",
    about: "The cost of money",
    parse: (text) => {
      const { rate, fault } = parseRate(text);
      return { value: rate, fault };
    },
    fallback: (rate = DEFAULT_INTEREST_RATE) => figure(rate * 100),
  },
  timeLimitSeconds: {
    kind: "typed",
    savedAs: "timeText",
    unit: "seconds",
    about: "How long to search",
    parse: (text) => {
      const { seconds, fault } = parseTimeLimit(text);
      return { value: seconds, fault };
    },
    fallback: (seconds) => (seconds === undefined ? "about 3" : figure(seconds)),
  },
  euEts: { kind: "switch", about: "Allowances saved, as the EU counts them" },
  fuelEu: { kind: "switch", about: "What each tonne saved takes off that bill" },
  minCii: {
    kind: "list",
    shortLabel: "CII",
    options: [
      ["off", "Any rating"],
      ["D", "D or better"],
      ["C", "C or better"],
      ["B", "B or better"],
      ["A", "A"],
    ],
  },
  minBalance: TABLE_ONLY,
  tailYears: TABLE_ONLY,
  currency: TABLE_ONLY,
  ciiPrice: TABLE_ONLY,
  sellSurplus: TABLE_ONLY,
  eurRate: TABLE_ONLY,
  fuelEuPrice: TABLE_ONLY,
  ciiYearlyStep: TABLE_ONLY,
  gap: TABLE_ONLY,
  formulation: TABLE_ONLY,
};

const SETTINGS = Object.fromEntries(SETTING_PARTS.flatMap((part) => inputsOf(part))) as Record<SettingKey, Input>;

type Offered<Kind> = Extract<Control, { kind: Kind }> & { readonly key: SettingKey; readonly input: Input };

export function controlsOf<Kind extends Control["kind"]>(kind: Kind): Offered<Kind>[] {
  return (Object.keys(CONTROLS) as SettingKey[])
    .filter((key) => CONTROLS[key]?.kind === kind)
    .map((key) => ({ ...CONTROLS[key], key, input: SETTINGS[key] }) as Offered<Kind>);
}

export interface ChosenSettings {
  readonly settings: NonNullable<ReadOptions["settings"]>;
  /** Why a typed setting cannot be used. */
  readonly fault?: string;
}

/** What the pane puts in place of the Settings table. Reports and formulas both take it, so that they agree. */
export function chosenSettings(choices: Choices): ChosenSettings {
  const typed = controlsOf("typed").map(({ key, input, savedAs, parse }) => ({
    key,
    input,
    ...parse(choices[savedAs]),
  }));
  const faulty = typed.find(({ fault }) => fault);
  return {
    settings: { ...Object.fromEntries(typed.map(({ key, value }) => [key, value])), ...choices.rules },
    fault: faulty && `The ${faulty.input.label.toLowerCase()} in the Bubbleplan pane cannot be used. ${faulty.fault}`,
  };
}
