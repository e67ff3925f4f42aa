import { tonnesOf } from "../rules/fuels";
import { shipIn } from "./changes";
import { type Input, type InputKey, INPUTS } from "./inputs";
import { YEAR_LIMIT_KINDS, type YearLimitKind } from "./limits";
import type { Range } from "./ranges";
import type { Change, PlanRequest, Retrofit, Ship, Year } from "./request";
import { isMeasured } from "./saving-range";

export interface Parameter {
  readonly label: string;
  /** Where the field of its name stands. */
  readonly on: "request" | "loan" | "rules" | "years" | "ships" | "retrofits";
  readonly range: Range;
  /** A term of a deal has this value where there is no deal. It is varied where there is one, or else everywhere. */
  readonly withoutDeal?: number;
  /** The rule without which it changes nothing. */
  readonly needs?: InputKey<"rules">;
}

function input<On extends Parameter["on"]>(on: On, key: InputKey<On>): Parameter {
  const { label, range } = (INPUTS[on] as Record<string, Input>)[key];
  return { label, on, range: range! };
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
  ciiPrice: { ...input("rules", "ciiPrice"), needs: "minCii" as const },
  fuelEuPrice: { ...input("years", "fuelEuPrice"), needs: "fuelEu" as const },
  globalCarbonPrice: input("years", "globalCarbonPrice"),
  ownerShare: { ...input("ships", "ownerShare"), withoutDeal: 1 },
  grant: { ...input("retrofits", "grant"), withoutDeal: 0 },
  loanRate: { ...input("loan", "loanRate"), withoutDeal: 0 },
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
  /** For a device's figure: other devices stay as they are. */
  readonly technology?: string;
}

type Holder = Readonly<Record<string, unknown>>;

/** What a request must have for a parameter to change anything, if it lacks that. */
export function missingFor(request: PlanRequest | undefined, name: ParameterName): string | undefined {
  const { on, needs } = parameter(name);
  if (on === "loan") return request?.loan?.share ? undefined : INPUTS.loan.loanShare.label;
  return needs && !request?.rules?.[needs] ? INPUTS.rules[needs].label : undefined;
}

/** A year's own FuelEU price comes before the one for all years. */
const yearValue = ({ rules }: PlanRequest, row: Year, name: ParameterName): unknown =>
  (row as Holder)[name] ?? (name === "fuelEuPrice" ? rules?.fuelEuPrice : undefined);

const holdersOf = ({ ships }: PlanRequest, name: ParameterName): Holder[] =>
  ships.flatMap<Holder>((ship) => (parameter(name).on === "ships" ? [ship, ...(ship.changes ?? [])] : ship.retrofits));

const isDeal = (holder: Holder, name: ParameterName): boolean =>
  holder[name] !== undefined && holder[name] !== parameter(name).withoutDeal;

/** Whether a request has no use for a parameter as it stands: it lacks the rule, or the deal. */
export function isIdle(request: PlanRequest | undefined, name: ParameterName): boolean {
  const { on, withoutDeal } = parameter(name);
  if (withoutDeal === undefined || on === "loan") return missingFor(request, name) !== undefined;
  return !request || !holdersOf(request, name).some((holder) => isDeal(holder, name));
}

/** Tells which ships, changes or devices a variation reaches. So a charter still ends, and a measured saving stays. */
function reachOf(request: PlanRequest, { parameter: name, technology }: Variation): (holder: Holder) => boolean {
  const isNamed = (holder: Holder): boolean => technology === undefined || holder.technology === technology;
  if (name === "saving") return (device) => isNamed(device) && !isMeasured(device as Retrofit);
  const hasDeal = (holder: Holder): boolean => isNamed(holder) && isDeal(holder, name);
  return parameter(name).withoutDeal !== undefined && holdersOf(request, name).some(hasDeal) ? hasDeal : isNamed;
}

function heldValues(request: PlanRequest, variation: Variation): unknown[] {
  const { parameter: name, fromYear = 0 } = variation;
  const years = request.years.filter(({ year }) => year >= fromYear);
  switch (PARAMETERS[name].on) {
    case "request":
      return [(request as Holder)[name]];
    case "loan":
      return [request.loan?.rate];
    case "rules":
      return [(request.rules as Holder | undefined)?.[name]];
    case "years":
      return [
        ...years.map((row) => yearValue(request, row, name)),
        ...(name === "fuelPrice" ? years.flatMap(({ fuelPrices = {} }) => Object.values(fuelPrices)) : []),
      ];
    case "ships":
    case "retrofits":
      if (name === "fuelTonnes")
        return request.ships.flatMap((ship) =>
          [ship, ...(ship.changes ?? []).map(({ year }) => shipIn(ship, year))].map(tonnesOf),
        );
      return holdersOf(request, name)
        .filter(reachOf(request, variation))
        .flatMap((holder) => [holder[name], name === "upfrontCost" && holder.renewalCost]);
  }
}

/** Every value that the request has for a parameter. None where it changes nothing. */
export function valuesOf(request: PlanRequest, variation: Variation): number[] {
  if (missingFor(request, variation.parameter)) return [];
  return heldValues(request, variation).filter((value) => typeof value === "number");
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
 * and its changes in proportion to its fuel, and a device its renewal cost in proportion to its upfront cost,
 * and its saving's range in proportion to its saving.
 */
export function varied(request: PlanRequest, variation: Variation, value: number): PlanRequest {
  const { parameter: name, scale, fromYear = 0 } = variation;
  const { on, range } = parameter(name);
  const reaches = reachOf(request, variation);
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
    if (name !== "fuelTonnes") {
      const changes = ship.changes?.map((each) => (name in each && reaches(each) ? change(each) : each));
      return { ...(reaches(ship) ? change(ship) : ship), ...(changes && { changes }) };
    }
    const rescale = (ship.otherFuels ?? ship.changes) && inStepWith(tonnesOf(ship));
    if (!rescale) return change(ship);
    return {
      ...withFuelRescaled(ship, rescale),
      changes: ship.changes?.map((each) => withFuelRescaled(each, rescale)),
    };
  };
  const changeDevice = (device: Retrofit): Retrofit => {
    if (!reaches(device)) return device;
    const changed = change(device);
    const { upfrontCost, renewalCost, saving, savingLow, savingHigh } = device;
    if (name === "upfrontCost" && renewalCost)
      changed.renewalCost = inStepWith(upfrontCost)?.(renewalCost) ?? renewalCost;
    if (name === "saving" && savingLow) changed.savingLow = Math.min(changed.saving, inStepWith(saving)!(savingLow));
    if (name === "saving" && savingHigh !== undefined)
      changed.savingHigh = Math.min(1, Math.max(changed.saving, inStepWith(saving)?.(savingHigh) ?? savingHigh));
    return changed;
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
    case "loan":
      return { ...request, loan: request.loan && { ...request.loan, rate: next(request.loan.rate)! } };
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
