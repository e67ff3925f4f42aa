import type * as z from "zod";
import { inconsistencies } from "../contract/consistency";
import { type Fault, InputError } from "../contract/faults";
import { parseRequest } from "../contract/parse-request";
import { MAXIMA } from "../contract/ranges";
import { type PlanRequest, requestSchema } from "../contract/request";
import { type ReadonlyOutput, planResultSchema } from "../contract/result";
import { faultsOf } from "../contract/schema-parts";
import { refuseIfVast } from "../contract/size-limits";
import { secondsOfPlan } from "../contract/workload";
import { counted } from "../words";
import { CHECK } from "./check/schema";
import { RISK } from "./risk/schema";
import { SCENARIOS } from "./scenarios/schema";
import { SWEEP } from "./sweep/schema";
import { TORNADO } from "./tornado/schema";
import { TRIAL } from "./trial/schema";

const PLAN = {
  summary: "Find the best plan",
  body: requestSchema,
  result: planResultSchema,
  faults: (): never[] => [],
  seconds: secondsOfPlan,
};

const DEFINED = {
  plan: PLAN,
  sweep: SWEEP,
  tornado: TORNADO,
  scenarios: SCENARIOS,
  risk: RISK,
  check: CHECK,
  trial: TRIAL,
};

/** Everything that can be solved. Each kind is the route `POST /api/{kind}`, and a kind of job. */
export type TaskKind = keyof typeof DEFINED;
export type StudyKind = Exclude<TaskKind, "plan">;
export const TASK_KINDS = Object.keys(DEFINED) as [TaskKind, ...TaskKind[]];

/** As a caller may write them; checked, with their defaults filled in; and their answers. */
export type TaskDrafts = { readonly [Kind in TaskKind]: z.input<(typeof DEFINED)[Kind]["body"]> };
export type TaskBodies = { readonly [Kind in TaskKind]: z.output<(typeof DEFINED)[Kind]["body"]> };
export type TaskResults = { readonly [Kind in TaskKind]: ReadonlyOutput<(typeof DEFINED)[Kind]["result"]> };

interface Task<Body> {
  readonly summary: string;
  readonly body: z.ZodType<Body>;
  readonly result: z.ZodType;
  /** What its schema cannot see. */
  readonly faults: (body: Body) => Fault[];
  /** About the most that it can take, on the reference core. Most end sooner, on a proof. */
  readonly seconds: (body: Body) => number;
}

export const TASKS: { readonly [Kind in TaskKind]: Task<TaskBodies[Kind]> } = DEFINED;

export const secondsOf = <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]): number =>
  TASKS[kind].seconds(body);

function parseStudy<Kind extends TaskKind>(kind: Kind, draft: unknown): TaskBodies[Kind] {
  refuseIfVast(draft);
  const { data, error } = TASKS[kind].body.safeParse(draft);
  const inRequest = inconsistencies((draft as { request?: unknown } | null)?.request).map(({ path, message }) => ({
    path: `request.${path}`,
    message,
  }));
  const faults = [...(error ? faultsOf(error) : TASKS[kind].faults(data)), ...inRequest];
  if (!data || faults.length > 0) throw new InputError(faults);
  const { request, holdPlan } = data as { request: PlanRequest; holdPlan?: boolean };
  // The printed model gives the same plans, and is far too slow to solve again and again.
  delete request.solver?.formulation;
  // A plan that is kept by choice can be tested, but is not the best that other studies compare with.
  if (kind !== "risk" && !holdPlan) delete request.solver?.keepStart;
  return data;
}

/** Checks a task's body and fills in its defaults. Throws an `InputError` that lists every fault. */
export function parseTask<Kind extends TaskKind>(kind: Kind, draft: unknown): TaskBodies[Kind] {
  const body = (kind === "plan" ? parseRequest(draft) : parseStudy(kind, draft)) as TaskBodies[Kind];
  const seconds = secondsOf(kind, body);
  if (seconds <= MAXIMA.jobSeconds) return body;
  const hours = (value: number): string => counted(Math.ceil(value / 3600), "hour");
  throw new InputError([
    {
      path: "",
      message: `This study could take ${hours(seconds)}, and the most is ${hours(MAXIMA.jobSeconds)}. Make it smaller, or lower the time limit.`,
    },
  ]);
}
