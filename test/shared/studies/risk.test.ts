import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { varied } from "../../../shared/contract/parameters";
import { parseRequest } from "../../../shared/contract/parse-request";
import { Exposure } from "../../../shared/studies/risk/exposure";
import { meanInWords, riskReport, savingsInWords } from "../../../shared/studies/risk/report";
import { parseTask } from "../../../shared/studies/tasks";
import RATED from "../../cases/stress/risk-mean-cii.json";
import { plainFleet } from "../../bench/fleets";
import { REAL_FLEET } from "../../support/real-fleet";
import { COUPLED, run, RUNS } from "../../support/studies";
import { SEED, tinyDealFleet, tinyFleet, tinyRealFleet } from "../../support/tiny-fleets";

describe("risk", () => {
  const CALM = { fuelVolatility: 0, carbonVolatility: 0, savingSpread: 0 };

  /** Any plan at all, which as a rule breaks several rules. */
  const planOf = (request, picks) =>
    request.ships
      .flatMap(({ name, retrofits }) =>
        retrofits.flatMap(({ technology, life }, k) =>
          request.years.filter((_, t) => life || t === k).map(({ year }) => ({ ship: name, technology, year })),
        ),
      )
      .filter((_, i) => picks[i % picks.length]);
  const picks = fc.array(fc.boolean(), { minLength: 3, maxLength: 7 });
  const FLEETS = [
    ["plain", tinyFleet],
    ["real", tinyRealFleet],
    ["financed", tinyDealFleet],
  ];
  const withDevices = (request, change) => ({
    ...request,
    ships: request.ships.map((ship) => ({
      ...ship,
      retrofits: ship.retrofits.map((device, k) => ({ ...device, ...change(device, k) })),
    })),
  });

  test.each(FLEETS)("with no doubt every future is the audited plan, on %s ships", (_, fleets) => {
    const check = (draft, picks) => {
      const request = parseRequest(withDevices(draft, () => ({ savingLow: undefined, savingHigh: undefined })));
      const installs = planOf(request, picks);
      const { npv, years } = auditPlan(request, installs);
      const result = run("risk", { request, installs, futures: 100, ...CALM });
      for (const figure of ["mean", "p10", "p90"]) expect(result[figure]).toBeCloseTo(npv, 3);
      result.years.forEach(({ p10 }, t) => expect(p10).toBeCloseTo(years[t].balance, 3));
    };
    fc.assert(fc.property(fleets, picks, check), { seed: SEED, numRuns: RUNS / 2 });
  });

  test.each(FLEETS)("other savings and prices move each year's cash as the audit says, on %s ships", (_, fleets) => {
    const check = (draft, picks, drawn) => {
      const request = parseRequest(draft);
      const installs = planOf(request, picks);
      const exposure = new Exposure(request, installs);
      const before = exposure.bills();
      for (const { savings } of exposure.ships) savings.forEach((_, k) => (savings[k] = drawn[k]));
      const after = exposure.bills();
      const future = [
        ["fuelPrice", 1.5],
        ["carbonPrice", 0.4],
        ["globalCarbonPrice", 0.4],
      ].reduce(
        (so, [parameter, factor]) => varied(so, { parameter, scale: true }, factor),
        withDevices(request, (_, k) => ({ saving: drawn[k] })),
      );
      const [planned, then] = [request, future]
        .map((each) => auditPlan(each, installs))
        .map(({ years, tail }) => [...years.map(({ cash }) => cash), ...tail]);
      const cashOf = (bills, factors, t) =>
        factors.reduce((sum, factor, b) => sum + factor * bills[b * then.length + t], 0);
      then.forEach((cash, t) =>
        expect(cashOf(after, [1.5, 0.4, 1], t) - cashOf(before, [1, 1, 1], t)).toBeCloseTo(cash - planned[t], 1),
      );
    };
    const drawn = fc.array(
      fc.integer({ min: 0, max: 25 }).map((saving) => saving / 100),
      { minLength: 4, maxLength: 4 },
    );
    fc.assert(fc.property(fleets, picks, drawn, check), { seed: SEED, numRuns: RUNS });
  });

  describe("of a device's saving", () => {
    const riskOf = (...retrofits) => {
      const request = {
        interestRate: 0,
        years: [{ year: 1, fuelPrice: 100 }],
        ships: [{ name: "A", fuelTonnes: 100, retrofits }],
      };
      const study = parseTask("risk", { request, fuelVolatility: 0 });
      const result = run("risk", study);
      return { ...result, savings: savingsInWords(study, result), why: meanInWords(study, result) };
    };

    test("a range is drawn as a triangle, and is named where it moves the mean", () => {
      const { mean, p50, chanceOfLoss, withoutRange, why } = riskOf({
        technology: "Air",
        saving: 0.06,
        savingLow: 0,
        annualCost: 300,
      });
      expect([mean / 100, p50 / 100, chanceOfLoss]).toEqual(
        [1, 6 * Math.SQRT1_2 - 3, 0.25].map((right) => expect.closeTo(right, 1)),
      );
      expect(withoutRange).toEqual([]);
      expect(why).toMatch(/below the NPV.*further on one side.*for Air/);
    });

    test("one with no range is named, and one that is measured is not drawn", () => {
      const measured = { technology: "Duct", saving: 0.03, promisedSaving: 0.05, savingLow: 0.01 };
      const { p10, p90, withoutRange, savings } = riskOf(measured, { technology: "Fin", saving: 0, installYear: 1 });
      expect([p10, p90, withoutRange]).toEqual([expect.closeTo(300, 6), expect.closeTo(300, 6), ["Fin"]]);
      expect(savings).toMatch(/no range.*: Fin\. Not drawn where it is measured: Duct/);
    });

    test("a rating's gain stops at its boundary, so the mean lies below the NPV, and the report says so", () => {
      const study = parseTask("risk", RATED);
      const result = run("risk", study);
      expect([result.npv, result.mean].map(Math.round)).toEqual([478_358, 274_595]);
      expect(JSON.stringify(riskReport(study, result))).toMatch(/203,76\d below.*stops at the rating's boundary/);
    });
  });

  test("a fleet with renewals and years after the plan averages to its NPV as prices move", () => {
    const { npv, mean, p10, p90 } = run("risk", { request: REAL_FLEET, futures: 20_000, savingSpread: 0 });
    expect(Math.abs(mean - npv)).toBeLessThan((p90 - p10) / 70);
  });

  test.each([{ fuelVolatility: 0.3 }, { carbonVolatility: 0.4, persistence: 0.9 }, { savingSpread: 1 }])(
    "under %j the mean converges on the plan's NPV",
    (wild) => {
      const { npv, mean, p10, p50, p90 } = run("risk", { request: COUPLED, futures: 25_000, ...CALM, ...wild });
      // A standard error is about (P90 − P10) / 2.56 / √25,000, and more where the tail is long.
      expect(Math.abs(mean - npv)).toBeLessThan((p90 - p10) / 75);
      expect(p10 < p50 && p50 < p90).toBe(true);
    },
  );

  test("one year's price is lognormal, with the chance of a loss that follows", () => {
    const request = {
      interestRate: 0,
      years: [{ year: 1, fuelPrice: 1000 }],
      ships: [{ name: "A", fuelTonnes: 10, retrofits: [{ technology: "T", saving: 0.1, annualCost: 800 }] }],
    };
    const { p90, chanceOfLoss } = run("risk", { request, futures: 100_000, ...CALM, fuelVolatility: 0.2 });
    expect((p90 + 800) / 1000).toBeCloseTo(Math.exp(0.2 * 1.28155 - 0.02), 2);
    // Φ((ln 0.8 + 0.02) / 0.2)
    expect(chanceOfLoss).toBeCloseTo(0.1549, 2);
  });

  test("a seed gives the same futures, and another seed others", () => {
    const [first, again, other] = [1, 1, 2].map((seed) =>
      run("risk", { request: plainFleet({ ships: 5, years: 10, seed: 1 }), futures: 500, seed }),
    );
    expect(again).toEqual(first);
    expect(other.p10).not.toBe(first.p10);
  });
});

test("an own plan that fits a ship before it is in service pays for the device, and is said to break a rule", () => {
  const request = {
    interestRate: 0,
    years: [2028, 2029].map((year) => ({ year, fuelPrice: 1000 })),
    ships: [
      {
        name: "A",
        fuelTonnes: 1000,
        firstYear: 2029,
        retrofits: [{ technology: "Duct", saving: 0.1, upfrontCost: 60_000 }],
      },
    ],
  };
  const still = { fuelVolatility: 0, savingSpread: 0 };
  expect(run("risk", { request, ...still, installs: [{ ship: "A", technology: "Duct", year: 2028 }] })).toMatchObject({
    npv: expect.closeTo(40_000, 6),
    mean: expect.closeTo(40_000, 4),
    breaches: ["A: Duct is fitted in 2028, when the ship is not in service."],
  });
});
