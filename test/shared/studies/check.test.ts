import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { checkInWords } from "../../../shared/studies/check/report";
import { parseTask } from "../../../shared/studies/tasks";
import { REAL_FLEET } from "../../support/real-fleet";
import { solve } from "../../support/solver";
import { COUPLED, run, RUNS } from "../../support/studies";
import { bestNpv, dealFleetOf, everyPlan, SEED } from "../../support/tiny-fleets";

test("a planner's own plan gets its NPV, its breaches and its distance from the best", () => {
  const best = solve(COUPLED);
  const [first, ...rest] = best.installs;
  expect(run("check", { request: COUPLED, installs: best.installs })).toMatchObject({
    breaches: [],
    shortfall: expect.closeTo(0, 2),
  });
  const fewer = run("check", { request: COUPLED, installs: rest });
  expect(fewer.shortfall).toBeGreaterThan(0);
  expect(fewer.npv + fewer.shortfall).toBeCloseTo(best.npv, 2);
  expect(run("check", { request: COUPLED, installs: [{ ...first, year: first.year + 1 }] }).breaches).toContainEqual(
    expect.stringContaining("does not dock"),
  );
  expect(() => parseTask("check", { request: COUPLED, installs: [{ ...first, ship: "Ghost" }] })).toThrow(
    'installs[0].ship: "Ghost" is not in the fleet',
  );
});

test("an own plan that skips a renewal loses its savings, those after the plan too, and pays in full for a later one", () => {
  const coatedIn = (...years) => years.map((year) => ({ ship: "Cedar", technology: "Coating", year }));
  const request = { ...REAL_FLEET, ships: REAL_FLEET.ships.slice(2) };
  const { npv, years, residualValue, breaches, best, shortfall } = run("check", { request, installs: coatedIn(2028) });
  expect(best.installs).toEqual(coatedIn(2028, 2033, 2038));
  expect([breaches, residualValue, years[6].fuelSaved]).toEqual([[], 0, 0]);
  expect(npv + shortfall).toBeCloseTo(auditPlan(request, best.installs).npv, 2);
  const anew = run("check", { request, installs: coatedIn(2028, 2038) });
  expect([anew.years[11].spend, best.years[11].spend]).toEqual([300_000, 200_000]);
  expect(anew.residualValue).toBeCloseTo(best.residualValue, 2);
  expect(best.residualValue).toBeGreaterThan(0);
});

test("with a history and deals, any plan falls short by what enumeration says", () => {
  const check = (draft, pick) => {
    const plans = everyPlan(parseRequest(draft));
    fc.pre(plans.length > 0);
    const { installs, npv } = plans[pick % plans.length];
    const shortfall = expect.closeTo(bestNpv(plans) - npv, 2);
    expect(run("check", { request: draft, installs })).toMatchObject({ npv, breaches: [], shortfall });
  };
  fc.assert(fc.property(dealFleetOf([1, 2, 4], [2, 1, 4]), fc.nat(), check), { seed: SEED, numRuns: RUNS / 4 });
});

test.each([
  [13, "Your plan is as good as the best, to a millionth"],
  [20_000, "Your plan keeps every rule, and gains 20,000 less than the best"],
])("a start that is kept %d below the best is not called the best by the plan or by its check", (lost, words) => {
  const start = [{ ship: "A", technology: "Sails", year: 1 }];
  const retrofits = [
    { technology: "Sails", saving: 0.5 },
    { technology: "Fin", saving: 0.1, upfrontCost: 1e7 - lost },
  ];
  const request = {
    interestRate: 0,
    years: [{ year: 1, fuelPrice: 2000 }],
    ships: [{ name: "A", fuelTonnes: 1e5, retrofits }],
    solver: { start },
  };
  expect(solve(request)).toMatchObject({ installs: start, status: "feasible", keptByChoice: true });
  const study = parseTask("check", { request, installs: start });
  const result = run("check", study);
  expect([result.shortfall, checkInWords(study, result)]).toEqual([expect.closeTo(lost, 3), words]);
});
