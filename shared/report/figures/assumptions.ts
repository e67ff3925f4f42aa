import { shipIn } from "../../contract/changes";
import { limitIn, type LimitKind, LIMITS, limitsInUse } from "../../contract/limits";
import type { PlanRequest, Ship } from "../../contract/request";
import { sumsOf } from "../../contract/sums";
import { type Fuel, FUEL_NAMES, tonnesOf } from "../../rules/fuels";
import { capitalised, counted, figure, price, whole, yearSpan } from "../../words";
import { ciiAfter2030 } from "./cii-cover";
import {
  dealsInWords,
  deliveryInWords,
  devicesInWords,
  devicesWith,
  fittingInWords,
  pastInWords,
  rangesInWords,
  sentences,
  spanOf,
} from "./device-terms";

function yearsInWords({ years, tailYears }: PlanRequest): string {
  const after = tailYears
    ? `Savings count for ${counted(tailYears, "more year")} at the last year's prices and rules, while ships sail and devices last.`
    : "Savings after that are not counted.";
  return `${capitalised(yearSpan(years))}. ${after}`;
}

function fleetInWords({ ships, years }: PlanRequest): string {
  const [first, last] = [years[0].year, years[years.length - 1].year];
  const count = (test: (ship: Ship) => unknown): number => ships.filter(test).length;
  const docking = count(({ nextDock }) => nextDock !== undefined);
  const changing = count(({ changes }) => changes?.some(({ year }) => first < year && year <= last));
  const byMonth = count(({ dockMonth }) => dockMonth);
  const tonnes = ships.reduce((sum, ship) => sum + tonnesOf(shipIn(ship, first)), 0);
  return sentences(
    `${counted(ships.length, "ship")} burning ${whole(tonnes)} t a year.`,
    changing && `Fuel, shares or distance change later for ${counted(changing, "ship")}.`,
    docking
      ? `${docking === ships.length ? "All" : whole(docking)} follow their dockings.`
      : "They can be fitted in any year.",
    byMonth && `For ${counted(byMonth, "ship")}, savings start at the end of the docking month.`,
  );
}

const fuelsOf = (ship: Ship): Fuel[] => [
  ship.fuel,
  ...FUEL_NAMES.filter((fuel) => [ship, ...(ship.changes ?? [])].some(({ otherFuels }) => otherFuels?.[fuel])),
];

function fuelPricesInWords({ years, ships }: PlanRequest): string {
  const fuels = years.some(({ fuelPrices }) => fuelPrices) ? [...new Set(ships.flatMap(fuelsOf))] : [];
  const byFuel = fuels.flatMap((fuel) => {
    const prices = years.flatMap((row) => row.fuelPrices?.[fuel] ?? row.fuelPrice ?? []);
    return prices.length > 0 ? [`${fuel} ${spanOf(prices, price)}`] : [];
  });
  const forAll = years.map(({ fuelPrice = 0 }) => fuelPrice);
  return `${byFuel.join("; ") || spanOf(forAll, price)}.`;
}

function carbonPricesInWords({ years }: PlanRequest): string {
  const inEurope = years.map(({ carbonPrice }) => carbonPrice);
  const global = years.map(({ globalCarbonPrice = 0 }) => globalCarbonPrice);
  return (
    sentences(
      inEurope.some(Boolean) && `${spanOf(inEurope, price)}, on each ship's EU share.`,
      global.some(Boolean) && `A global price of ${spanOf(global, price)}, on all CO2.`,
    ) || "None."
  );
}

function fuelEuInWords(request: PlanRequest): string {
  const { years, rules: { eurRate = 1, fuelEuPrice, sellSurplus } = {} } = request;
  const prices = years.flatMap((row) => row.fuelEuPrice ?? fuelEuPrice ?? []);
  const unpriced = years.length - prices.length;
  const otherwise = unpriced > 0 ? ` (its penalty in ${counted(unpriced, "year")} with no price)` : "";
  const charge = prices.length > 0 ? `${spanOf(prices, figure)} euros a tonne of CO2e${otherwise}` : "its penalty";
  const rewards = devicesWith(request, "windReward", (factors) => ` (${spanOf(factors, figure)})`);
  return sentences(
    `FuelEU, at ${charge}, with ${figure(eurRate)} to the euro.`,
    sellSurplus && prices.length > 0 && "A surplus is sold at that price.",
    rewards && `Its wind reward goes to ${rewards}.`,
  );
}

function rulesInWords(request: PlanRequest): string {
  const { euEts, fuelEu, minCii, ciiPrice } = request.rules ?? {};
  const orElse = ciiPrice === undefined ? "" : `, or else ${figure(ciiPrice)} for each tonne of CO2 short of it`;
  const isPriced = request.years.some(({ carbonPrice }) => carbonPrice);
  return (
    sentences(
      euEts && "The EU ETS, at the carbon price.",
      !euEts &&
        isPriced &&
        "The carbon price is charged on CO2 alone, without the EU ETS's phase-in or its other gases.",
      !euEts && isPriced && !fuelEu && !minCii && "FuelEU and the CII are not applied.",
      fuelEu && fuelEuInWords(request),
      minCii && `A CII rating of ${minCii} or better${orElse}. ${ciiAfter2030(request)}`,
    ) || "The EU ETS, FuelEU and the CII are not applied."
  );
}

const LIMIT_WORDS: Record<LimitKind, (span: string) => string> = {
  budget: (span) => `a budget of ${span}`,
  yardSlots: (span) => `${span} yard slot${span === "1" ? "" : "s"}`,
  co2Cap: (span) => `a CO2 cap of ${span} t`,
  minBalance: (span) => `a lowest balance of ${span}`,
};

function limitsInWords(request: PlanRequest): string {
  const { years } = request;
  const limits = limitsInUse(request).map((kind) => {
    const values = years.flatMap((_, t) => limitIn(request, kind, t) ?? []);
    const when = values.length < years.length ? ` in ${counted(values.length, "year")}` : " a year";
    return (
      LIMIT_WORDS[kind](spanOf(values, LIMITS[kind].unit === "money" ? sumsOf(request).text : whole)) +
      (LIMITS[kind].on === "years" ? when : "")
    );
  });
  return limits.length > 0 ? `${capitalised(limits.join("; "))}.` : "None: each ship decides alone.";
}

const FROM_A_START =
  "The search began from an earlier plan, which stays unless another gains clearly more. Planning afresh may give a slightly different one.";

/** What a plan rests on, as a name and a few sentences each. */
export function assumptionsOf(request: PlanRequest): [name: string, text: string][] {
  const all: [string, string][] = [
    ["Years", yearsInWords(request)],
    ["Fleet", fleetInWords(request)],
    ["Devices and their savings", devicesInWords(request)],
    ["Fuel price a tonne", fuelPricesInWords(request)],
    ["Carbon price a tonne", carbonPricesInWords(request)],
    ["Regulation", rulesInWords(request)],
    ["Limits", limitsInWords(request)],
    ["Fitting and renewal", fittingInWords(request)],
    ["Ranges of savings", rangesInWords(request)],
    ["Delivery", deliveryInWords(request)],
    ["On board and on order", pastInWords(request)],
    ["Deals", dealsInWords(request)],
    ["Earlier plan", request.solver?.start ? FROM_A_START : ""],
  ];
  return all.filter(([, text]) => text);
}
