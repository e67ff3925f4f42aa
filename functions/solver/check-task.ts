import { createHash } from "node:crypto";
import * as z from "zod";
import { InputError } from "../../shared/contract/faults";
import { parseJson } from "../../shared/contract/parse-request";
import type { PlanRequest } from "../../shared/contract/request";
import { faultsOf, oneOf, record } from "../../shared/contract/schema-parts";
import { secondsOfSecondTry } from "../../shared/contract/workload";
import { RUNNERS } from "../../shared/studies/run-task";
import { parseTask, secondsOf, TASK_KINDS, type TaskBodies, type TaskKind } from "../../shared/studies/tasks";
import { refuseCostlyShape } from "./json-shape";
import type { Checked, Unchecked } from "./messages";
import { cutToFit } from "./time-limit";

type Described = Omit<Checked, "fingerprint">;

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

/** A study that is too long for a call is not cut, but sent on to a job. */
function checkCall(kind: TaskKind, draft: unknown): Described {
  return kind === "plan" ? describedPlan(parseTask(kind, draft), "call") : described(kind, parseTask(kind, draft));
}

function checkJob(draft: unknown): Described {
  const { data, error } = JOB.safeParse(draft);
  if (error) throw new InputError(faultsOf(error));
  try {
    if (data.kind === "plan") return describedPlan(parseTask(data.kind, data.body), "job");
    const study = parseTask(data.kind, data.body);
    return described(data.kind, { ...study, request: cutToFit(study.request, "job") });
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
