import { type Unit, unitIn, wordsOf } from "./units";

/** What a cell's number format shows beside the number. */
export interface Shown extends Unit {
  /** "#,##0," shows 1,500,000 as 1,500. A scale in the heading or the format is that of the number as shown. */
  readonly divisor: number;
}

const known = new Map<string, Shown>();

/** Reads `#,##0" kUSD"`, `[$€-2] #,##0`, `0" t/day"` and the like. */
export function shownBy(format: string): Shown {
  if (!known.has(format)) {
    const [positive] = /^(?:"[^"]*"|\\.|[^;])*/.exec(format)!;
    const pieces = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\p{Sc})|\[[^\]]*\]|[_*]./gu;
    const words = [...positive.matchAll(pieces)].map((match) => match.slice(1).join("")).join("");
    const commas = /[0#](,+)(?![0#,])/.exec(positive.replace(pieces, ""))?.[1].length ?? 0;
    known.set(format, { ...unitIn(wordsOf(words)).unit, divisor: 1000 ** commas });
  }
  return known.get(format)!;
}
