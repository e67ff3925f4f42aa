import type { Highs } from "highs";
import type { PlanRequest } from "../../shared/contract/request";
import type { PlanResult } from "../../shared/contract/result";
import type { SolveHooks } from "../../shared/solve/solve";
import { RUNNERS, runTask } from "../../shared/studies/run-task";
import type { TaskBodies, TaskKind } from "../../shared/studies/tasks";
import { asCutShort, withCutWarning } from "./time-limit";
import type { TaskOutput, Work } from "./messages";

const PASSED_OVER = "passed over";

function resultOf<Kind extends TaskKind>(
  highs: Highs,
  kind: Kind,
  task: TaskBodies[Kind],
  part: Work["part"],
  hooks: SolveHooks,
): unknown {
  if (!part) return runTask(highs, kind, task, hooks);
  const { batchCount, runBatch, merge } = RUNNERS[kind];
  // Batches that another release laid out may not fit this one's. They are then passed over, and the merge does it all.
  if ("batch" in part) {
    const first: unknown = part.first && JSON.parse(part.first.json);
    return batchCount(task) === part.of ? runBatch(highs, task, part.batch, hooks, first) : PASSED_OVER;
  }
  const batches = part.batches.map(({ json }): unknown => JSON.parse(json));
  return batches.includes(PASSED_OVER) ? runTask(highs, kind, task, hooks) : merge(highs, task, batches, hooks);
}

/** Runs checked work. Once cancelled or late, a plan gives its best so far, and a study throws `Cancelled`. */
export function doWork(
  highs: Highs,
  { kind, body, part, wasCut }: Work,
  hooks: SolveHooks,
  isLate = (): boolean => false,
): Omit<TaskOutput, "seconds"> {
  const task = JSON.parse(body) as TaskBodies[TaskKind];
  const isCancelled = (): boolean => hooks.isCancelled?.() ?? false;
  let result = resultOf(highs, kind, task, part, { ...hooks, isCancelled: () => isCancelled() || isLate() });
  if (wasCut) result = withCutWarning(result as PlanResult, task as PlanRequest);
  if (kind === "plan" && !isCancelled()) result = asCutShort(result as PlanResult);
  return {
    json: JSON.stringify(result),
    // Also where the clock ended the search: a recalculated sheet must neither change its mind nor be billed again.
    repeatable: !isCancelled(),
  };
}
