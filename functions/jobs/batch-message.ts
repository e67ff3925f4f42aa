import { FORMAT, requireFormat } from "../../shared/service/stored";
import { type Storage, STORAGE_TIMEOUT_MS } from "../storage/storage";
import { changeJob, isLive, type JobName, type JobRecord, openBatches } from "./job-record";

export interface BatchMessage extends JobName {
  readonly format: number;
  readonly batch: number;
}

const SENT_AT_ONCE = 16;

/** The Functions library has decoded the message and parsed its JSON. */
export function readMessage(message: unknown): BatchMessage {
  requireFormat((message as Partial<BatchMessage> | null)?.format);
  return message as BatchMessage;
}

export async function sendMessage(
  { queue }: Pick<Storage, "queue">,
  name: JobName,
  batch: number,
  delaySeconds = 0,
): Promise<void> {
  const message: BatchMessage = { format: FORMAT, customer: name.customer, id: name.id, batch };
  await queue.sendMessage(Buffer.from(JSON.stringify(message)).toString("base64"), {
    visibilityTimeout: Math.ceil(delaySeconds),
    abortSignal: AbortSignal.timeout(STORAGE_TIMEOUT_MS),
  });
}

/** After a crash some go twice, which does no harm. */
async function sendEach(storage: Storage, job: JobName, batches: readonly number[]): Promise<void> {
  for (let first = 0; first < batches.length; first += SENT_AT_ONCE)
    await Promise.all(batches.slice(first, first + SENT_AT_ONCE).map((batch) => sendMessage(storage, job, batch)));
}

/** Queues the batches that are not yet sent. */
export async function sendTheRest(storage: Storage, job: JobRecord): Promise<void> {
  const sent = job.batches.length;
  if (job.sent >= sent) return;
  await sendEach(
    storage,
    job,
    openBatches({ ...job, sent }).filter((batch) => batch >= job.sent),
  );
  await changeJob(storage, job, () => ({ sent }));
}

/**
 * Puts a job in line for its turn, unless it is there, and resolves with how it then stands. A new job starts with its
 * first batch. One that release 0.1.0 began may have lost its messages, so they are sent again.
 */
export async function inLine(storage: Storage, job: JobRecord): Promise<JobRecord> {
  if (!isLive(job) || job.claims) return job;
  const sent = Math.max(1, job.sent);
  await sendEach(storage, job, openBatches({ ...job, sent }));
  return (await changeJob(storage, job, ({ claims }) => (claims ? undefined : { claims: {}, sent }))) ?? job;
}
