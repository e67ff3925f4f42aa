import { limitsInUse } from "./limits";
import type { PlanRequest, Ship } from "./request";

// How much work a solve is allowed, in seconds on the reference core. Callers use it to choose between a call and a job.

export const workOfPlan = ({ ships }: PlanRequest): number => 2.5 + ships.length / 1000;
/** Less, since each point starts from its neighbour's plan. */
export const workOfPoint = ({ ships }: PlanRequest): number => 0.5 + ships.length / 1000;

/** Whether any limit ties ships together. A floor of 0 or less cannot where nothing is paid in advance or fixed. */
export function isCoupled(request: PlanRequest): boolean {
  const { ships, minBalance = 0, rules } = request;
  const neverInDebt = ({ retrofits: [first, second], nextDock }: Ship): boolean =>
    !second && nextDock === undefined && !first?.upfrontCost && first?.installYear === undefined;
  return limitsInUse(request).some(
    (kind) => kind !== "minBalance" || minBalance > 0 || rules?.minCii !== undefined || !ships.every(neverInDebt),
  );
}

export function secondsOfRecursion({ ships, years }: PlanRequest): number {
  return ships.reduce((sum, { retrofits }) => sum + 1e-6 + 3e-8 * years.length * 2 ** retrofits.length, 0);
}

export function secondsOfSolve(request: PlanRequest, work: number, coupled = isCoupled(request)): number {
  const setUp = request.ships.length * 1e-4 + 3 * secondsOfRecursion(request);
  return coupled || request.solver?.formulation === "paper"
    ? Math.max(request.solver?.timeLimitSeconds ?? work, setUp)
    : setUp;
}

export const secondsOfPlan = (request: PlanRequest): number => secondsOfSolve(request, workOfPlan(request));
