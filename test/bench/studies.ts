import { varied } from "../../shared/contract/parameters";
import { runTask } from "../../shared/studies/run-task";
import { steps } from "../../shared/studies/sweep/suggested";
import { parseTask } from "../../shared/studies/tasks";
import { highs, solve } from "../support/solver";
import { plainFleet } from "./fleets";
import { median, seconds, SEEDS, table, target, timed } from "./measure";

const GRID = ["fuelPrice", "saving"].map((parameter) => ({ parameter, scale: true, values: steps(0.5, 0.02, 50) }));

export async function studies() {
  const row = table("What-if on 100 ships × 20 years", [
    "Seed",
    "50 × 50 grid",
    "Against a plan a point",
    "10,000 futures",
    "Each under 1 s",
  ]);
  for (const seed of SEEDS) {
    const study = parseTask("sweep", { request: plainFleet({ ships: 100, years: 20, seed }), vary: GRID });
    const grid = await timed(() => runTask(highs, "sweep", study));
    const singles = [];
    for (const { values, npv } of grid.value.points.filter((_, index) => index % 49 === 0)) {
      const single = await timed(() =>
        solve(GRID.reduce((so, variation, axis) => varied(so, variation, values[axis]), study.request)),
      );
      if (Math.abs(single.value.npv - npv) > 0.01) throw new Error("A point of the grid differs from its own plan.");
      singles.push(single.seconds);
    }
    const futures = await timed(() => runTask(highs, "risk", parseTask("risk", { request: study.request })));
    const ratio = `${Math.round((2500 * median(singles)) / grid.seconds)}×`;
    row(seed, seconds(grid.seconds), ratio, seconds(futures.seconds), target(grid.seconds < 1 && futures.seconds < 1));
  }
}
