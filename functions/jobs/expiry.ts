import type { InvocationContext } from "@azure/functions";
import { FORMAT, fromRow, type Row } from "../../shared/service/stored";
import { logEvent } from "../log";
import { paidRowOf } from "../metering/meter";
import type { Service } from "../service";
import type { Versioned } from "../storage/rows";
import { ignoring, STATUS, type Storage } from "../storage/storage";
import { blobFolderOf, type JobRecord, KEPT_MS } from "./job-record";

export async function deleteJob({ jobs, jobBlobs }: Storage, { record, etag }: Versioned<JobRecord>): Promise<void> {
  for await (const { name } of jobBlobs.listBlobsFlat({ prefix: blobFolderOf(record) })) {
    await jobBlobs.getBlobClient(name).deleteIfExists();
  }
  await jobs.deleteEntity(record.customer, record.id, { etag }).catch(ignoring(STATUS.missing, STATUS.changed));
}

/** A request whose result is gone is solved, and so billed, afresh. */
async function forgetPayment({ usage }: Storage, resultBlob: string): Promise<void> {
  const [customer, ...fingerprint] = resultBlob.split("/");
  await usage.deleteEntity(customer, paidRowOf(fingerprint.join("/"))).catch(ignoring(STATUS.missing));
}

/** Deletes expired jobs, old results, and the rows and blobs that a crash left behind. */
export async function deleteExpired(service: Service, context: InvocationContext): Promise<void> {
  const storage = await service.storage();
  const deleted = { jobs: 0, blobs: 0 };
  const filter = `expires lt '${new Date().toISOString()}' and format eq ${FORMAT}`;
  for await (const row of storage.jobs.listEntities<Row>({ queryOptions: { filter } })) {
    await deleteJob(storage, { record: fromRow(row), etag: row.etag });
    deleted.jobs++;
  }
  for await (const { partitionKey, rowKey } of storage.calls.listEntities<Row>({ queryOptions: { filter } })) {
    await storage.calls.deleteEntity(partitionKey, rowKey).catch(ignoring(STATUS.missing));
  }
  for (const container of [storage.jobBlobs, storage.results]) {
    for await (const { name, properties } of container.listBlobsFlat()) {
      if (properties.lastModified.getTime() + KEPT_MS > Date.now()) continue;
      await container.getBlobClient(name).deleteIfExists();
      if (container === storage.results) await forgetPayment(storage, name);
      deleted.blobs++;
    }
  }
  logEvent(context, "expiry", deleted);
}
