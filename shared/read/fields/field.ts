import type { Input } from "../../contract/inputs";
import { isLimit } from "../../contract/limits";
import type { Heading } from "../cells/heading";
import type { Period, Unit } from "../cells/units";

/**
 * How a sheet gives an input. A wording lists the ideas of the lexicon that a heading must have: "next dock|survey" is
 * "next" with either of the others, and commas part wordings. It may also ask for a unit: "tonnes", "money", "percent",
 * "pertonne", "miles" or a period, and for "fuelName".
 */
export interface Field extends Pick<Input, "label" | "range" | "neutral"> {
  /** A `portion` is a share or a sum. */
  readonly holds: "text" | "year" | "count" | "tonnes" | "miles" | "money" | "price" | "share" | "portion";
  /** The wordings that name it. */
  readonly names: string;
  /** Those that name it only where nothing names it better. */
  readonly fallbacks?: string;
  /** Those that suggest it. */
  readonly hints?: string;
  /** The other ideas that its heading may have. */
  readonly with?: string;
  /** The least and the most that is usual, in dollars if it is money. */
  readonly usual?: readonly [number, number];
  /** The periods that it may be counted in or by, and what each multiplies it by. */
  readonly periods?: Partial<Record<Period, number>>;
  /** The parts that it may be given in, a column each, by the ideas that name them. They are added up. */
  readonly parts?: string;
  /** It is fuel burnt, which may be given by fuel, by consumer, by mode, by year and by the day. */
  readonly isBurn?: boolean;
  /** It may be given for each scenario. */
  readonly isMarket?: boolean;
  /** For a count of days: when the ship spends them. */
  readonly mode?: Heading["mode"];
  /** It is in euros, whatever the plan's currency. */
  readonly isEuro?: boolean;
  /** A blank is 0, and "none" is no limit. */
  readonly isLimit?: boolean;
  /** A 0 leaves the input out, as a blank does. */
  readonly zeroIsUnset?: boolean;
  /** It seldom moves a plan, so a likely match is read without a question. */
  readonly isQuiet?: boolean;
  /** Several columns or rows may each give it, and all count. */
  readonly repeats?: boolean;
  /** Words that a column of numbers or years may have for a blank. */
  readonly blankWords?: Pick<RegExp, "test">;
  /** What a text stands for. One that stands for nothing is left out, or is a fault if `wanted` says what to enter. */
  readonly parse?: (text: string) => unknown;
  readonly wanted?: string;
  /** Texts that parse show a column to be this, whatever its heading. */
  readonly isKnownByTexts?: boolean;
}

export type Fields = Readonly<Record<string, Field>>;

/** The fields of some inputs, in the order of `entries`. An input with no entry does not compile. */
export function fieldsOf<Key extends string>(
  inputs: Readonly<Record<Key, Pick<Input, "label" | "range" | "neutral">>>,
  entries: NoInfer<Record<Key, Omit<Field, "label" | "range">>>,
): Record<Key, Field> {
  const fields = (Object.keys(entries) as Key[]).map((key) => {
    const { label, range, neutral } = inputs[key];
    return [key, { label, range, neutral, isLimit: isLimit(key), ...entries[key] }];
  });
  return Object.fromEntries(fields) as Record<Key, Field>;
}

export const MONEY = { holds: "money", usual: [1000, 5e8] } as const;

export const isMoney = ({ holds }: Field): boolean => holds === "money" || holds === "price" || holds === "portion";

const MEASURES: Readonly<Record<Field["holds"], readonly Unit["measure"][]>> = {
  text: [],
  year: [],
  count: [],
  money: [],
  tonnes: ["tonnes", "kilograms"],
  price: ["tonnes"],
  miles: ["miles", "kilometres"],
  share: ["percent", "points", "fraction"],
  portion: ["percent", "points", "fraction"],
};

/** Whether a unit is one that its field can be read in. */
export function fitsUnit(field: Field, unit: Unit): boolean {
  const { holds, periods, isBurn, isMarket } = field;
  const { measure, currency, period, megajoules, unusable, perTonne } = unit;
  if (holds === "text") return true;
  if (holds === "year") return !measure && !currency;
  if (holds === "share" && MEASURES.share.includes(measure) && !currency) return true;
  if (unusable || (period && !periods?.[period]) || (megajoules && !isBurn && !isMarket)) return false;
  if ((perTonne && holds !== "price") || (currency && !isMoney(field))) return false;
  return !measure || MEASURES[holds].includes(measure);
}

/** Some entries, but for those under `keys`. */
export const omitting = <Entries extends object, Key extends keyof Entries>(
  entries: Entries,
  ...keys: Key[]
): Omit<Entries, Key> =>
  Object.fromEntries(Object.entries(entries).filter(([key]) => !keys.includes(key as Key))) as Omit<Entries, Key>;
