import { type Unit, unitIn, wordsOf } from "./units";

/** What a cell's number format shows beside the number. */
export interface Shown extends Unit {
  /** "#,##0," shows 1,500,000 as 1,500. A scale in the heading or the format is that of the number as shown. */
  readonly divisor: number;
  /** Its currency is a `$` with no country. */
  readonly isBareDollar: boolean;
}

const known = new Map<string, Shown>();

/** Reads `#,##0" kUSD"`, `[$€-2] #,##0`, `0" t/day"` and the like. */
export function shownBy(format: string): Shown {
  if (!known.has(format)) {
    const [positive] = /^(?:"[^"]*"|\\.|[^;])*/.exec(format)!;
    const pieces = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\p{Sc})|\[[^\]]*\]|[_*]./gu;
    const words = [...positive.matchAll(pieces)].map((match) => match.slice(1).join("")).join("");
    const bare = positive.replace(pieces, "");
    const commas = /[0#](,+)(?![0#,])/.exec(bare)?.[1].length ?? 0;
    const { unit } = unitIn(wordsOf(words));
    // A true per cent format shows 0.05 as 5%. A sign in quotes only stands beside the number.
    const measure = bare.includes("%") ? "fraction" : unit.measure === "percent" ? "points" : unit.measure;
    const isBareDollar = unit.currency === "USD" && !/\[\$|us/i.test(positive);
    known.set(format, { ...unit, measure, divisor: 1000 ** commas, isBareDollar });
  }
  return known.get(format)!;
}
