import { parseRequest } from "../../shared/contract/parse-request";
import { installsNamed, runHighs } from "./baselines";
import { run } from "./builds";
import { coupledFleet, ownersFleet } from "./fleets";
import { auditedNpv, millions, RIVAL_SECONDS, seconds, SEEDS, share, table, target } from "./measure";
import { twoStageLp } from "./textbook";

const TRIAL = { technology: "Air lubrication", learnYears: 2, outcomes: [0.2, 1, 1.4].map((scale) => ({ scale })) };

function ofOwners() {
  const row = table("A trial with three outcomes, on owners' ships", [
    "Ships",
    "Seed",
    "Commit's gap",
    "Trial's gap",
    "CPU",
    "Peak memory",
    "Target",
  ]);
  for (const [ships, seed, solver] of [...SEEDS.map((seed) => [30, seed]), [300, 1, { timeLimitSeconds: 30 }]]) {
    const request = { ...ownersFleet({ ships, seed }), solver };
    const { result, seconds: time, peakMb } = run("now", "trial", { ...TRIAL, request });
    const gaps = [result.commit.gap, result.trial.gap];
    // The larger fleet need only keep its limit, and the audits come after that.
    const met =
      peakMb < 1024 && (solver ? time <= 1.2 * solver.timeLimitSeconds : time <= 30 && Math.max(...gaps) <= 0.01);
    row(ships, seed, ...gaps.map(share), seconds(time), `${peakMb} MB`, target(met));
  }
}

function besideHighs() {
  const row = table("A trial beside HiGHS on the whole two-stage model: millions", [
    "Ships",
    `HiGHS ${RIVAL_SECONDS} s`,
    "Its bound",
    "Ours, default",
    "Our bound",
    "CPU",
    "Target",
  ]);
  for (const ships of [10, 30]) {
    const request = parseRequest(coupledFleet({ ships, years: 15, technologies: 4, seed: 1 }));
    const outcomes = TRIAL.outcomes.map(({ scale }) => {
      const scaled = (device) =>
        device.technology === TRIAL.technology ? { ...device, saving: scale * device.saving } : device;
      return { ...request, ships: request.ships.map((ship) => ({ ...ship, retrofits: ship.retrofits.map(scaled) })) };
    });
    const { chosen, bound } = runHighs(twoStageLp(outcomes, TRIAL), RIVAL_SECONDS);
    const npvIn = (outcome, s) => auditedNpv(outcome, installsNamed(outcome, chosen, s)) / outcomes.length;
    const npv = chosen ? outcomes.reduce((sum, outcome, s) => sum + npvIn(outcome, s), 0) : null;
    const ours = run("now", "trial", { ...TRIAL, request });
    const { trial } = ours.result;
    if (trial.npv > bound + 1e-6 * Math.abs(bound) || npv > trial.bound + 0.01)
      throw new Error("A plan beats the other side's bound.");
    row(
      ships,
      ...[npv, bound, trial.npv, trial.bound].map(millions),
      seconds(ours.seconds),
      target(trial.npv >= (npv ?? -Infinity) - 0.01),
    );
  }
}

export function trial() {
  ofOwners();
  besideHighs();
}
