import type { InvocationContext } from "@azure/functions";
import { problemOf } from "../http/problem";
import { logEvent } from "../log";
import { meterOf } from "../metering/meter";
import type { Service } from "../service";
import { keepResult } from "../storage/blobs";
import { readMessage, sendBatches } from "./batch-message";
import { changeJob, endJob, isLive, type JobRecord } from "./job-record";
import { type JobRun, runStep } from "./run-step";

/** Fails the job of a batch that the host has given up on, so that its caller stops waiting. */
export async function failPoisoned(service: Service, message: unknown, context: InvocationContext): Promise<void> {
  const { customer, id, batch } = readMessage(message);
  const problem = problemOf(500, `The server failed, and no plan was made. Quote job ${id} when you report this.`);
  await endJob(
    await service.storage(),
    await meterOf(service, customer),
    { customer, id },
    { status: "failed", problem },
  );
  logEvent(context, "poison", { customer, job: id, batch });
}

function withBatchDone({ batches: before, progress }: JobRecord, batch: number): Partial<JobRecord> | undefined {
  if (before[batch] === "1") return undefined;
  const batches = `${before.slice(0, batch)}1${before.slice(batch + 1)}`;
  const count = batches.replaceAll("0", "").length;
  const merger = count === batches.length ? batch : undefined;
  return { batches, merger, progress: { ...progress, done: count / (batches.length + 1) } };
}

async function finish(run: JobRun, step: "whole" | "merge"): Promise<void> {
  const { storage, job } = run;
  const answer = await runStep(run, step);
  if (!answer) return;
  await keepResult(storage, job.customer, job.fingerprint, answer);
  const { repeatable } = answer;
  await changeJob(storage, job, ({ progress }) => ({ status: "done", repeatable, progress: { ...progress, done: 1 } }));
}

/** Handles one message. It may come again after a crash at any line, so every line is safe to repeat. */
export async function runBatch(service: Service, message: unknown, context: InvocationContext): Promise<void> {
  const { batch, ...name } = readMessage(message);
  const storage = await service.storage();
  const job = await changeJob(storage, name, ({ status }) =>
    status === "queued" ? { status: "running", sent: 1 } : undefined,
  );
  if (!job || !isLive(job)) return;
  const run: JobRun = { storage, context, job, solver: service.jobSolver, meter: await meterOf(service, job.customer) };
  if (job.batches.length === 1) return finish(run, "whole");

  if (batch === 0 && !job.needsFirst) await sendBatches(storage, job, job.batches.length);
  if (!(await runStep(run, batch))) return;
  if (batch === 0 && job.needsFirst) await sendBatches(storage, job, job.batches.length);
  const after = await changeJob(storage, job, (stored) => withBatchDone(stored, batch));
  if (after && isLive(after) && after.merger === batch) await finish(run, "merge");
}
