import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { limitsSheet } from "../../../shared/report/sheets/limits-sheet";
import { stepOf } from "../../../shared/contract/money";
import { solve } from "../../support/solver";
import { SEED, tinyFleet } from "../../support/tiny-fleets";

const ship = (name, retrofit = {}, rest = {}) => ({
  name,
  fuelTonnes: 1000,
  retrofits: [{ technology: "Bubbles", saving: 0.1, ...retrofit }],
  ...rest,
});
const years = (row) => [{ year: 2027, fuelPrice: 1000, ...row }];

test("a binding limit is listed with what easing it would earn, and a loose one is not", () => {
  const ships = [ship("A", {}, { fuelTonnes: 3000 }), ship("B", {}, { fuelTonnes: 2000 }), ship("C")];
  const plan = (row) => solve({ interestRate: 0, ships, years: years(row) });
  expect(plan({ yardSlots: 0, budget: 5 }).binding).toEqual([
    { year: 2027, limit: "yardSlots", worth: expect.closeTo(300_000, 3), step: 1, exact: true },
  ]);
  expect(plan({ yardSlots: 1 }).binding).toEqual([
    { year: 2027, limit: "yardSlots", worth: expect.closeTo(200_000, 3), step: 1, exact: true },
  ]);
  expect(plan({ yardSlots: 3 }).binding).toEqual([]);
});

test("in a small fleet, a limit is worth what a plan with it eased gains", () => {
  let binding = 0;
  const check = (request) => {
    const plan = solve(request);
    if (plan.npv === null) return;
    request.years.forEach((row, t) => {
      for (const limit of ["budget", "yardSlots", "co2Cap"].filter((kind) => row[kind] !== undefined)) {
        const step = stepOf(parseRequest(request), limit);
        const eased = solve({
          ...request,
          years: request.years.with(t, { ...row, [limit]: row[limit] + step }),
        });
        const { worth = 0, exact = true } =
          plan.binding.find((each) => each.year === row.year && each.limit === limit) ?? {};
        expect(exact).toBe(true);
        expect(worth * step).toBeCloseTo(eased.npv - plan.npv, 0);
        if (worth > 0) binding++;
      }
    });
  };
  fc.assert(fc.property(tinyFleet, check), { seed: SEED, numRuns: 100 });
  expect(binding).toBeGreaterThan(10);
});

test("the Limits sheet says that no limit holds the plan back only if none does", () => {
  const said = (budget, change = {}) => {
    const cheap = ["B", "C"].map((name) => ship(name, { upfrontCost: 2e5 }));
    const ships = [ship("A", { upfrontCost: 3e6 }, { fuelTonnes: 60_000 }), ...cheap];
    const request = parseRequest({ interestRate: 0, ships, years: years({ budget }) });
    return JSON.stringify(limitsSheet(request, { ...solve(request), ...change })[0].rows);
  };
  expect(said(3e6)).toContain("No limit holds this plan back");
  expect(said(1e6)).toContain("the NPV would be 3,000,000 higher. No small change to a single limit");
  expect(said(1e6, { solver: { stopReason: "time" } })).toContain("The search ended before");
});
