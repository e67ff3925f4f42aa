import { fuelBill } from "../rules/fuels";
import { LIMIT_KINDS, type LimitKind, LIMITS } from "./limits";
import type { PlanRequest } from "./request";

// A request may count in millions of dollars or in won, so no sum of money is small or large in itself.

/** A cost of so many times what any ship burns in a year is a way of saying "never", and sets no scale. */
const PLACEHOLDER = 1000;

/** About what a device costs or saves in a year. */
export function usualSum({ ships, years }: PlanRequest): number {
  const bills = ships.map((ship) => fuelBill(ship, years[0]));
  const most = PLACEHOLDER * bills.reduce((largest, bill) => Math.max(largest, bill), 0) || Infinity;
  let largestOfEach = 0;
  ships.forEach(({ retrofits }, v) => {
    let largest = bills[v] / 10;
    for (const { upfrontCost, annualCost } of retrofits)
      largest = Math.max(largest, upfrontCost < most ? upfrontCost : 0, annualCost < most ? annualCost : 0);
    largestOfEach += largest;
  });
  // Cut short, so that the order of the ships leaves no trace in it.
  return Number((largestOfEach / ships.length).toPrecision(6)) || 1;
}

/** A sum too small to matter. For a fleet counted in dollars it is a fraction of a cent. */
export const moneyToleranceOf = (request: PlanRequest): number => 1e-9 * usualSum(request);

/** The power of ten to which its sums are rounded for a planner to type: 1 for a fleet counted in dollars. */
export const roundSumOf = (request: PlanRequest): number =>
  Math.min(1, 10 ** Math.ceil(Math.log10(3e-6 * usualSum(request))));

/** By how much a planner would think of easing a limit. For money it is the cost of the middle device on offer. */
export function stepOf(request: PlanRequest, kind: LimitKind): number {
  const { unit } = LIMITS[kind];
  if (unit !== "money") return unit === "slots" ? 1 : 1000;
  const costs = Float64Array.from(
    request.ships.flatMap(({ retrofits }) => retrofits.map(({ upfrontCost }) => upfrontCost).filter(Boolean)),
  );
  return costs.sort().at(costs.length >> 1) ?? usualSum(request);
}

export type Steps = (kind: LimitKind) => number;

export function stepsOf(request: PlanRequest): Steps {
  const steps = new Map(LIMIT_KINDS.map((kind) => [kind, stepOf(request, kind)]));
  return (kind) => steps.get(kind)!;
}
