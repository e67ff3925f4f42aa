import type { PlanRequest } from "../../contract/request";
import { flowAt, flowCount } from "../../solve/fleet/flows";
import { fleetProblem, type Problem } from "../../solve/fleet/problem";
import { roomAtTheYard, scheduleOf, termsAt } from "../../solve/fleet/schedule";
import type { Fittings } from "../../solve/ship/fittings";
import type { ShipOptions } from "../../solve/ship/ship-options";
import { bestSchedule } from "../../solve/subproblem/best-schedule";

// Plans that take no search. They are good enough to tell where a sweep is worth looking.

/** A larger fleet is judged by so many of its ships, each with so many seconds of work. */
const SAMPLE = { ships: 40, seconds: 0.002 };

export function sampleOf(request: PlanRequest): PlanRequest {
  const every = Math.ceil(request.ships.length / SAMPLE.ships);
  return { ...request, ships: request.ships.filter((_, v) => v % every === 0) };
}

export interface ShipPlan {
  readonly ship: number;
  readonly options: ShipOptions;
  readonly fittings: Fittings;
}

/** Each ship takes its best schedule, in turn: with no limits, or within what those before it leave of budgets and slots. */
export function quickPlan(request: PlanRequest, keepsLimits = false): { problem: Problem; plans: ShipPlan[] } {
  const limited = fleetProblem(request);
  const problem = keepsLimits ? limited : { ...limited, limits: [] };
  const [terms, left] = [termsAt(problem), problem.limits.map(({ capacity }) => capacity)];
  const plans = problem.groups.flatMap(({ options, ships }) =>
    ships.map((ship) => {
      const within = { ...terms, room: roomAtTheYard(problem, left) };
      const { fittings = [] } =
        bestSchedule({ ship: options, terms: within, workspace: problem.workspace, mostSeconds: SAMPLE.seconds }) ?? {};
      const { limits, amounts } = scheduleOf(problem, options, fittings);
      limits.forEach((r, i) => (left[r] -= amounts[i]));
      return { ship, options, fittings };
    }),
  );
  return { problem, plans };
}

/** By year: what the fleet would spend, or the slots that it would take. A limit above that changes nothing. */
export function wanted(request: PlanRequest, flow: number): number[] {
  const sample = sampleOf(request);
  const { problem, plans } = quickPlan(sample);
  const flows = new Float64Array(flowCount(problem.horizon));
  for (const { options, fittings } of plans) problem.oracle.addFlows(options, fittings, flows);
  return request.years.map((_, t) => (flows[flowAt(t, flow)] * request.ships.length) / sample.ships.length);
}
