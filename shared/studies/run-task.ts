import type { Highs } from "highs";
import { type SolveHooks, solvePlan } from "../solve/solve";
import { check } from "./check/run";
import { advance, hooksOfStep } from "./progress";
import { risk } from "./risk/run";
import { mergeScenarios, scenarioBatch } from "./scenarios/run";
import type { Solved } from "./scenarios/worst-case";
import { heldSweep } from "./sweep/held";
import { mergeSweep, sweepBatch, sweepBatchCount } from "./sweep/run";
import { holdsPlan, type SweepPoint, type SweepResult } from "./sweep/schema";
import type { TaskBodies, TaskKind, TaskResults } from "./tasks";
import { mergeTornado, type TornadoBatch, tornadoBatch, tornadoBatchCount } from "./tornado/run";
import { trial } from "./trial/run";

/** A task as batches that may run on different machines, and a merge. A batch's result must survive JSON. */
export interface Runner<Kind extends TaskKind> {
  readonly batchCount: (body: TaskBodies[Kind]) => number;
  /** Whether the later batches wait for the first, and are given its result. */
  readonly needsFirst?: boolean;
  readonly runBatch: (
    highs: Highs,
    body: TaskBodies[Kind],
    batch: number,
    hooks: SolveHooks,
    first?: unknown,
  ) => unknown;
  readonly merge: (
    highs: Highs,
    body: TaskBodies[Kind],
    batches: readonly unknown[],
    hooks: SolveHooks,
  ) => TaskResults[Kind];
}

function inOneBatch<Kind extends TaskKind>(
  run: (highs: Highs, body: TaskBodies[Kind], hooks: SolveHooks) => TaskResults[Kind],
): Runner<Kind> {
  return {
    batchCount: () => 1,
    runBatch: (highs, body, _, hooks) => run(highs, body, hooks),
    merge: (_highs, _body, [only]) => only as TaskResults[Kind],
  };
}

export const RUNNERS: { readonly [Kind in TaskKind]: Runner<Kind> } = {
  plan: inOneBatch<"plan">(solvePlan),
  sweep: {
    batchCount: (study) => (holdsPlan(study) ? 1 : sweepBatchCount(study)),
    runBatch: (highs, study, batch, hooks) =>
      holdsPlan(study) ? heldSweep(highs, study, hooks) : sweepBatch(highs, study, batch, hooks),
    merge: (_, study, batches) =>
      holdsPlan(study) ? (batches[0] as SweepResult) : mergeSweep(study, batches as SweepPoint[][]),
  },
  tornado: {
    batchCount: tornadoBatchCount,
    needsFirst: true,
    runBatch: (highs, study, batch, hooks, first) => tornadoBatch(highs, study, batch, hooks, first as TornadoBatch),
    merge: (_, study, batches) => mergeTornado(study, batches as TornadoBatch[]),
  },
  scenarios: {
    batchCount: ({ scenarios }) => scenarios.length + 1,
    runBatch: scenarioBatch,
    merge: (highs, study, batches, hooks) => mergeScenarios(highs, study, batches as Solved[], hooks),
  },
  risk: inOneBatch<"risk">(risk),
  check: inOneBatch<"check">(check),
  trial: inOneBatch<"trial">(trial),
};

/** Runs a checked task here, batch after batch. A cancelled plan keeps its best so far, and a study throws `Cancelled`. */
export function runTask<Kind extends TaskKind>(
  highs: Highs,
  kind: Kind,
  body: TaskBodies[Kind],
  hooks: SolveHooks = {},
): TaskResults[Kind] {
  const { batchCount, runBatch, merge } = RUNNERS[kind];
  const count = batchCount(body);
  const hooksOf = (step: number): SolveHooks => (count === 1 ? hooks : hooksOfStep(hooks, step, count + 1));
  const batches: unknown[] = [];
  for (let batch = 0; batch < count; batch++) batches.push(runBatch(highs, body, batch, hooksOf(batch), batches[0]));
  const result = merge(highs, body, batches, hooksOf(count));
  if (kind !== "plan") advance(hooks, 1);
  return result;
}
