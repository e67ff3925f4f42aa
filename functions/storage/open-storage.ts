import { TableClient } from "@azure/data-tables";
import { BlobServiceClient } from "@azure/storage-blob";
import { QueueClient } from "@azure/storage-queue";
import { KEYS_TABLE } from "../../shared/service/keys";
import { isEmulator } from "../../shared/service/local-host";
import type { StorageAccount } from "../settings";
import { JOBS_QUEUE, type Storage, STORAGE_TIMEOUT_MS } from "./storage";

interface Clients {
  readonly table: (name: string) => TableClient;
  readonly blobs: BlobServiceClient;
  readonly queue: QueueClient;
}

// The libraries' own pauses add up to longer than a caller should wait to hear that storage is down.
const OPTIONS = { retryOptions: { maxTries: 4, maxRetries: 3, retryDelayInMs: 200, maxRetryDelayInMs: 1000 } };

async function clientsOf(account: StorageAccount): Promise<Clients> {
  if ("connectionString" in account) {
    const { connectionString } = account;
    const tableOptions = { ...OPTIONS, allowInsecureConnection: isEmulator(connectionString) };
    return {
      table: (name) => TableClient.fromConnectionString(connectionString, name, tableOptions),
      blobs: BlobServiceClient.fromConnectionString(connectionString, OPTIONS),
      queue: new QueueClient(connectionString, JOBS_QUEUE, OPTIONS),
    };
  }
  const { ManagedIdentityCredential } = await import("@azure/identity");
  const credential = new ManagedIdentityCredential({ clientId: account.clientId });
  const url = (service: string): string => `https://${account.name}.${service}.core.windows.net`;
  return {
    table: (name) => new TableClient(url("table"), name, credential, OPTIONS),
    blobs: new BlobServiceClient(url("blob"), credential, OPTIONS),
    queue: new QueueClient(`${url("queue")}/${JOBS_QUEUE}`, credential, OPTIONS),
  };
}

export const queueOf = async (account: StorageAccount): Promise<QueueClient> => (await clientsOf(account)).queue;

/** Connects, and creates whatever is missing. */
export async function openStorage(account: StorageAccount): Promise<Storage> {
  const { table, blobs, queue } = await clientsOf(account);
  const [keys, usage, jobs, calls] = [KEYS_TABLE, "usage", "jobs", "calls"].map(table);
  for (const { pipeline } of [keys, usage, jobs, calls]) {
    pipeline.addPolicy({
      name: "timeout",
      sendRequest: (request, next) => next(Object.assign(request, { timeout: STORAGE_TIMEOUT_MS })),
    });
  }
  const [jobBlobs, results] = ["jobs", "results"].map((name) => blobs.getContainerClient(name));
  await Promise.all([
    ...[keys, usage, jobs, calls].map((each) => each.createTable()),
    ...[jobBlobs, results, queue].map((each) => each.createIfNotExists()),
  ]);
  return { keys, usage, jobs, calls, jobBlobs, results, queue };
}
