import { createHash } from "node:crypto";
import * as z from "zod";
import { InputError } from "../../shared/contract/faults";
import { parseJson } from "../../shared/contract/parse-request";
import type { PlanRequest } from "../../shared/contract/request";
import { refuseCostlyShape } from "../../shared/contract/json-shape";
import { faultsOf, oneOf, record } from "../../shared/contract/schema-parts";
import { secondsOfSecondTry } from "../../shared/contract/workload";
import { RUNNERS } from "../../shared/studies/run-task";
import { parseTask, secondsOf, TASK_KINDS, type TaskBodies, type TaskKind, TASKS } from "../../shared/studies/tasks";
import type { Checked, Unchecked } from "./messages";
import { cutToFit } from "./time-limit";

type Described = Omit<Checked, "fingerprint">;

const MOST_VALUES_READ_IN_FULL = 100_000;
/** The option behind zod's `validate`, which itself tells no fault. */
const TO_FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };
const UNREAD = "The request is very large, so it was checked no further. Mend that fault wherever it occurs.";

const JOB = record({ kind: oneOf(TASK_KINDS), body: z.unknown().optional() });

function described<Kind extends TaskKind>(kind: Kind, task: TaskBodies[Kind], wasCut = false): Described {
  const seconds = secondsOf(kind, task);
  const body: TaskBodies[TaskKind] = task;
  return {
    kind,
    body: JSON.stringify(task),
    wasCut,
    seconds,
    mostSeconds: seconds + secondsOfSecondTry("request" in body ? body.request : body),
    batchCount: RUNNERS[kind].batchCount(task),
    needsFirst: RUNNERS[kind].needsFirst,
  };
}

function describedPlan(request: PlanRequest, within: "call" | "job"): Described {
  const fitted = cutToFit(request, within);
  return described("plan", fitted, fitted !== request);
}

/** Every value may be a fault, and each fault takes a kilobyte. So a huge body is read only as far as its first. */
function parsed<Kind extends TaskKind>(kind: Kind, draft: unknown, values: number): TaskBodies[Kind] {
  const { error } = values > MOST_VALUES_READ_IN_FULL ? TASKS[kind].body.safeParse(draft, TO_FIRST_FAULT) : {};
  if (error) throw new InputError([...faultsOf(error), { path: "", message: UNREAD }]);
  return parseTask(kind, draft);
}

/** A study that is too long for a call is not cut, but sent on to a job. */
function checkCall(kind: TaskKind, draft: unknown, values: number): Described {
  if (kind === "plan") return describedPlan(parsed(kind, draft, values), "call");
  return described(kind, parsed(kind, draft, values));
}

function checkJob(draft: unknown, values: number): Described {
  const { data, error } = JOB.safeParse(draft);
  if (error) throw new InputError(faultsOf(error));
  try {
    if (data.kind === "plan") return describedPlan(parsed(data.kind, data.body, values), "job");
    const study = parsed(data.kind, data.body, values);
    return described(data.kind, { ...study, request: cutToFit(study.request, "job") });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map(({ path, message }) => ({ path: path ? `body.${path}` : "body", message })));
  }
}

/** Throws an `InputError` that lists every fault. `build` names the solver that will answer. */
export function checkTask({ bytes, kind }: Unchecked, build: string): Checked {
  const values = refuseCostlyShape(new Uint8Array(bytes));
  const draft = parseJson(bytes);
  const task = kind ? checkCall(kind, draft, values) : checkJob(draft, values);
  // Parsing puts fields in one order and fills in defaults, so requests that mean the same hash the same.
  const hash = createHash("sha256").update(`${task.kind} ${task.wasCut} `).update(task.body).digest("hex");
  return { ...task, fingerprint: `${build}/${hash}` };
}
