import { FORMAT, requireFormat } from "../../shared/service/stored";
import type { Storage } from "../storage/storage";
import { changeJob, type JobName, type JobRecord } from "./job-record";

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

/** Queues the batches below `count` that are not yet sent. After a crash some go twice, which does no harm. */
export async function sendBatches(storage: Storage, job: JobRecord, count: number): Promise<void> {
  if (job.sent >= count) return;
  const send = (batch: number): Promise<unknown> => {
    const message: BatchMessage = { format: FORMAT, customer: job.customer, id: job.id, batch };
    return storage.queue.sendMessage(Buffer.from(JSON.stringify(message)).toString("base64"));
  };
  for (let first = job.sent; first < count; first += SENT_AT_ONCE) {
    await Promise.all(Array.from({ length: Math.min(SENT_AT_ONCE, count - first) }, (_, index) => send(first + index)));
  }
  await changeJob(storage, job, ({ sent }) => (sent < count ? { sent: count } : undefined));
}
