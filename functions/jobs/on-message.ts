import type { InvocationContext } from "@azure/functions";
import { leaseSeconds, renewalSeconds } from "../lease";
import { logEvent } from "../log";
import { meterOf } from "../metering/meter";
import type { Service } from "../service";
import { type BatchMessage, inLine, readMessage, sendMessage } from "./batch-message";
import { isLive, openBatches, readJob } from "./job-record";
import { runTurn } from "./run-batch";

// A message wakes an instance, which runs whichever batch has its turn. The message stays on the queue until its own
// batch is done and its ended job's quota is free, so no work is ever without one.

async function isNeeded(service: Service, message: BatchMessage): Promise<boolean> {
  const storage = await service.storage();
  const found = await readJob(storage, message);
  const job = found && (await inLine(storage, found));
  if (!job) return false;
  // A batch is sent before its job's row says so.
  if (isLive(job)) return openBatches({ ...job, sent: job.batches.length }).includes(message.batch);
  await (await meterOf(service, job.customer)).release(job.reservation);
  return false;
}

export async function onMessage(service: Service, received: unknown, context: InvocationContext): Promise<void> {
  const message = readMessage(received);
  if (!(await isNeeded(service, message))) return;
  const storage = await service.storage();
  const hadWork = await service.turns.takeNext(storage, (turn) => runTurn(service, turn, context));
  if (await isNeeded(service, message))
    await sendMessage(storage, message, message.batch, hadWork ? 0 : renewalSeconds());
}

/**
 * The host gives a message up after five failures, which may have been an outage's or another job's. It goes back,
 * with no need of tables or blobs: a job's own row counts its failures.
 */
export async function onPoison(service: Service, received: unknown, context: InvocationContext): Promise<void> {
  const message = readMessage(received);
  await sendMessage({ queue: await service.queue() }, message, message.batch, leaseSeconds());
  logEvent(context, "poison", { customer: message.customer, job: message.id, batch: message.batch });
}
