import { createHash } from "node:crypto";
import * as z from "zod";
import { InputError } from "../../shared/contract/faults";
import { parseJson } from "../../shared/contract/parse-request";
import type { PlanRequest } from "../../shared/contract/request";
import { faultsOf, oneOf, record } from "../../shared/contract/schema-parts";
import { RUNNERS } from "../../shared/studies/run-task";
import { parseTask, secondsOf, TASK_KINDS, type TaskBodies, type TaskKind } from "../../shared/studies/tasks";
import { cutToFit } from "./call-limit";
import { refuseCostlyShape } from "./json-shape";
import type { Checked, Unchecked } from "./messages";

type Described = Omit<Checked, "fingerprint">;

const JOB = record({ kind: oneOf(TASK_KINDS), body: z.unknown().optional() });

function described<Kind extends TaskKind>(kind: Kind, task: TaskBodies[Kind], wasCut = false): Described {
  return {
    kind,
    body: JSON.stringify(task),
    wasCut,
    seconds: secondsOf(kind, task),
    batchCount: RUNNERS[kind].batchCount(task),
  };
}

function checkCall(kind: TaskKind, draft: unknown): Described {
  const task = parseTask(kind, draft);
  const fitted = kind === "plan" ? cutToFit(task as PlanRequest) : task;
  return described(kind, fitted, fitted !== task);
}

function checkJob(draft: unknown): Described {
  const { data, error } = JOB.safeParse(draft);
  if (error) throw new InputError(faultsOf(error));
  try {
    return described(data.kind, parseTask(data.kind, data.body));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map(({ path, message }) => ({ path: path ? `body.${path}` : "body", message })));
  }
}

/** Throws an `InputError` that lists every fault. `build` names the solver that will answer. */
export function checkTask({ bytes, kind }: Unchecked, build: string): Checked {
  refuseCostlyShape(new Uint8Array(bytes));
  const draft = parseJson(bytes);
  const task = kind ? checkCall(kind, draft) : checkJob(draft);
  // Parsing puts fields in one order and fills in defaults, so requests that mean the same hash the same.
  const hash = createHash("sha256").update(`${task.kind} ${task.wasCut} `).update(task.body).digest("hex");
  return { ...task, fingerprint: `${build}/${hash}` };
}
