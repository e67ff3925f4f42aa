import type { Highs } from "highs";
import type { PlanRequest } from "../../contract/request";
import type { Install, Progress, StopReason } from "../../contract/result";
import type { Effort } from "../../highs/effort";
import { inFixedOrder, inPlannersOrder } from "../fleet/fixed-order";
import { fleetProblem, type Problem } from "../fleet/problem";
import { relax } from "../relax/column-generation";
import { priceShips } from "../relax/pricing";
import { chancesOf } from "../ship/calendar";
import { installsOf } from "../ship/fittings";
import { type Found, Programme, searchAmong } from "./programme";
import { hasPilotIn, type StandIns, TwoStageSearch } from "./recourse";
import { type Outcome, ScenarioTree } from "./scenario-tree";
import { type PilotChances, treeProblem } from "./tree-problem";

// A trial is a two-stage stochastic programme whose second stage starts when the plan's own pilot has been measured.
// So there is one programme for each year of the pilot, and a trial's upper bound is the highest of theirs.

export interface Trial {
  readonly technology: string;
  readonly learnYears: number;
  /** By default, all. */
  readonly pilotShips?: readonly string[];
}

/** One course of action. None of it is audited yet. */
export interface Course {
  /** The weighted mean NPV, and a whole plan for each outcome. Absent if no plan was found. */
  readonly plan?: { readonly npv: number; readonly installs: readonly (readonly Install[])[] };
  /** Minus infinity if no plan can exist. */
  readonly upperBound: number;
}

export interface TwoStageOptions {
  readonly gap: number;
  readonly effort: Effort;
  readonly onProgress?: (progress: Progress) => void;
}

/** A pilot is fitted in one of so many years from the plan's start. */
export const PILOT_YEARS = 5;
/** The share of the work that committing may take. */
const COMMIT_SHARE = 0.2;
/** Of each relaxation. The decomposition does the rest. */
const PRECISION = 1e-3;
const WEAKEST_FIRST: readonly StopReason[] = ["cancelled", "time", "work", "gap", "proof"];

/** The same request, with the weighted mean of each device's savings. */
function meanOf(outcomes: readonly Outcome[]): PlanRequest {
  const [{ request }] = outcomes;
  const savingOf = (v: number, k: number, own: number): number =>
    outcomes.reduce((sum, each) => sum + each.weight * (each.request.ships[v].retrofits[k].saving - own), own);
  const ships = request.ships.map((ship, v) => ({
    ...ship,
    retrofits: ship.retrofits.map((device, k) => ({ ...device, saving: savingOf(v, k, device.saving) })),
  }));
  return { ...request, ships };
}

/** The best single plan for all outcomes, and the best that has a pilot and may then branch. */
export function solveTwoStage(
  highs: Highs,
  asGiven: readonly Outcome[],
  { technology, learnYears, pilotShips }: Trial,
  { gap, effort, onProgress }: TwoStageOptions,
): { commit: Course; trial: Course; stopReason: StopReason } {
  const outcomes = asGiven.map(({ request, weight }) => ({ request: inFixedOrder(request), weight }));
  const [{ request }] = outcomes;
  const mayPilot = request.ships.map(({ name }) => pilotShips?.includes(name) ?? true);
  const deviceOf = request.ships.map(({ retrofits }) => retrofits.findIndex((each) => each.technology === technology));
  const savingsOf = (v: number): number[] =>
    outcomes.map((each) => each.request.ships[v].retrofits[deviceOf[v]]?.saving ?? 0);
  const problemOf = (each: PlanRequest): Problem => fleetProblem(each, (v) => [mayPilot[v], ...savingsOf(v)].join());
  const problems = outcomes.map((each) => problemOf(each.request));
  const totals = outcomes.map((_, s) => request.ships.reduce((sum, _ship, v) => sum + savingsOf(v)[s], 0));
  const standIns: StandIns = {
    mean: problemOf(meanOf(outcomes)),
    poorest: problems[totals.indexOf(Math.min(...totals))],
  };
  const { groups, yearCount } = standIns.mean;

  const atTheMean = relax(highs, standIns.mean, effort, PRECISION);
  // What keeps every limit in every outcome keeps them at the mean saving, but a plan that branches need not.
  const meanDuals = atTheMean === "infeasible" ? undefined : atTheMean.pricing.duals;

  function programmeOf(
    knownFrom: number,
    pilots?: readonly PilotChances[],
    earlier: readonly Programme[] = [],
  ): Programme {
    const tree = new ScenarioTree(
      problems,
      outcomes.map(({ weight }) => weight),
      Math.min(knownFrom, yearCount),
    );
    const problem = treeProblem(tree, pilots);
    const guess = meanDuals && Float64Array.from([...tree.spread(meanDuals), ...(pilots ? [0] : [])]);
    const start = (): TwoStageSearch | undefined => {
      const relaxation = relax(highs, problem, effort, PRECISION, guess);
      return relaxation === "infeasible"
        ? undefined
        : new TwoStageSearch(highs, problem, relaxation, effort, tree, standIns, pilots);
    };
    return new Programme(problem, start, guess ? priceShips(problem, guess, effort).upperBound : Infinity, earlier);
  }

  const pilotsBy = (latest: number): PilotChances[] =>
    groups.map(({ options, ships: [v] }) => {
      const { lastYear = Infinity } = request.ships[v];
      const years = mayPilot[v] && deviceOf[v] >= 0 ? chancesOf(options, deviceOf[v]) : [];
      const staysOn = (t: number): boolean => request.years[t].year + learnYears - 1 <= lastYear;
      return { device: deviceOf[v], years: years.filter((t) => t <= latest && staysOn(t)) };
    });
  const pilots = pilotsBy(PILOT_YEARS - 1);
  const pilotYears = [...new Set(pilots.flatMap(({ years }) => years))].sort((a, b) => a - b);

  const report = (npv: number | null, bound: number | null): void =>
    onProgress?.({ npv, bound, done: effort.shareDone });
  const workKept = pilotYears.length > 0 ? (1 - COMMIT_SHARE) * effort.allowance : 0;
  const commit = searchAmong([programmeOf(yearCount)], { gap, effort, workKept, report });
  const hasPilot = commit.plan && hasPilotIn(groups, pilots, commit.plan.byOutcome[0]);
  const programmes: Programme[] = [];
  for (const t of pilotYears) programmes.push(programmeOf(t + learnYears, pilotsBy(t), [...programmes]));
  const trial = searchAmong(programmes, {
    gap,
    effort,
    workKept: 0,
    report,
    known: hasPilot ? commit.plan : undefined,
  });

  const isSingle = new Set(trial.plan?.byOutcome.map((plan) => plan.join(";"))).size === 1;
  const single = isSingle && trial.plan!.gain > (commit.plan?.gain ?? -Infinity) ? trial.plan : commit.plan;
  const courseOf = (plan: Found["plan"], upperBound: number): Course => ({
    plan: plan && {
      npv: plan.gain,
      installs: plan.byOutcome.map((own) => inPlannersOrder(asGiven[0].request, installsOf(request, own))),
    },
    upperBound: Math.max(upperBound, plan?.gain ?? -Infinity),
  });
  return {
    commit: courseOf(single, commit.upperBound),
    trial: courseOf(trial.plan, trial.upperBound),
    stopReason: WEAKEST_FIRST.find((reason) => reason === commit.stopReason || reason === trial.stopReason)!,
  };
}
