import { horizonOf } from "../contract/changes";
import { LIMIT_KINDS, limitedFigure, limitIn, type LimitKind, limitRule } from "../contract/limits";
import { moneyToleranceOf } from "../contract/money";
import type { PlanRequest, Ship } from "../contract/request";
import type { Install, ShipResult, YearResult } from "../contract/result";
import { type Sums, sumsOf } from "../contract/sums";
import { counted, amount, whole } from "../words";
import { areRivals, arrivesInTime, canFit, type Fitting, historyOf, inService, lapseOf } from "./calendar";
import { ratingBreaches, ratingsOf } from "./ratings";
import { addShipYear, type Flows, noFlows } from "./ship-year";

// The audit follows the rules to the letter, one ship and year at a time. It shares no code with the solver
// but the request itself, in contract/, and the regulations, in rules/.

export interface Audit {
  readonly npv: number;
  readonly finalBalance: number;
  readonly residualValue: number;
  /** The cash of each year after the plan. */
  readonly tail: readonly number[];
  /** Still owed on loans when those years end. */
  readonly closingDebt: number;
  readonly onBoardNpv: number;
  readonly chartererNpv: number;
  readonly ships: readonly ShipResult[];
  readonly years: readonly YearResult[];
  /** Every rule that the plan breaks, in the planner's words. */
  readonly breaches: readonly string[];
}

/** Recomputes every figure of a plan from its installs, and checks every rule. */
export function auditPlan(request: PlanRequest, installs: readonly Install[]): Audit {
  const breaches: string[] = [];
  const fittings = fittingsByShip(request, installs, breaches);
  const growth = 1 + request.interestRate;
  const totals = Array.from({ length: horizonOf(request) }, noFlows);

  let [onBoardNpv, chartererNpv] = [0, 0];
  const ships = request.ships.map((ship, v): ShipResult => {
    const cii = ratingsOf(request, ship, fittings[v]);
    breaches.push(...shipBreaches(request, ship, fittings[v]), ...ratingBreaches(request, ship, cii));
    const value = valueOfShip(request, ship, fittings[v], totals);
    onBoardNpv += value.onBoardNpv;
    chartererNpv += value.chartererNpv;
    return { name: ship.name, npv: value.npv, chartererNpv: value.chartererNpv, ...(cii.length > 0 && { cii }) };
  });

  let balance = 0;
  let turnover = 0;
  const moneyTolerance = moneyToleranceOf(request);
  const years = request.years.map((row, t): YearResult => {
    const { spend, cash } = totals[t];
    balance = (balance - spend) * growth + cash;
    turnover = (turnover + spend) * growth + Math.abs(cash);
    const year = { year: row.year, ...totals[t], balance };
    breaches.push(...yearBreaches(request, t, year, turnover, moneyTolerance));
    return year;
  });
  const tail = totals.slice(years.length).map(({ cash }) => cash);
  const closingDebt = totals[totals.length - 1].debt;
  const residualValue = tail.reduceRight((later, cash) => (later + cash) / growth, 0 - closingDebt);
  const npv = (balance + residualValue) / growth ** years.length;
  return {
    npv,
    finalBalance: balance,
    residualValue,
    tail,
    closingDebt,
    onBoardNpv,
    chartererNpv,
    ships,
    years,
    breaches,
  };
}

/** Present values at the plan's start. */
export interface ShipValue {
  readonly npv: number;
  readonly chartererNpv: number;
  readonly onBoardNpv: number;
}

/** What one ship's fittings are worth, whatever rules they break. Each year's flows are added to its entry of `totals`. */
export function valueOfShip(
  request: PlanRequest,
  ship: Ship,
  fittings: readonly Fitting[],
  totals: readonly Flows[] = Array.from({ length: horizonOf(request) }, noFlows),
): ShipValue {
  const growth = 1 + request.interestRate;
  let [owner, charterer, onBoard, debt] = [0, 0, 0, 0];
  totals.forEach((total, t) => {
    const money = addShipYear(total, request, ship, fittings, t);
    owner = (owner - money.spend) * growth + money.cash;
    charterer = (charterer - money.chartererPaid) * growth + money.chartererSaving;
    onBoard = onBoard * growth + money.onBoardCash;
    debt = money.debt;
  });
  const grown = growth ** totals.length;
  return { npv: (owner - debt) / grown, chartererNpv: charterer / grown, onBoardNpv: onBoard / grown };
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
    else if (retrofit.fittedYear !== undefined && !retrofit.life)
      breaches.push(`${ship}: ${technology} is on board already.`);
    else if (fittings[v].some((other) => other.retrofit === retrofit && (!retrofit.life || other.year === year)))
      breaches.push(`${ship}: ${technology} is fitted twice.`);
    else fittings[v].push({ retrofit, year });
  }
  return fittings;
}

function whyClosed(request: PlanRequest, ship: Ship, { retrofit, year }: Fitting): string {
  const { earliestYear = year } = retrofit;
  if (!inService(ship, year)) return "when the ship is not in service";
  if (year < earliestYear) return `before its earliest year, ${earliestYear}`;
  return arrivesInTime(request, ship, retrofit, year) ? "when the ship does not dock" : "before it can be delivered";
}

/** The rules of one ship's calendar, groups and fixed years that its fittings break. */
export function shipBreaches(request: PlanRequest, ship: Ship, fittings: readonly Fitting[]): string[] {
  const breaches: string[] = [];
  const clash = (a: Fitting, b: Fitting): boolean =>
    areRivals(a.retrofit, b.retrofit) && a.year < lapseOf(b) && b.year < lapseOf(a);
  const earlier = historyOf(ship);
  for (const fitting of fittings) {
    const { retrofit, year } = fitting;
    const { technology } = retrofit;
    const rival = earlier.find((other) => clash(fitting, other));
    if (rival)
      breaches.push(`${rival.retrofit.technology} and ${technology} are of one group, and only one may be on board.`);
    if (!canFit(request, ship, retrofit, year))
      breaches.push(`${technology} is fitted in ${year}, ${whyClosed(request, ship, fitting)}.`);
    earlier.push(fitting);
  }
  for (const retrofit of ship.retrofits) {
    if (retrofit.installYear === undefined) continue;
    const years = fittings.filter((fitting) => fitting.retrofit === retrofit).map(({ year }) => year);
    if (Math.min(...years) === retrofit.installYear) continue;
    const fault = years.includes(retrofit.installYear) ? "fitted before then" : "not fitted then";
    breaches.push(`${retrofit.technology} is fixed for ${retrofit.installYear}, but is ${fault}.`);
  }
  return breaches.map((breach) => `${ship.name}: ${breach}`);
}

/** What adding up floating-point numbers of this size can be out by. */
const rounding = (size: number, moneyTolerance: number): number => 1e-3 * moneyTolerance + 1e-11 * size;

const BREACHES: Record<LimitKind, (excess: number, limit: number, sums: Sums) => string> = {
  budget: (excess, limit, { decimals }) =>
    `the spend is ${amount(excess, decimals)} over the budget of ${amount(limit, decimals)}.`,
  yardSlots: (excess, limit) => `the plan takes ${counted(limit + excess, "yard slot")}, and the limit is ${limit}.`,
  co2Cap: (excess, limit) => `CO2 is ${amount(excess)} t over the cap of ${whole(limit)} t.`,
  minBalance: (excess, limit, { decimals }) =>
    `the balance is ${amount(excess, decimals)} below the lowest allowed, ${amount(limit, decimals)}.`,
};

function yearBreaches(
  request: PlanRequest,
  t: number,
  year: YearResult,
  turnover: number,
  moneyTolerance: number,
): string[] {
  return LIMIT_KINDS.flatMap((kind) => {
    const [limit, { figure, isFloor, unit }] = [limitIn(request, kind, t), limitRule(kind)];
    if (limit === undefined) return [];
    const excess = (limitedFigure(request, kind, year) - limit) * (isFloor ? -1 : 1);
    return excess > rounding(figure === "balance" ? turnover : limit, unit === "money" ? moneyTolerance : 1e-3)
      ? [`${year.year}: ${BREACHES[kind](excess, limit, sumsOf(request))}`]
      : [];
  });
}
