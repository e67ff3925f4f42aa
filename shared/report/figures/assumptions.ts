import { shipIn } from "../../contract/changes";
import { limitIn, type LimitKind, LIMITS, limitsInUse } from "../../contract/limits";
import { firstOrderMonth, monthName } from "../../contract/months";
import { DEFAULT_PROPULSION_SHARE, MAXIMA } from "../../contract/ranges";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import { isMeasured, triangleOf } from "../../contract/saving-range";
import { sumsOf } from "../../contract/sums";
import { groupedBy } from "../../grouped";
import { type Fuel, FUEL_NAMES, tonnesOf } from "../../rules/fuels";
import { capitalised, counted, figure, listed, percent, price, whole, yearSpan } from "../../words";
import { ciiAfter2030 } from "./cii-cover";
import { technologiesOf } from "./matrix";

const MOST_DEVICES = MAXIMA.retrofitsPerShip;

/** "600", or "450 to 900". */
function spanOf(values: readonly number[], show: (value: number) => string = whole): string {
  const [low, high] = [Math.min, Math.max].map((pick) => show(values.reduce((a, b) => pick(a, b))));
  return low === high ? low : `${low} to ${high}`;
}

/** Those of the sentences that apply. */
const sentences = (...all: unknown[]): string => all.filter((each) => each && typeof each === "string").join(" ");

const devicesOf = ({ ships }: PlanRequest): Retrofit[] => ships.flatMap(({ retrofits }) => retrofits);

/** The technologies that have a field, each with its values: "Coating (5 years)". */
function devicesWith(request: PlanRequest, field: keyof Retrofit, show: (values: number[]) => string): string {
  const values = new Map<string, number[]>();
  for (const { technology, [field]: value } of devicesOf(request))
    if (value && !values.get(technology)?.push(Number(value))) values.set(technology, [Number(value)]);
  return listed(
    [...values].map(([name, each]) => name + show(each)),
    MOST_DEVICES,
  );
}

const inBrackets =
  (unit: string) =>
  (values: readonly number[]): string =>
    ` (${spanOf(values, figure)} ${unit}${values.every((value) => value === 1) ? "" : "s"})`;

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

function devicesInWords(request: PlanRequest): string {
  const all = devicesOf(request);
  const savingOf = (name: string): string => {
    const own = all.filter(({ technology }) => technology === name);
    const loads = [...new Set(own.map(({ savesOn = "all" }) => savesOn))];
    const savings = own.map(({ saving }) => saving);
    return spanOf(savings, percent) + (loads.join() === "all" ? "" : ` of ${listed(loads, loads.length, "or")} fuel`);
  };
  const devices = technologiesOf(request).map((name, k) => (k < MOST_DEVICES ? `${name} (${savingOf(name)})` : name));
  const shares = request.ships
    .filter(({ retrofits }) => retrofits.some(({ savesOn = "all" }) => savesOn !== "all"))
    .map(({ propulsionShare = DEFAULT_PROPULSION_SHARE }) => propulsionShare);
  return sentences(
    `${listed(devices, MOST_DEVICES) || "None"}.`,
    shares.length > 0 && `Propulsion takes ${spanOf(shares, percent)} of a ship's fuel.`,
  );
}

function fittingInWords(request: PlanRequest): string {
  const lives = devicesWith(request, "life", inBrackets("year"));
  const afloat = devicesWith(request, "afloat", () => "");
  const earliest = devicesWith(request, "earliestYear", (years) => ` (${spanOf(years, String)})`);
  const offHire = devicesWith(request, "offHireDays", inBrackets("day"));
  return sentences(
    lives && `Lapsing unless renewed: ${lives}.`,
    afloat && `Fitted afloat, in any year: ${afloat}.`,
    earliest && `Not before a given year: ${earliest}.`,
    offHire && `Off hire, at each ship's day rate: ${offHire}.`,
  );
}

const inShares = (values: readonly number[]): string => ` (${spanOf(values, percent)})`;

function deliveryInWords(request: PlanRequest): string {
  const leads = devicesWith(request, "leadMonths", inBrackets("month"));
  if (!leads && request.orderDate === undefined) return "";
  return sentences(
    `Orders can be placed from ${monthName(firstOrderMonth(request))}.`,
    leads && `From order to fitting: ${leads}.`,
    leads &&
      request.ships.some(({ dockMonth }) => !dockMonth) &&
      "A ship with no docking month is taken to be fitted in June.",
  );
}

function pastInWords(request: PlanRequest): string {
  const count = (test: (device: Retrofit) => unknown): number => devicesOf(request).filter(test).length;
  const [onBoard, signed] = [count(({ fittedYear }) => fittedYear !== undefined), count(({ ordered }) => ordered)];
  const paid = devicesOf(request).reduce((sum, device) => sum + (device.paid ?? 0), 0);
  return sentences(
    onBoard &&
      `${counted(onBoard, "device was", "devices were")} fitted before the plan. The NPV and all that is saved count against fitting nothing more.`,
    signed &&
      `${counted(signed, "order is", "orders are")} signed. What is still to pay counts in the budgets and the NPV.`,
    paid && `${sumsOf(request).inWords(paid)} is paid already, and counts in neither.`,
  );
}

function dealsInWords(request: PlanRequest): string {
  const [grants, parts] = (["grant", "chartererPays"] as const).map((field) => devicesWith(request, field, inShares));
  const { loan, budgetOmitsOffHire } = request;
  return sentences(
    grants && `Grants, as a share of the price: ${grants}.`,
    parts && `A charterer's part, at the next chance to fit: ${parts}.`,
    loan &&
      `A loan pays ${percent(loan.share)} of the owner's part of each price, at ${percent(loan.rate)} over ${counted(loan.years, "year")}. The budgets, the interest rate and the IRR are those of the owner's own money.`,
    budgetOmitsOffHire && "Lost hire does not come out of the budgets.",
  );
}

function rangesInWords(request: PlanRequest): string {
  const ranged = devicesOf(request).filter((device) => !isMeasured(device) && triangleOf(device));
  const ranges = groupedBy(ranged, ({ technology }) => technology).map((own) => {
    const ends = own.flatMap((device) => [triangleOf(device)!.low, triangleOf(device)!.high]);
    return own[0].technology + inShares(ends);
  });
  return ranges.length > 0 ? `${listed(ranges, MOST_DEVICES)}. The plan uses each device's likeliest saving.` : "";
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
