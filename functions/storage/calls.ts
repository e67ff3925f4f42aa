import type { Progress } from "../../shared/contract/result";
import { leaseEndMs, repeatingDuring } from "../lease";
import { POLL_SECONDS, type Watch } from "../solver/watch";
import { changeRow, createRow, type RowAddress } from "./rows";
import type { Storage } from "./storage";

// A poll or a cancellation may reach any instance, so a long call has a row for as long as it runs.

export interface CallRecord {
  readonly progress: Progress;
  readonly cancelled?: true;
  /** When its lease lapses. */
  readonly expires: string;
}

export const callRow = ({ calls }: Storage, customer: string, id: string): RowAddress => ({
  table: calls,
  partition: customer,
  row: id,
});

/** Publishes the progress of `work`, and cancels it if the row says so. No failure of the row's stops the solve. */
export async function sharingCall<Result>(
  address: RowAddress,
  watch: Watch,
  work: () => Promise<Result>,
): Promise<Result> {
  const current = (): CallRecord => ({ progress: watch.progress, expires: new Date(leaseEndMs()).toISOString() });
  async function poll(): Promise<void> {
    if ((await changeCall(address, current()))?.cancelled) watch.cancel();
  }

  await createRow(address, current()).catch(() => undefined);
  try {
    return await repeatingDuring(POLL_SECONDS, poll, work);
  } finally {
    await address.table.deleteEntity(address.partition, address.row).catch(() => undefined);
  }
}

/** Resolves with undefined if the call has no row. */
export const changeCall = (address: RowAddress, change: Partial<CallRecord>): Promise<CallRecord | undefined> =>
  changeRow<CallRecord, CallRecord | undefined>(address, (stored) => stored && { ...stored, ...change });
