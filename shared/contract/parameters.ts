import { type Input, type InputKey, INPUTS } from "./inputs";
import { isLimit, YEAR_LIMIT_KINDS, type YearLimitKind } from "./limits";
import type { Range } from "./ranges";
import type { PlanRequest } from "./request";

export interface Parameter {
  readonly label: string;
  /** Where the field of its name stands. */
  readonly on: "request" | "years" | "ships" | "retrofits";
  readonly range: Range;
  /** A higher value allows every plan that a lower one does. */
  readonly isLimit: boolean;
}

function input<On extends Parameter["on"]>(on: On, key: InputKey<On>): Parameter {
  const { label, range } = (INPUTS[on] as Record<string, Input>)[key];
  return { label, on, range: range!, isLimit: isLimit(key) };
}

const yearLimits = Object.fromEntries(YEAR_LIMIT_KINDS.map((kind) => [kind, input("years", kind)]));

/** What a sweep can vary: these inputs, and every limit that is given by year. A new one needs only a line here. */
export const PARAMETERS = {
  fuelPrice: input("years", "fuelPrice"),
  fuelTonnes: { ...input("ships", "fuelTonnes"), label: "Fuel burnt" },
  annualCost: input("retrofits", "annualCost"),
  interestRate: input("request", "interestRate"),
  saving: input("retrofits", "saving"),
  carbonPrice: input("years", "carbonPrice"),
  upfrontCost: input("retrofits", "upfrontCost"),
  ...(yearLimits as Record<YearLimitKind, Parameter>),
};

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
