import type { PlanRequest } from "../../shared/contract/request";
import type { Plan } from "../../shared/contract/result";
import type { Spill } from "../../shared/report/layout/layout";
import { type Provenance, spillWithCaveats } from "../../shared/report/figures/provenance";
import type { ValueToType } from "../../shared/report/figures/way-out";
import { notesSpill } from "../../shared/report/spills";
import { riskSpill } from "../../shared/studies/risk/report";
import { sweepSpill } from "../../shared/studies/sweep/report";
import { parseTask } from "../../shared/studies/tasks";
import { listed } from "../../shared/words";
import { planTables } from "../plan-tables";
import { numberGiven } from "./arguments";
import { type CellAnswer, type CellCall, CellFaults } from "./cell-call";
import { RISK_OPTIONS } from "./signatures";
import { asksToHold, variationsIn } from "./sweep-arguments";

interface CellPlan {
  readonly request: PlanRequest;
  readonly plan: Plan;
  readonly reading: Provenance;
}

/** A cell's message has room for about this many. */
const MOST_VALUES = 3;

function noPlanInBrief(wayOut: readonly ValueToType[], reasons: readonly string[]): string {
  const values = wayOut.map(
    ({ limit, value, place }) => `${limit}${place?.address ? ` (${place.label})` : ""} at ${value}`,
  );
  const way = `There is one with ${listed(values, MOST_VALUES)}.`;
  if (values.length > MOST_VALUES) return `No plan was found. ${way} Bubbleplan's pane lists them all, and the cause.`;
  return ["No plan was found.", ...(values.length > 0 ? [way] : []), ...reasons].join(" ");
}

export async function planForCell({ reading, solve }: CellCall): Promise<CellPlan> {
  const outcome = await planTables(reading, (request) => solve("plan", request));
  if (outcome.kind === "faults") throw new CellFaults(outcome.faults);
  if (outcome.kind === "no plan") throw new Error(noPlanInBrief(outcome.wayOut, outcome.reasons));
  return { ...outcome, reading };
}

/** A table about the best plan. */
export function spilling(spillOf: (request: PlanRequest, plan: Plan, reading: Provenance) => Spill): CellAnswer {
  return async (call) => {
    const { request, plan, reading } = await planForCell(call);
    return spillWithCaveats(spillOf(request, plan, reading), reading);
  };
}

export async function notesForCell(call: CellCall): Promise<Spill> {
  const { request, plan, reading } = await planForCell(call);
  return notesSpill(request, plan, reading);
}

/** A study that holds a plan fixed holds the very plan that the other functions show. */
async function installsForCell(call: CellCall): Promise<object[]> {
  const { plan } = await planForCell(call);
  return plan.installs.map(({ ship, technology, year }) => ({ ship, technology, year }));
}

export async function sweepForCell(call: CellCall): Promise<Spill> {
  const { args, reading, solve } = call;
  if (!reading.request) throw new CellFaults(reading.faults);
  const vary = variationsIn(args);
  const installs = asksToHold(args) ? await installsForCell(call) : undefined;
  const study = parseTask("sweep", { request: reading.request, vary, installs });
  const result = await solve("sweep", study);
  // BUBBLENOTES knows nothing of a sweep, so its own warnings go under it too.
  const warnings = [...reading.warnings, ...result.warnings.map((text) => ({ text, caveat: text }))];
  return spillWithCaveats(sweepSpill(study, result), { ...reading, warnings });
}

export async function riskForCell(call: CellCall): Promise<Spill> {
  const { args, reading, solve } = call;
  const installs = await installsForCell(call);
  const options = Object.fromEntries(RISK_OPTIONS.map((name) => [name, numberGiven(args[name])]));
  const result = await solve("risk", parseTask("risk", { request: reading.request, installs, ...options }));
  return spillWithCaveats(riskSpill(result), reading);
}
