import type { Highs } from "highs";
import { moneyToleranceOf } from "../../contract/money";
import { parameter, PARAMETER_NAMES, type ParameterName, valuesOf } from "../../contract/parameters";
import type { Install } from "../../contract/result";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import { advance } from "../progress";
import { figuresOf, isUpperBound, noBetterThan, reconcile, sweepBatch } from "../sweep/run";
import type { SweepPoint } from "../sweep/schema";
import type { TornadoResult, TornadoStudy } from "./schema";

/** Retrofits move a fleet's CO2 by a few per cent, so a cap swung like the rest would only ever be slack or impossible. */
const SWING_OF_CAP = 0.1;

/** The factors for a parameter, within its range. Nothing if the request does not use it. */
function factorsFor({ request, swing }: TornadoStudy, name: ParameterName): [number, number] | undefined {
  const values = valuesOf(request, { parameter: name }).filter(Boolean);
  const { min, max, whole } = parameter(name).range;
  // Slots move by a whole number, and by one at least, or the factor shown would be rounded away.
  const usual = values.toSorted((a, b) => a - b)[values.length >> 1];
  const share = whole
    ? Math.max(1, Math.round(swing * usual)) / usual
    : name === "co2Cap"
      ? swing * SWING_OF_CAP
      : swing;
  const highest = values.reduce((most, value) => Math.min(most, (value > 0 ? max : min) / value), 1 + share);
  return values.length > 0 ? [1 - share, highest] : undefined;
}

/** The first batch is the plan as it stands. Each of the others moves one input down or up, and starts from that plan. */
export interface TornadoBatch {
  readonly point: SweepPoint;
  readonly installs?: readonly Install[];
}

const usedIn = (study: TornadoStudy): ParameterName[] => PARAMETER_NAMES.filter((name) => factorsFor(study, name));

export const tornadoBatchCount = (study: TornadoStudy): number => 1 + 2 * usedIn(study).length;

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
    const name = usedIn(study)[Math.floor((batch - 1) / 2)];
    const vary = [{ parameter: name, values: [factorsFor(study, name)![(batch - 1) % 2]], scale: true }];
    done = { point: sweepBatch(highs, { request, vary }, 0, hooks, first?.installs)[0] };
  }
  // A solve that was cancelled has only its best so far.
  advance(hooks, 1);
  return done;
}

/** Ranks the inputs by how far the NPV moves. */
export function mergeTornado(study: TornadoStudy, batches: readonly TornadoBatch[]): TornadoResult {
  const [base, ...sides] = batches.map(({ point }) => point);
  const moneyTolerance = moneyToleranceOf(study.request);
  const bars = usedIn(study).map((name, index) => {
    const [low, high] = sides.slice(2 * index);
    if (!isUpperBound(name)) return { parameter: name, low, high };
    const [tighter, , looser] = reconcile([noBetterThan(base, low, moneyTolerance), base, high], moneyTolerance);
    return { parameter: name, low: tighter, high: looser };
  });
  // By the longer arm. Nothing is longer than having no plan.
  const arm = ({ npv }: SweepPoint): number =>
    base.npv === null ? 0 : npv === null ? Number.MAX_VALUE : Math.abs(npv - base.npv);
  const width = ({ low, high }: (typeof bars)[number]): number => Math.max(arm(low), arm(high));
  return { base, bars: bars.sort((a, b) => width(b) - width(a)) };
}
