import { horizonOf } from "../contract/changes";
import { LIMIT_KINDS, limitIn, type LimitKind, limitRule } from "../contract/limits";
import { trifleOf } from "../contract/money";
import type { PlanRequest, Ship } from "../contract/request";
import type { Install, ShipResult, YearResult } from "../contract/result";
import { type Sums, sumsOf } from "../contract/sums";
import { counted, amount, whole } from "../words";
import { canFit, type Fitting, inService } from "./calendar";
import { ratingBreaches, ratingsOf } from "./ratings";
import { addShipYear, noFlows } from "./ship-year";

// The audit follows the rules to the letter, one ship and year at a time. It shares only rules/ with the solver.

export interface Audit {
  readonly npv: number;
  readonly finalBalance: number;
  readonly residualValue: number;
  /** The cash of each year after the plan. */
  readonly tail: readonly number[];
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

  const ships = request.ships.map((ship, v): ShipResult => {
    const cii = ratingsOf(request, ship, fittings[v]);
    breaches.push(...shipBreaches(ship, fittings[v]), ...ratingBreaches(request, ship, cii));
    let balance = 0;
    totals.forEach((total, t) => {
      const { spend, cash } = addShipYear(total, request, ship, fittings[v], t);
      balance = (balance - spend) * growth + cash;
    });
    return { name: ship.name, npv: balance / growth ** totals.length, ...(cii.length > 0 && { cii }) };
  });

  let balance = 0;
  let turnover = 0;
  const trifle = trifleOf(request);
  const years = request.years.map((row, t): YearResult => {
    const { spend, cash } = totals[t];
    balance = (balance - spend) * growth + cash;
    turnover = (turnover + spend) * growth + Math.abs(cash);
    const year = { year: row.year, ...totals[t], balance };
    breaches.push(...yearBreaches(request, t, year, turnover, trifle));
    return year;
  });
  const tail = totals.slice(years.length).map(({ cash }) => cash);
  const residualValue = tail.reduceRight((later, cash) => (later + cash) / growth, 0);
  const npv = (balance + residualValue) / growth ** years.length;
  return { npv, finalBalance: balance, residualValue, tail, ships, years, breaches };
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
    else if (fittings[v].some((other) => other.retrofit === retrofit && (!retrofit.life || other.year === year)))
      breaches.push(`${ship}: ${technology} is fitted twice.`);
    else fittings[v].push({ retrofit, year });
  }
  return fittings;
}

function shipBreaches(ship: Ship, fittings: readonly Fitting[]): string[] {
  const breaches: string[] = [];
  const lapseOf = ({ retrofit, year }: Fitting): number => year + (retrofit.life ?? Infinity);
  const clash = (a: Fitting, b: Fitting): boolean =>
    a.retrofit !== b.retrofit && a.retrofit.group === b.retrofit.group && a.year < lapseOf(b) && b.year < lapseOf(a);
  fittings.forEach((fitting, index) => {
    const { retrofit, year } = fitting;
    const { technology, group, earliestYear = year } = retrofit;
    const rival = group !== undefined && fittings.slice(0, index).find((other) => clash(fitting, other));
    if (rival)
      breaches.push(`${rival.retrofit.technology} and ${technology} are of one group, and only one may be on board.`);
    if (canFit(ship, retrofit, year)) return;
    const when = !inService(ship, year)
      ? "when the ship is not in service"
      : year < earliestYear
        ? `before its earliest year, ${earliestYear}`
        : "when the ship does not dock";
    breaches.push(`${technology} is fitted in ${year}, ${when}.`);
  });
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
const rounding = (size: number, trifle: number): number => 1e-3 * trifle + 1e-11 * size;

const BREACHES: Record<LimitKind, (excess: number, limit: number, sums: Sums) => string> = {
  budget: (excess, limit, { decimals }) =>
    `the spend is ${amount(excess, decimals)} over the budget of ${amount(limit, decimals)}.`,
  yardSlots: (excess, limit) => `the plan takes ${counted(limit + excess, "yard slot")}, and the limit is ${limit}.`,
  co2Cap: (excess, limit) => `CO2 is ${amount(excess)} t over the cap of ${whole(limit)} t.`,
  minBalance: (excess, limit, { decimals }) =>
    `the balance is ${amount(excess, decimals)} below the lowest allowed, ${amount(limit, decimals)}.`,
};

function yearBreaches(request: PlanRequest, t: number, year: YearResult, turnover: number, trifle: number): string[] {
  return LIMIT_KINDS.flatMap((kind) => {
    const [limit, { figure, isFloor, unit }] = [limitIn(request, kind, t), limitRule(kind)];
    if (limit === undefined) return [];
    const excess = isFloor ? limit - year[figure] : year[figure] - limit;
    return excess > rounding(figure === "balance" ? turnover : limit, unit === "money" ? trifle : 1e-3)
      ? [`${year.year}: ${BREACHES[kind](excess, limit, sumsOf(request))}`]
      : [];
  });
}
