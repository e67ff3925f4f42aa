import type { Highs } from "highs";
import { trifleOf } from "../../contract/money";
import { parameter, PARAMETER_NAMES, type ParameterName, valuesOf } from "../../contract/parameters";
import { type SolveHooks, solvePlan } from "../../solve/solve";
import { hooksOfStep } from "../progress";
import { figuresOf, isCeiling, noBetterThan, reconcile, sweepBatch } from "../sweep/run";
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

/** Moves each input down and up in turn, plans afresh, and ranks the inputs by how far the NPV moves. */
export function tornado(highs: Highs, study: TornadoStudy, hooks: SolveHooks): TornadoResult {
  const { request } = study;
  const used = PARAMETER_NAMES.filter((name) => factorsFor(study, name));
  const plan = solvePlan(highs, request, { ...hooksOfStep(hooks, 0, used.length + 1), figuresOnly: true });
  const base: SweepPoint = { values: [1], ...figuresOf(plan) };
  const trifle = trifleOf(request);
  const bars = used.map((name, index) => {
    const [low, high] = factorsFor(study, name)!.flatMap((factor, side) => {
      const sweep = { request, vary: [{ parameter: name, values: [factor], scale: true }] };
      return sweepBatch(highs, sweep, 0, hooksOfStep(hooks, 2 * index + side + 2, 2 * used.length + 2), plan.installs);
    });
    if (!isCeiling(name)) return { parameter: name, low, high };
    const [tighter, , looser] = reconcile([noBetterThan(base, low, trifle), base, high], trifle);
    return { parameter: name, low: tighter, high: looser };
  });
  // By the longer arm. Nothing is longer than having no plan.
  const arm = ({ npv }: SweepPoint): number =>
    base.npv === null ? 0 : npv === null ? Number.MAX_VALUE : Math.abs(npv - base.npv);
  const width = ({ low, high }: (typeof bars)[number]): number => Math.max(arm(low), arm(high));
  return { base, bars: bars.sort((a, b) => width(b) - width(a)) };
}
