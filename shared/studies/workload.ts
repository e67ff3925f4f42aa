import { parameter, PARAMETER_NAMES } from "../contract/parameters";
import type { PlanRequest } from "../contract/request";
import type { Study } from "./schemas";
import type { TaskBodies, TaskKind } from "./tasks";

// How much work a task is allowed, in seconds on the reference core. Callers use it to choose between a call and a job.

export const workOfPlan = ({ ships }: PlanRequest): number => 2.5 + ships.length / 1000;
/** Less, since each point starts from its neighbour's plan. */
export const workOfPoint = ({ ships }: PlanRequest): number => 0.5 + ships.length / 1000;

/** Whether any limit ties ships together. A floor of 0 or less cannot where nothing is paid in advance or fixed. */
function isCoupled({ years, ships, minBalance, rules }: PlanRequest): boolean {
  if (years.some(({ budget, yardSlots, co2Cap }) => (budget ?? yardSlots ?? co2Cap) !== undefined)) return true;
  if (minBalance === undefined) return false;
  const neverInDebt = ({ retrofits: [first, second], nextDock }: PlanRequest["ships"][number]): boolean =>
    !second && nextDock === undefined && !first?.upfrontCost && first?.installYear === undefined;
  return minBalance > 0 || rules?.minCii !== undefined || !ships.every(neverInDebt);
}

export const pointCount = ({ vary }: Study<"sweep">): number =>
  vary.reduce((count, { values }) => count * values.length, 1);

export function isCoupledSweep({ request, vary }: Study<"sweep">): boolean {
  const couples = ({ parameter: name }: (typeof vary)[number]): boolean =>
    parameter(name).isLimit ?? (name === "upfrontCost" && request.minBalance !== undefined);
  return isCoupled(request) || vary.some(couples);
}

function secondsOfRecursion({ ships, years }: PlanRequest): number {
  return ships.reduce((sum, { retrofits }) => sum + 1e-6 + 3e-8 * years.length * 2 ** retrofits.length, 0);
}

function secondsOfSolve(request: PlanRequest, work: number, coupled = isCoupled(request)): number {
  const setUp = request.ships.length * 1e-4 + 3 * secondsOfRecursion(request);
  return coupled || request.solver?.formulation === "paper"
    ? Math.max(request.solver?.timeLimitSeconds ?? work, setUp)
    : setUp;
}

export function secondsOfPoint(study: Study<"sweep">): number {
  return isCoupledSweep(study)
    ? secondsOfSolve(study.request, workOfPoint(study.request), true)
    : secondsOfRecursion(study.request);
}

const secondsOfPlan = (request: PlanRequest): number => secondsOfSolve(request, workOfPlan(request));

const SECONDS: { readonly [Kind in TaskKind]: (body: TaskBodies[Kind]) => number } = {
  plan: secondsOfPlan,
  sweep: (study) => pointCount(study) * secondsOfPoint(study),
  tornado: ({ request }) => secondsOfPlan(request) + 2 * PARAMETER_NAMES.length * secondsOfPoint({ request, vary: [] }),
  scenarios: ({ request, scenarios }) => (scenarios.length + 1) * secondsOfPlan(request) + 2 * workOfPlan(request),
  risk: ({ request, installs, futures }) =>
    (installs ? 0 : secondsOfPlan(request)) + 1e-8 * futures * request.years.length * (20 + request.ships.length),
  check: ({ request }) => secondsOfPlan(request),
};

/** About the most that a task can take. Most end sooner, on a proof. */
export const secondsOf = <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]): number => SECONDS[kind](body);
