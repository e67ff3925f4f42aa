import { parseRequest } from "../../shared/contract/parse-request";
import { solve } from "../support/solver";
import { textbookByCbc, textbookByHighs } from "./baselines";
import { runAll } from "./builds";
import * as fleets from "./fleets";
import { millions, seconds, SEEDS, share, table, target, timed, RIVAL_SECONDS } from "./measure";
import { npvByPayback } from "./payback";

const sizeOf = (ships, seed, docking = true) => ({ ships, years: 25, technologies: 4, seed, docking });

export function rivals() {
  const headings = [
    "Ships",
    "Seed",
    `CBC ${RIVAL_SECONDS} s`,
    `HiGHS ${RIVAL_SECONDS} s`,
    "Ours 2 s",
    "Ours 10 s",
    "Our gap",
    "Over payback rule",
    "Targets",
  ];
  const row = table("Against the textbook form: NPV in millions", headings);
  for (const ships of [40, 100]) {
    for (const seed of SEEDS) {
      const request = parseRequest(fleets.coupledFleet(sizeOf(ships, seed)));
      const [cbc, highs] = [textbookByCbc(request, RIVAL_SECONDS), textbookByHighs(request, RIVAL_SECONDS).npv];
      const [quick, long] = [2, 10].map((timeLimitSeconds) => solve({ ...request, solver: { timeLimitSeconds } }));
      const met = quick.npv > (cbc ?? -Infinity) + 0.01 && long.npv > (highs ?? -Infinity) - 0.01;
      // Nothing can beat a plan that is optimal, so that case is reported as what it is.
      const tie = long.status === "optimal" && [cbc, quick.npv].every((npv) => Math.abs(npv - long.npv) <= 0.01);
      const npvs = [cbc, highs, quick.npv, long.npv].map(millions);
      row(
        ships,
        seed,
        ...npvs,
        share(long.gap),
        `+${((long.npv / npvByPayback(request) - 1) * 100).toFixed(1)}%`,
        tie ? "CBC ties at the optimum" : target(met),
      );
    }
  }
}

export function gaps() {
  const row = table("Time to a proven gap", [
    "Fleet",
    "Seed",
    "Gap asked",
    "Gap proven",
    "Time",
    "Allowed",
    "Peak memory",
    "Target",
  ]);
  const goals = [
    ["100 ships, any year", 100, false, 0.01, 10],
    ["1,000 ships", 1000, true, 0.001, 3],
    ["10,000 ships", 10_000, true, 0.001, 30],
    ["100 ships, any year, all rules", 100, false, 0.01, 10, "regulatedFleet"],
    ["1,000 ships, all rules", 1000, true, 0.001, 3, "regulatedFleet"],
    ["10,000 ships, all rules", 10_000, true, 0.001, 30, "regulatedFleet"],
  ];
  for (const [name, ships, docking, gap, timeLimitSeconds, family = "coupledFleet"] of goals) {
    for (const seed of SEEDS) {
      const warmUp = { ...fleets[family](sizeOf(200, seed, docking)), solver: { timeLimitSeconds: 0.5 } };
      const request = { ...fleets[family](sizeOf(ships, seed, docking)), solver: { gap, timeLimitSeconds } };
      const [, run] = runAll(
        "now",
        [warmUp, request].map((body) => ["plan", body]),
      );
      const met = run.result.gap <= gap && run.seconds <= timeLimitSeconds && run.peakMb < 1024;
      row(
        name,
        seed,
        `${gap * 100}%`,
        share(run.result.gap),
        seconds(run.seconds),
        `${timeLimitSeconds} s`,
        `${run.peakMb} MB`,
        target(met),
      );
    }
  }
}

export async function families() {
  const sizes = [
    [40, true],
    [100, true],
    [100, false],
    [1000, true],
  ];
  const headings = sizes.map(([ships, docking]) => `${ships} ships${docking ? "" : ", any year"}`);
  const row = table("Default settings: the worst gap and time of three seeds", ["Fleet", ...headings]);
  const names = {
    coupledFleet: "Budgets and slots",
    cappedFleet: "Binding CO2 cap",
    indebtedFleet: "Binding balance floor",
    eightDeviceFleet: "8 devices a ship",
    sisterFleet: "Ten classes of sisters",
    regulatedFleet: "EU ETS, FuelEU and CII",
  };
  for (const [family, name] of Object.entries(names)) {
    const cells = [];
    for (const [ships, docking] of sizes) {
      const runs = [];
      for (const seed of SEEDS) runs.push(await timed(() => solve(fleets[family](sizeOf(ships, seed, docking)))));
      const failed = runs.filter(({ value }) => value.gap === null).map(({ value }) => value.status);
      const worst = (figure) => Math.max(...runs.map(figure));
      cells.push(
        [share(worst(({ value }) => value.gap ?? 0)), seconds(worst((run) => run.seconds)), ...failed].join(", "),
      );
    }
    row(name, ...cells);
  }
}
