import type { PlanRequest } from "../../shared/contract/request";
import type { Plan } from "../../shared/contract/result";
import type { Spill } from "../../shared/report/layout";
import { type Provenance, spillWithCaveats } from "../../shared/report/provenance";
import { riskSpill } from "../../shared/studies/risk/report";
import { sweepSpill } from "../../shared/studies/sweep/report";
import { parseTask } from "../../shared/studies/tasks";
import { planTables } from "../plan-tables";
import { numberGiven, type OptionalNumber } from "./arguments";
import { type CellCall, CellFaults } from "./cell-call";
import { type SweepArguments, variationsIn } from "./sweep-arguments";

interface CellPlan {
  readonly request: PlanRequest;
  readonly plan: Plan;
  readonly reading: Provenance;
}

export async function planForCell({ reading, solve }: CellCall): Promise<CellPlan> {
  const outcome = await planTables(reading, (request) => solve("plan", request));
  if (outcome.kind === "faults") throw new CellFaults(outcome.faults);
  if (outcome.kind === "no plan") throw new Error(["No plan was found.", ...outcome.reasons].join(" "));
  return { ...outcome, reading };
}

/** A table about the best plan. */
export function spilling(
  spillOf: (request: PlanRequest, plan: Plan, reading: Provenance) => Spill,
): (call: CellCall) => Promise<Spill> {
  return async (call) => {
    const { request, plan, reading } = await planForCell(call);
    return spillWithCaveats(spillOf(request, plan, reading), reading);
  };
}

export async function sweepForCell({ reading, solve }: CellCall, args: SweepArguments): Promise<Spill> {
  if (!reading.request) throw new CellFaults(reading.faults);
  const study = parseTask("sweep", { request: reading.request, vary: variationsIn(args) });
  return spillWithCaveats(sweepSpill(study, await solve("sweep", study)), reading);
}

/** Holds fixed the very plan that the other functions show. */
export async function riskForCell(call: CellCall, options: Record<string, OptionalNumber>): Promise<Spill> {
  const { request, plan } = await planForCell(call);
  const installs = plan.installs.map(({ ship, technology, year }) => ({ ship, technology, year }));
  const numbers = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, numberGiven(value, call.addresses[name])]),
  );
  const result = await call.solve("risk", parseTask("risk", { request, installs, ...numbers }));
  return spillWithCaveats(riskSpill(result), call.reading);
}
