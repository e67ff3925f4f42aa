import { tonnesOf } from "../rules/fuels";
import { shipIn } from "./changes";
import { type Input, type InputKey, INPUTS } from "./inputs";
import { YEAR_LIMIT_KINDS, type YearLimitKind } from "./limits";
import type { Range } from "./ranges";
import type { Change, PlanRequest, Retrofit, Ship, Year } from "./request";

export interface Parameter {
  readonly label: string;
  /** Where the field of its name stands. */
  readonly on: "request" | "rules" | "years" | "ships" | "retrofits";
  readonly range: Range;
  /** The rule without which it changes nothing. */
  readonly needs?: InputKey<"rules">;
  /** Every plan's NPV is a straight line in it, which spares a sweep most of its work. */
  readonly isLinear?: true;
}

function input<On extends Parameter["on"]>(on: On, key: InputKey<On>): Parameter {
  const { label, range } = (INPUTS[on] as Record<string, Input>)[key];
  return { label, on, range: range! };
}

const linear = (own: Parameter): Parameter => ({ ...own, isLinear: true });
const yearLimits = Object.fromEntries(YEAR_LIMIT_KINDS.map((kind) => [kind, input("years", kind)]));

/** What a sweep can vary: these inputs, and every limit that is given by year. A new one needs only a line here. */
export const PARAMETERS = {
  fuelPrice: linear(input("years", "fuelPrice")),
  fuelTonnes: { ...input("ships", "fuelTonnes"), label: "Fuel burnt" },
  annualCost: linear(input("retrofits", "annualCost")),
  interestRate: input("request", "interestRate"),
  saving: input("retrofits", "saving"),
  carbonPrice: linear(input("years", "carbonPrice")),
  upfrontCost: linear(input("retrofits", "upfrontCost")),
  ...(yearLimits as Record<YearLimitKind, Parameter>),
  ciiPrice: { ...linear(input("rules", "ciiPrice")), needs: "minCii" as const },
  fuelEuPrice: { ...input("years", "fuelEuPrice"), needs: "fuelEu" as const },
  globalCarbonPrice: linear(input("years", "globalCarbonPrice")),
};

export type ParameterName = keyof typeof PARAMETERS;
export const PARAMETER_NAMES = Object.keys(PARAMETERS) as [ParameterName, ...ParameterName[]];

export const parameter = (name: ParameterName): Parameter => PARAMETERS[name];

/** "fuelPrice", "fuel-price" and "Fuel price" are one name. */
export function parameterNamed(text: string): ParameterName | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");
  return PARAMETER_NAMES.find((name) => [name, PARAMETERS[name].label].map(bare).includes(bare(text)));
}

export function isIdle(request: PlanRequest | undefined, name: ParameterName): boolean {
  const { needs } = parameter(name);
  return needs !== undefined && !request?.rules?.[needs];
}

export interface Variation {
  readonly parameter: ParameterName;
  /** The values multiply the request's own, and do not replace them. */
  readonly scale?: boolean;
  /** For a price or a limit: earlier years stay as they are. */
  readonly fromYear?: number;
}

type Holder = Readonly<Record<string, unknown>>;

/** A year's own FuelEU price comes before the one for all years. */
const yearValue = ({ rules }: PlanRequest, row: Year, name: ParameterName): unknown =>
  (row as Holder)[name] ?? (name === "fuelEuPrice" ? rules?.fuelEuPrice : undefined);

function heldValues(request: PlanRequest, name: ParameterName, fromYear: number): unknown[] {
  const years = request.years.filter(({ year }) => year >= fromYear);
  switch (PARAMETERS[name].on) {
    case "request":
      return [(request as Holder)[name]];
    case "rules":
      return [(request.rules as Holder | undefined)?.[name]];
    case "years":
      return [
        ...years.map((row) => yearValue(request, row, name)),
        ...(name === "fuelPrice" ? years.flatMap(({ fuelPrices = {} }) => Object.values(fuelPrices)) : []),
      ];
    case "ships":
      return name === "fuelTonnes"
        ? request.ships.flatMap((ship) =>
            [ship, ...(ship.changes ?? []).map(({ year }) => shipIn(ship, year))].map(tonnesOf),
          )
        : request.ships.map((ship: Holder) => ship[name]);
    case "retrofits":
      return request.ships
        .flatMap(({ retrofits }) => retrofits)
        .flatMap((device: Holder) => [device[name], name === "upfrontCost" && device.renewalCost]);
  }
}

/** Every value that the request has for a parameter. None where it changes nothing. */
export function valuesOf(request: PlanRequest, { parameter: name, fromYear = 0 }: Variation): number[] {
  return isIdle(request, name) ? [] : heldValues(request, name, fromYear).filter((value) => typeof value === "number");
}

type Rescale = (old: number) => number;

const eachFuel = (byFuel: Ship["otherFuels"] = {}, next: (old?: number) => number | undefined): Ship["otherFuels"] =>
  Object.fromEntries(Object.entries(byFuel).map(([fuel, old]) => [fuel, next(old)]));

function withFuelRescaled<Burner extends Ship | Change>(burner: Burner, rescale: Rescale): Burner {
  const { fuelTonnes, otherFuels } = burner;
  return {
    ...burner,
    ...(fuelTonnes && { fuelTonnes: rescale(fuelTonnes) }),
    ...(otherFuels && { otherFuels: eachFuel(otherFuels, (old) => old && rescale(old)) }),
  };
}

/**
 * The request with a parameter set on, or multiplied in, every year, ship or device. A ship keeps its mix of fuels
 * and its changes in proportion to its fuel, and a device its renewal cost in proportion to its upfront cost.
 */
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
  const change = <Each extends Holder>(holder: Each, old = holder[name]): Each => {
    const copy = { ...holder };
    (copy as Record<string, unknown>)[name] = next(old);
    return copy;
  };
  /** For the figures that move with one whose own value is `own`. Nothing keeps a proportion to 0. */
  const inStepWith = (own: number): Rescale | undefined =>
    scale ? (old): number => old * value : own > 0 ? (old): number => value * (old / own) : undefined;

  const changeShip = (ship: Ship): Ship => {
    const rescale = name === "fuelTonnes" && (ship.otherFuels ?? ship.changes) && inStepWith(tonnesOf(ship));
    if (!rescale) return change(ship);
    return {
      ...withFuelRescaled(ship, rescale),
      changes: ship.changes?.map((each) => withFuelRescaled(each, rescale)),
    };
  };
  const changeDevice = (device: Retrofit): Retrofit => {
    const { upfrontCost, renewalCost } = device;
    if (name !== "upfrontCost" || !renewalCost) return change(device);
    return { ...change(device), renewalCost: inStepWith(upfrontCost)?.(renewalCost) ?? renewalCost };
  };
  const changeYear = (row: Year): Year => {
    if (row.year < fromYear) return row;
    const changed = change(row, yearValue(request, row, name));
    return name === "fuelPrice" && row.fuelPrices
      ? { ...changed, fuelPrices: eachFuel(row.fuelPrices, next) }
      : changed;
  };
  switch (on) {
    case "request":
      return change(request);
    case "rules":
      return { ...request, rules: change(request.rules ?? {}) };
    case "years":
      return { ...request, years: request.years.map(changeYear) };
    case "ships":
      return { ...request, ships: request.ships.map(changeShip) };
    case "retrofits":
      return {
        ...request,
        ships: request.ships.map((ship) => ({ ...ship, retrofits: ship.retrofits.map(changeDevice) })),
      };
  }
}
