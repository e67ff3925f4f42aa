import type { Input } from "../../contract/inputs";
import { isLimit } from "../../contract/limits";
import type { Heading } from "../cells/heading";
import { isPerDay, type Unit } from "../cells/units";

/** How a sheet gives an input: the headings that it goes by, and how its cells are read. */
export interface Field extends Pick<Input, "label" | "range"> {
  readonly holds: "text" | "year" | "count" | "tonnes" | "miles" | "money" | "price" | "share";
  /** The phrases that head it. */
  readonly names: RegExp;
  /** Phrases that head it only where no column has one of `names`. */
  readonly fallbacks?: RegExp;
  /** What else a heading must show, where its phrase alone could mean something else. */
  readonly onlyIf?: (heading: Heading) => boolean;
  /** A unit that no other field can use, such as days. Its heading must name it, and `names` are whole wordings. */
  readonly ownUnit?: RegExp;
  /** It is in euros, whatever the plan's currency. */
  readonly isEuro?: boolean;
  /** The parts that it may be given in, a column each, by the phrases that head them. They are added up. */
  readonly parts?: Readonly<Record<string, RegExp>>;
  /** It is fuel burnt, which may be given by consumer, by mode, by year and by the day. */
  readonly isBurn?: boolean;
  /** For a count of days: when the ship spends them. */
  readonly mode?: Heading["mode"];
  /** The least and the most that is usual. A reading outside them is doubted, where there is another. */
  readonly usual?: readonly [number, number];
  /** A blank is 0, and "none" is no limit. */
  readonly isLimit?: boolean;
  /** A blank or a 0 leaves the input out. Otherwise a blank number is 0. */
  readonly zeroIsUnset?: boolean;
  /** A blank leaves the input out, but a 0 is 0. */
  readonly blankIsUnset?: boolean;
  /** Words that a column of numbers may have for a blank. */
  readonly blankWords?: Pick<RegExp, "test">;
  /** What a text stands for. One that stands for nothing is left out, or is a fault if `wanted` says what to enter. */
  readonly parse?: (text: string) => unknown;
  readonly wanted?: string;
  readonly fuel?: Heading["fuel"];
  readonly scenario?: Heading["scenario"];
}

/** The fields of some inputs, in the order of `entries`. An input with no entry does not compile. */
export function fieldsOf<Key extends string, Kind extends Field = Field>(
  inputs: Readonly<Record<Key, Pick<Input, "label" | "range">>>,
  entries: NoInfer<Record<Key, Omit<Kind, "label" | "range">>>,
): Record<Key, Kind> {
  const fields = (Object.keys(entries) as Key[]).map((key) => {
    const { label, range } = inputs[key];
    return [key, { label, range, isLimit: isLimit(key), ...entries[key] }];
  });
  return Object.fromEntries(fields) as Record<Key, Kind>;
}

export const phrases = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})$`);
/** Said of a column that comes on top of a field's others. */
export const ON_TOP = "(extra|other|plus|pilot)";
export const DOCK = "(dry ?)?dock(ing)?";
export const MONEY = { holds: "money", usual: [1000, 5e8] } as const;

/** Whether a unit is one that its field can be read in. */
export function fitsUnit({ holds, ownUnit, isBurn }: Field, unit: Unit): boolean {
  const { measure, currency, unusable, perTonne } = unit;
  if (holds === "text" || holds === "year") return true;
  if (holds === "share" && measure === "percent" && !currency) return true;
  if (unusable && !ownUnit?.test(unusable) && !(isBurn && isPerDay(unit))) return false;
  if ((perTonne && holds !== "price") || (currency && holds !== "money" && holds !== "price")) return false;
  const fitting = {
    tonnes: ["tonnes", "kilograms"],
    price: ["tonnes"],
    miles: ["miles", "kilometres"],
    share: ["percent", "points", "fraction"],
    money: [],
    count: [],
  };
  return !measure || (fitting[holds] as string[]).includes(measure);
}
