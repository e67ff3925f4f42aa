import { limitsInUse } from "./limits";
import type { PlanRequest, Retrofit, Ship } from "./request";

// How much work a solve is allowed, in seconds on the reference core. Callers use it to choose between a call and a job.

/** The longest that one solve may search on a server. Azure gives a batch an hour when it takes its instance away. */
export const MOST_SERVER_SECONDS = 1200;

export const workOfPlan = ({ ships }: PlanRequest): number => 2.5 + ships.length / 1000;
/** Less, since each point starts from its neighbour's plan. */
export const workOfPoint = ({ ships }: PlanRequest): number => 0.5 + ships.length / 1000;

const isAbsent = (value: unknown): boolean => value === undefined;

/** Whether any limit ties ships together. A floor of 0 or less cannot where nothing is paid in advance or fixed. */
export function isCoupled(request: PlanRequest): boolean {
  const { ships, minBalance = 0, rules, tailYears = 0 } = request;
  const neverInDebt = ({ retrofits: [first, second], nextDock, dayRate, dockMonth }: Ship): boolean =>
    !second && [nextDock, dayRate, dockMonth, first?.installYear, first?.life].every(isAbsent) && !first?.upfrontCost;
  return limitsInUse(request).some(
    (kind) =>
      kind !== "minBalance" ||
      minBalance > 0 ||
      tailYears > 0 ||
      rules?.minCii !== undefined ||
      !ships.every(neverInDebt),
  );
}

/** The most states that a ship's recursion holds. Past them it is not exact, and a search takes over. */
export const MOST_STATES = 2 ** 14;
/** A device that wears out has about this many ages to tell apart. */
const AGES = { inYard: 1.5, anyYear: 5 };

/** Past so many states a ship is priced by labelling, whose work hardly grows with them. */
const LABELLED_STATES = 500;

function statesOf({ retrofits, nextDock }: Ship): number {
  const agesOf = ({ life, afloat }: Retrofit): number =>
    life === undefined ? 1 : afloat || nextDock === undefined ? AGES.anyYear : AGES.inYard;
  return Math.min(
    retrofits.reduce((states, device) => states * (1 + agesOf(device)), 1),
    LABELLED_STATES,
  );
}

export function secondsOfRecursion({ ships, years }: PlanRequest): number {
  return ships.reduce((sum, ship) => sum + 1e-6 + 3e-8 * years.length * statesOf(ship), 0);
}

/** It errs towards yes: a device may be absent, be on board to the end, or wear out in any year of its life. */
function mayOutgrowRecursion({ ships, years, tailYears = 0 }: PlanRequest): boolean {
  const lapsesOf = ({ life = Infinity }: Retrofit): number =>
    Math.max(0, Math.min(life, years.length + tailYears - life));
  return ships.some(
    ({ retrofits }) => retrofits.reduce((states, each) => states * (2 + lapsesOf(each)), 1) > MOST_STATES,
  );
}

export function secondsOfSolve(request: PlanRequest, work: number, coupled = isCoupled(request)): number {
  const setUp = request.ships.length * 1e-4 + 3 * secondsOfRecursion(request);
  return coupled || mayOutgrowRecursion(request) || request.solver?.formulation === "paper"
    ? Math.max(request.solver?.timeLimitSeconds ?? work, setUp)
    : setUp;
}

export const secondsOfPlan = (request: PlanRequest): number => secondsOfSolve(request, workOfPlan(request));

/** With neither a plan nor a proof that there is none, the default search tries again with so many times its work. */
export const SECOND_TRY = 3;

/** What that may add. It cannot where fitting nothing is a plan. */
export function secondsOfSecondTry(request: PlanRequest): number {
  const { solver, rules, ships } = request;
  const mayLackPlan =
    rules?.minCii !== undefined ||
    limitsInUse(request).some((kind) => kind === "co2Cap" || kind === "minBalance") ||
    ships.some(({ retrofits }) => retrofits.some(({ installYear }) => installYear !== undefined));
  const isDefault = solver?.timeLimitSeconds === undefined;
  return isDefault && mayLackPlan && isCoupled(request) ? SECOND_TRY * workOfPlan(request) : 0;
}
