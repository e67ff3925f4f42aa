import { hasAny, type Heading } from "../cells/heading";
import type { Idea } from "../cells/lexicon";
import type { Series } from "../facts/series";
import type { Field } from "../fields/field";
import { scenarioOf } from "../fields/mapping";

/** A series, with the field that it is read as. */
export interface Claim {
  readonly series: Series;
  readonly key: string;
  readonly field: Field;
  readonly heading: Heading;
  /** Of two that overlap, the lower rank is read. */
  readonly rank: number;
  /** Where a table gives a ship's figure for several years: this one's. */
  readonly year?: number;
}

export const RANKS = { chosen: 0, named: 1, fallback: 2, byTheDay: 3, misfit: 5 } as const;

/** The part of a cost that a heading names. A bare price is the equipment's, and several parts are the whole. */
export function partOf({ field, heading }: Pick<Claim, "field" | "heading">): string | undefined {
  const parts = (field.parts?.split(" ") as Idea[] | undefined)?.filter((idea) => heading.ideas.has(idea)) ?? [];
  if (hasAny(heading, "turnkey", "fitted", "total") || (parts.includes("equipment") && parts.length > 1))
    return undefined;
  return (
    parts.at(0) ??
    (field.parts?.includes("equipment") && hasAny(heading, "price", "quote") && !hasAny(heading, "capex")
      ? "equipment"
      : undefined)
  );
}

export const gradeOf = (heading: Heading): string | undefined =>
  heading.fuel ?? (hasAny(heading, "oil") ? "oil" : undefined);

const known = new WeakMap<Claim, (string | undefined)[]>();

/** What a claim is limited to, in each respect. In a respect that it does not name, it may hold everything. */
function limitsOf(claim: Claim): (string | undefined)[] {
  const { field, heading, key, series } = claim;
  const onTop = hasAny(heading, "extra") ? `on top of ${series.id}` : "";
  const limits = field.isBurn
    ? // A day's fuel that names no mode is burnt at sea.
      [
        onTop,
        gradeOf(heading),
        heading.consumer,
        heading.season,
        heading.mode ?? (heading.unit.period === "day" ? "sea" : undefined),
      ]
    : field.parts
      ? [onTop, partOf(claim)]
      : field.isMarket
        ? [heading.fuel ?? "", scenarioOf(heading) ?? ""]
        : [key === "fuel" ? (heading.consumer ?? "main") : ""];
  return known.get(claim) ?? known.set(claim, limits).get(claim)!;
}

const WITHIN: Partial<Record<string, string>> = { laden: "sea", ballast: "sea", HFO: "oil", VLSFO: "oil", LFO: "oil" };
const covers = (a?: string, b?: string): boolean => a === undefined || a === b || a === WITHIN[b ?? ""];

export const contains = (a: Claim, b: Claim): boolean => limitsOf(a).every((limit, i) => covers(limit, limitsOf(b)[i]));

/** Whether two claims to one field could hold the same tonne or dollar. Those that cannot are its parts. */
export function overlaps(a: Claim, b: Claim): boolean {
  const others = limitsOf(b);
  return limitsOf(a).every((limit, i) => covers(limit, others[i]) || covers(others[i], limit));
}
