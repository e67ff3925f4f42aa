import { auditPlan } from "../../shared/audit/audit";
import { parseRequest } from "../../shared/contract/parse-request";
import { solve } from "../support/solver";
import { textbookByCbc, textbookByHighs } from "./baselines";
import { coupledFleet, ownersFleet, tightFleet } from "./fleets";
import { millions, seconds, SEEDS, share, solveInIsolation, table, target } from "./measure";

const warmUp = () => solve(ownersFleet({ ships: 10, seed: 9 }), { work: 0.5 });

export function small() {
  const headings = ["Ships", "Seed", "CBC 30 s", "HiGHS 30 s", "Ours, default", "Time", "Ours 40 s"];
  const row = table("Small fleets, any year: millions", [
    ...headings,
    "HiGHS's bound",
    "Our bound, 10 s",
    "Gap",
    "Targets",
  ]);
  warmUp();
  for (const ships of [12, 25, 50]) {
    for (const seed of [11, 12, 13]) {
      const request = parseRequest(coupledFleet({ ships, years: 25, technologies: 4, seed, docking: false }));
      const [cbc, highs] = [textbookByCbc(request, 30), textbookByHighs(request, 30)];
      const [usual, ten, forty] = [undefined, 10, 40].map((timeLimitSeconds) =>
        solve({ ...request, solver: { timeLimitSeconds } }),
      );
      // Nothing can beat a plan that is optimal, so a peer that finds it too is no miss.
      const beats = (npv) =>
        usual.npv > (npv ?? -Infinity) + (forty.status === "optimal" && usual.npv > forty.npv - 0.01 ? -0.01 : 0.01);
      const met =
        usual.npv >= 0.999 * forty.npv &&
        beats(cbc) &&
        beats(highs.npv) &&
        ten.gap <= 0.01 &&
        ten.bound <= highs.bound + 0.01;
      row(
        ships,
        seed,
        ...[cbc, highs.npv, usual.npv].map(millions),
        seconds(usual.solver.seconds),
        ...[forty.npv, highs.bound, ten.bound].map(millions),
        share(ten.gap),
        target(met),
      );
    }
  }
}

export function owners() {
  const row = table("Real ships, with every field", ["Ships", "Seed", "Gap proven", "Time", "Peak memory", "Target"]);
  const goals = [
    [30, {}, 0.01, 4],
    [1000, { gap: 0.001, timeLimitSeconds: 10 }, 0.001, 10],
  ];
  for (const [ships, solver, gap, allowed] of goals) {
    for (const seed of SEEDS) {
      const run = solveInIsolation("ownersFleet", { ships, seed }, solver);
      const met = run.gap <= gap && run.seconds <= allowed && run.peakMb < 1024;
      row(ships, seed, share(run.gap), seconds(run.seconds), `${run.peakMb} MB`, target(met));
    }
  }
}

export function tight() {
  const row = table("Tight caps with a floor, default settings", ["Feasible requests", "With no plan", "Target"]);
  const planOf = (request) => solve(request, { work: 0.1, figuresOnly: true }).installs;
  const yearsOf = (request, installs) => auditPlan(parseRequest(request), installs).years;
  // The search is the default one up to its first plan, and is called off there.
  const hasPlan = (request) => {
    let found = false;
    const hooks = { onProgress: ({ npv }) => (found = npv !== null), isCancelled: () => found, figuresOnly: true };
    return solve(request, hooks).npv !== null;
  };
  const seeds = Array.from({ length: 100 }, (_, index) => index + 1);
  const without = seeds.filter((seed) => !hasPlan(tightFleet(seed, planOf, yearsOf)));
  row(
    seeds.length,
    without.length > 0 ? `${without.length}: seeds ${without.join(", ")}` : 0,
    target(without.length === 0),
  );
}
