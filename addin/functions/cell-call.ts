import { InputError } from "../../shared/contract/faults";
import { TABLE_KINDS } from "../../shared/read/fields/by-table";
import type { Tables } from "../../shared/read/layout/find-tables";
import { type Reading, readRequest } from "../../shared/read/read-request";
import type { Remark } from "../../shared/read/remark";
import { KeyError, requestTask } from "../../shared/service/client";
import type { TaskBodies, TaskKind, TaskResults } from "../../shared/studies/tasks";
import { chosenSettings } from "../chosen-settings";
import { failCell } from "../office/host";
import { choicesOnceReady } from "../office/storage/choices";
import { loadKey } from "../office/storage/customer-key";
import { asInTheReport } from "../office/storage/plan-start";
import { studyFaults } from "../study-faults";
import { type Addresses, addressesOf, numberGiven, type PlanArguments, showsBlanks, tablesIn } from "./arguments";
import { inFormulaTerms } from "./formula-advice";
import { shareSolves } from "./shared-solves";

const NEEDS_KEY =
  "Bubbleplan needs your key. Open its pane with Plan retrofits on the Home tab, and enter the key there.";

const solveShared = shareSolves(
  async ({ kind, body }: { kind: TaskKind; body: TaskBodies[TaskKind] }, signal: AbortSignal) =>
    requestTask(location.origin, kind, body, { signal, key: await loadKey() }),
);

export interface CellCall {
  readonly reading: Reading;
  /** Equal tasks share one solve, whichever function asks. */
  readonly solve: <Kind extends TaskKind>(kind: Kind, body: TaskBodies[Kind]) => Promise<TaskResults[Kind]>;
}

/** Input that the planner must mend. */
export class CellFaults extends Error {
  constructor([first, ...others]: readonly Remark[]) {
    super(others.length > 0 ? `${first.text} (${others.length} more to mend.)` : first.text);
  }
}

/**
 * Reads a formula's tables and works out its answer. Every failure becomes a cell error that names its cause.
 * `args` holds all the function's arguments, in order.
 */
export async function answerCell<Answer>(
  args: PlanArguments,
  invocation: CustomFunctions.CancelableInvocation | undefined,
  answer: (call: CellCall) => Promise<Answer>,
): Promise<Answer> {
  // Excel previews a formula as it is typed, and a solve is billed.
  if (invocation?.isInValuePreview) return failCell("#N/A", "Bubbleplan plans once the formula is entered.");
  const addresses = addressesOf(args, invocation?.parameterAddresses);
  const cancelled = new AbortController();
  if (invocation) invocation.onCanceled = () => cancelled.abort();
  const solve = ((kind, body) => solveShared({ kind, body }, cancelled.signal)) as CellCall["solve"];

  let reading: Reading | undefined;
  try {
    reading = await readTables(args, addresses);
    return await answer({ reading, solve });
  } catch (thrown) {
    const error = thrown instanceof InputError && reading ? new CellFaults(studyFaults(thrown, reading)) : thrown;
    if (error instanceof KeyError) return failCell("#N/A", NEEDS_KEY);
    return failCell(
      error instanceof CellFaults ? "#VALUE!" : "#N/A",
      error instanceof Error ? error.message : String(error),
    );
  }
}

async function readTables(args: PlanArguments, addresses: Addresses): Promise<Reading> {
  const [tables, rate] = [tablesIn(args, addresses), numberGiven(args.rate)];
  const choices = await choicesOnceReady();
  const { settings, fault } = chosenSettings(rate === undefined ? choices : { ...choices, rateText: "" });
  if (fault) throw new CellFaults([{ text: fault }]);
  const ofExcel = { dates1904: choices.dates1904, zeroMayBeBlank: !showsBlanks(args) };
  const grids = TABLE_KINDS.map((kind) => [kind, tables[kind] && { ...tables[kind], ...ofExcel }]);
  const reading = readRequest(Object.fromEntries(grids) as Tables, {
    mapping: choices.mapping,
    settings: { ...settings, interestRate: rate ?? settings.interestRate },
  });
  const request = reading.request && (await asInTheReport(reading.request));
  return inFormulaTerms({ ...reading, request }, tables, Object.keys(args));
}
