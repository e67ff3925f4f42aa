import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { coupledFleet, indebtedFleet } from "../../bench/fleets";
import { effortFor } from "../../../shared/highs/effort";
import { installsOf } from "../../../shared/solve/ship/fittings";
import { fleetProblem } from "../../../shared/solve/fleet/problem";
import { search } from "../../../shared/solve/search";
import { solvePlan } from "../../../shared/solve/solve";
import { highs, solve } from "../../support/solver";
import { bestNpv, everyPlan, SEED, tinyDealFleet, tinyFleet, tinyRealFleet } from "../../support/tiny-fleets";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 250);
const withoutClock = (result) => ({ ...result, solver: { ...result.solver, seconds: 0 } });

const FLEETS = [
  ["plain", tinyFleet],
  ["real", tinyRealFleet],
  ["financed and part-fitted", tinyDealFleet],
];

test.each(FLEETS)(
  "a tiny fleet of %s ships gets the best of all its plans, or is rightly called infeasible",
  (_, fleet) => {
    const seen = { optimal: 0, infeasible: 0 };
    const check = (draft) => {
      const request = parseRequest(draft);
      const best = bestNpv(everyPlan(request));
      const result = solve({ ...draft, solver: { gap: 0 } }, { figuresOnly: best > -Infinity });
      seen[result.status]++;
      expect(result.status).toBe(best === -Infinity ? "infeasible" : "optimal");
      if (best === -Infinity)
        return void expect(result.warnings[0]).toMatch(
          /^(20\d\d: |Ship \d: |The lowest balance|No plan keeps every limit. There is one)/,
        );
      expect(result.npv).toBeCloseTo(best, 2);
      expect(result.bound).toBeGreaterThan(best - 0.005);
      for (const install of result.installs) {
        const without = auditPlan(
          request,
          result.installs.filter((other) => other !== install),
        );
        if (without.breaches.length === 0) expect(without.npv).toBeLessThan(result.npv - 1e-6);
      }
    };
    fc.assert(fc.property(fleet, check), { seed: SEED, numRuns: RUNS });
    expect(seen.optimal).toBeGreaterThan(RUNS / 3);
    expect(seen.infeasible).toBeGreaterThan(RUNS / 20);
  },
);

test.each(FLEETS)("for %s ships the bound is a true upper bound wherever the search is cut off", (_, fleet) => {
  const check = (draft, polls) => {
    const best = bestNpv(everyPlan(parseRequest(draft)));
    const { status, bound, npv } = solve(draft, { isCancelled: () => polls-- <= 0, figuresOnly: true });
    if (status === "infeasible") return void expect(best).toBe(-Infinity);
    expect(bound).toBeGreaterThan(best - 0.005);
    if (status === "optimal") expect(best - npv).toBeLessThanOrEqual(0.005 + 1e-6 * Math.abs(best));
  };
  fc.assert(fc.property(fleet, fc.integer({ min: 0, max: 12 }), check), { seed: SEED + 1, numRuns: RUNS / 2 });
});

test("a budget that is one cent short is not met", () => {
  const ship = (name, upfrontCost) => ({
    name,
    fuelTonnes: 1e4,
    retrofits: [{ technology: "Sails", saving: 0.9, upfrontCost }],
  });
  const plan = (budget) =>
    solve({ years: [{ year: 1, fuelPrice: 1000, budget }], ships: [ship("A", 2e6), ship("B", 3e6), ship("C", 4e6)] });
  expect(plan(5e6)).toMatchObject({ status: "optimal", installs: [{ ship: "A" }, { ship: "B" }] });
  expect(plan(5e6 - 0.01)).toMatchObject({ status: "optimal", installs: [{ ship: "A" }] });
});

test("the solver's own NPV counts a losing device that is dropped at the very end", () => {
  // Under a balance floor a ship's best schedule may not fit, so a losing device can outlast the search.
  const check = (seed, polls) => {
    const request = parseRequest(indebtedFleet({ ships: 12, years: 25, technologies: 4, seed }));
    const effort = effortFor(request, 3, () => polls-- <= 0);
    const { plan, upperBound } = search(highs, fleetProblem(request), { gap: 0, effort });
    expect(plan.gain).toBeCloseTo(auditPlan(request, installsOf(request, plan.fittings)).npv, 2);
    expect(upperBound).toBeGreaterThan(plan.gain - 0.005);
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 0, max: 150 }), check), {
    seed: SEED,
    numRuns: 20,
  });
});

test.each([
  ["breaks a rule", { budget: 0 }, /breaks 1 of the rules/],
  ["is valued wrongly", { fuelPrice: 1001 }, /differ on its NPV/],
])("a plan that %s is never an answer", (_, unseen, error) => {
  const request = parseRequest({
    years: [{ year: 1, fuelPrice: 1000 }],
    ships: [{ name: "A", fuelTonnes: 1e4, retrofits: [{ technology: "Sails", saving: 0.1, upfrontCost: 1e5 }] }],
  });
  // The solver has built its tables by now, so only the audit sees the change.
  const onProgress = () => Object.assign(request.years[0], unseen);
  expect(() => solvePlan(highs, request, { onProgress })).toThrow(error);
});

describe("a fleet too hard to prove", () => {
  const request = coupledFleet({ ships: 60, years: 25, technologies: 4, seed: 2, docking: false });

  test("stops on its count of work, with the same plan every time", () => {
    const first = solve(request);
    expect(first).toMatchObject({ status: "feasible", solver: { stopReason: "work" } });
    expect(first.gap).toBeLessThan(0.015);
    expect(withoutClock(solve(request))).toEqual(withoutClock(first));
  });

  test("stops at the gap that was asked for", () => {
    const result = solve({ ...request, solver: { gap: 0.03 } });
    expect(result.solver.stopReason).toBe("gap");
    expect(result.gap).toBeLessThanOrEqual(0.03);
  });

  test("reports rising plans under a falling bound, and keeps the best when cancelled", () => {
    const reports = [];
    const result = solve(request, {
      onProgress: (progress) => reports.push(progress),
      isCancelled: () => reports.length >= 3,
    });
    expect(result.solver.stopReason).toBe("cancelled");
    expect(result.npv).toBeCloseTo(reports.at(-1).npv, 2);
    const column = (field) => reports.map((progress) => progress[field]);
    expect(column("npv")).toEqual(column("npv").sort((a, b) => a - b));
    expect(column("bound")).toEqual(column("bound").sort((a, b) => b - a));
  });

  test("has a plan even under the shortest time limit", () => {
    const result = solve({ ...request, solver: { timeLimitSeconds: 0.01 } });
    expect(result.status).toBe("feasible");
    expect(result.npv).toBeGreaterThan(0);
  });
});
