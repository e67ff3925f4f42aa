import { expect, test } from "vitest";
import { gapWarning } from "../../../shared/audit/warnings";
import { parseRequest } from "../../../shared/contract/parse-request";
import lapsing from "../../cases/solver/lapses-in-first-year.json";
import placeholder from "../../cases/stress/placeholder-cost.json";
import { solve } from "../../support/solver";
import { bestNpv, everyPlan } from "../../support/tiny-fleets";

/** The device saves 100,000 a year. */
const requestOf = (device, rest = {}, yearCount = 4) => ({
  interestRate: 0,
  years: Array.from({ length: yearCount }, (_, t) => ({ year: 2027 + t, fuelPrice: 1000 })),
  ships: [{ name: "Ajax", fuelTonnes: 1000, retrofits: [{ technology: "Bubbles", saving: 0.1, ...device }] }],
  ...rest,
});
const warningsOf = (...parts) => solve(requestOf(...parts)).warnings;

test("an outlook too short for a device to pay back says what ten more years would change", () => {
  expect(warningsOf({ upfrontCost: 500_000 })).toEqual([
    expect.stringMatching(/ends in 2030.*10 more years.*Bubbles on Ajax \(by 900,000\)/),
  ]);
  expect(warningsOf({ upfrontCost: 500_000 }, { tailYears: 0 })).toEqual([]);
  expect(warningsOf({ upfrontCost: 1_500_000 })).toEqual([]);
  expect(warningsOf({ upfrontCost: 300_000 })).toEqual([]);
});

test("an order that pays only through the loan is named", () => {
  const terms = { interestRate: 0.1, tailYears: 0, loan: { share: 1, rate: 0, years: 4 } };
  expect(warningsOf({ upfrontCost: 350_000 }, terms)).toEqual([expect.stringMatching(/Bubbles on Ajax in 2027.*WACC/)]);
  expect(warningsOf({ upfrontCost: 300_000 }, terms)).toEqual([]);
});

test("an order that would lose at the mean of its range is named", () => {
  expect(warningsOf({ upfrontCost: 300_000, savingLow: 0.01 })).toEqual([
    expect.stringMatching(/mean.*Bubbles on Ajax in 2027/),
  ]);
  expect(warningsOf({ upfrontCost: 300_000, savingLow: 0.04 })).toEqual([]);
});

test("a deposit that is more than the owner's cost is named", () => {
  const order = { upfrontCost: 300_000, grant: 0.5, installYear: 2027, ordered: true };
  expect(warningsOf({ ...order, paid: 200_000 })).toEqual([
    expect.stringMatching(/^Ajax: 50,000 more is paid for Bubbles/),
  ]);
  expect(warningsOf({ ...order, paid: 150_000 })).toEqual([]);
});

test("FuelEU with no pool price says that the surcharge is left out", () => {
  expect(warningsOf({}, { rules: { fuelEu: true } })).toEqual([expect.stringMatching(/surcharge.*pool price/)]);
  expect(warningsOf({}, { rules: { fuelEu: true, fuelEuPrice: 200 } })).toEqual([]);
});

test("a gap over 1% says what would narrow it", () => {
  const [plain, loose] = [{}, { solver: { gap: 0.05 } }].map((rest) => parseRequest(requestOf({}, rest)));
  expect(gapWarning(plain, 0.01)).toEqual([]);
  expect(gapWarning(plain, 0.024)).toEqual([expect.stringMatching(/2.4%.*longer time limit/)]);
  expect(gapWarning(loose, 0.024)).toEqual([expect.stringMatching(/smaller "Gap"/)]);
});

test("a signed order that breaks a budget is named as the cause", () => {
  const request = requestOf({ upfrontCost: 300_000, installYear: 2027, ordered: true });
  const { status, warnings } = solve({ ...request, years: request.years.map((row) => ({ ...row, budget: 100_000 })) });
  expect(status).toBe("infeasible");
  expect(warnings.join(" ")).toMatch(/200,000 too low.*Orders are signed for Ajax in 2027 \(Bubbles\)/);
  expect(warnings.join(" ")).not.toMatch(/clear the install years/);
});

test("a device that lapses at the first docking counts for the rating until then", () => {
  expect(solve(lapsing)).toMatchObject({
    status: "optimal",
    npv: expect.closeTo(bestNpv(everyPlan(parseRequest(lapsing))), 2),
  });
});

test.each([1e9, 1e11, 1e13, 1e15])("a useless device at %s changes nothing", (cost) => {
  for (const field of ["upfrontCost", "annualCost"]) {
    const request = structuredClone(placeholder);
    Object.assign(request.ships[0].retrofits[2], { upfrontCost: 0, [field]: cost });
    expect(solve(request)).toMatchObject({ status: "optimal", npv: expect.closeTo(820_020, 0) });
  }
});
