import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plainFleet } from "../../bench/fleets";
import { REAL_FLEET } from "../../support/real-fleet";
import { solve } from "../../support/solver";
import { COUPLED, run, RUNS } from "../../support/studies";
import { SEED, tinyFleet, tinyRealFleet } from "../../support/tiny-fleets";

describe("risk", () => {
  const CALM = { fuelVolatility: 0, carbonVolatility: 0, savingSpread: 0 };

  test.each([
    ["plain", tinyFleet],
    ["real", tinyRealFleet],
  ])("with no volatility every future is the plan, on %s ships", (_, fleets) => {
    const check = (request) => {
      const { npv, installs, years } = solve(request);
      fc.pre(npv !== null);
      const result = run("risk", { request, installs, futures: 100, ...CALM });
      for (const figure of ["mean", "p10", "p50", "p90"]) expect(result[figure]).toBeCloseTo(npv, 3);
      result.years.forEach(({ p10 }, t) => expect(p10).toBeCloseTo(years[t].balance, 3));
    };
    fc.assert(fc.property(fleets, check), { seed: SEED, numRuns: RUNS });
  });

  test("with no volatility a plan that breaks every rule has its audited NPV too", () => {
    const check = (request, picks) => {
      const installs = request.ships
        .flatMap(({ name, retrofits }) =>
          retrofits.flatMap(({ technology, life }, k) =>
            request.years.filter((_, t) => life || t === k).map(({ year }) => ({ ship: name, technology, year })),
          ),
        )
        .filter((_, i) => picks[i % picks.length]);
      const { npv, mean } = run("risk", { request, installs, futures: 100, ...CALM });
      expect(mean).toBeCloseTo(npv, 3);
    };
    const picks = fc.array(fc.boolean(), { minLength: 3, maxLength: 7 });
    fc.assert(fc.property(tinyRealFleet, picks, check), { seed: SEED, numRuns: RUNS });
  });

  test("a fleet with renewals and years after the plan averages to its NPV as prices move", () => {
    const { npv, mean, p10, p90 } = run("risk", { request: REAL_FLEET, futures: 20_000, savingSpread: 0 });
    expect(Math.abs(mean - npv)).toBeLessThan((p90 - p10) / 70);
  });

  test.each([{ fuelVolatility: 0.3 }, { carbonVolatility: 0.4, persistence: 0.9 }, { savingSpread: 1 }])(
    "under %j the mean converges on the plan's NPV",
    (wild) => {
      const { npv, mean, p10, p50, p90 } = run("risk", { request: COUPLED, futures: 100_000, ...CALM, ...wild });
      // A standard error is about (P90 − P10) / 2.56 / √100,000, and more where the tail is long.
      expect(Math.abs(mean - npv)).toBeLessThan((p90 - p10) / 150);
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
