import { estimatedCost } from "../../shared/service/cost";
import { runTask } from "../../shared/studies/run-task";
import { suggestedSweep } from "../../shared/studies/sweep/suggested";
import { parseTask } from "../../shared/studies/tasks";
import { TEMPLATES } from "../../shared/templates/templates";
import { readSheets } from "../support/sheets";
import { highs } from "../support/solver";
import { coupledFleet, plainFleet } from "./fleets";
import { seconds, table, timed } from "./measure";

const read = (template) => readSheets(Object.fromEntries(template.sheets().map(({ name, rows }) => [name, rows])));
const coupled = (ships) => coupledFleet({ ships, years: 25, technologies: 4, seed: 1 });

export async function cost() {
  const { request, scenarios } = read(TEMPLATES.fleet);
  const tasks = [
    ["The paper's example", "plan", read(TEMPLATES.paper).request],
    ["The example fleet", "plan", request],
    ["Its sweep of 11 fuel prices", "sweep", { request, vary: [suggestedSweep(request, "fuelPrice")] }],
    ["Its tornado", "tornado", { request }],
    ["Its three scenarios", "scenarios", { request, scenarios }],
    ["Its risk, over 10,000 futures", "risk", { request }],
    ["100 ships with limits", "plan", coupled(100)],
    ["1,000 ships with limits", "plan", coupled(1000)],
    ["10,000 ships with limits", "plan", coupled(10_000)],
    ["20,000 ships × 50 years, no limits", "plan", plainFleet({ ships: 20_000, years: 50, seed: 1 })],
  ];
  const row = table("Cost a solve", ["Work", "Time", "US cents"]);
  for (const [name, kind, body] of tasks) {
    const run = await timed(() => JSON.stringify(runTask(highs, kind, parseTask(kind, body))));
    row(name, seconds(run.seconds), (100 * estimatedCost(run.seconds)).toPrecision(2));
  }
}
