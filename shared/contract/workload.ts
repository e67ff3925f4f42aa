import { limitsInUse } from "./limits";
import type { PlanRequest, Retrofit, Ship } from "./request";

// How much work a solve is allowed, in seconds on the reference core. Callers use it to choose between a call and a job.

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

/** A device that wears out has about this many ages to tell apart, and the recursion holds at most so many states. */
const AGES = { inYard: 1.5, anyYear: 5, mostStates: 2 ** 14 };

function statesOf({ retrofits, nextDock }: Ship): number {
  const agesOf = ({ life, afloat }: Retrofit): number =>
    life === undefined ? 1 : afloat || nextDock === undefined ? AGES.anyYear : AGES.inYard;
  return Math.min(
    retrofits.reduce((states, device) => states * (1 + agesOf(device)), 1),
    AGES.mostStates,
  );
}

export function secondsOfRecursion({ ships, years }: PlanRequest): number {
  return ships.reduce((sum, ship) => sum + 1e-6 + 3e-8 * years.length * statesOf(ship), 0);
}

export function secondsOfSolve(request: PlanRequest, work: number, coupled = isCoupled(request)): number {
  const setUp = request.ships.length * 1e-4 + 3 * secondsOfRecursion(request);
  return coupled || request.solver?.formulation === "paper"
    ? Math.max(request.solver?.timeLimitSeconds ?? work, setUp)
    : setUp;
}

export const secondsOfPlan = (request: PlanRequest): number => secondsOfSolve(request, workOfPlan(request));
