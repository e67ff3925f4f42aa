import type { Highs } from "highs";
import { gapWarning } from "../../audit/warnings";
import { isLimit, limitRule } from "../../contract/limits";
import { moneyToleranceOf } from "../../contract/money";
import { type ParameterName, varied } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import type { PlanResult } from "../../contract/result";
import { workOfPoint } from "../../contract/workload";
import { shipOptions } from "../../solve/ship/ship-options";
import { proofOf, type SolveHooks, type SolveOptions, solvePlan } from "../../solve/solve";
import { advance } from "../progress";
import { ownPointTest } from "./own-figures";
import {
  type Figures,
  isCoupledSweep,
  NO_PLAN,
  pointCount,
  secondsOfPoint,
  type SweepPoint,
  type SweepResult,
  type SweepStudy,
  widestGap,
} from "./schema";
import { figuresAlong, isLinearIn } from "./uncoupled";

const SECONDS_A_BATCH = 10;

const pointsInBatch = (study: SweepStudy): number => Math.max(1, Math.floor(SECONDS_A_BATCH / secondsOfPoint(study)));

/** The batches depend on the study alone, so one machine and many give the same points. */
export const sweepBatchCount = (study: SweepStudy): number => Math.ceil(pointCount(study) / pointsInBatch(study));

/** The first parameter varies slowest. */
export function valuesAt({ vary }: SweepStudy, point: number): number[] {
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

/** The points that differ on one axis alone, by their positions, and the lowest first. */
function linesAlong(points: readonly (readonly number[])[], axis: number): number[][] {
  const lines = new Map<string, number[]>();
  points.forEach((values, index) => {
    const key = values.toSpliced(axis, 1).join();
    if (!lines.has(key)) lines.set(key, []);
    lines.get(key)!.push(index);
  });
  return [...lines.values()].map((line) => line.sort((a, b) => points[a][axis] - points[b][axis]));
}

export function figuresOf({
  status,
  npv,
  finalBalance,
  onBoardNpv,
  bound,
  gap,
  installs,
  years,
}: Pick<PlanResult, (keyof Figures & keyof PlanResult) | "installs" | "years">): Figures {
  const co2 = years.reduce((sum, year) => sum + year.co2, 0);
  return {
    status,
    npv,
    finalBalance,
    bound,
    gap,
    installCount: npv === null ? null : installs.length,
    co2: npv === null ? null : co2,
    ...(onBoardNpv ? { onBoardNpv } : {}),
  };
}

/** A batch's points in lines, along each of which one input rises. A linear input is the quickest to follow. */
function uncoupledFigures({ request, vary }: SweepStudy, points: readonly number[][], hooks: SolveHooks): Figures[] {
  const lengths = vary.map((each) => (isLinearIn(request, each) ? each.values.length : 0));
  const axis = lengths.lastIndexOf(Math.max(...lengths));
  const calendars = request.ships.map((ship) => shipOptions(request, ship));
  const figures = new Array<Figures>(points.length);
  let done = 0;
  const onPoint = (): void => void (done++ % 64 === 0 && advance(hooks, done / points.length));
  for (const line of linesAlong(points, axis)) {
    const held = vary.reduce((so, each, a) => (a === axis ? so : varied(so, each, points[line[0]][a])), request);
    const values = line.map((index) => points[index][axis]);
    figuresAlong(held, vary[axis], values, calendars, onPoint).forEach((each, i) => (figures[line[i]] = each));
  }
  return figures;
}

export const requestAt = ({ request, vary }: SweepStudy, values: readonly number[]): PlanRequest =>
  vary.reduce((so, variation, axis) => varied(so, variation, values[axis]), request);

export function sweepBatch(
  highs: Highs,
  study: SweepStudy,
  batch: number,
  hooks: SolveHooks,
  { start, work = workOfPoint(study.request) }: Pick<SolveOptions, "start" | "work"> = {},
): SweepPoint[] {
  const { request: base, vary } = study;
  const offset = batch * pointsInBatch(study);
  const count = Math.min(pointsInBatch(study), pointCount(study) - offset);
  const points = Array.from({ length: count }, (_, index) => valuesAt(study, offset + index));
  const uncoupled = isCoupledSweep(study) ? undefined : uncoupledFigures(study, points, hooks);
  const isOwn = ownPointTest(base, vary);
  const options = { isCancelled: hooks.isCancelled, figuresOnly: true };
  let own: PlanResult | undefined;
  return points.map((values, index) => {
    const isPlanned = (base.solver?.start ?? uncoupled?.[index].status === "feasible") && isOwn(values);
    if (uncoupled && !isPlanned) return { values, ...uncoupled[index] };
    if (!uncoupled) advance(hooks, index / count);
    const request = requestAt(study, values);
    // The planner's own figures get the very solve that the plan gets, and so its NPV.
    const result = isOwn(values)
      ? (own ??= solvePlan(highs, base, options))
      : solvePlan(highs, request, { ...options, work, start });
    if (result.npv !== null) start = result.installs;
    return { values, ...figuresOf(result) };
  });
}

/** Whether a higher value allows every plan that a lower one does, which is not so for a floor. */
export const isUpperBound = (name: ParameterName): boolean => isLimit(name) && !limitRule(name).isFloor;

/** A plan under a limit holds under a looser one, and an upper bound under a looser limit holds under a tighter one. */
export function reconcile(tightestFirst: readonly SweepPoint[], moneyTolerance: number): SweepPoint[] {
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
    return { ...best, values: point.values, ...proofOf(best.npv, point.bound ?? Infinity, moneyTolerance) };
  });
}

/** A tighter limit whose search was luckier than the plan's own still cannot be said to gain. */
export function noBetterThan(own: SweepPoint, tighter: SweepPoint, moneyTolerance: number): SweepPoint {
  if (own.npv === null || tighter.npv === null || tighter.npv <= own.npv) return tighter;
  const { npv, finalBalance } = own;
  return { ...tighter, npv, finalBalance, ...proofOf(npv, tighter.bound ?? Infinity, moneyTolerance) };
}

/** Joins the batches, so that a looser limit never shows a lower NPV, and the planner's own point stays the plan's. */
export function mergeSweep(study: SweepStudy, batches: readonly (readonly SweepPoint[])[]): SweepResult {
  const { request, vary } = study;
  const [found, moneyTolerance] = [batches.flat(), moneyToleranceOf(request)];
  const isOwn = ownPointTest(request, vary);
  const owns = vary.some(({ parameter }) => isUpperBound(parameter)) ? found.filter(({ values }) => isOwn(values)) : [];
  const isWithin = ({ values }: SweepPoint, own: SweepPoint): boolean =>
    values.every((value, axis) =>
      isUpperBound(vary[axis].parameter) ? value <= own.values[axis] : value === own.values[axis],
    );
  const points = found.map((point) => {
    const own = owns.find((each) => isWithin(point, each));
    return own ? noBetterThan(own, point, moneyTolerance) : point;
  });
  const grid = points.map(({ values }) => values);
  vary.forEach((variation, axis) => {
    if (!isUpperBound(variation.parameter)) return;
    for (const line of linesAlong(grid, axis)) {
      reconcile(
        line.map((index) => points[index]),
        moneyTolerance,
      ).forEach((point, i) => (points[line[i]] = point));
    }
  });
  return { points, warnings: gapWarning(request, widestGap(points)) };
}
