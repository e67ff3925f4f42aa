import { type Range, RANGES } from "./ranges";
import type { PlanRequest } from "./request";

export interface Parameter {
  readonly label: string;
  /** Where the field of its name stands. */
  readonly on: "request" | "years" | "ships" | "retrofits";
  readonly range: Range;
  /** A higher value allows every plan that a lower one does. */
  readonly isLimit?: boolean;
}

/** What a sweep can vary. A new one needs only a line here. */
export const PARAMETERS = {
  fuelPrice: { label: "Fuel price", on: "years", range: RANGES.price },
  fuelTonnes: { label: "Fuel burnt", on: "ships", range: RANGES.fuelTonnes },
  annualCost: { label: "Annual cost", on: "retrofits", range: RANGES.cost },
  interestRate: { label: "Interest rate", on: "request", range: RANGES.interestRate },
  saving: { label: "Saving", on: "retrofits", range: RANGES.share },
  carbonPrice: { label: "Carbon price", on: "years", range: RANGES.price },
  upfrontCost: { label: "Upfront cost", on: "retrofits", range: RANGES.cost },
  budget: { label: "Budget", on: "years", range: RANGES.cost, isLimit: true },
  yardSlots: { label: "Yard slots", on: "years", range: RANGES.yardSlots, isLimit: true },
  co2Cap: { label: "CO2 cap", on: "years", range: RANGES.co2Tonnes, isLimit: true },
} as const satisfies Record<string, Parameter>;

export type ParameterName = keyof typeof PARAMETERS;
export const PARAMETER_NAMES = Object.keys(PARAMETERS) as [ParameterName, ...ParameterName[]];

export const parameter = (name: ParameterName): Parameter => PARAMETERS[name];

/** "fuelPrice", "fuel-price" and "Fuel price" are one name. */
export function parameterNamed(text: string): ParameterName | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");
  return PARAMETER_NAMES.find((name) => [name, PARAMETERS[name].label].map(bare).includes(bare(text)));
}

export interface Variation {
  readonly parameter: ParameterName;
  /** The values multiply the request's own, and do not replace them. */
  readonly scale?: boolean;
  /** For a price or a limit: earlier years stay as they are. */
  readonly fromYear?: number;
}

type Holder = Readonly<Record<string, unknown>>;

/** Every value that the request has for a parameter. */
export function valuesOf(request: PlanRequest, { parameter: name, fromYear = 0 }: Variation): number[] {
  const years = request.years.filter(({ year }) => year >= fromYear);
  const holders = {
    request: () => [request],
    years: () => years,
    ships: () => request.ships,
    retrofits: () => request.ships.flatMap(({ retrofits }) => retrofits),
  };
  const own = holders[PARAMETERS[name].on]().map((holder: Holder) => holder[name]);
  const byFuel = name === "fuelPrice" ? years.flatMap(({ fuelPrices = {} }) => Object.values(fuelPrices)) : [];
  return [...own, ...byFuel].filter((value) => typeof value === "number");
}

/** The request with a parameter set on, or multiplied in, every year or ship. */
export function varied(
  request: PlanRequest,
  { parameter: name, scale, fromYear = 0 }: Variation,
  value: number,
): PlanRequest {
  const { on, range } = parameter(name);
  const next = (old: unknown): number | undefined => {
    if (!scale) return value;
    return typeof old === "number" ? (range.whole ? Math.round(old * value) : old * value) : undefined;
  };
  const change = <Each extends Holder>(holder: Each): Each => {
    const copy = { ...holder };
    (copy as Record<string, unknown>)[name] = next(holder[name]);
    return copy;
  };
  if (on === "request") return change(request);
  if (on === "ships") return { ...request, ships: request.ships.map(change) };
  if (on === "retrofits")
    return { ...request, ships: request.ships.map((ship) => ({ ...ship, retrofits: ship.retrofits.map(change) })) };
  const years = request.years.map((row) => {
    if (row.year < fromYear) return row;
    if (name !== "fuelPrice" || !row.fuelPrices) return change(row);
    return {
      ...change(row),
      fuelPrices: Object.fromEntries(Object.entries(row.fuelPrices).map(([fuel, price]) => [fuel, next(price)])),
    };
  });
  return { ...request, years };
}
