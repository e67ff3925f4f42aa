import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { moneyToleranceOf } from "../../contract/money";
import type { Install } from "../../contract/result";
import { inFixedOrder, inPlannersOrder } from "../../solve/fleet/fixed-order";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import { advance } from "../progress";
import { blendOf, underScenario } from "./prices";
import type { ScenarioPlan, ScenariosResult, ScenariosStudy } from "./schema";
import { bestWorstCase, type Solved, solvedWith } from "./worst-case";

function weightsOf({ scenarios }: ScenariosStudy): number[] {
  const total = scenarios.reduce((sum, { weight }) => sum + weight, 0);
  return scenarios.map(({ weight }) => weight / total);
}

/** One batch for each scenario's best plan, and a last for the best on average. */
export function scenarioBatch(highs: Highs, study: ScenariosStudy, batch: number, hooks: SolveHooks): Solved {
  const requests = study.scenarios.map((scenario) => underScenario(study.request, scenario));
  const { status, npv, bound, gap, installs, warnings } = solvePlan(
    highs,
    requests[batch] ?? blendOf(requests, weightsOf(study)),
    { ...hooks, figuresOnly: true },
  );
  advance(hooks, 1);
  return { status, npv, bound, gap, installs, warnings };
}

export function mergeScenarios(
  highs: Highs,
  study: ScenariosStudy,
  solved: readonly Solved[],
  hooks: SolveHooks,
): ScenariosResult {
  const weights = weightsOf(study);
  const requests = study.scenarios.map((scenario) => underScenario(study.request, scenario));
  const worstCase = bestWorstCase(highs, requests.map(inFixedOrder), solved, hooks);
  const all = [...solved, { ...worstCase, installs: inPlannersOrder(study.request, worstCase.installs) }];
  const goals = [...requests, blendOf(requests, weights)];
  const moneyTolerance = moneyToleranceOf(study.request);
  const found = all.filter(({ npv }) => npv !== null);

  /** Searches that stop short can be beaten at their own goal by each other's plans. */
  const bestFor = (own: Solved, goal: number): Solved =>
    found.reduce((best, { installs }) => {
      const { npv, breaches } = auditPlan(goals[goal], installs);
      if (breaches.length > 0 || npv <= (best.npv ?? -Infinity) + moneyTolerance) return best;
      return solvedWith(study.request, installs, npv, own.bound ?? Infinity);
    }, own);

  const plans = all.map((own, index): ScenarioPlan => {
    const { npv, ...plan } = index < goals.length && own.status !== "optimal" ? bestFor(own, index) : own;
    const audits = npv === null ? [] : requests.map((request) => auditPlan(request, plan.installs));
    const npvs = audits.map((audit) => audit.npv);
    return {
      goal: index < requests.length ? "scenario" : index === requests.length ? "expected" : "worstCase",
      scenario: study.scenarios.at(index)?.name,
      ...plan,
      npvs,
      withinLimits: audits.map(({ breaches }) => breaches.length === 0),
      expected: npv === null ? null : npvs.reduce((sum, each, s) => sum + weights[s] * each, 0),
      worst: npv === null ? null : Math.min(...npvs),
    };
  });
  const scenarios = study.scenarios.map(({ name }, s) => ({ name, weight: weights[s] }));
  return {
    scenarios,
    plans,
    agreed: common(plans.filter(({ npvs }) => npvs.length > 0).map(({ installs }) => installs)),
  };
}

function common([first = [], ...others]: readonly (readonly Install[])[]): Install[] {
  const keyOf = ({ ship, technology, year }: Install): string => JSON.stringify([ship, technology, year]);
  const keys = others.map((installs) => new Set(installs.map(keyOf)));
  return first.filter((install) => keys.every((each) => each.has(keyOf(install))));
}
