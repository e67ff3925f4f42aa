import { InputError } from "../../shared/contract/faults";
import type { Reading } from "../../shared/read/read-book";
import type { Remark } from "../../shared/read/remark";
import type { Spill } from "../../shared/report/layout/layout";
import { KeyError, requestTask } from "../../shared/service/client";
import type { TaskBodies, TaskKind, TaskResults } from "../../shared/studies/tasks";
import { failCell } from "../office/host";
import { choicesOnceReady } from "../office/storage/choices";
import { loadKey } from "../office/storage/customer-key";
import { asInTheReport } from "../office/storage/plan-start";
import { studyFaults } from "../study-faults";
import type { Addresses, Arguments } from "./arguments";
import { readArguments } from "./read-arguments";
import { shareSolves } from "./shared-solves";

const NEEDS_KEY =
  "Bubbleplan needs your key. Open its pane with Plan retrofits on the Home tab, and enter the key there.";

const solveShared = shareSolves(
  async ({ kind, body }: { kind: TaskKind; body: TaskBodies[TaskKind] }, signal: AbortSignal) =>
    requestTask(location.origin, kind, body, { signal, key: await loadKey() }),
);

export interface CellCall {
  readonly args: Arguments;
  readonly reading: Reading;
  /** Equal tasks share one solve, whichever function asks. */
  readonly solve: <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]) => Promise<TaskResults[Kind]>;
}

export type CellAnswer = (call: CellCall) => Promise<Spill>;

/** Input that the planner must mend. */
export class CellFaults extends Error {
  constructor([first, ...others]: readonly Remark[]) {
    super(others.length > 0 ? `${first.text} (${others.length} more to mend.)` : first.text);
  }
}

/** Reads a formula's tables and works out its answer. Every failure becomes a cell error that names its cause. */
export async function answerCell(
  args: Arguments,
  addresses: Addresses,
  invocation: CustomFunctions.CancelableInvocation,
  answer: CellAnswer,
): Promise<Spill> {
  // Excel previews a formula as it is typed, and a solve is billed.
  if (invocation.isInValuePreview) return failCell("#N/A", "Bubbleplan plans once the formula is entered.");
  const cancelled = new AbortController();
  invocation.onCanceled = () => cancelled.abort();
  const solve = ((kind, body) => solveShared({ kind, body }, cancelled.signal)) as CellCall["solve"];

  let reading: Reading | undefined;
  try {
    reading = readArguments(args, addresses, await choicesOnceReady());
    const request = reading.request && (await asInTheReport(reading.request));
    return await answer({ args, reading: { ...reading, request }, solve });
  } catch (thrown) {
    const error = thrown instanceof InputError && reading ? new CellFaults(studyFaults(thrown, reading)) : thrown;
    if (error instanceof KeyError) return failCell("#N/A", NEEDS_KEY);
    return failCell(
      error instanceof CellFaults ? "#VALUE!" : "#N/A",
      error instanceof Error ? error.message : String(error),
    );
  }
}
