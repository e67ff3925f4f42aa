import { type Range, RANGES } from "../../contract/ranges";
import type { Heading } from "../cells/heading";
import type { Unit } from "../cells/units";

/** A column that a table may have. To read a new one, add it to its table's fields and use it in that table's reader. */
export interface Field {
  /** Its plain heading, and its name in messages. */
  readonly label: string;
  readonly holds: "text" | "year" | "count" | "tonnes" | "miles" | "money" | "price" | "share";
  /** The phrases that head it. */
  readonly names: RegExp;
  /** Phrases that head it only where no column has one of `names`. */
  readonly fallbacks?: RegExp;
  /** An unread heading with this in it is probably meant for this field. */
  readonly keyword?: RegExp;
  readonly range?: Range;
  /** The least and the most that is usual. A reading outside them is doubted, where there is another. */
  readonly usual?: readonly [number, number];
  /** A blank is 0, and "none" is no limit. */
  readonly isLimit?: boolean;
  readonly fuel?: Heading["fuel"];
  readonly scenario?: Heading["scenario"];
}

export const oneOf = (...phrases: string[]): RegExp => new RegExp(`^(${phrases.join("|")})$`);
export const DOCK = "(dry ?)?dock(ing)?";
export const MONEY = { holds: "money", range: RANGES.cost, usual: [1000, 5e8] } as const;

/** Whether a unit is one that its field can be read in. */
export function fitsUnit({ holds }: Field, unit: Unit): boolean {
  const { measure, currency, unusable, perTonne } = unit;
  if (holds === "text" || holds === "year") return true;
  if (holds === "share" && measure === "percent" && !currency) return true;
  if (unusable || (perTonne && holds !== "price") || (currency && holds !== "money" && holds !== "price")) return false;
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
