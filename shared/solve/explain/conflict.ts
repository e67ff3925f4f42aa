import type { Highs } from "highs";
import type { PlanRequest } from "../../contract/request";
import type { Effort } from "../../highs/effort";
import { isAtTheYard, type Limit } from "../problem/fleet-limits";
import { NO_FLOWS, scaled } from "../problem/flows";
import { fleetProblem, type Problem } from "../problem/problem";
import { cutShort } from "../problem/ship-options";
import { search, type SearchResult } from "../search";
import { conflictInWords, type Excess, ownConflicts } from "./conflict-words";

/** A question gets this much work, or this share of a long time limit's. */
const A_QUESTION = { work: 0.5, share: 0.05 };
const SHORT_HORIZONS = [1, 2, 3, 5, 8];

function ask(highs: Highs, problem: Problem, effort: Effort): SearchResult {
  const work = Math.max(A_QUESTION.work, A_QUESTION.share * effort.allowance) + problem.groups.length / 2000;
  return search(highs, problem, { gap: 0, effort: effort.renewed(work) });
}

function verdictOn(highs: Highs, problem: Problem, effort: Effort): "possible" | "impossible" | "open" {
  if (effort.mustStop()) return "open";
  const { plan, ceiling } = ask(highs, { ...problem, gain: NO_FLOWS }, effort);
  return plan ? "possible" : ceiling === -Infinity ? "impossible" : "open";
}

/** How far past `limit` the fleet must go, within the problem's own limits. */
function excessOver(highs: Highs, problem: Problem, limit: Limit, effort: Effort): Excess {
  const { plan, ceiling, stopReason } = ask(highs, { ...problem, gain: scaled(limit.use, -1) }, effort);
  return {
    enough: plan && -plan.gain - limit.capacity,
    least: -ceiling - limit.capacity,
    exact: stopReason === "proof",
  };
}

/** The same problem with every rule after the first `years` lifted. */
function firstYearsOf(problem: Problem, years: number): Problem {
  const groups = problem.groups.map(({ ships, options }) => ({ ships, options: cutShort(options, years) }));
  return { ...problem, groups, limits: problem.limits.filter(({ t }) => t < years) };
}

/** Conflicts tend to lie in the first years, where ships have few enough schedules for HiGHS to rule out them all. */
function impossibleStart(highs: Highs, problem: Problem, effort: Effort): Problem | undefined {
  for (const years of SHORT_HORIZONS.filter((each) => each < problem.yearCount)) {
    const start = firstYearsOf(problem, years);
    if (verdictOn(highs, start, effort) === "impossible") return start;
  }
  return undefined;
}

interface Conflict {
  readonly culprit: Limit;
  /** Some plan keeps these, and none keeps the culprit too. */
  readonly others: readonly Limit[];
  readonly excess: Excess;
}

/** The first limit of an impossible problem that cannot be added to those before it, if that can be proven. */
function firstConflict(highs: Highs, problem: Problem, effort: Effort): Conflict | undefined {
  const { limits } = problem;
  let [possible, unrefuted, tooMany] = [0, 0, limits.length];
  while (tooMany - unrefuted > 1) {
    const middle = (unrefuted + tooMany) >> 1;
    const verdict = verdictOn(highs, { ...problem, limits: limits.slice(0, middle) }, effort);
    if (verdict === "impossible") tooMany = middle;
    else unrefuted = middle;
    if (verdict === "possible") possible = middle;
  }
  const measured = (culprit: Limit, others: readonly Limit[]): Conflict => ({
    culprit,
    others,
    excess: excessOver(highs, { ...problem, limits: others }, culprit, effort),
  });
  if (possible === unrefuted) return measured(limits[possible], limits.slice(0, possible));

  // Caps and floors tie the whole fleet together. Against budgets and slots alone, each is far easier to settle.
  for (let r = possible; r < tooMany && !effort.mustStop(); r++) {
    const conflict = measured(limits[r], limits.slice(0, r).filter(isAtTheYard));
    if (conflict.excess.least > 0 && conflict.excess.enough !== undefined) return conflict;
  }
  return undefined;
}

/** Leaves out each kind of limit without which the excess is the same. */
function withoutBystanders(highs: Highs, problem: Problem, conflict: Conflict, effort: Effort): Conflict {
  const { culprit } = conflict;
  let { others, excess } = conflict;
  for (const kind of new Set(others.map((limit) => limit.kind).reverse())) {
    const fewer = others.filter((limit) => limit.kind !== kind);
    const without = excessOver(highs, { ...problem, limits: fewer }, culprit, effort);
    if (without.least < (excess.enough ?? Infinity) * (1 - 1e-9) - 1e-6) continue;
    [others, excess] = [fewer, { ...excess, least: without.least, exact: true }];
  }
  return { culprit, others, excess };
}

/**
 * Says why a request has no plan: which limit cannot be kept, because of which others, and by how much.
 * Unless that is `proven` already, it gives nothing where it cannot prove it either.
 */
export function explainConflict(
  highs: Highs,
  request: PlanRequest,
  proven: boolean,
  effort: Effort,
): string[] | undefined {
  const own = request.ships.flatMap(ownConflicts);
  if (own.length) return own;
  const whole = fleetProblem(request);
  const problem = impossibleStart(highs, whole, effort) ?? (proven ? whole : undefined);
  if (!problem) return undefined;
  const conflict = firstConflict(highs, problem, effort);
  if (!conflict || !(conflict.excess.least > 0 || conflict.excess.enough !== undefined) || effort.mustStop())
    return ["No plan keeps all the limits at once. Raise the time limit to learn which conflict."];
  const { culprit, others, excess } = withoutBystanders(highs, problem, conflict, effort);
  return [conflictInWords(request, culprit, others, excess)];
}
