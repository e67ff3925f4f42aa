import * as z from "zod";
import type { ProblemDetails } from "../contract/faults";
import { PARAMETER_NAMES } from "../contract/parameters";
import type { Progress } from "../contract/result";
import { RATINGS } from "../rules/cii";
import type { Job, Usage } from "../service/answers";
import { TASK_KINDS, type TaskKind, type TaskResults } from "./tasks";

// The answers again, as schemas for the OpenAPI document. The compiler holds each to its type.

const { number, string, boolean, array, object } = z;
const figure = number().nullable();
const numbers = <const Key extends string>(...keys: Key[]): Record<Key, z.ZodNumber> =>
  Object.fromEntries(keys.map((key) => [key, number()])) as Record<Key, z.ZodNumber>;

const status = z.enum(["optimal", "feasible", "infeasible", "unknown"]);
const installs = array(object({ ship: string(), technology: string(), year: number() }));
const years = array(
  object(
    numbers(
      "year",
      "spend",
      "cash",
      "fuelSaving",
      "carbonSaving",
      "fuelEuSaving",
      "annualCost",
      "balance",
      "fuelSaved",
      "co2Saved",
      "co2",
      "yardVisits",
    ),
  ),
);
const cii = object({
  ...numbers("year", "attained", "required", "attainedWithout"),
  rating: z.enum(RATINGS),
  ratingWithout: z.enum(RATINGS),
});
const proof = { status, bound: figure, gap: figure };
const point = object({
  values: array(number()),
  ...proof,
  npv: figure,
  finalBalance: figure,
  installCount: figure,
  co2: figure,
});
const spread = numbers("p10", "p50", "p90");

const plan = object({
  ...proof,
  npv: figure,
  finalBalance: figure,
  interestRate: number(),
  installs,
  ships: array(object({ name: string(), npv: number(), cii: array(cii).optional() })),
  years,
  binding: array(
    object({ year: number(), limit: z.enum(["budget", "yardSlots", "co2Cap", "minBalance"]), worth: number() }),
  ),
  warnings: array(string()),
  solver: object({
    name: z.literal("HiGHS"),
    version: string(),
    seconds: number(),
    stopReason: z.enum(["proof", "gap", "work", "time", "cancelled"]),
  }),
});

const scenarioPlan = object({
  goal: z.enum(["scenario", "expected", "worstCase"]),
  scenario: string().optional(),
  ...proof,
  installs,
  warnings: array(string()),
  npvs: array(number()),
  withinLimits: array(boolean()),
  expected: figure,
  worst: figure,
});

export const RESULT_SCHEMAS: { readonly [Kind in TaskKind]: z.ZodType<TaskResults[Kind]> } = {
  plan,
  sweep: object({ points: array(point) }),
  tornado: object({
    base: point,
    bars: array(object({ parameter: z.enum(PARAMETER_NAMES), low: point, high: point })),
  }),
  scenarios: object({
    scenarios: array(object({ name: string(), weight: number() })),
    plans: array(scenarioPlan),
    agreed: installs,
  }),
  risk: object({
    installs,
    ...numbers("npv", "mean", "chanceOfLoss"),
    breaches: array(string()),
    ...spread,
    years: array(object({ ...numbers("year", "planned"), ...spread })),
  }),
  check: object({ ...numbers("npv", "finalBalance"), years, breaches: array(string()), best: plan, shortfall: figure }),
};

const progress: z.ZodType<Progress> = object({ npv: figure, bound: figure, done: number() });
const problem: z.ZodType<ProblemDetails> = object({
  type: string(),
  title: string(),
  status: number(),
  detail: string(),
  errors: array(object({ path: string(), message: string() })),
});
const job: z.ZodType<Omit<Job, "result">> = object({
  id: string(),
  kind: z.enum(TASK_KINDS),
  status: z.enum(["queued", "running", "done", "failed", "cancelled"]),
  url: string(),
  progress,
  expires: string(),
  result: z.unknown().optional().describe("What the route of its kind answers"),
  problem: problem.optional(),
});
const usage: z.ZodType<Usage> = object({
  metered: boolean(),
  month: string(),
  ...numbers("solves", "seconds", "cost"),
  currency: string(),
  quotaSeconds: figure,
});

export const SERVICE_SCHEMAS = {
  Progress: progress,
  Problem: problem,
  Job: job,
  Usage: usage,
  Health: object({ status: z.literal("ok"), version: string(), needsKey: boolean(), jobs: boolean() }),
};
