import type { Highs } from "highs";
import { gapWarning } from "../../audit/warnings";
import { moneyToleranceOf } from "../../contract/money";
import { parameter } from "../../contract/parameters";
import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { workOfPoint } from "../../contract/workload";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import { advance } from "../progress";
import { figuresOf, isUpperBound, noBetterThan, reconcile, sweepBatch } from "../sweep/run";
import { type SweepPoint, widestGap } from "../sweep/schema";
import { allBars, type TornadoBar, type TornadoResult, type TornadoStudy } from "./schema";
import { swingsOf } from "./swings";

/** The first batch is the plan as it stands. Each of the others moves one input down or up, and starts from that plan. */
export interface TornadoBatch {
  readonly point: SweepPoint;
  readonly installs?: readonly Install[];
}

export const tornadoBatchCount = ({ request, swing }: TornadoStudy): number => 1 + 2 * swingsOf(request, swing).length;

/** In seconds of work: enough to find a side's plan from the base's. */
const TO_FIND = { least: 0.06, aShip: 0.008 };

/** Nearly all of a small fleet's work goes on its bound. Where the base itself was not proven, no side would be. */
function workOfSide(request: PlanRequest, base?: SweepPoint): number {
  const toFind = Math.max(TO_FIND.least, TO_FIND.aShip * request.ships.length);
  return Math.min(workOfPoint(request), base?.status === "feasible" ? toFind : Infinity);
}

export function tornadoBatch(
  highs: Highs,
  study: TornadoStudy,
  batch: number,
  hooks: SolveHooks,
  first?: TornadoBatch,
): TornadoBatch {
  const { request } = study;
  let done: TornadoBatch;
  if (batch === 0) {
    const plan = solvePlan(highs, request, { ...hooks, figuresOnly: true });
    done = { point: { values: [1], ...figuresOf(plan) }, installs: plan.installs };
  } else {
    const { factors, ...input } = swingsOf(request, study.swing)[Math.floor((batch - 1) / 2)];
    const vary = [{ ...input, values: [factors[(batch - 1) % 2]], scale: true }];
    done = {
      point: sweepBatch(highs, { request, vary }, 0, hooks, {
        start: first?.installs,
        work: workOfSide(request, first?.point),
      })[0],
    };
  }
  // A solve that was cancelled has only its best so far.
  advance(hooks, 1);
  return done;
}

/** Callers that know only the first parameters, each with one bar, find just those in `bars`. */
const isMore = ({ parameter: name, technology }: TornadoBar): boolean =>
  technology !== undefined || parameter(name).withoutDeal !== undefined;

/** Ranks the inputs by how far the NPV moves. */
export function mergeTornado({ request, swing }: TornadoStudy, batches: readonly TornadoBatch[]): TornadoResult {
  const [base, ...sides] = batches.map(({ point }) => point);
  const moneyTolerance = moneyToleranceOf(request);
  const bars = swingsOf(request, swing).map(({ parameter: name, technology }, index): TornadoBar => {
    const [low, high] = sides.slice(2 * index);
    if (!isUpperBound(name)) return { parameter: name, ...(technology !== undefined && { technology }), low, high };
    const [tighter, , looser] = reconcile([noBetterThan(base, low, moneyTolerance), base, high], moneyTolerance);
    return { parameter: name, low: tighter, high: looser };
  });
  const ranked = allBars({ base, bars, moreBars: [] });
  return {
    base,
    bars: ranked.filter((bar) => !isMore(bar)),
    moreBars: ranked.filter(isMore),
    warnings: gapWarning(request, widestGap([base, ...bars.flatMap(({ low, high }) => [low, high])])),
  };
}
