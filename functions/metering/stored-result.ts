import type { Checked, TaskOutput } from "../solver/messages";
import { recallResult } from "../storage/blobs";
import type { Storage } from "../storage/storage";
import type { Meter } from "./meter";
import { newReservation } from "./month";

/** The answer to an unchanged request. It costs nothing, unless an outage kept its own solve from being billed. */
export async function storedResult(
  storage: Storage,
  { id, meter }: { readonly id: string; readonly meter: Meter },
  { kind, fingerprint }: Checked,
): Promise<TaskOutput | undefined> {
  const stored = await recallResult(storage, id, fingerprint);
  if (stored)
    await meter.bill(newReservation(fingerprint), { kind, step: "whole", seconds: stored.seconds, fingerprint });
  return stored;
}
