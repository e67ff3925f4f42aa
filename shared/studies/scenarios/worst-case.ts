import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { gapWarning, requestWarnings } from "../../audit/warnings";
import { moneyToleranceOf } from "../../contract/money";
import type { PlanRequest } from "../../contract/request";
import type { Install, PlanResult } from "../../contract/result";
import { workOfPlan } from "../../contract/workload";
import { effortFor } from "../../highs/effort";
import { modelData, type Term, withModel } from "../../highs/model";
import { fittingsOf, installsOf } from "../../solve/ship/fittings";
import { pickForWorstCase } from "../../solve/prove/pick-worst-case";
import { proofOf, type SolveHooks, solvePlan } from "../../solve/solve";
import { advance } from "../progress";
import { blendOf } from "./prices";

export type Solved = Pick<PlanResult, "status" | "npv" | "bound" | "gap" | "installs" | "warnings">;

export function solvedWith(
  request: PlanRequest,
  installs: readonly Install[],
  npv: number,
  upperBound: number,
): Solved {
  const proof = proofOf(npv, upperBound, moneyToleranceOf(request));
  return { npv, installs, ...proof, warnings: [...requestWarnings(request), ...gapWarning(request, proof.gap)] };
}

const MOST_ROUNDS = 8;

/** The weights on the scenarios under which the best of the known plans does worst, and what it gains there. */
function hardestWeights(
  highs: Highs,
  npvsByPlan: readonly (readonly number[])[],
): { weights: number[]; value: number } {
  const least = Math.min(...npvsByPlan.flat());
  const unit = Math.max(...npvsByPlan.flat()) - least || 1;
  const level = npvsByPlan[0].length;
  const variables = [...npvsByPlan[0], 0].map((_, s) => ({ name: `w${s}`, binary: false, gain: s === level ? -1 : 0 }));
  const constraints = [
    { name: "sum", relation: "=" as const, constant: 1, terms: npvsByPlan[0].map((_, s): Term => [1, s]) },
    ...npvsByPlan.map((npvs, p) => ({
      name: `p${p}`,
      relation: "<=" as const,
      constant: 0,
      terms: [...npvs.map((npv, s): Term => [(npv - least) / unit, s]), [-1, level] as Term],
    })),
  ];
  const values = withModel(highs, modelData(highs, { variables, constraints }), (model) => {
    model.run();
    return [...model.getSolution().colValue];
  });
  const weights = values.slice(0, level).map((weight) => Math.max(0, weight));
  const total = weights.reduce((a, b) => a + b);
  return { weights: weights.map((weight) => weight / total), value: least + unit * values[level] };
}

/**
 * The plan whose lowest NPV over the scenarios is highest, and which keeps every limit in each of them.
 * No plan's worst case beats its mean under any weights, so the best plan for a blend of prices gives an upper bound.
 * After a search for the hardest blend, HiGHS picks among the schedules of small reduced cost under it.
 */
export function bestWorstCase(
  highs: Highs,
  requests: readonly PlanRequest[],
  known: readonly Solved[],
  hooks: SolveHooks,
): Solved {
  const moneyTolerance = moneyToleranceOf(requests[0]);
  const npvsByPlan: number[][] = [];
  let best: { installs: readonly Install[]; worst: number } | undefined;
  const consider = (installs: readonly Install[]): void => {
    const audits = requests.map((request) => auditPlan(request, installs));
    npvsByPlan.push(audits.map(({ npv }) => npv));
    const worst = Math.min(...audits.map(({ npv }) => npv));
    if (audits.every(({ breaches }) => breaches.length === 0) && worst > (best?.worst ?? -Infinity))
      best = { installs, worst };
  };
  for (const { npv, installs } of known) if (npv !== null) consider(installs);
  let upperBound = Math.min(
    ...known.map(({ status, bound }) => (status === "infeasible" ? -Infinity : (bound ?? Infinity))),
  );
  // As a rule one scenario is worst for every plan, and then its own best plan is the answer.
  const isSettled = (): boolean =>
    upperBound === -Infinity || known.some(({ npv }) => npv !== null && best && best.worst >= npv - moneyTolerance);

  if (!isSettled() && npvsByPlan.length > 0) {
    const work = workOfPlan(requests[0]);
    let hardest = hardestWeights(highs, npvsByPlan);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      advance(hooks, round / MOST_ROUNDS / 2);
      const blend = { ...blendOf(requests, hardest.weights), solver: undefined };
      const plan = solvePlan(highs, blend, {
        work: work / MOST_ROUNDS,
        start: best?.installs,
        isCancelled: hooks.isCancelled,
        figuresOnly: true,
      });
      upperBound = Math.min(upperBound, plan.bound ?? -Infinity);
      if (plan.npv === null) break;
      consider(plan.installs);
      if (plan.npv <= hardest.value + 1e-7 * Math.abs(plan.npv)) break;
      hardest = hardestWeights(highs, npvsByPlan);
    }
    const start = best && { fittings: fittingsOf(requests[0], best.installs), worst: best.worst };
    const picked = pickForWorstCase(
      highs,
      requests,
      blendOf(requests, hardest.weights),
      start,
      effortFor(requests[0], work, hooks.isCancelled),
    );
    advance(hooks, 1);
    if (picked.fittings) consider(installsOf(requests[0], picked.fittings));
    upperBound = Math.min(upperBound, picked.upperBound);
  }
  if (best) return solvedWith(requests[0], best.installs, best.worst, upperBound);
  const infeasible = upperBound === -Infinity;
  const warning = infeasible
    ? "No plan keeps every limit in every scenario."
    : "No plan was found that keeps every limit in every scenario.";
  return {
    status: infeasible ? "infeasible" : "unknown",
    npv: null,
    bound: infeasible ? null : upperBound,
    gap: null,
    installs: [],
    warnings: [warning],
  };
}
