import type { Spill } from "../../shared/report/spills";
import { riskSpill } from "../../shared/studies/risk/report";
import { sweepSpill } from "../../shared/studies/sweep/report";
import { parseTask } from "../../shared/studies/tasks";
import { numberGiven, type OptionalNumber } from "./arguments";
import { type CellCall, CellFaults } from "./cell-call";
import { planForCell } from "./plan-for-cell";
import { type SweepArguments, variationsIn } from "./sweep-arguments";

export async function sweepForCell({ reading, solve }: CellCall, args: SweepArguments): Promise<Spill> {
  if (!reading.request) throw new CellFaults(reading.faults);
  const study = parseTask("sweep", { request: reading.request, vary: variationsIn(args) });
  return sweepSpill(study, await solve("sweep", study));
}

/** Holds fixed the very plan that the other functions show. */
export async function riskForCell(call: CellCall, options: Record<string, OptionalNumber>): Promise<Spill> {
  const { request, plan } = await planForCell(call);
  const installs = plan.installs.map(({ ship, technology, year }) => ({ ship, technology, year }));
  const given = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, numberGiven(value, call.addresses[name])]),
  );
  return riskSpill(await call.solve("risk", parseTask("risk", { request, installs, ...given })));
}
