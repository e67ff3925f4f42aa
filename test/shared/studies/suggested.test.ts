import { expect, test } from "vitest";
import { isIdle, PARAMETER_NAMES } from "../../../shared/contract/parameters";
import { parseRequest } from "../../../shared/contract/parse-request";
import { ownValueTest } from "../../../shared/studies/sweep/own-figures";
import { suggestedSweep } from "../../../shared/studies/sweep/suggested";
import { parseTask } from "../../../shared/studies/tasks";
import { REAL_FLEET } from "../../support/real-fleet";
import { COUPLED, run } from "../../support/studies";

const oneDuct = (device, year = {}) =>
  parseRequest({
    interestRate: 0.08,
    years: Array.from({ length: 10 }, (_, t) => ({ year: 2027 + t, fuelPrice: 600, ...year })),
    ships: [
      { name: "A", fuelTonnes: 10_000, retrofits: [{ technology: "Duct", saving: 0.05, upfrontCost: 1e6, ...device }] },
    ],
  });

test.each(PARAMETER_NAMES)("the values for %s are even, allowed, and about ten", (name) => {
  const request = parseRequest({ ...REAL_FLEET, loan: { share: 0.5, rate: 0.065, years: 5 } });
  const variation = suggestedSweep(request, name);
  const { values } = variation;
  parseTask("sweep", { request, vary: [variation] });
  expect(values.length).toBeGreaterThanOrEqual(3);
  expect(values.length).toBeLessThanOrEqual(12);
  values.slice(1).forEach((value, i) => expect(value - values[i]).toBeCloseTo(values[1] - values[0], 6));
  if (!isIdle(request, name) && !["co2Cap", "yardSlots"].includes(name))
    expect(values.some(ownValueTest(request, variation))).toBe(true);
});

test.each([
  ["budget", oneDuct({})],
  ["budget", oneDuct({}, { budget: 10_000 })],
  ["yardSlots", oneDuct({})],
  ["interestRate", oneDuct({})],
  ["fuelPrice", oneDuct({ upfrontCost: 1e5 })],
  ["upfrontCost", oneDuct({ upfrontCost: 1e5 })],
  ["saving", oneDuct({ upfrontCost: 8e6 })],
  ["annualCost", oneDuct({})],
  ["carbonPrice", oneDuct({ upfrontCost: 8e6 })],
  ["grant", oneDuct({ upfrontCost: 8e6 })],
])("the values for %s span where the plan changes (%#)", (name, request) => {
  const { points } = run("sweep", { request, vary: [suggestedSweep(request, name)] });
  expect(new Set(points.map(({ installCount }) => installCount))).toEqual(new Set([0, 1]));
});

test("the suggested caps draw a curve", () => {
  const request = parseRequest({ ...COUPLED, solver: { gap: 0.01 } });
  const { points } = run("sweep", { request, vary: [suggestedSweep(request, "co2Cap")] });
  expect(new Set(points.map(({ npv }) => npv).filter(Boolean)).size).toBeGreaterThanOrEqual(2);
});
