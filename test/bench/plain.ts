import { startHost } from "../../cli/host/server";
import { parseRequest } from "../../shared/contract/parse-request";
import { exportModel } from "../../shared/paper/export";
import { requestPlan } from "../../shared/service/client";
import { highs } from "../support/solver";
import { runCbc } from "./baselines";
import { runAll } from "./builds";
import { plainFleet } from "./fleets";
import { auditedNpv, median, seconds, SEEDS, table, target, timed } from "./measure";

async function againstCbc() {
  const row = table("100 ships × 20 years", [
    "Seed",
    "CBC, model as printed",
    "Warm HTTP answer",
    "Ratio",
    "20× or more",
  ]);
  const host = await startHost({ appFolder: "dist/app", port: 0 });
  for (const seed of SEEDS) {
    const request = parseRequest(plainFleet({ ships: 100, years: 20, seed }));
    const cbc = runCbc(exportModel(highs, request, "lp"));
    const installs = cbc.chosen
      .filter((name) => name.startsWith("x_"))
      .map((name) => name.split("_").map(Number))
      .map(([, v, t]) => ({
        ship: request.ships[v - 1].name,
        technology: "Air lubrication",
        year: request.years[t - 1].year,
      }));
    const calls = [];
    for (let call = 0; call < 31; call++) {
      // A new name each time, so that no cache can answer.
      const ships = [{ ...request.ships[0], name: `Call ${call}` }, ...request.ships.slice(1)];
      calls.push(await timed(() => requestPlan(host.origin, { ...request, ships })));
    }
    if (Math.abs(calls[0].value.npv - auditedNpv(request, installs)) > 0.01)
      throw new Error("CBC found another optimum.");
    const warm = median(calls.slice(10).map((call) => call.seconds));
    row(
      seed,
      seconds(cbc.seconds),
      seconds(warm),
      `${Math.round(cbc.seconds / warm)}×`,
      target(cbc.seconds / warm >= 20),
    );
  }
  await host.close();
}

function scaling() {
  const row = table("Plain fleets over 30 years, in a warm process", [
    "Ships",
    "CPU",
    "Per ship",
    "Peak memory",
    "Under 1 s",
  ]);
  for (const ships of [1000, 10_000]) {
    const runs = runAll(
      "now",
      [0, ...SEEDS].map((seed) => ["plan", plainFleet({ ships, years: 30, seed })]),
    ).slice(1);
    const time = median(runs.map((run) => run.seconds));
    row(ships, seconds(time), `${Math.round((1e6 * time) / ships)} µs`, `${runs.at(-1).peakMb} MB`, target(time < 1));
  }
}

export async function plain() {
  await againstCbc();
  scaling();
}
