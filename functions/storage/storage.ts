import type { TableClient } from "@azure/data-tables";
import type { ContainerClient } from "@azure/storage-blob";
import type { QueueClient } from "@azure/storage-queue";

export const STATUS = { missing: 404, exists: 409, changed: 412 } as const;

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return statuses.includes((error as { statusCode?: number } | undefined)?.statusCode ?? 0);
}

/** A rejection handler that turns these answers from storage into undefined. */
export function ignoring(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasStatus(error, ...statuses)) throw error;
  };
}

/** A connection that has gone silent would otherwise hold its work for good. */
export const STORAGE_TIMEOUT_MS = 15_000;

/** Storage refused a request, or gave no answer in time. */
export const isStorageError = (error: unknown): error is Error & { statusCode?: number } =>
  error instanceof Error && ["RestError", "AbortError"].includes(error.name);

export const isOutage = (error: unknown): boolean => isStorageError(error) && (error.statusCode ?? 500) >= 500;

export const JOBS_QUEUE = "jobs";

export interface Storage {
  readonly keys: TableClient;
  readonly usage: TableClient;
  readonly jobs: TableClient;
  readonly calls: TableClient;
  readonly jobBlobs: ContainerClient;
  readonly results: ContainerClient;
  readonly queue: QueueClient;
}
