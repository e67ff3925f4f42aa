import type { InvocationContext } from "@azure/functions";
import { problemOf } from "../http/problem";
import { repeatingDuring } from "../lease";
import { logEvent } from "../log";
import type { Meter } from "../metering/meter";
import type { Step } from "../metering/paid";
import type { AnswerOrStop, TaskOutput, Work } from "../solver/messages";
import { OVERRAN, type Solver } from "../solver/solver";
import { POLL_SECONDS, Watch } from "../solver/watch";
import { createAnswer, readAnswer, readBlob } from "../storage/blobs";
import type { Storage } from "../storage/storage";
import { batchBlobOf, changeJob, endJob, inputBlobOf, isLive, type JobRecord, resultBlobOf } from "./job-record";

/** Runs `work` while polling the job's row, to stop if the job has ended and to publish progress. */
function watchingJob<Result>(
  storage: Storage,
  job: JobRecord,
  work: (watch: Watch) => Promise<Result>,
): Promise<Result> {
  const watch = new Watch();
  // A wide job counts finished batches instead, or every instance would write to one row every second.
  const publishes = job.batches.length === 1;

  async function poll(): Promise<void> {
    const { progress } = watch;
    const now = await changeJob(storage, job, (stored) =>
      publishes && progress.done > stored.progress.done ? { progress } : undefined,
    );
    if (!now || !isLive(now)) watch.cancel();
  }

  return repeatingDuring(POLL_SECONDS, poll, () => work(watch));
}

export interface JobRun {
  readonly storage: Storage;
  readonly meter: Meter;
  readonly solver: Solver;
  readonly context: InvocationContext;
  readonly job: JobRecord;
}

function required<Found>(found: Found | undefined): Found {
  if (found === undefined) throw new Error("A blob of the job is missing.");
  return found;
}

async function partOf({ storage, job }: JobRun, step: Step): Promise<Work["part"]> {
  const answerOf = async (batch: number): Promise<TaskOutput> =>
    required(await readAnswer(storage.jobBlobs, batchBlobOf(job, batch)));
  if (step === "whole") return undefined;
  if (step !== "merge")
    return { batch: step, of: job.batches.length, first: step > 0 && job.needsFirst ? await answerOf(0) : undefined };
  const batches: TaskOutput[] = [];
  for (let batch = 0; batch < job.batches.length; batch++) batches.push(await answerOf(batch));
  return { batches };
}

async function solveStep(run: JobRun, step: Step): Promise<AnswerOrStop> {
  const { storage, solver, job } = run;
  const { json: body } = required(await readBlob(storage.jobBlobs, inputBlobOf(job)));
  const work: Work = { kind: job.kind, body, wasCut: job.wasCut, part: await partOf(run, step) };
  return watchingJob(storage, job, (watch) => solver.solve(work, job.seconds, watch));
}

/** Solves, stores and bills a step, skipping what an earlier delivery did. Resolves with undefined if it was stopped. */
export async function runStep(run: JobRun, step: Step): Promise<TaskOutput | undefined> {
  const { storage, meter, context, job } = run;
  const blob = typeof step === "number" ? batchBlobOf(job, step) : resultBlobOf(job);
  const stored = await readAnswer(storage.jobBlobs, blob);
  let outcome = stored ?? (await solveStep(run, step));
  if (!stored && "json" in outcome && !(await createAnswer(storage.jobBlobs, blob, outcome))) {
    outcome = required(await readAnswer(storage.jobBlobs, blob));
  }
  const { seconds } = outcome;
  const fingerprint = "json" in outcome && outcome.repeatable ? job.fingerprint : undefined;
  await meter.bill(job.reservation, { kind: job.kind, step, seconds, fingerprint });
  const ending = "json" in outcome ? { bytesOut: Buffer.byteLength(outcome.json) } : { stopped: outcome.stopped };
  logEvent(context, "step", { customer: job.customer, job: job.id, step, seconds, stored: !!stored, ...ending });
  if ("json" in outcome) return outcome;
  if (outcome.stopped === "overran")
    await endJob(storage, meter, job, { status: "failed", problem: problemOf(422, OVERRAN) });
  return undefined;
}
