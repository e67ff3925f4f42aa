import { expect, test } from "vitest";
import { parseTask } from "../../../shared/studies/tasks";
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
