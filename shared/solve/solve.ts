import type { Highs } from "highs";
import { auditPlan } from "../audit/audit";
import { requestWarnings } from "../audit/warnings";
import type { PlanRequest } from "../contract/request";
import type { Install, Plan, PlanResult, Progress } from "../contract/result";
import { workOfPlan } from "../contract/workload";
import { Effort, effortFor } from "../highs/effort";
import { solvePaperModel } from "../paper/solve";
import { explainConflict } from "./explain/conflict";
import type { Worth } from "./explain/limit-worth";
import { fittingsOf, installsOf } from "./problem/fittings";
import { fleetProblem } from "./problem/problem";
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
/** A small fleet is worth proving optimal. In a large one the last hundredth of a per cent is not worth the wait. */
const defaultGap = ({ ships }: PlanRequest): number => (ships.length <= 100 ? 0 : 1e-4);

/** Plans a checked request. Throws if the plan fails its audit: a wrong number must never be an answer. */
export function solvePlan(highs: Highs, request: PlanRequest, options: SolveOptions = {}): PlanResult {
  const started = performance.now();
  const effort = effortFor(request, options.work ?? workOfPlan(request), options.isCancelled);
  const { plan, ceiling, stopReason } = find(highs, request, effort, options);
  const isImpossible = ceiling === -Infinity;
  const explain = (): string[] | undefined => {
    if (!options.figuresOnly) return explainConflict(highs, request, isImpossible, effort);
    return isImpossible ? ["No plan keeps every limit."] : undefined;
  };
  const answer = plan ? audited(request, plan, ceiling) : noPlan(request, ceiling, explain());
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

type Answer = Omit<PlanResult, "solver">;

/** A plan as the solver sees it, not yet audited. */
interface Claim {
  readonly installs: readonly Install[];
  readonly npv: number;
  readonly binding: readonly Worth[];
}

function find(
  highs: Highs,
  request: PlanRequest,
  effort: Effort,
  { start, onProgress, figuresOnly }: SolveOptions,
): Omit<SearchResult, "plan"> & { plan?: Claim } {
  const { gap = defaultGap(request), formulation } = request.solver ?? {};
  if (formulation === "paper") {
    const { installs, npv, ...proof } = solvePaperModel(highs, request, effort);
    return { plan: { installs, npv, binding: [] }, ...proof };
  }
  const from = start && fittingsOf(request, start);
  const { plan, ...proof } = search(highs, fleetProblem(request), { gap, effort, start: from, onProgress });
  if (!plan) return proof;
  const binding = figuresOnly ? [] : plan.binding();
  return { plan: { installs: installsOf(request, plan.fittings), npv: plan.gain, binding }, ...proof };
}

/** What a ceiling proves of a plan. A difference that is only rounding counts as none. */
export function proofOf(npv: number, ceiling: number): Pick<Plan, "status" | "bound" | "gap"> {
  const bound = ceiling - npv > 1e-3 + 1e-11 * Math.abs(npv) ? ceiling : npv;
  const gap = (bound - npv) / Math.max(Math.abs(npv), 1);
  return { status: gap <= OPTIMAL_GAP ? "optimal" : "feasible", bound, gap };
}

function audited(request: PlanRequest, plan: Claim, ceiling: number): Answer {
  const { installs } = plan;
  const { breaches, npv, finalBalance, residualValue, ships, years } = auditPlan(request, installs);
  if (breaches.length) throw new Error(`The plan failed its audit: it breaks ${breaches.length} of the rules.`);
  const turnover = years.reduce(
    (sum, { spend, cash }, t) => sum + (spend + Math.abs(cash)) / (1 + request.interestRate) ** t,
    Math.abs(npv),
  );
  if (!(Math.abs(npv - plan.npv) <= 0.01 + OPTIMAL_GAP * turnover)) {
    throw new Error("The plan failed its audit: the solver and the audit differ on its NPV.");
  }
  const { status, bound, gap } = proofOf(npv, npv + (ceiling - plan.npv));
  const { interestRate } = request;
  const binding = plan.binding
    .toSorted((a, b) => a.limit.t - b.limit.t || a.limit.kind.localeCompare(b.limit.kind, "en"))
    .map(({ limit, worth }) => ({ year: years[limit.t].year, limit: limit.kind, worth }));
  return {
    status,
    npv,
    finalBalance,
    residualValue,
    bound,
    gap,
    interestRate,
    installs,
    ships,
    years,
    binding,
    warnings: requestWarnings(request),
  };
}

function noPlan(request: PlanRequest, ceiling: number, conflicts: string[] | undefined): Answer {
  return {
    status: conflicts ? "infeasible" : "unknown",
    npv: null,
    finalBalance: null,
    residualValue: null,
    bound: conflicts ? null : ceiling,
    gap: null,
    interestRate: request.interestRate,
    installs: [],
    ships: [],
    years: [],
    binding: [],
    warnings: conflicts ?? [
      "The search ended before it found a plan that keeps every limit. One may exist: raise the time limit, or ease a limit.",
    ],
  };
}
