import type { PlanRequest } from "../../shared/contract/request";
import type { Plan } from "../../shared/contract/result";
import type { Spill } from "../../shared/report/layout";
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
  /** About the planner's tables. */
  readonly warnings: readonly string[];
}

export async function planForCell({ reading, solve }: CellCall): Promise<CellPlan> {
  const outcome = await planTables(reading, (request) => solve("plan", request));
  if (outcome.kind === "faults") throw new CellFaults(outcome.faults);
  if (outcome.kind === "no plan") throw new Error(["No plan was found.", ...outcome.reasons].join(" "));
  return { ...outcome, warnings: outcome.warnings.map(({ text }) => text) };
}

export async function sweepForCell({ reading, solve }: CellCall, args: SweepArguments): Promise<Spill> {
  if (!reading.request) throw new CellFaults(reading.faults);
  const study = parseTask("sweep", { request: reading.request, vary: variationsIn(args) });
  return sweepSpill(study, await solve("sweep", study));
}

/** Holds fixed the very plan that the other functions show. */
export async function riskForCell(call: CellCall, options: Record<string, OptionalNumber>): Promise<Spill> {
  const { request, plan } = await planForCell(call);
  const installs = plan.installs.map(({ ship, technology, year }) => ({ ship, technology, year }));
  const numbers = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, numberGiven(value, call.addresses[name])]),
  );
  return riskSpill(await call.solve("risk", parseTask("risk", { request, installs, ...numbers })));
}
