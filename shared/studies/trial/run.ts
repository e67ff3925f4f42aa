import type { Highs } from "highs";
import { auditPlan } from "../../audit/audit";
import { gapWarning, requestWarnings } from "../../audit/warnings";
import { moneyToleranceOf } from "../../contract/money";
import type { Install } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { effortFor } from "../../highs/effort";
import { proofOf, type SolveHooks } from "../../solve/solve";
import { type Course, solveTwoStage } from "../../solve/trial/two-stage";
import { advance } from "../progress";
import { bottomOf, devicesOf, outcomesOf, requestWith, type SavingOf } from "./outcomes";
import { agreeOn, pilotsIn } from "./pilots";
import { type CommitCourse, type TrialCourse, type TrialResult, type TrialStudy, workOfTrial } from "./schema";
import { crossingOf, stopBranch, worthOf } from "./threshold";

/** A whole plan, and what the audit finds it worth in each outcome. */
interface Valued {
  readonly installs: readonly Install[];
  readonly npvs: readonly number[];
}

function failAudit(why: string): never {
  throw new Error(`The trial failed its audit: ${why}.`);
}

const meanOf = (study: TrialStudy, npvs: readonly number[]): number =>
  outcomesOf(study).reduce((sum, { weight }, s) => sum + (npvs[s] === -Infinity ? npvs[s] : weight * npvs[s]), 0);

/** Values each outcome's plan in every outcome. Throws unless each keeps the rules of its own, and gains what is claimed. */
function audited(study: TrialStudy, { plan }: Course): Valued[] {
  if (!plan) return [];
  const requests = outcomesOf(study).map(({ savingOf }) => requestWith(study, savingOf));
  const plans: Valued[] = [];
  for (const installs of plan.installs) {
    const same = plans.find((other) => agreeOn([other.installs, installs], () => true));
    plans.push(same ?? { installs, npvs: requests.map((request) => worthOf(auditPlan(request, installs))) });
  }
  const own = plans.map(({ npvs }, s) => npvs[s]);
  if (own.includes(-Infinity)) failAudit("a branch breaks a rule");
  const margin = sumsOf(study.request).least + 1e-6 * Math.max(...own.map(Math.abs));
  if (!(Math.abs(meanOf(study, own) - plan.npv) <= margin)) failAudit("the solver and the audit differ on an NPV");
  return plans;
}

/** The best of some plans by a measure. The first stays, unless another really gains more. */
function bestOf(study: TrialStudy, plans: readonly Valued[], measure: (plan: Valued) => number): Valued {
  const tolerance = moneyToleranceOf(study.request);
  return plans.reduce((best, plan) => (measure(plan) > measure(best) + tolerance ? plan : best));
}

/** What both courses report. `atTheBottom` is the plan that it follows at the very bottom of the range. */
function figuresOf(
  study: TrialStudy,
  npvs: readonly number[],
  { upperBound }: Course,
  atTheBottom: readonly Install[],
): Pick<CommitCourse, "npv" | "bound" | "gap" | "bottom"> {
  const npv = meanOf(study, npvs);
  if (npv > upperBound + sumsOf(study.request).least + 1e-6 * Math.abs(npv)) failAudit("a plan beats its bound");
  const { bound, gap } = proofOf(npv, upperBound, moneyToleranceOf(study.request));
  const request = requestWith(study, bottomOf(study));
  const others = atTheBottom.filter(({ technology }) => technology !== study.technology);
  const [withIt, without] = [atTheBottom, others].map((installs) => auditPlan(request, installs).npv);
  return { npv, bound, gap, bottom: { npv: withIt, deviceNpv: withIt - without } };
}

function commitOf(study: TrialStudy, course: Course, plans: readonly Valued[]): CommitCourse | null {
  const singles = plans.filter(({ npvs }) => !npvs.includes(-Infinity));
  if (singles.length === 0) return null;
  const best = bestOf(study, singles, ({ npvs }) => meanOf(study, npvs));
  const outcomes = best.npvs.map((npv) => ({ npv }));
  return { ...figuresOf(study, best.npvs, course, best.installs), installs: best.installs, outcomes };
}

function meanSaving(study: TrialStudy, savingOf: SavingOf): number {
  const devices = devicesOf(study);
  return devices.reduce((sum, device) => sum + savingOf(device), 0) / devices.length;
}

/** Savings are given as they would read on the first pilot that is in doubt, or with none, on the average ship. */
function gaugeOf(
  study: TrialStudy,
  pilots: readonly Install[],
): { measuredOn: string | null; reading: (savingOf: SavingOf) => number } {
  for (const { ship } of pilots) {
    const { retrofits } = study.request.ships.find(({ name }) => name === ship)!;
    const device = retrofits.find(({ technology }) => technology === study.technology)!;
    if (new Set(outcomesOf(study).map(({ savingOf }) => savingOf(device))).size > 1)
      return { measuredOn: ship, reading: (savingOf) => savingOf(device) };
  }
  return { measuredOn: null, reading: (savingOf) => meanSaving(study, savingOf) };
}

function trialOf(study: TrialStudy, course: Course, found: readonly Valued[]): TrialCourse | null {
  if (found.length === 0) return null;
  const pilots = pilotsIn(study, found[0].installs);
  if (pilots.length === 0) failAudit("it has no pilot");
  const [{ year }] = pilots;
  const knownFrom = year + study.learnYears;
  const isFirstStage = (install: Install): boolean => install.year < knownFrom;
  const isNonAnticipative = agreeOn(
    found.map(({ installs }) => installs),
    isFirstStage,
  );
  if (!isNonAnticipative) failAudit("a branch acts on the result before it is known");

  // A search that stops short can find one outcome a plan that suits another better than its own.
  const branches = outcomesOf(study).map(({ savingOf }, s) => ({
    ...bestOf(study, [found[s], ...found], ({ npvs }) => npvs[s]),
    savingOf,
  }));
  const poorestFirst = branches.toSorted((a, b) => meanSaving(study, a.savingOf) - meanSaving(study, b.savingOf));
  const { measuredOn, reading } = gaugeOf(study, pilots);
  const installs = found[0].installs.filter(isFirstStage);
  const stop = stopBranch(study, installs, poorestFirst[0]);
  const outcomes = branches.map((branch, s) => {
    const poorer = [stop, ...poorestFirst][poorestFirst.indexOf(branch)];
    const savingFrom = poorer ? reading(crossingOf(study, poorer, branch)) : null;
    return { npv: branch.npvs[s], installs: branch.installs, saving: reading(branch.savingOf), savingFrom };
  });
  const npvs = outcomes.map(({ npv }) => npv);
  return {
    ...figuresOf(study, npvs, course, (stop ?? poorestFirst[0]).installs),
    year,
    knownFrom,
    pilots,
    measuredOn,
    installs,
    outcomes,
  };
}

function adviceOf(study: TrialStudy, commit: CommitCourse | null, trial: TrialCourse | null): TrialResult["advice"] {
  if (!commit) return trial && "trial";
  const isTried = ({ technology }: Install): boolean => technology === study.technology;
  const plans = trial?.outcomes.map(({ installs }) => installs) ?? [];
  if (trial && trial.npv - commit.npv > sumsOf(study.request).least && !agreeOn(plans, isTried)) return "trial";
  return commit.installs.some(isTried) ? "commit" : "skip";
}

const NO_GAUGE =
  "The ship that is tried has no range of its own, yet is taken to tell for the rest. Give it a range, or name the ships that may be tried.";

/** Says of a course with no plan whether that is proven. */
const unfound = (course: string, { upperBound }: Course): string[] =>
  upperBound > -Infinity
    ? [`The search ended before it found a ${course} that keeps every limit. One may exist: raise the time limit.`]
    : [];

/** Checks the search's two courses apart from it, and weighs them. Throws if either fails: that must never be an answer. */
export function weighCourses(study: TrialStudy, found: ReturnType<typeof solveTwoStage>): TrialResult {
  const [single, branches] = [audited(study, found.commit), audited(study, found.trial)];
  if (new Set(single).size > 1) failAudit("committing has more than one plan");
  const commit = commitOf(study, found.commit, [...single, ...branches]);
  const trial = trialOf(study, found.trial, branches);
  const advice = adviceOf(study, commit, trial);
  return {
    advice,
    commit,
    trial,
    outcomes: outcomesOf(study).map(({ weight, savingOf }) => ({ weight, saving: meanSaving(study, savingOf) })),
    warnings: [
      ...requestWarnings(study.request),
      ...gapWarning(study.request, Math.max(commit?.gap ?? 0, trial?.gap ?? 0)),
      ...(commit ? [] : unfound("single plan", found.commit)),
      ...(trial ? [] : unfound("trial", found.trial)),
      ...(advice === "trial" && trial?.measuredOn === null ? [NO_GAUGE] : []),
    ],
    stopReason: found.stopReason,
  };
}

export function trial(highs: Highs, study: TrialStudy, hooks: SolveHooks): TrialResult {
  const { request } = study;
  const outcomes = outcomesOf(study).map(({ savingOf, weight }) => ({ request: requestWith(study, savingOf), weight }));
  const effort = effortFor(request, workOfTrial(request), hooks.isCancelled);
  advance(hooks, 0);
  const found = solveTwoStage(highs, outcomes, study, {
    gap: request.solver?.gap ?? 0,
    effort,
    onProgress: hooks.onProgress,
  });
  advance(hooks, 1);
  return weighCourses(study, found);
}
