import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseTask } from "../../../shared/studies/tasks";
import { REAL_FLEET } from "../../support/real-fleet";
import { solve } from "../../support/solver";
import { COUPLED, run } from "../../support/studies";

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
