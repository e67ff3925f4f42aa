import type { Highs } from "highs";
import { Effort } from "../../highs/effort";
import { withModel } from "../../highs/model";
import { Solution } from "../fleet/solution";
import { NO_FLOWS } from "../fleet/flows";
import { type Problem, shipCountOf } from "../fleet/problem";
import { COLUMN_GENERATION } from "../params";
import { suitsLabelling } from "../subproblem/best-by-labels";
import type { BestSchedule } from "../subproblem/subproblem";
import { type Schedule, scheduleOf, termsAt } from "../fleet/schedule";
import { type MasterSolution, type Column, Master } from "./master";
import { priceShips, type Pricing } from "./pricing";

export interface Relaxation {
  /** The pricing with the lowest upper bound. */
  readonly pricing: Pricing;
  /** By group: the schedule that spends least. */
  readonly cheapest: readonly Schedule[];
  /** By group: the schedules of the master's last solution, one entry for each ship that follows one whole. */
  readonly settled: readonly Schedule[][];
}

const { sample: SAMPLE, box: BOX, precision: PRECISION } = COLUMN_GENERATION;

/** With nothing to gain, every plan gains 0. An upper bound below that leaves no plan. */
function provesInfeasible(problem: Problem, duals: Float64Array, effort: Effort): boolean {
  const { upperBound, size } = priceShips({ ...problem, gain: NO_FLOWS }, duals, effort);
  return upperBound < -1e-13 * size;
}

/** A large fleet has nearly the duals of a sample of it, under limits shrunk to match, and those are quick to find. */
function dualsOfSample(highs: Highs, problem: Problem, effort: Effort): Float64Array | undefined {
  if (problem.groups.length < SAMPLE.from || problem.limits.length === 0) return undefined;
  const groups = problem.groups.filter((_, g) => Math.imul(g, 0x9e3779b1) >>> 0 < 2 ** 32 * SAMPLE.share);
  const share = shipCountOf({ groups }) / shipCountOf(problem);
  const limits = problem.limits.map((limit) => ({ ...limit, capacity: limit.capacity * share }));
  const sample = { ...problem, groups, limits };
  const guess = dualsOfSample(highs, sample, effort);
  // Without any duals the plan would be poor, so the smallest sample is solved however late it is.
  const own = guess ? effort : new Effort(Math.max(effort.workLeft, SAMPLE.leastWork), Infinity);
  const relaxation = relax(highs, sample, own, PRECISION.sample, guess, true);
  if (!guess) effort.charge(own.allowance - own.workLeft);
  return relaxation === "infeasible" ? undefined : relaxation.pricing.duals;
}

/** By group: the schedule that spends least. Nothing if some ship's own rules allow none. */
function cheapestOf(problem: Problem, effort: Effort): Schedule[] | undefined {
  const [zeros, ones] = [0, 1].map((value) => new Float64Array(problem.horizon + 1).fill(value));
  const terms = { ...termsAt(problem), cash: zeros, co2: zeros, spend: ones, slot: ones };
  const nothing = new Array<number>(problem.yearCount).fill(0);
  const schedules: Schedule[] = [];
  for (const { options } of problem.groups) {
    const choice = problem.oracle.allows(options, nothing)
      ? { fittings: nothing, seconds: 0 }
      : problem.oracle.best({ ship: options, terms, workspace: problem.workspace });
    if (!choice) return undefined;
    effort.charge(choice.seconds);
    schedules.push(scheduleOf(problem, options, choice.fittings));
  }
  return schedules;
}

/**
 * Column generation: the master gives duals, and each ship answers with its best schedule. That goes on until none
 * has a better, or the upper bound is within the share `precision` of the master's value. It starts from the duals `guess`.
 * Ships with many states are priced heuristically until that settles, and then exactly, unless it `isForDuals` alone.
 */
export function relax(
  highs: Highs,
  problem: Problem,
  effort: Effort,
  precision = 0,
  guess = dualsOfSample(highs, problem, effort),
  isForDuals = false,
): Relaxation | "infeasible" {
  const { groups, limits } = problem;
  const cheapest = cheapestOf(problem, effort);
  if (!cheapest) return "infeasible";
  const columnOf = ({ fittings }: BestSchedule, group: number): Column => ({
    group,
    schedule: scheduleOf(problem, groups[group].options, fittings),
  });
  const hasPlan = new Solution(
    problem,
    groups.map(({ ships }, g) => ships.map(() => cheapest[g])),
  ).withinLimits;
  let isHeuristic = limits.length > 0 && groups.some(({ options }) => suitsLabelling(options));
  let latest = priceShips(problem, guess ?? new Float64Array(limits.length), effort, { isHeuristic });
  let pricing = latest;

  return withModel(highs, undefined, (model) => {
    const base = pricing.choices.map((choice, g) => columnOf(choice, g).schedule);
    const master = new Master(highs, model, problem, base);
    if (!guess) master.add(cheapest.map((schedule, group) => ({ group, schedule })));
    let width = guess ? BOX.narrow : BOX.wide;
    let last: MasterSolution | undefined;
    const enough = Math.max(precision, isHeuristic ? PRECISION.labelling : PRECISION.table);
    const addBetter = ({ toBeat }: MasterSolution): number =>
      master.add(latest.choices.flatMap((choice, g) => (choice.worth > toBeat[g] ? [columnOf(choice, g)] : [])));
    const turnExact = (): void => {
      isHeuristic = false;
      pricing = latest = priceShips(problem, pricing.duals, effort, { guesses: pricing.choices });
    };
    while (!effort.mustStop() && (!last || effort.workLeft > 0) && master.setBox(pricing.duals, width)) {
      const solution = master.solve(effort);
      if (!solution) break;
      last = solution;
      if (limits.length > 0)
        latest = priceShips(problem, solution.duals, effort, { isHeuristic, guesses: latest.choices });
      if (latest.estimate < pricing.estimate) pricing = latest;
      const isNear = (): boolean =>
        pricing.estimate - solution.value < (solution.atEdge ? BOX.widenWithin : enough) * Math.abs(solution.value);
      if (addBetter(solution) > 0 && !isNear()) continue;
      if (!solution.atEdge) {
        if (!isHeuristic || isForDuals) break;
        turnExact();
        if (isNear()) break;
        master.add(latest.choices.map(columnOf));
        continue;
      }
      if (!hasPlan && provesInfeasible(problem, solution.duals, effort)) return "infeasible";
      width *= BOX.growth;
    }
    const settled = last?.settled() ?? base.map(() => []);
    if (isHeuristic && !isForDuals) turnExact();
    return { pricing, cheapest, settled };
  });
}
