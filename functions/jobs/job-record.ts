import type { Job } from "../../shared/service/answers";
import type { Meter } from "../metering/meter";
import type { Reservation } from "../metering/month";
import { changeRow, readRow, type RowAddress } from "../storage/rows";
import type { Storage } from "../storage/storage";

/** How long a job, and a result kept for an unchanged request, are stored. */
export const KEPT_MS = 7 * 24 * 3600_000;

export interface JobName {
  readonly customer: string;
  readonly id: string;
}

/** An instance's lease on a batch, and how often the batch has been started. */
export type Claim = readonly [untilMs: number, tries: number];

export interface JobRecord extends JobName, Pick<Job, "kind" | "status" | "progress" | "expires" | "problem"> {
  /** Its id also names the job's blobs, since a job's own id can come again after it expires. */
  readonly reservation: Reservation;
  readonly fingerprint: string;
  /** The estimate for the whole job. */
  readonly seconds: number;
  /** A character a batch: 1 once it is stored and billed, and else 0. */
  readonly batches: string;
  readonly needsFirst?: boolean;
  readonly wasCut?: boolean;
  /** How many batches have been put on the queue. */
  readonly sent: number;
  /** The batch that finished last. Whoever claims it merges. */
  readonly merger?: number;
  readonly repeatable?: boolean;
  /** By batch. Absent until the job is in line for its turn. */
  readonly claims?: Readonly<Record<number, Claim>>;
}

export const jobRow = ({ jobs }: Storage, { customer, id }: JobName): RowAddress => ({
  table: jobs,
  partition: customer,
  row: id,
});
export const blobFolderOf = ({ customer, reservation }: JobRecord): string => `${customer}/${reservation.id}/`;
export const inputBlobOf = (job: JobRecord): string => `${blobFolderOf(job)}input`;
export const batchBlobOf = (job: JobRecord, batch: number): string => `${blobFolderOf(job)}batch-${batch}`;
export const resultBlobOf = (job: JobRecord): string => `${blobFolderOf(job)}result`;

export const isLive = ({ status }: JobRecord): boolean => status === "queued" || status === "running";
export const hasExpired = ({ expires }: JobRecord): boolean => Date.parse(expires) <= Date.now();

/** The batches that are sent and have work left. */
export function openBatches({ batches, sent, merger }: JobRecord): number[] {
  return Array.from({ length: sent }, (_, batch) => batch).filter(
    (batch) => batches[batch] === "0" || batch === merger,
  );
}

export async function readJob(storage: Storage, name: JobName): Promise<JobRecord | undefined> {
  const job = (await readRow<JobRecord>(jobRow(storage, name)))?.record;
  return job && !hasExpired(job) ? job : undefined;
}

/** Changes a job unless it has ended, and resolves with how it then stands. */
export function changeJob(
  storage: Storage,
  name: JobName,
  change: (job: JobRecord) => Partial<JobRecord> | undefined,
): Promise<JobRecord | undefined> {
  return changeRow<JobRecord, JobRecord | undefined>(jobRow(storage, name), (job) => {
    const changes = job && isLive(job) && change(job);
    return changes ? { ...job, ...changes } : job;
  });
}

/** Cancels or fails a job, and frees its share of the quota. */
export async function endJob(
  storage: Storage,
  meter: Meter,
  name: JobName,
  ending: Pick<JobRecord, "status" | "problem">,
): Promise<JobRecord | undefined> {
  const job = await changeJob(storage, name, () => ending);
  if (job) await meter.release(job.reservation);
  return job;
}
