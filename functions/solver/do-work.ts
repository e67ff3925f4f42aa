import type { Highs } from "highs";
import type { PlanRequest } from "../../shared/contract/request";
import type { PlanResult } from "../../shared/contract/result";
import type { SolveHooks } from "../../shared/solve/solve";
import { RUNNERS, runTask } from "../../shared/studies/run-task";
import type { TaskBodies, TaskKind } from "../../shared/studies/tasks";
import { withCutWarning } from "./time-limit";
import type { TaskOutput, Work } from "./messages";

function resultOf<Kind extends TaskKind>(
  highs: Highs,
  kind: Kind,
  task: TaskBodies[Kind],
  part: Work["part"],
  hooks: SolveHooks,
): unknown {
  if (!part) return runTask(highs, kind, task, hooks);
  if ("batch" in part)
    return RUNNERS[kind].runBatch(highs, task, part.batch, hooks, part.first && JSON.parse(part.first.json));
  const batches = part.batches.map(({ json }): unknown => JSON.parse(json));
  return RUNNERS[kind].merge(highs, task, batches, hooks);
}

/** Runs checked work. A cancelled study throws `Cancelled`. */
export function doWork(
  highs: Highs,
  { kind, body, part, wasCut }: Work,
  hooks: SolveHooks,
): Omit<TaskOutput, "seconds"> {
  const task = JSON.parse(body) as TaskBodies[TaskKind];
  const result = resultOf(highs, kind, task, part, hooks);
  return {
    json: JSON.stringify(wasCut ? withCutWarning(result as PlanResult, task as PlanRequest) : result),
    // Also where the clock ended the search: a recalculated sheet must neither change its mind nor be billed again.
    repeatable: !hooks.isCancelled?.(),
  };
}
