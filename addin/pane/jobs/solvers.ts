import { awaitJob, type CallOptions, KeyError, requestTask } from "../../../shared/service/client";
import type { TaskBodies, TaskKind, TaskResults } from "../../../shared/studies/tasks";
import { requestFingerprint } from "../../fingerprint";
import { loadPendingJob, type PendingJob, savePendingJob } from "./pending-job";

export type Solve = <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]) => Promise<TaskResults[Kind]>;

/** The workbook no longer holds what a job was given. */
export class InputsChanged extends Error {}

/** Solves on the server, and remembers any job that this starts. Asking again for the same work rejoins that job. */
export function serverSolver(asked: Pick<PendingJob, "view" | "order">, call: CallOptions): Solve {
  return async <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]) => {
    const [fingerprint, pending] = [await requestFingerprint(body), loadPendingJob()];
    if (pending?.kind === kind && pending.fingerprint === fingerprint) return rejoin<Kind>(pending, call);
    let id: string | undefined;
    const onJob = (started: string): void => savePendingJob({ ...asked, id: (id = started), kind, fingerprint });
    return forgetOnceOver(requestTask(location.origin, kind, body, { ...call, onJob }), () => id);
  };
}

export function rejoin<Kind extends TaskKind>({ id }: PendingJob, call: CallOptions): Promise<TaskResults[Kind]> {
  return forgetOnceOver(awaitJob<Kind>(location.origin, id, call), () => id);
}

/** Answers with a job's result, but only the very task that the job was given. */
export function finishedSolver(job: PendingJob, result: TaskResults[TaskKind]): Solve {
  return async <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]) => {
    if (kind !== job.kind || (await requestFingerprint(body)) !== job.fingerprint) throw new InputsChanged();
    return result as TaskResults[Kind];
  };
}

async function forgetOnceOver<Result>(work: Promise<Result>, jobId: () => string | undefined): Promise<Result> {
  let mayGoOn = false;
  try {
    return await work;
  } catch (error) {
    // Only a failure to reach the server has a `delay`. Like a missing key, it says nothing of the job.
    mayGoOn = error instanceof KeyError || (error instanceof Error && "delay" in error);
    throw error;
  } finally {
    if (!mayGoOn && jobId() && loadPendingJob()?.id === jobId()) savePendingJob(undefined);
  }
}
