import { LIMIT_KINDS, limitIn, type LimitKind, limitRule } from "../contract/limits";
import type { PlanRequest, Ship, Year } from "../contract/request";
import type { Install, ShipResult, YearResult } from "../contract/result";
import { fuelEuCharge, pricedCarbon } from "../rules/eu";
import { CO2_PER_TONNE } from "../rules/fuels";
import { counted, whole } from "../words";
import { docksIn, type Fitting, inService } from "./calendar";
import { ratingBreaches, ratingsOf } from "./ratings";

// The audit follows the rules to the letter, one ship and year at a time. It shares only rules/ with the solver.

export interface Audit {
  readonly npv: number;
  readonly finalBalance: number;
  readonly ships: readonly ShipResult[];
  readonly years: readonly YearResult[];
  /** Every rule that the plan breaks, in the planner's words. */
  readonly breaches: readonly string[];
}

type Flows = { -readonly [Key in Exclude<keyof YearResult, "year" | "balance">]: number };

const noFlows = (): Flows => ({
  spend: 0,
  cash: 0,
  fuelSaving: 0,
  carbonSaving: 0,
  fuelEuSaving: 0,
  annualCost: 0,
  fuelSaved: 0,
  co2Saved: 0,
  co2: 0,
  yardVisits: 0,
});

function addTo(total: Flows, flows: Flows): void {
  total.spend += flows.spend;
  total.cash += flows.cash;
  total.fuelSaving += flows.fuelSaving;
  total.carbonSaving += flows.carbonSaving;
  total.fuelEuSaving += flows.fuelEuSaving;
  total.annualCost += flows.annualCost;
  total.fuelSaved += flows.fuelSaved;
  total.co2Saved += flows.co2Saved;
  total.co2 += flows.co2;
  total.yardVisits += flows.yardVisits;
}

/** Recomputes every figure of a plan from its installs, and checks every rule. */
export function auditPlan(request: PlanRequest, installs: readonly Install[]): Audit {
  const breaches: string[] = [];
  const fittings = fittingsByShip(request, installs, breaches);
  const growth = 1 + request.interestRate;
  const totals = request.years.map(noFlows);

  const ships = request.ships.map((ship, v): ShipResult => {
    const cii = ratingsOf(request, ship, fittings[v]);
    breaches.push(...shipBreaches(ship, fittings[v]), ...ratingBreaches(request, ship, cii));
    let balance = 0;
    request.years.forEach((row, t) => {
      const flows = shipFlows(request, ship, fittings[v], row);
      balance = (balance - flows.spend) * growth + flows.cash;
      addTo(totals[t], flows);
    });
    return { name: ship.name, npv: balance / growth ** request.years.length, ...(cii.length > 0 && { cii }) };
  });

  let balance = 0;
  let turnover = 0;
  const years = request.years.map((row, t): YearResult => {
    const { spend, cash } = totals[t];
    balance = (balance - spend) * growth + cash;
    turnover = (turnover + spend) * growth + Math.abs(cash);
    const year = { year: row.year, ...totals[t], balance };
    breaches.push(...yearBreaches(request, t, year, turnover));
    return year;
  });
  return { npv: balance / growth ** years.length, finalBalance: balance, ships, years, breaches };
}

/** The installs of each ship, in the request's order. Those that name nothing in the request are breaches. */
export function fittingsByShip(
  request: PlanRequest,
  installs: readonly Install[],
  breaches: string[] = [],
): Fitting[][] {
  const indexOf = new Map(request.ships.map((ship, v) => [ship.name, v]));
  const fittings = request.ships.map((): Fitting[] => []);
  for (const { ship, technology, year } of installs) {
    const v = indexOf.get(ship) ?? -1;
    const retrofit = request.ships[v]?.retrofits.find((option) => option.technology === technology);
    if (!retrofit) breaches.push(`${ship}: ${technology} is not among the fleet's options.`);
    else if (!request.years.some((row) => row.year === year))
      breaches.push(`${ship}: ${year} is not a year of the plan.`);
    else if (fittings[v].some((other) => other.retrofit === retrofit))
      breaches.push(`${ship}: ${technology} is fitted twice.`);
    else fittings[v].push({ retrofit, year });
  }
  return fittings;
}

function shipFlows({ rules }: PlanRequest, ship: Ship, fittings: readonly Fitting[], row: Year): Flows {
  const flows = noFlows();
  // A planner's own plan may fit a ship that is not in service. That is a breach, but the device is still paid for.
  for (const { retrofit, year } of fittings) {
    if (year !== row.year) continue;
    flows.spend += retrofit.upfrontCost;
    flows.yardVisits = 1;
  }
  if (!inService(ship, row.year)) return flows;
  let shareBurnt = 1;
  for (const { retrofit, year } of fittings) {
    if (year > row.year) continue;
    shareBurnt *= 1 - retrofit.saving;
    flows.annualCost += retrofit.annualCost;
  }
  if (flows.yardVisits && !docksIn(ship, row.year)) flows.spend += ship.extraDockCost ?? 0;
  const fuelPrice = row.fuelPrices?.[ship.fuel] ?? row.fuelPrice ?? 0;
  flows.fuelSaved = ship.fuelTonnes * (1 - shareBurnt);
  flows.co2Saved = flows.fuelSaved * CO2_PER_TONNE[ship.fuel];
  flows.fuelSaving = ship.ownerShare * flows.fuelSaved * fuelPrice;
  const ownTonnesInScope = ship.ownerShare * flows.fuelSaved * ship.carbonShare;
  flows.carbonSaving = ownTonnesInScope * pricedCarbon(rules, ship, row.year) * row.carbonPrice;
  flows.fuelEuSaving = ownTonnesInScope * fuelEuCharge(rules, ship, row.year);
  flows.cash = flows.fuelSaving + flows.carbonSaving + flows.fuelEuSaving - flows.annualCost;
  flows.co2 = ship.fuelTonnes * shareBurnt * CO2_PER_TONNE[ship.fuel];
  return flows;
}

function shipBreaches(ship: Ship, fittings: readonly Fitting[]): string[] {
  const breaches: string[] = [];
  fittings.forEach(({ retrofit: { technology, group }, year }, index) => {
    const rival = fittings.slice(0, index).find((other) => group !== undefined && other.retrofit.group === group);
    if (rival)
      breaches.push(`${rival.retrofit.technology} and ${technology} are of one group, and only one may be fitted.`);
    if (!inService(ship, year)) breaches.push(`${technology} is fitted in ${year}, when the ship is not in service.`);
    else if (!docksIn(ship, year) && ship.extraDockCost === undefined) {
      breaches.push(`${technology} is fitted in ${year}, when the ship does not dock.`);
    }
  });
  for (const retrofit of ship.retrofits) {
    if (retrofit.installYear === undefined) continue;
    if (fittings.some((fitting) => fitting.retrofit === retrofit && fitting.year === retrofit.installYear)) continue;
    breaches.push(`${retrofit.technology} is fixed for ${retrofit.installYear}, but is not fitted then.`);
  }
  return breaches.map((breach) => `${ship.name}: ${breach}`);
}

/** What adding up floating-point numbers of this size can be out by. */
const rounding = (size: number): number => 1e-6 + 1e-11 * size;

const BREACHES: Record<LimitKind, (excess: number, limit: number) => string> = {
  budget: (excess, limit) => `the spend is ${whole(excess)} over the budget of ${whole(limit)}.`,
  yardSlots: (excess, limit) => `the plan takes ${counted(limit + excess, "yard slot")}, and the limit is ${limit}.`,
  co2Cap: (excess, limit) => `CO2 is ${whole(excess)} t over the cap of ${whole(limit)} t.`,
  minBalance: (excess, limit) => `the balance is ${whole(excess)} below the lowest allowed, ${whole(limit)}.`,
};

function yearBreaches(request: PlanRequest, t: number, year: YearResult, turnover: number): string[] {
  return LIMIT_KINDS.flatMap((kind) => {
    const [limit, { figure, isFloor }] = [limitIn(request, kind, t), limitRule(kind)];
    if (limit === undefined) return [];
    const excess = isFloor ? limit - year[figure] : year[figure] - limit;
    return excess > rounding(figure === "balance" ? turnover : limit)
      ? [`${year.year}: ${BREACHES[kind](excess, limit)}`]
      : [];
  });
}
