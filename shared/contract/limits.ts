import { type Range, RANGES } from "./ranges";

/** The figures of a year's result that a limit can hold. */
export type LimitedFigure = "spend" | "yardVisits" | "co2" | "balance";

/** A limit on the whole fleet, which holds in each year. */
export interface LimitRule {
  readonly label: string;
  /** Whether each year has its own value, or the request has one for all. */
  readonly on: "years" | "request";
  readonly range: Range;
  /** What it holds down or, as a floor, up. */
  readonly figure: LimitedFigure;
  readonly isFloor?: boolean;
  readonly unit: "money" | "slots" | "tonnes";
}

/** Every limit. Whatever must treat each in its own way is typed by `LimitKind`, so a missed one does not compile. */
// prettier-ignore
export const LIMITS = {
  budget:     { label: "Budget",         on: "years",   range: RANGES.cost,      figure: "spend",      unit: "money" },
  yardSlots:  { label: "Yard slots",     on: "years",   range: RANGES.yardSlots, figure: "yardVisits", unit: "slots" },
  co2Cap:     { label: "CO2 cap",        on: "years",   range: RANGES.co2Tonnes, figure: "co2",        unit: "tonnes" },
  minBalance: { label: "Lowest balance", on: "request", range: RANGES.balance,   figure: "balance",    unit: "money", isFloor: true },
} as const satisfies Record<string, LimitRule>;

export type LimitKind = keyof typeof LIMITS;
export type YearLimitKind = {
  [Kind in LimitKind]: (typeof LIMITS)[Kind]["on"] extends "years" ? Kind : never;
}[LimitKind];

export const LIMIT_KINDS = Object.keys(LIMITS) as [LimitKind, ...LimitKind[]];
export const isLimit = (key: string): key is LimitKind => Object.hasOwn(LIMITS, key);
const isYearly = (kind: LimitKind): kind is YearLimitKind => LIMITS[kind].on === "years";
export const YEAR_LIMIT_KINDS = LIMIT_KINDS.filter(isYearly);

export const limitRule = (kind: LimitKind): LimitRule => LIMITS[kind];

export const limitHeading = (kind: LimitKind): string =>
  LIMITS[kind].label + (LIMITS[kind].unit === "tonnes" ? " (t)" : "");

type Limited = { readonly [Kind in Exclude<LimitKind, YearLimitKind>]?: number } & {
  readonly years: readonly { readonly [Kind in YearLimitKind]?: number }[];
};

/** A limit's value in the year at `t`, if it has one then. */
export const limitIn = (request: Limited, kind: LimitKind, t: number): number | undefined =>
  isYearly(kind) ? request.years[t][kind] : request[kind];

/** The figure of a year that a limit holds. A capital budget leaves out the hire that is lost. */
export function limitedFigure(
  { budgetOmitsOffHire }: { readonly budgetOmitsOffHire?: boolean },
  kind: LimitKind,
  year: Readonly<Record<LimitedFigure | "lostHire", number>>,
): number {
  return year[LIMITS[kind].figure] - (kind === "budget" && budgetOmitsOffHire ? year.lostHire : 0);
}

export const limitsInUse = (request: Limited): LimitKind[] =>
  LIMIT_KINDS.filter((kind) => request.years.some((_, t) => limitIn(request, kind, t) !== undefined));
