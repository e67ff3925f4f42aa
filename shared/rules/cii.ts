import { type Dated, inForce } from "./eu";
import { co2Of, type FuelMix, tonnesOf } from "./fuels";

/** The types that the IMO's carbon intensity rating tells apart. */
export const SHIP_TYPES = [
  "Bulk carrier",
  "Gas carrier",
  "Tanker",
  "Container ship",
  "General cargo",
  "Refrigerated cargo",
  "Combination carrier",
  "LNG carrier",
  "Vehicle carrier",
  "Ro-ro cargo",
  "Ro-ro passenger",
  "High-speed ro-ro passenger",
  "Cruise ship",
] as const;
export type ShipType = (typeof SHIP_TYPES)[number];

// IMO resolutions MEPC.353(78), 354(78) and 400(83), as of December 2026. These figures are secondary: they agree in
// independent sources, but were not read in the resolutions.

export const RATINGS = ["A", "B", "C", "D", "E"] as const;
export type Rating = (typeof RATINGS)[number];

/** From this size, the reference line is a × capacity^−c, with the capacity held within `within`. */
type Band = readonly [
  from: number,
  a: number,
  c: number,
  boundaries: readonly number[],
  within?: readonly [number, number],
];

/** Largest band first. */
// prettier-ignore
const LINES: Readonly<Record<ShipType, readonly [measure: "dwt" | "gt", ...Band[]]>> = {
  "Bulk carrier":               ["dwt", [      0,     4745, 0.622,  [0.86, 0.94, 1.06, 1.18], [0, 279_000]]],
  "Gas carrier":                ["dwt", [ 65_000,  14405e7, 2.071,  [0.81, 0.91, 1.12, 1.44]],
                                        [      0,     8104, 0.639,  [0.85, 0.95, 1.06, 1.25]]],
  "Tanker":                     ["dwt", [      0,     5247, 0.610,  [0.82, 0.93, 1.08, 1.28]]],
  "Container ship":             ["dwt", [      0,     1984, 0.489,  [0.83, 0.94, 1.07, 1.19]]],
  "General cargo":              ["dwt", [ 20_000,    31948, 0.792,  [0.83, 0.94, 1.06, 1.19]],
                                        [      0,      588, 0.3885, [0.83, 0.94, 1.06, 1.19]]],
  "Refrigerated cargo":         ["dwt", [      0,     4600, 0.557,  [0.78, 0.91, 1.07, 1.20]]],
  "Combination carrier":        ["dwt", [      0,     5119, 0.622,  [0.87, 0.96, 1.06, 1.14]]],
  "LNG carrier":                ["dwt", [100_000,    9.827, 0,      [0.89, 0.98, 1.06, 1.13]],
                                        [ 65_000, 14479e10, 2.673,  [0.78, 0.92, 1.10, 1.37]],
                                        [      0, 14779e10, 2.673,  [0.78, 0.92, 1.10, 1.37], [65_000, 65_000]]],
  "Vehicle carrier":            ["gt",  [ 30_000,     3627, 0.590,  [0.86, 0.94, 1.06, 1.16], [0, 57_700]],
                                        [      0,      330, 0.329,  [0.86, 0.94, 1.06, 1.16]]],
  "Ro-ro cargo":                ["gt",  [      0,     1967, 0.485,  [0.76, 0.89, 1.08, 1.27]]],
  "Ro-ro passenger":            ["gt",  [      0,     2023, 0.460,  [0.76, 0.92, 1.14, 1.30]]],
  "High-speed ro-ro passenger": ["gt",  [      0,     4196, 0.460,  [0.76, 0.92, 1.14, 1.30]]],
  "Cruise ship":                ["gt",  [      0,      930, 0.383,  [0.87, 0.95, 1.06, 1.16]]],
};

/** How far below the reference line the required CII lies. */
const REDUCTION: Dated = [
  [2023, 0.05],
  [2024, 0.07],
  [2025, 0.09],
  [2026, 0.11],
  [2027, 0.13625],
  [2028, 0.1625],
  [2029, 0.18875],
  [2030, 0.215],
];

export const FIRST_RATED_YEAR = REDUCTION[0][0];
export const [LAST_SET_YEAR, LAST_SET_REDUCTION] = REDUCTION[REDUCTION.length - 1];
/** A yearly step would otherwise take the required CII to zero, and below. */
const DEEPEST_REDUCTION = 0.99;

export interface RatedShip extends FuelMix {
  readonly type?: ShipType;
  readonly dwt?: number;
  readonly gt?: number;
  readonly distanceNm?: number;
}

/** How one ship is rated. */
export interface CiiScale {
  /** Grams of CO2 a tonne-mile, when it burns so many tonnes a year of its mix of fuels. */
  readonly attained: (fuelTonnes: number) => number;
  readonly required: (year: number) => number;
  /** From 0 for A to 4 for E. */
  readonly grade: (attained: number, required: number) => number;
  /** The CII at which a grade is lost. Infinite for E. */
  readonly boundary: (grade: number, required: number) => number;
}

/** What a ship lacks to be rated, in words. */
export function whyUnrated(ship: RatedShip): string | undefined {
  if (!ship.type) return "no type that the CII covers";
  const [measure] = LINES[ship.type];
  if (!ship[measure]) return `no ${measure.toUpperCase()}`;
  if (!ship.distanceNm) return "no distance";
  return tonnesOf(ship) > 0 ? undefined : "no fuel";
}

/** `yearlyStep` deepens the reduction in each year after the last that the IMO has set. */
export function ciiScale(ship: RatedShip, yearlyStep = 0): CiiScale | undefined {
  if (!ship.type || whyUnrated(ship)) return undefined;
  const [measure, ...bands] = LINES[ship.type];
  const capacity = ship[measure]!;
  const [, a, c, boundaries, [least, most] = [0, Infinity]] = bands.find(([from]) => capacity >= from)!;
  const reference = a * Math.min(Math.max(capacity, least), most) ** -c;
  const perTonne = (1e6 * co2Of(ship)) / (tonnesOf(ship) * capacity * ship.distanceNm!);
  // A ship exactly on a boundary has the worse rating, whichever way its sum was rounded.
  const boundary = (grade: number, required: number): number => required * ((boundaries[grade] ?? Infinity) - 1e-12);
  return {
    attained: (fuelTonnes) => fuelTonnes * perTonne,
    required: (year) =>
      reference *
      (1 -
        Math.min((inForce(REDUCTION, year) ?? 0) + yearlyStep * Math.max(0, year - LAST_SET_YEAR), DEEPEST_REDUCTION)),
    grade(attained, required) {
      let grade = 0;
      while (grade < boundaries.length && attained >= boundary(grade, required)) grade++;
      return grade;
    },
    boundary,
  };
}
