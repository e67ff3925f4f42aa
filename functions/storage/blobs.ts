import { buffer } from "node:stream/consumers";
import type { ContainerClient } from "@azure/storage-blob";
import { FORMAT, requireFormat } from "../../shared/service/stored";
import type { TaskOutput } from "../solver/messages";
import { ignoring, STATUS, type Storage, STORAGE_TIMEOUT_MS } from "./storage";

// Results that answer an unchanged request. A fingerprint covers the solver's build, the kind and the body.

export function recallResult(
  { results }: Storage,
  customer: string,
  fingerprint: string,
): Promise<TaskOutput | undefined> {
  return readAnswer(results, `${customer}/${fingerprint}`);
}

export async function keepResult(
  { results }: Storage,
  customer: string,
  fingerprint: string,
  answer: TaskOutput,
): Promise<void> {
  if (answer.repeatable) await createAnswer(results, `${customer}/${fingerprint}`, answer);
}

/** A blob may be tens of megabytes. */
const inTime = (): { abortSignal: AbortSignal } => ({ abortSignal: AbortSignal.timeout(4 * STORAGE_TIMEOUT_MS) });

interface Blob {
  readonly json: string;
  readonly metadata: Readonly<Record<string, string>>;
}

export async function readBlob(container: ContainerClient, name: string): Promise<Blob | undefined> {
  const found = await container.getBlobClient(name).download(0, undefined, inTime()).catch(ignoring(STATUS.missing));
  if (!found?.readableStreamBody) return undefined;
  const { metadata = {} } = found;
  const json = (await buffer(found.readableStreamBody)).toString();
  requireFormat(Number(metadata.format));
  return { json, metadata };
}

/** The first writer wins. Resolves with whether this was the first. */
export async function createBlob(
  container: ContainerClient,
  name: string,
  json: string,
  metadata: Blob["metadata"] = {},
): Promise<boolean> {
  const options = { ...inTime(), metadata: { ...metadata, format: String(FORMAT) }, conditions: { ifNoneMatch: "*" } };
  const upload = container.getBlockBlobClient(name).upload(json, Buffer.byteLength(json), options);
  return (await upload.catch(ignoring(STATUS.exists, STATUS.changed))) !== undefined;
}

export async function readAnswer(container: ContainerClient, name: string): Promise<TaskOutput | undefined> {
  const blob = await readBlob(container, name);
  return (
    blob && { json: blob.json, seconds: Number(blob.metadata.seconds), repeatable: blob.metadata.repeatable === "true" }
  );
}

export function createAnswer(container: ContainerClient, name: string, answer: TaskOutput): Promise<boolean> {
  const { json, seconds, repeatable } = answer;
  return createBlob(container, name, json, { seconds: String(seconds), repeatable: String(repeatable) });
}
