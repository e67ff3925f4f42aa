import { readOwnPlan } from "../../../shared/read/tables/own-plan";
import type { StudyStamp } from "../../../shared/sheets/report-mark";
import { fingerprintOf } from "../../fingerprint";
import type { Inputs } from "../inputs";
import { asItWouldBePlanned } from "../plan/start";
import { type CellSource, readSource } from "../what-if/ask/cell-source";

// Whether an answer is current is decided here alone. Each answer keeps fingerprints of what it was made from, and
// is current for as long as the workbook still gives the same ones.

/** What an answer was made from. A plan has only `inputs`, and the paper's figures have nothing. */
export type Basis = Omit<StudyStamp, "date">;

/** What has changed since an answer was made. */
export type Staleness = "inputs" | "plan" | "own plan";

/** The fingerprints that the workbook gives now. */
export interface Present {
  readonly inputs: readonly string[];
  /** By `keyOf` the cells that hold each. */
  readonly plans: ReadonlyMap<string, string>;
}

const BYTES = 12;

const keyOf = (source?: CellSource): string => JSON.stringify(source ?? null);

const tablesFingerprint = ({ fingerprint, scenarios }: Inputs, withScenarios: boolean): Promise<string> =>
  fingerprintOf([fingerprint, withScenarios && scenarios], BYTES);

/** Of the planner's own plan in `source`, or else of all that settles which plan is found. */
async function planFingerprint(inputs: Inputs, source?: CellSource): Promise<string> {
  if (!source) return fingerprintOf(await asItWouldBePlanned(inputs), BYTES);
  const grid = await readSource(source, { isBackground: true });
  const own = grid && readOwnPlan(grid, inputs.request!);
  return fingerprintOf([own?.installs, own?.faults.length], BYTES);
}

export async function basisOfStudy(kind: string, inputs: Inputs, source?: CellSource): Promise<Basis> {
  if (kind === "paper" || !inputs.request) return {};
  return {
    inputs: await tablesFingerprint(inputs, kind === "scenarios"),
    // A trial takes nothing from the plan.
    plan: kind === "trial" ? undefined : await planFingerprint(inputs, source),
    source,
  };
}

/** Works out as much as it takes to judge these studies. */
export async function presentOf(inputs: Inputs, studies: readonly Basis[]): Promise<Present> {
  const plans = new Map<string, string>();
  if (!inputs.fingerprint) return { inputs: [], plans };
  for (const { plan, source } of studies)
    if (plan && !plans.has(keyOf(source))) plans.set(keyOf(source), await planFingerprint(inputs, source));
  return {
    inputs: [inputs.fingerprint, await tablesFingerprint(inputs, false), await tablesFingerprint(inputs, true)],
    plans,
  };
}

export function stalenessOf({ inputs, plan, source }: Basis, present: Present): Staleness | undefined {
  if (inputs !== undefined && !present.inputs.includes(inputs)) return "inputs";
  if (plan !== undefined && plan !== present.plans.get(keyOf(source))) return source ? "own plan" : "plan";
  return undefined;
}
