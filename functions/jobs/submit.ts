import { createHash, randomUUID } from "node:crypto";
import type { Customer } from "../http/customer";
import { HttpError } from "../http/problem";
import { newReservation } from "../metering/month";
import { storedResult } from "../metering/stored-result";
import type { Checked } from "../solver/messages";
import { createAnswer, createBlob } from "../storage/blobs";
import { createRow, readRow } from "../storage/rows";
import type { Storage } from "../storage/storage";
import { inLine } from "./batch-message";
import { deleteJob } from "./expiry";
import { hasExpired, inputBlobOf, isLive, type JobRecord, jobRow, KEPT_MS, resultBlobOf } from "./job-record";

/** How many ended tries of one request are looked through for a job that can answer it. */
const MOST_TRIES = 20;

const idOf = (...parts: (string | number)[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);

function reserve({ meter, quotaSeconds }: Customer, { reservation, seconds, batches }: JobRecord): Promise<unknown> {
  // Each batch and the merge is billed for a second at least.
  const mostBilled = Math.max(seconds, batches.length) + (batches.length > 1 ? 1 : 0);
  return meter.reserve(reservation, mostBilled, quotaSeconds);
}

/** Resolves with undefined if another call created the job first. */
async function createJob(
  storage: Storage,
  customer: Customer,
  task: Checked,
  id: string,
): Promise<JobRecord | undefined> {
  const { kind, fingerprint, mostSeconds: seconds, batchCount, needsFirst, wasCut } = task;
  const stored = await storedResult(storage, customer, task);
  const job: JobRecord = {
    ...{ customer: customer.id, id, kind, fingerprint, seconds, sent: 0, batches: "0".repeat(batchCount) },
    needsFirst,
    wasCut,
    status: stored ? "done" : "queued",
    progress: { npv: null, bound: null, done: stored ? 1 : 0 },
    repeatable: stored?.repeatable,
    expires: new Date(Date.now() + KEPT_MS).toISOString(),
    reservation: newReservation(fingerprint),
  };
  if (stored) {
    await createAnswer(storage.jobBlobs, resultBlobOf(job), stored);
    return (await createRow(jobRow(storage, job), job)) ? job : undefined;
  }
  await reserve(customer, job);
  let isCreated = false;
  try {
    await createBlob(storage.jobBlobs, inputBlobOf(job), task.body);
    isCreated = await createRow(jobRow(storage, job), job);
  } finally {
    if (!isCreated) await customer.meter.release(job.reservation);
  }
  return isCreated ? job : undefined;
}

async function findOrCreate(storage: Storage, customer: Customer, task: Checked, id: string): Promise<JobRecord> {
  for (;;) {
    const found = await readRow<JobRecord>(jobRow(storage, { customer: customer.id, id }));
    if (found && !hasExpired(found.record)) return found.record;
    if (found) await deleteJob(storage, found);
    const created = await createJob(storage, customer, task, id);
    if (created) return created;
  }
}

/** A job's id follows from its idempotency key, or else from its request, so that calls in parallel meet at one row. */
async function jobFor(
  storage: Storage,
  customer: Customer,
  task: Checked,
  idempotencyKey?: string,
): Promise<JobRecord> {
  if (idempotencyKey !== undefined) {
    const job = await findOrCreate(storage, customer, task, idOf(customer.id, "key", idempotencyKey));
    if (sameRequest(job.fingerprint, task.fingerprint)) return job;
    throw new HttpError(422, "This Idempotency-Key was used for a different request. Give each request its own.");
  }
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const job = await findOrCreate(storage, customer, task, idOf(customer.id, task.fingerprint, tries));
    if (isLive(job) || job.repeatable) return job;
  }
  return findOrCreate(storage, customer, task, idOf(randomUUID()));
}

/** Whatever the solver's build, since a retry may span a deployment. */
const sameRequest = (a: string, b: string): boolean => a.split("/").at(-1) === b.split("/").at(-1);

export async function submitJob(
  storage: Storage,
  customer: Customer,
  task: Checked,
  idempotencyKey?: string,
): Promise<JobRecord> {
  const job = await jobFor(storage, customer, task, idempotencyKey);
  if (!isLive(job) || job.claims) return job;
  // The call that created it may have failed to send it, and so freed its hold.
  if (job.status === "queued") await reserve(customer, job);
  let sent: JobRecord | undefined;
  try {
    return (sent = await inLine(storage, job));
  } finally {
    // Once a job has a message, that frees the hold when the job ends. Only then may the hold outlast a lease.
    if (sent && isLive(sent)) await customer.meter.renew(job.reservation, Date.parse(job.expires));
    else await customer.meter.release(job.reservation);
  }
}
