import { shipIn } from "../../contract/changes";
import {
  LIMIT_KINDS,
  type LimitedFigure,
  limitIn,
  type LimitKind,
  type LimitRule,
  limitRule,
} from "../../contract/limits";
import { moneyToleranceOf } from "../../contract/money";
import type { PlanRequest } from "../../contract/request";
import { co2Of } from "../../rules/fuels";
import { balanceAfter, CO2_SAVED, flowAt, type FlowSum, scaled, SPEND, YARD_VISIT } from "./flows";

/** A rule that couples ships: their summed use of it may not pass its capacity. */
export interface Limit extends Pick<LimitRule, "figure" | "isFloor"> {
  readonly kind: LimitKind;
  readonly t: number;
  /** As the planner gave it. */
  readonly value: number;
  readonly use: FlowSum;
  readonly capacity: number;
}

const single = (t: number, flow: number, weight = 1): FlowSum => ({ flows: [flowAt(t, flow)], weights: [weight] });

/** Each figure in year t: what it is with no devices, and how the ships' flows change it. */
const FIGURES: Record<LimitedFigure, (request: PlanRequest, t: number) => [unfitted: number, change: FlowSum]> = {
  spend: (_, t) => [0, single(t, SPEND)],
  yardVisits: (_, t) => [0, single(t, YARD_VISIT)],
  co2: (request, t) => [unfittedCo2(request, request.years[t].year), single(t, CO2_SAVED, -1)],
  balance: ({ interestRate }, t) => [0, balanceAfter(t, interestRate)],
};

/** Lets a sum that is exactly at its limit pass despite rounding. It is half of what the audit forgives. */
const leeway = (size: number, moneyTolerance: number): number => 5e-4 * moneyTolerance + 5e-12 * Math.abs(size);

/** The limits at the yard by year, and then each other kind by year. */
export function fleetLimits(request: PlanRequest): Limit[] {
  const money = moneyToleranceOf(request);
  const limits = LIMIT_KINDS.flatMap((kind) =>
    request.years.flatMap((_, t): Limit[] => {
      const value = limitIn(request, kind, t);
      if (value === undefined) return [];
      const { figure, isFloor, unit } = limitRule(kind);
      const [unfitted, change] = FIGURES[figure](request, t);
      const sign = isFloor ? -1 : 1;
      return [
        {
          kind,
          figure,
          isFloor,
          t,
          value,
          use: scaled(change, sign),
          capacity: sign * (value - unfitted) + leeway(value, unit === "money" ? money : 1e-3),
        },
      ];
    }),
  );
  return [...limits.filter(isAtTheYard).sort((a, b) => a.t - b.t), ...limits.filter((limit) => !isAtTheYard(limit))];
}

/** A budget or a slot count, which a ship's own dynamic programme can respect. */
export const isAtTheYard = ({ figure, isFloor }: Limit): boolean =>
  !isFloor && (figure === "spend" || figure === "yardVisits");

function unfittedCo2({ ships }: PlanRequest, year: number): number {
  let tonnes = 0;
  for (const ship of ships) {
    const { firstYear = year, lastYear = year } = ship;
    if (firstYear <= year && year <= lastYear) tonnes += co2Of(shipIn(ship, year));
  }
  return tonnes;
}
