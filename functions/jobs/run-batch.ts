import type { InvocationContext } from "@azure/functions";
import { problemOf } from "../http/problem";
import { leaseEndMs, renewalSeconds, repeatingDuring } from "../lease";
import { logEvent } from "../log";
import { meterOf } from "../metering/meter";
import { withMark } from "../metering/paid";
import type { Service } from "../service";
import { createAnswer, keepResult, recallResult } from "../storage/blobs";
import { isOutage } from "../storage/storage";
import { sendTheRest } from "./batch-message";
import { changeJob, type Claim, endJob, isLive, type JobRecord, resultBlobOf } from "./job-record";
import { type JobRun, runStep } from "./run-step";
import type { Turn } from "./turns";

const MOST_TRIES = 5;

function withBatchDone(job: JobRecord, batch: number): Partial<JobRecord> | undefined {
  if (job.batches[batch] === "1") return undefined;
  const batches = withMark(job.batches, batch);
  const count = batches.replaceAll("0", "").length;
  const progress = { ...job.progress, done: count / (batches.length + 1) };
  // The last batch keeps its claim, under which it merges.
  if (count === batches.length) return { batches, progress, merger: batch };
  const others = Object.entries(job.claims ?? {}).filter(([claimed]) => Number(claimed) !== batch);
  return { batches, progress, claims: Object.fromEntries(others) };
}

async function finish(run: JobRun, step: "whole" | "merge"): Promise<void> {
  const { storage, job } = run;
  const answer = await runStep(run, step);
  if (!answer) return;
  await keepResult(storage, job.customer, job.fingerprint, answer);
  const { repeatable } = answer;
  await changeJob(storage, job, ({ progress }) => ({ status: "done", repeatable, progress: { ...progress, done: 1 } }));
}

/** It may run again after a crash at any line, so every line is safe to repeat. */
async function runBatch(run: JobRun, batch: number): Promise<void> {
  const { storage, job } = run;
  // An equal call or job may have ended while this one waited.
  const known = job.merger === undefined && (await recallResult(storage, job.customer, job.fingerprint));
  if (known) await createAnswer(storage.jobBlobs, resultBlobOf(job), known);
  if (known || job.batches.length === 1) return finish(run, "whole");

  if (batch === 0 && !job.needsFirst) await sendTheRest(storage, job);
  if (!(await runStep(run, batch))) return;
  if (batch === 0 && job.needsFirst) await sendTheRest(storage, job);
  const after = await changeJob(storage, job, (stored) => withBatchDone(stored, batch));
  if (after && isLive(after) && after.merger === batch) await finish(run, "merge");
}

/** Runs a claimed batch and keeps its claim, or fails its job if the batch has failed too often. */
export async function runTurn(service: Service, turn: Turn, context: InvocationContext): Promise<void> {
  const { job, batch, tries } = turn;
  const [storage, meter] = [await service.storage(), await meterOf(service, job.customer)];
  if (tries > MOST_TRIES) {
    const problem = problemOf(
      500,
      `The server failed, and no plan was made. Quote job ${job.id} when you report this.`,
    );
    await endJob(storage, meter, job, { status: "failed", problem });
    return logEvent(context, "failed", { customer: job.customer, job: job.id, batch });
  }
  const changeClaim = (claim: Claim): Promise<unknown> =>
    changeJob(storage, job, ({ claims }) => claims?.[batch] && { claims: { ...claims, [batch]: claim } });
  try {
    await repeatingDuring(
      renewalSeconds(),
      () => changeClaim([leaseEndMs(), tries]),
      () => runBatch({ storage, context, job, meter, solver: service.jobSolver }, batch),
    );
  } catch (error) {
    // An outage is no failure of the batch's.
    await changeClaim([0, tries - Number(isOutage(error))]).catch(() => undefined);
    throw error;
  }
}
