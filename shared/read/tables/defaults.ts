import { DEFAULT_INTEREST_RATE } from "../../contract/ranges";
import type { PlanRequest, RequestDraft } from "../../contract/request";
import { type Fuel, FUEL_NAMES, fuelBill } from "../../rules/fuels";
import type { Default } from "../account";
import type { Findings } from "../findings";
import { answerTo } from "../review";
import { QUESTIONS } from "../wording/questions";
import { DEFAULTS, WARNINGS } from "../wording/warnings";
import type { FleetRow } from "./fleet";
import type { Prices } from "./prices";

/** The fuel of a fleet that names none: the only one that has a price, or else HFO. */
export function assumedFuel(
  fleet: readonly FleetRow[],
  year: RequestDraft["years"][number],
  findings: Findings,
): Fuel | undefined {
  if (fleet.some(({ ship }) => ship.fuel)) return undefined;
  const priced = Object.keys(year.fuelPrices ?? {}) as Fuel[];
  // Owners quote one oil price for a whole fleet, but a lone LNG price does not make it burn LNG.
  if (priced.length === 1 && !year.fuelPrice && ["VLSFO", "LFO", "MGO"].includes(priced[0])) return priced[0];
  const unused = priced.filter((fuel) => fuel !== "HFO" && !fleet.some(({ ship }) => ship.otherFuels?.[fuel]));
  const at = fleet[0]?.origins.fuelTonnes?.figures.at(0)?.claim.series.spot;
  if (unused.length === 0 || !at) return "HFO";
  if (year.fuelPrice || priced.includes("HFO") || priced.length < 2)
    return findings.warn(at, WARNINGS.unusedPrices(unused)) ?? "HFO";
  const oils = unused.filter((fuel) => fuel === "VLSFO" || fuel === "LFO");
  return (
    (findings.ask(QUESTIONS.whichFuel(unused), {
      at: [at],
      samples: [],
      proposed: oils.length === 1 ? oils[0] : undefined,
      stops: true,
    }) as Fuel | undefined) ?? unused[0]
  );
}

/** Fuel oils that go by each other's names, the nearest first. The IMO's forms list VLSFO under HFO or LFO. */
const SOLD_AS: Readonly<Partial<Record<Fuel, readonly Fuel[]>>> = {
  LFO: ["VLSFO", "HFO"],
  HFO: ["VLSFO", "LFO"],
  VLSFO: ["LFO", "HFO"],
};

/** Gives a fuel oil that is burnt but has no price that of another, if the planner agrees. */
export function withEveryOilPriced(prices: Prices, fleet: readonly FleetRow[], findings: Findings): Prices {
  const isPriced = (fuel: Fuel): boolean =>
    prices.years.some(({ values }) => values.fuelPrice ?? values.fuelPrices?.[fuel]);
  const standIns = FUEL_NAMES.flatMap((fuel): [Fuel, Fuel][] => {
    const others = isPriced(fuel) ? [] : (SOLD_AS[fuel]?.filter(isPriced) ?? []);
    const row = fleet.find(({ ship }) => (ship.fuel === fuel ? ship.fuelTonnes : ship.otherFuels?.[fuel]));
    if (others.length === 0 || !row) return [];
    const at = (row.origins[fuel] ?? row.origins.fuel ?? row.origins.fuelTonnes)?.figures ?? [];
    const proposed = others[0] === "VLSFO" || others.length === 1 ? others[0] : undefined;
    const answer = findings.ask(QUESTIONS.priceOf(fuel, others), { at, samples: [], proposed, stops: true });
    return [[fuel, (answer as Fuel | undefined) ?? others[0]]];
  });
  const copied = <Value>(byFuel: Partial<Record<string, Value>> = {}): Partial<Record<string, Value>> => ({
    ...byFuel,
    ...Object.fromEntries(standIns.flatMap(([fuel, other]) => (byFuel[other] ? [[fuel, byFuel[other]]] : []))),
  });
  const priced = <Year extends { fuelPrices?: object }>(year: Year): Year =>
    year.fuelPrices ? { ...year, fuelPrices: copied(year.fuelPrices) } : year;
  return {
    years: prices.years.map((year) => ({ ...year, values: priced(year.values), origins: copied(year.origins) })),
    scenarios: prices.scenarios.map((scenario) => ({ ...scenario, years: scenario.years.map(priced) })),
  };
}

/** The defaults that move this request's answer. */
export function defaultsOf(
  { years, rules }: PlanRequest,
  fleet: readonly FleetRow[],
  fuel: Fuel | undefined,
  hasRate: boolean,
): Default[] {
  const countsEu = years.some(({ carbonPrice }) => carbonPrice > 0) || rules?.fuelEu;
  const countsCo2 =
    countsEu || rules?.minCii || years.some((year) => year.co2Cap ?? year.globalCarbonPrice ?? year.fuelPrices);
  const lacks = (key: "carbonShare" | "nextDock"): boolean => fleet.every(({ ship }) => ship[key] === undefined);
  const defaults = {
    interestRate: !hasRate && DEFAULTS.interestRate(DEFAULT_INTEREST_RATE),
    fuel: fuel && countsCo2 && DEFAULTS.fuel(fuel),
    carbonShare: countsEu && lacks("carbonShare") && DEFAULTS.carbonShare,
    nextDock: lacks("nextDock") && DEFAULTS.nextDock,
  };
  return Object.entries(defaults).flatMap(([key, text]) => (text ? [{ key, text }] : []));
}

const MORE_YEARS = 10;

/** Offers to count more years, where a device cannot earn its price within the outlook but could in those. */
export function withMoreYears(request: PlanRequest, findings: Findings): PlanRequest {
  const { years, ships, tailYears } = request;
  const payback = (
    ship: (typeof ships)[number],
    { saving, annualCost, upfrontCost }: (typeof ships)[number]["retrofits"][number],
  ): number => upfrontCost / (saving * fuelBill(ship, years.at(-1)!) - annualCost);
  const isCutShort = (ship: (typeof ships)[number], device: (typeof ships)[number]["retrofits"][number]): boolean =>
    !device.fittedYear &&
    payback(ship, device) > years.length &&
    payback(ship, device) < Math.min(device.life ?? Infinity, (years.length + MORE_YEARS) * 0.7) &&
    (ship.lastYear ?? Infinity) > years.at(-1)!.year;
  const ship =
    tailYears === undefined
      ? ships.find((each) => each.retrofits.some((device) => isCutShort(each, device)))
      : undefined;
  if (
    !ship &&
    (tailYears !== undefined || answerTo(findings.answers, QUESTIONS.moreYears(MORE_YEARS).id) === undefined)
  )
    return request;
  const device = ship?.retrofits.find((each) => isCutShort(ship, each));
  const wording = QUESTIONS.moreYears(
    MORE_YEARS,
    ship && device && [`${device.technology} on ${ship.name}`, payback(ship, device), years.length],
  );
  const answer = findings.ask(wording, {
    at: [],
    proposed: String(MORE_YEARS),
    stops: false,
    isOptIn: true,
    isQuiet: true,
  });
  return answer === undefined ? request : { ...request, tailYears: Number(answer) };
}
