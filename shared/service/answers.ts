import * as z from "zod";
import { boolean, number, object, string } from "zod";
import { problemSchema } from "../contract/faults";
import { type ReadonlyOutput, figureOrNull, progressSchema } from "../contract/result";
import { TASK_KINDS, type TaskKind, type TaskResults } from "../studies/tasks";

// What the service says about jobs and spend, as opposed to plans.

/** The answer of `POST /api/jobs`, and of `GET` and `DELETE /api/jobs/{id}`. */
const jobSchema = object({
  id: string(),
  kind: z.enum(TASK_KINDS),
  status: z.enum(["queued", "running", "done", "failed", "cancelled"]),
  // A browser cannot read a Location header from another origin.
  url: string().describe("Where to ask again"),
  progress: progressSchema,
  expires: string().describe("When the job and its result are deleted, in ISO 8601"),
  result: z.unknown().optional().describe("With `done`: what the route of its kind answers"),
  problem: problemSchema.optional(),
});

/** The answer of `GET /api/usage`: one key's spend in the current month, by UTC. */
const usageSchema = object({
  metered: boolean().describe("False on a local host that needs no key. It counts nothing."),
  month: string().describe('Such as "2027-03"'),
  solves: number(),
  seconds: number(),
  cost: number().describe("An estimate of what Azure charges for them"),
  currency: string(),
  quotaSeconds: figureOrNull.describe("The seconds allowed in a month. Null for no quota."),
  expires: string().optional().describe('The key\'s last day, by UTC, if it has one, such as "2027-12-31"'),
});

export type Job<Kind extends TaskKind = TaskKind> = Omit<ReadonlyOutput<typeof jobSchema>, "kind" | "result"> & {
  readonly kind: Kind;
  readonly result?: TaskResults[Kind];
};
export type Usage = ReadonlyOutput<typeof usageSchema>;

/** Under their names in the OpenAPI document. */
export const SERVICE_SCHEMAS = {
  Progress: progressSchema,
  Problem: problemSchema,
  Job: jobSchema,
  Usage: usageSchema,
  Health: object({ status: z.literal("ok"), version: string(), needsKey: boolean(), jobs: boolean() }),
};
