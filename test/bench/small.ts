import { auditPlan } from "../../shared/audit/audit";
import { parseRequest } from "../../shared/contract/parse-request";
import { solve } from "../support/solver";
import { textbookByCbc, textbookByHighs } from "./baselines";
import { coupledFleet, ownersFleet, tightFleet } from "./fleets";
import { millions, RIVAL_SECONDS, seconds, SEEDS, share, table, target, timed } from "./measure";

const warmUp = () => solve(ownersFleet({ ships: 10, seed: 9 }), { work: 0.5 });

export async function small() {
  const row = table("Small fleets, any year: millions", [
    "Ships",
    "Seed",
    `CBC ${RIVAL_SECONDS} s`,
    `HiGHS ${RIVAL_SECONDS} s`,
    "Ours, default",
    "CPU",
    "Ours 10 s",
    "HiGHS's bound",
    "Our bound, 10 s",
    "Gap",
    "Targets",
  ]);
  warmUp();
  for (const ships of [12, 25, 50]) {
    for (const seed of SEEDS.map((each) => 10 + each)) {
      const request = parseRequest(coupledFleet({ ships, years: 25, technologies: 4, seed, docking: false }));
      const [cbc, highs] = [textbookByCbc(request, RIVAL_SECONDS), textbookByHighs(request, RIVAL_SECONDS)];
      const { value: usual, seconds: time } = await timed(() => solve(request));
      const ten = solve({ ...request, solver: { timeLimitSeconds: 10 } });
      // Nothing can beat a plan that is optimal, so a peer that finds it too is no miss.
      const beats = (npv) => usual.npv > (npv ?? -Infinity) + (usual.npv > ten.bound - 0.01 ? -0.01 : 0.01);
      const met =
        usual.npv >= 0.999 * ten.npv &&
        beats(cbc) &&
        beats(highs.npv) &&
        ten.gap <= 0.01 &&
        ten.bound <= highs.bound + 0.01;
      const npvs = [cbc, highs.npv, usual.npv].map(millions);
      row(
        ships,
        seed,
        ...npvs,
        seconds(time),
        ...[ten.npv, highs.bound, ten.bound].map(millions),
        share(ten.gap),
        target(met),
      );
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
