import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { effortFor } from "../../../shared/highs/effort";
import { solveTwoStage } from "../../../shared/solve/trial/two-stage";
import { highs } from "../../support/solver";
import { dealFleetOf, everyPlan, SEED } from "../../support/tiny-fleets";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 70);
const technology = "Bubbles";

/** It pays in a good outcome and loses in a bad one, so that waiting is worth something. */
const MARGINAL = { upfrontCost: 1.6e6, annualCost: 0, savesOn: "all", life: undefined, grant: undefined };
const SETTLED = { tailYears: 8, minBalance: undefined, interestRate: 0, rules: {} };
const SETTLED_SHIP = { fuelTonnes: 10_000, ownerShare: 1, lastYear: undefined, nextDock: undefined };

const trials = fc
  .record({
    draft: dealFleetOf([1, 2, 4], [2, 1, 4], [2, 2, 2], [3, 1, 3], [2, 1, 3]),
    isMarginal: fc.boolean(),
    scales: fc.constantFrom([0, 2], [0.2, 1, 1.6], [0.5, 1.5]),
    learnYears: fc.constantFrom(1, 1, 2),
    pilotShips: fc.constantFrom(undefined, undefined, ["Ship 1"]),
  })
  .map(({ draft, isMarginal, scales, ...trial }) => {
    const requestAt = (scale) =>
      parseRequest({
        ...draft,
        rules: { ...draft.rules, ciiPrice: draft.rules.ciiPrice ?? 300 },
        ...(isMarginal && {
          ...SETTLED,
          years: draft.years.map(({ year, yardSlots }) => ({ year, yardSlots, fuelPrice: 700 })),
        }),
        ships: draft.ships.map((ship) => ({
          ...ship,
          ...(isMarginal && SETTLED_SHIP),
          retrofits: ship.retrofits.map((each, k) =>
            k === 0 ? { ...each, fittedYear: undefined, saving: 0.02 * scale, ...(isMarginal && MARGINAL) } : each,
          ),
        })),
      });
    const total = (scales.length * (scales.length + 1)) / 2;
    return {
      outcomes: scales.map((scale, s) => ({ request: requestAt(scale), weight: (s + 1) / total })),
      trial: { technology, ...trial },
    };
  });

/** The year from which a plan's outcome is known, if it has a pilot. */
function knownFrom({ ships }, { learnYears, pilotShips }, installs) {
  const isPilot = ({ ship, technology: device, year }) =>
    device === technology &&
    (pilotShips?.includes(ship) ?? true) &&
    year + learnYears - 1 <= (ships.find(({ name }) => name === ship).lastYear ?? Infinity);
  return Math.min(...installs.filter(isPilot).map(({ year }) => year)) + learnYears;
}

const firstStage = (installs, until) => JSON.stringify(installs.filter(({ year }) => year < until));

/** Joins every plan of each outcome with those of the others that begin alike. It knows nothing of the solver. */
function byEnumeration(outcomes, trial) {
  const plans = outcomes.map(({ request }) => everyPlan(request));
  const bestJoined = (keyOf) => {
    const bests = plans.map((own) => {
      const best = new Map();
      for (const { installs, npv } of own)
        best.set(keyOf(installs), Math.max(npv, best.get(keyOf(installs)) ?? -Infinity));
      best.delete(undefined);
      return best;
    });
    const meanOf = (key) => bests.reduce((sum, best, s) => sum + outcomes[s].weight * (best.get(key) ?? -Infinity), 0);
    return Math.max(...[...bests[0].keys()].map(meanOf));
  };
  return {
    commit: bestJoined((installs) => firstStage(installs, Infinity)),
    trial: bestJoined((installs) => {
      const until = knownFrom(outcomes[0].request, trial, installs);
      return until < Infinity ? firstStage(installs, until) : undefined;
    }),
  };
}

const search = (outcomes, trial, isCancelled) =>
  solveTwoStage(highs, outcomes, trial, { gap: 0, effort: effortFor(outcomes[0].request, 10, isCancelled) });

test("a tiny fleet gets the best of all its two-stage plans, and a true bound wherever the search is cut off", () => {
  const seen = { branches: 0, noTrial: 0 };
  const check = ({ outcomes, trial }, polls) => {
    const best = byEnumeration(outcomes, trial);
    const [found, cut] = [search(outcomes, trial), search(outcomes, trial, () => polls-- <= 0)];
    expect(found.stopReason).toBe("proof");
    for (const course of ["commit", "trial"]) {
      const { plan, upperBound } = found[course];
      expect(cut[course].upperBound).toBeGreaterThanOrEqual(best[course] - 0.005);
      expect(plan?.npv ?? -Infinity).toBeCloseTo(best[course], 2);
      expect(upperBound).toBeCloseTo(best[course], 0);
      if (!plan) continue;
      const audits = outcomes.map(({ request }, s) => auditPlan(request, plan.installs[s]));
      expect(audits.flatMap(({ breaches }) => breaches)).toEqual([]);
      expect(audits.reduce((sum, { npv }, s) => sum + outcomes[s].weight * npv, 0)).toBeCloseTo(plan.npv, 2);
      const until = course === "trial" ? knownFrom(outcomes[0].request, trial, plan.installs[0]) : Infinity;
      expect(new Set(plan.installs.map((own) => firstStage(own, until))).size).toBe(1);
    }
    if (best.trial > best.commit + 1) seen.branches++;
    if (best.trial === -Infinity) seen.noTrial++;
  };
  fc.assert(fc.property(trials, fc.nat(30), check), { seed: SEED, numRuns: RUNS, endOnFailure: true });
  expect(Math.min(seen.branches, seen.noTrial)).toBeGreaterThan(RUNS / 30);
});
