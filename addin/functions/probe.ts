// Check this Excel must see what a real formula is handed, without the planner's settings and without a solve.
import type { Spill } from "../../shared/report/layout/layout";
import { type Addresses, type Arguments, rowsOf } from "./arguments";

/** A formula whose fleet starts with this is no plan. */
export const PROBE = "Bubbleplan probe";
export const PROBE_ANSWER: Spill = [
  [1, "a"],
  [2, ""],
];

export interface ProbeCall {
  readonly args: Arguments;
  readonly addresses: Addresses;
}

let calls: ProbeCall[] | undefined;

/** Lends `work` the list of the probes that Excel has called so far. */
export async function withProbes<T>(work: (called: readonly ProbeCall[]) => Promise<T>): Promise<T> {
  try {
    return await work((calls = []));
  } finally {
    calls = undefined;
  }
}

export function probeAnswer(args: Arguments, addresses: Addresses): Spill | undefined {
  if (!calls || rowsOf(args.fleet)[0][0] !== PROBE) return undefined;
  calls.push({ args, addresses });
  return PROBE_ANSWER;
}
