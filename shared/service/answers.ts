import type { ProblemDetails } from "../contract/faults";
import type { Progress } from "../contract/result";
import type { TaskKind, TaskResults } from "../studies/tasks";

// What the service says about jobs and spend, as opposed to plans.

/** The answer of `POST /api/jobs`, and of `GET` and `DELETE /api/jobs/{id}`. */
export interface Job<Kind extends TaskKind = TaskKind> {
  readonly id: string;
  readonly kind: Kind;
  readonly status: "queued" | "running" | "done" | "failed" | "cancelled";
  /** Where to ask again, such as "/api/jobs/…". A browser cannot read a Location header from another origin. */
  readonly url: string;
  readonly progress: Progress;
  /** When the job and its result are deleted, in ISO 8601. */
  readonly expires: string;
  /** With `done`. */
  readonly result?: TaskResults[Kind];
  /** With `failed`: what the same task would have answered as a call. */
  readonly problem?: ProblemDetails;
}

/** The answer of `GET /api/usage`: one key's spend in the current month, by UTC. */
export interface Usage {
  /** False on a local host that needs no key. It counts nothing. */
  readonly metered: boolean;
  /** Such as "2027-03". */
  readonly month: string;
  readonly solves: number;
  readonly seconds: number;
  /** An estimate of what Azure charges for them. */
  readonly cost: number;
  readonly currency: string;
  /** The seconds allowed in a month. Null for no quota. */
  readonly quotaSeconds: number | null;
}
