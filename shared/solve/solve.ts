import type { Highs } from "highs";
import { auditPlan } from "../audit/audit";
import { ruleWarnings } from "../audit/ratings";
import type { PlanRequest } from "../contract/request";
import type { Install, Plan, PlanResult, Progress } from "../contract/result";
import { workOfPlan } from "../contract/workload";
import { effortFor } from "../highs/effort";
import { solvePaperModel } from "../paper/solve";
import { explainConflict } from "./explain/conflict";
import { fitYearsOf, installsOf } from "./problem/fit-years";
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
  const { gap = defaultGap(request), formulation } = request.solver ?? {};
  const effort = effortFor(request, options.work ?? workOfPlan(request), options.isCancelled);
  const start = options.start && fitYearsOf(request, options.start);
  const outcome =
    formulation === "paper"
      ? solvePaperModel(highs, request, effort)
      : search(highs, fleetProblem(request), { gap, effort, start, onProgress: options.onProgress });
  const explain = (proven: boolean): string[] | undefined =>
    options.figuresOnly
      ? proven
        ? ["No plan keeps every limit."]
        : undefined
      : explainConflict(highs, request, proven, effort);
  const answer = outcome.plan
    ? audited(request, options.figuresOnly ? { ...outcome.plan, binding: () => [] } : outcome.plan, outcome.ceiling)
    : noPlan(request, outcome.ceiling, explain(outcome.ceiling === -Infinity));
  const seconds = (performance.now() - started) / 1000;
  return {
    ...answer,
    solver: {
      name: "HiGHS",
      version: highs.version.string,
      seconds,
      stopReason: answer.status === "infeasible" ? "proof" : outcome.stopReason,
    },
  };
}

type Answer = Omit<PlanResult, "solver">;

/** What a ceiling proves of a plan. A difference that is only rounding counts as none. */
export function proofOf(npv: number, ceiling: number): Pick<Plan, "status" | "bound" | "gap"> {
  const bound = ceiling - npv > 1e-3 + 1e-11 * Math.abs(npv) ? ceiling : npv;
  const gap = (bound - npv) / Math.max(Math.abs(npv), 1);
  return { status: gap <= OPTIMAL_GAP ? "optimal" : "feasible", bound, gap };
}

function audited(request: PlanRequest, plan: NonNullable<SearchResult["plan"]>, ceiling: number): Answer {
  const installs = installsOf(request, plan.fitYears);
  const { breaches, npv, finalBalance, ships, years } = auditPlan(request, installs);
  if (breaches.length) throw new Error(`The plan failed its audit: it breaks ${breaches.length} of the rules.`);
  const turnover = years.reduce(
    (sum, { spend, cash }, t) => sum + (spend + Math.abs(cash)) / (1 + request.interestRate) ** t,
    0,
  );
  if (!(Math.abs(npv - plan.gain) <= 0.01 + OPTIMAL_GAP * turnover)) {
    throw new Error("The plan failed its audit: the solver and the audit differ on its NPV.");
  }
  const { status, bound, gap } = proofOf(npv, npv + (ceiling - plan.gain));
  const { interestRate } = request;
  const binding = plan
    .binding()
    .sort((a, b) => a.limit.t - b.limit.t || a.limit.kind.localeCompare(b.limit.kind, "en"))
    .map(({ limit, worth }) => ({ year: years[limit.t].year, limit: limit.kind, worth }));
  return {
    status,
    npv,
    finalBalance,
    bound,
    gap,
    interestRate,
    installs,
    ships,
    years,
    binding,
    warnings: ruleWarnings(request),
  };
}

function noPlan(request: PlanRequest, ceiling: number, conflicts: string[] | undefined): Answer {
  return {
    status: conflicts ? "infeasible" : "unknown",
    npv: null,
    finalBalance: null,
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
