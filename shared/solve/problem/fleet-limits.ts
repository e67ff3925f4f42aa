import type { LimitKind } from "../../contract/limits";
import type { PlanRequest } from "../../contract/request";
import { CO2_PER_TONNE } from "../../rules/fuels";
import { balanceAfter, CO2_SAVED, flowAt, type FlowSum, scaled, SPEND, YARD_VISIT } from "./flows";

/** A rule that couples ships: their summed use of it may not pass its capacity. */
export interface Limit {
  readonly kind: LimitKind;
  readonly t: number;
  readonly use: FlowSum;
  readonly capacity: number;
}

/** Lets a sum that is exactly at its limit pass despite rounding. It is half of what the audit forgives. */
const leeway = (size: number): number => 5e-7 + 5e-12 * Math.abs(size);

/** Budgets and slots first, then CO2 caps, then the balance; each by year. */
export function fleetLimits(request: PlanRequest): Limit[] {
  const { years, minBalance, interestRate } = request;
  const limit = (kind: LimitKind, t: number, use: FlowSum, capacity: number, size = capacity): Limit[] => [
    { kind, t, use, capacity: capacity + leeway(size) },
  ];
  const single = (t: number, flow: number, weight = 1): FlowSum => ({ flows: [flowAt(t, flow)], weights: [weight] });
  return [
    ...years.flatMap(({ budget, yardSlots }, t) => [
      ...(budget === undefined ? [] : limit("budget", t, single(t, SPEND), budget)),
      ...(yardSlots === undefined ? [] : limit("yardSlots", t, single(t, YARD_VISIT), yardSlots)),
    ]),
    ...years.flatMap(({ co2Cap, year }, t) =>
      co2Cap === undefined
        ? []
        : limit("co2Cap", t, single(t, CO2_SAVED, -1), co2Cap - unfittedCo2(request, year), co2Cap),
    ),
    ...years.flatMap((_, t) =>
      minBalance === undefined ? [] : limit("minBalance", t, scaled(balanceAfter(t, interestRate), -1), -minBalance),
    ),
  ];
}

/** A budget or a slot count, which a ship's own recursion can respect. */
export const isAtTheYard = ({ kind }: Limit): boolean => kind === "budget" || kind === "yardSlots";

function unfittedCo2({ ships }: PlanRequest, year: number): number {
  let tonnes = 0;
  for (const { firstYear = year, lastYear = year, fuelTonnes, fuel } of ships) {
    if (firstYear <= year && year <= lastYear) tonnes += fuelTonnes * CO2_PER_TONNE[fuel];
  }
  return tonnes;
}
