import type { Highs } from "highs";
import { auditPlan } from "../audit/audit";
import { flowsOf, irrOf } from "../audit/irr";
import { gapWarning, requestWarnings } from "../audit/warnings";
import { stepsOf, moneyToleranceOf } from "../contract/money";
import type { PlanRequest } from "../contract/request";
import type { Install, Plan, PlanResult, Progress } from "../contract/result";
import { SECOND_TRY, workOfPlan } from "../contract/workload";
import { Effort, effortFor } from "../highs/effort";
import { solvePaperModel } from "../paper/solve";
import { type Conflict, explainConflict } from "./explain/conflict";
import type { Worth } from "./explain/limit-worth";
import { planWarnings } from "./explain/plan-warnings";
import { fittingsOf, installsOf } from "./ship/fittings";
import { inFixedOrder, inPlannersOrder } from "./fleet/fixed-order";
import { fleetProblem } from "./fleet/problem";
import { STOPPING } from "./params";
import { search, type SearchResult } from "./search";

export interface SolveHooks {
  readonly onProgress?: (progress: Progress) => void;
  /** Polled many times a second. A cancelled solve returns its best plan so far. */
  readonly isCancelled?: () => boolean;
}

export interface SolveOptions extends SolveHooks {
  /** Seconds of work, for a request with no time limit. */
  readonly work?: number;
  /** A plan for a like request. It is kept if it holds and nothing better is found. */
  readonly start?: readonly Install[];
  /** Skips what only a report needs: the limits that bind, and why there is no plan. */
  readonly figuresOnly?: boolean;
}

const OPTIMAL_GAP = 1e-6;
const defaultGap = ({ ships }: PlanRequest): number =>
  ships.length <= STOPPING.mostShipsProven ? 0 : STOPPING.largeFleetGap;
/** Whether neither the caller nor the request says how long to search. */
const isDefault = ({ solver }: PlanRequest, { work }: SolveOptions): boolean =>
  (work ?? solver?.timeLimitSeconds) === undefined;

function answerWithin(
  highs: Highs,
  request: PlanRequest,
  effort: Effort,
  options: SolveOptions,
): PlanFigures & Pick<Found, "stopReason"> {
  const ordered = inFixedOrder(request);
  const { plan: best, upperBound, stopReason } = find(highs, ordered, effort, options);
  const plan = best && keepingStart(request, { ...best, installs: inPlannersOrder(request, best.installs) });
  const isImpossible = upperBound === -Infinity;
  const explain = (): Conflict | undefined => {
    if (!options.figuresOnly) return explainConflict(highs, ordered, isImpossible, effort);
    return isImpossible ? { warnings: ["No plan keeps every limit."] } : undefined;
  };
  return {
    ...(plan ? audited(request, plan, upperBound, options) : noPlan(request, upperBound, explain())),
    stopReason,
  };
}

/** Plans a checked request. Throws if the plan fails its audit: a wrong number must never be an answer. */
export function solvePlan(highs: Highs, request: PlanRequest, options: SolveOptions = {}): PlanResult {
  const started = performance.now();
  const effort = effortFor(request, options.work ?? workOfPlan(request), options.isCancelled);
  const first = answerWithin(highs, request, effort, options);
  const { stopReason, ...answer } =
    first.status === "unknown" && isDefault(request, options) && !effort.mustStop()
      ? answerWithin(highs, request, effort.renewed(SECOND_TRY * effort.allowance), options)
      : first;
  const seconds = (performance.now() - started) / 1000;
  return {
    ...answer,
    ...(request.currency !== undefined && { currency: request.currency }),
    solver: {
      name: "HiGHS",
      version: highs.version.string,
      seconds,
      stopReason: answer.status === "infeasible" ? "proof" : stopReason,
    },
  };
}

type PlanFigures = Omit<PlanResult, "solver">;

/** A plan as the solver sees it, not yet audited. */
interface Claim {
  readonly installs: readonly Install[];
  readonly npv: number;
  readonly binding: readonly Worth[];
  readonly warning?: string;
  /** The NPV of a better plan, where the planner's start is kept in its place. */
  readonly passedOver?: number;
}

type Found = Omit<SearchResult, "plan"> & { plan?: Claim };

/** Where no gap is given, a plan must gain this share more than the planner's own start to take its place. */
const WORTH_A_CHANGE = 5e-4;

function keepingStart(request: PlanRequest, best: Claim): Claim {
  const { start, keepStart, gap = WORTH_A_CHANGE } = request.solver ?? {};
  const { npv = 0, breaches } = start ? auditPlan(request, start) : {};
  if (!start || breaches?.length) return best;
  if (!keepStart && best.npv - npv > gap * Math.abs(npv) + moneyToleranceOf(request)) return best;
  // What a limit is worth was measured from the best plan.
  const isAsGood = best.npv - npv <= moneyToleranceOf(request);
  const binding = best.binding.map((worth) => ({ ...worth, exact: worth.exact && isAsGood }));
  return { installs: inPlannersOrder(request, start), npv, binding, ...(!isAsGood && { passedOver: best.npv }) };
}

const PAPER_FAILED =
  "HiGHS could not solve the model as printed, whose balances grow too far apart at this rate and horizon. The plan is the same model's optimum, found ship by ship.";

/** The printed model's own answer, as long as it bears comparing with the dynamic programme's. */
function findAsPrinted(highs: Highs, request: PlanRequest, effort: Effort): Found {
  const printed = solvePaperModel(highs, request, effort);
  const check = search(highs, fleetProblem(request), { gap: 0, effort });
  const { fittings, gain } = check.plan!;
  const margin = moneyToleranceOf(request) + 1e-9 * Math.abs(gain);
  if (printed && printed.upperBound >= gain - margin) {
    const { installs, npv, ...proof } = printed;
    if (Math.abs(auditPlan(request, installs).npv - npv) <= margin + OPTIMAL_GAP * Math.abs(npv))
      return { plan: { installs, npv, binding: [] }, ...proof };
  }
  return { ...check, plan: { installs: installsOf(request, fittings), npv: gain, binding: [], warning: PAPER_FAILED } };
}

function find(highs: Highs, request: PlanRequest, effort: Effort, options: SolveOptions): Found {
  const { start, onProgress, figuresOnly } = options;
  if (request.solver?.formulation === "paper") return findAsPrinted(highs, request, effort);
  const { gap = defaultGap(request) } = request.solver ?? {};
  const { first, aShip, most } = STOPPING.patience;
  const patience = isDefault(request, options) ? Math.min(first + aShip * request.ships.length, most) : Infinity;
  const from = [start, request.solver?.start].flatMap((installs) => (installs ? [fittingsOf(request, installs)] : []));
  const { plan, ...proof } = search(highs, fleetProblem(request), { gap, effort, patience, starts: from, onProgress });
  if (!plan) return proof;
  const binding = figuresOnly ? [] : plan.binding(stepsOf(request));
  return { plan: { installs: installsOf(request, plan.fittings), npv: plan.gain, binding }, ...proof };
}

/** What an upper bound proves of a plan. A difference that is only rounding counts as none. */
export function proofOf(
  npv: number,
  upperBound: number,
  moneyTolerance: number,
): Pick<Plan, "status" | "bound" | "gap"> {
  const bound = upperBound - npv > moneyTolerance + 1e-11 * Math.abs(npv) ? upperBound : npv;
  const gap = (bound - npv) / Math.max(Math.abs(npv), 1000 * moneyTolerance);
  return { status: gap <= OPTIMAL_GAP ? "optimal" : "feasible", bound, gap };
}

function audited(request: PlanRequest, plan: Claim, upperBound: number, { figuresOnly }: SolveOptions): PlanFigures {
  const { installs, passedOver } = plan;
  const moneyTolerance = moneyToleranceOf(request);
  const { breaches, tail, closingDebt, npv, ships, years, ...figures } = auditPlan(request, installs);
  if (breaches.length) throw new Error(`The plan failed its audit: it breaks ${breaches.length} of the rules.`);
  const turnover = years.reduce(
    (sum, { spend, cash }, t) => sum + (spend + Math.abs(cash)) / (1 + request.interestRate) ** t,
    Math.abs(npv),
  );
  if (!(Math.abs(npv - plan.npv) <= 10 * moneyTolerance + OPTIMAL_GAP * turnover)) {
    throw new Error("The plan failed its audit: the solver and the audit differ on its NPV.");
  }
  const { status, bound, gap } = proofOf(npv, npv + (upperBound - plan.npv), moneyTolerance);
  const { interestRate } = request;
  const binding = plan.binding
    .toSorted((a, b) => a.limit.t - b.limit.t || a.limit.kind.localeCompare(b.limit.kind, "en"))
    .map(({ limit, ...worth }) => ({ year: years[limit.t].year, limit: limit.kind, ...worth }));
  return {
    status: passedOver === undefined ? status : "feasible",
    npv,
    ...figures,
    irr: irrOf(flowsOf(years, tail, closingDebt)),
    bound,
    gap,
    interestRate,
    installs,
    ships,
    years,
    binding,
    ...(passedOver !== undefined && { keptByChoice: true }),
    warnings: [
      ...requestWarnings(request),
      ...(figuresOnly ? [] : planWarnings(request, installs)),
      ...gapWarning(request, passedOver === undefined ? gap : proofOf(passedOver, upperBound, moneyTolerance).gap),
      ...(plan.warning ? [plan.warning] : []),
    ],
  };
}

function noPlan(request: PlanRequest, upperBound: number, conflicts: Conflict | undefined): PlanFigures {
  return {
    status: conflicts ? "infeasible" : "unknown",
    npv: null,
    finalBalance: null,
    residualValue: null,
    onBoardNpv: null,
    chartererNpv: null,
    irr: null,
    bound: conflicts ? null : upperBound,
    gap: null,
    interestRate: request.interestRate,
    installs: [],
    ships: [],
    years: [],
    binding: [],
    ...(conflicts?.easing && { easing: conflicts.easing }),
    warnings: conflicts?.warnings ?? [
      "The search ended before it found a plan that keeps every limit. One may exist: raise the time limit, or ease a limit.",
    ],
  };
}
