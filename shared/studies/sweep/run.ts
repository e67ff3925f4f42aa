import type { Highs } from "highs";
import { isLimit, limitRule } from "../../contract/limits";
import { trifleOf } from "../../contract/money";
import { type ParameterName, varied } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import type { Install, PlanResult } from "../../contract/result";
import { workOfPoint } from "../../contract/workload";
import { savedWith } from "../../solve/problem/economics";
import { kitAfter } from "../../solve/problem/fittings";
import { emptyProblem } from "../../solve/problem/problem";
import { bestChoice } from "../../solve/problem/recursion";
import { scheduleOf, termsAt } from "../../solve/problem/schedule";
import { cashWith, type ShipOptions, shipOptions } from "../../solve/problem/ship-options";
import { proofOf, type SolveHooks, solvePlan } from "../../solve/solve";
import { advance } from "../progress";
import {
  isCoupledSweep,
  pointCount,
  secondsOfPoint,
  type SweepPoint,
  type SweepResult,
  type SweepStudy,
} from "./schema";

type Figures = Omit<SweepPoint, "values">;

const SECONDS_A_BATCH = 10;
const NO_PLAN: Figures = {
  status: "infeasible",
  npv: null,
  finalBalance: null,
  bound: null,
  gap: null,
  installCount: null,
  co2: null,
};

const pointsInBatch = (study: SweepStudy): number => Math.max(1, Math.floor(SECONDS_A_BATCH / secondsOfPoint(study)));

/** The batches depend on the study alone, so one machine and many give the same points. */
export const sweepBatchCount = (study: SweepStudy): number => Math.ceil(pointCount(study) / pointsInBatch(study));

/** The first parameter varies slowest. */
function valuesAt({ vary }: SweepStudy, point: number): number[] {
  let rest = point;
  return [...vary]
    .reverse()
    .map(({ values }) => {
      const value = values[rest % values.length];
      rest = Math.floor(rest / values.length);
      return value;
    })
    .reverse();
}

export function figuresOf({ status, npv, finalBalance, bound, gap, installs, years }: PlanResult): Figures {
  const co2 = years.reduce((sum, year) => sum + year.co2, 0);
  return {
    status,
    npv,
    finalBalance,
    bound,
    gap,
    installCount: npv === null ? null : installs.length,
    co2: npv === null ? null : co2,
  };
}

/** Where nothing couples ships, each one's recursion gives its best schedule. */
function solveAlone(request: PlanRequest, alike: readonly ShipOptions[]): Figures {
  const { ships, years, interestRate } = request;
  const alone = emptyProblem(request);
  const terms = termsAt(alone);
  let [npv, ceiling, afterThePlan, installCount, co2] = [0, 0, 0, 0, 0];
  for (let v = 0; v < ships.length; v++) {
    const options = shipOptions(request, ships[v], alike[v]);
    const choice = bestChoice(options, terms);
    if (!choice) return NO_PLAN;
    for (let t = options.start, last = 0; t < options.end; t++) {
      const kit = kitAfter(options, choice.fittings, t, last);
      if (t < years.length) co2 += (1 - savedWith(options, last, kit)) * options.co2[t];
      else afterThePlan += terms.cash[t] * cashWith(options, t, last, kit);
      last = kit;
    }
    for (const kit of choice.fittings) for (let rest = kit; rest; rest &= rest - 1) installCount++;
    npv += choice.worth > -Infinity ? choice.worth : scheduleOf(alone, options, choice.fittings).gain;
    ceiling += choice.ceiling;
  }
  const { status, bound, gap } = proofOf(npv, ceiling, alone.trifle);
  const finalBalance = (npv - afterThePlan) * (1 + interestRate) ** years.length;
  return { status, npv, finalBalance, bound, gap, installCount, co2 };
}

export function sweepBatch(
  highs: Highs,
  study: SweepStudy,
  batch: number,
  hooks: SolveHooks,
  firstStart?: readonly Install[],
): SweepPoint[] {
  const { request: base, vary } = study;
  const first = batch * pointsInBatch(study);
  const count = Math.min(pointsInBatch(study), pointCount(study) - first);
  const calendars = isCoupledSweep(study) ? undefined : base.ships.map((ship) => shipOptions(base, ship));
  let start = firstStart;
  return Array.from({ length: count }, (_, index) => {
    if (!calendars || index % 64 === 0) advance(hooks, index / count);
    const values = valuesAt(study, first + index);
    const request = vary.reduce((so, variation, axis) => varied(so, variation, values[axis]), base);
    if (calendars) return { values, ...solveAlone(request, calendars) };
    const result = solvePlan(highs, request, {
      work: workOfPoint(request),
      start,
      isCancelled: hooks.isCancelled,
      figuresOnly: true,
    });
    if (result.npv !== null) start = result.installs;
    return { values, ...figuresOf(result) };
  });
}

/** Whether a higher value allows every plan that a lower one does, which is not so for a floor. */
export const isCeiling = (name: ParameterName): boolean => isLimit(name) && !limitRule(name).isFloor;

/** A plan under a limit holds under a looser one, and a ceiling under a looser limit holds under a tighter one. */
export function reconcile(tightestFirst: readonly SweepPoint[], trifle: number): SweepPoint[] {
  const points = [...tightestFirst];
  for (let i = points.length - 2; i >= 0; i--) {
    const [{ bound }, looser] = [points[i], points[i + 1]];
    if (looser.status === "infeasible") points[i] = { values: points[i].values, ...NO_PLAN };
    else if (bound !== null && looser.bound !== null)
      points[i] = { ...points[i], bound: Math.min(bound, looser.bound) };
  }
  let best: SweepPoint | undefined;
  return points.map((point) => {
    if (point.npv !== null && point.npv >= (best?.npv ?? -Infinity)) best = point;
    if (!best || best.npv === null) return point;
    return { ...best, values: point.values, ...proofOf(best.npv, point.bound ?? Infinity, trifle) };
  });
}

/** Joins the batches, so that a looser limit never shows a lower NPV. */
export function mergeSweep({ request, vary }: SweepStudy, batches: readonly (readonly SweepPoint[])[]): SweepResult {
  const [points, trifle] = [batches.flat(), trifleOf(request)];
  vary.forEach((variation, axis) => {
    if (!isCeiling(variation.parameter)) return;
    const lines = new Map<string, number[]>();
    points.forEach(({ values }, index) => {
      const key = values.toSpliced(axis, 1).join();
      if (!lines.has(key)) lines.set(key, []);
      lines.get(key)!.push(index);
    });
    for (const line of lines.values()) {
      line.sort((a, b) => points[a].values[axis] - points[b].values[axis]);
      reconcile(
        line.map((index) => points[index]),
        trifle,
      ).forEach((point, i) => (points[line[i]] = point));
    }
  });
  return { points };
}
