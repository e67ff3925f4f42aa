import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { modelData, withModel } from "../../../shared/highs/model";
import { exportModel } from "../../../shared/paper/export";
import { paperModel } from "../../../shared/paper/model";
import { plainFleet } from "../../bench/fleets";
import { highs, solve } from "../../support/solver";
import { SEED } from "../../support/tiny-fleets";

const fleetOf = (prices, ships, interestRate = 0.045) => ({
  interestRate,
  years: prices.map((fuelPrice, t) => ({ year: t + 1, fuelPrice })),
  ships: ships.map(([fuelTonnes, saving, annualCost], v) => ({
    name: `Ship ${v + 1}`,
    fuelTonnes,
    retrofits: [{ technology: "Air lubrication", saving, annualCost }],
  })),
});
const steps = (min, max, step) => fc.integer({ min, max }).map((count) => count * step);
const anyPrices = fc.array(steps(1, 15, 100), { minLength: 1, maxLength: 7 });
const anyShips = fc.array(fc.tuple(steps(0, 8, 2500), steps(0, 4, 0.05), steps(0, 12, 125_000)), {
  minLength: 1,
  maxLength: 4,
});
const fleets = (prices = anyPrices) =>
  fc.tuple(prices, anyShips, fc.constantFrom(0, 0.045, 0.15)).map((parts) => fleetOf(...parts));
const holds = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: SEED, numRuns: 60 },
  );
const asPrinted = (request) => solve({ ...request, solver: { formulation: "paper" } });

/** One backward pass a ship: the best of the sums from each start year to the end. */
function npvByRecursion({ years, ships, interestRate }) {
  return ships.reduce((total, { fuelTonnes, retrofits: [{ saving, annualCost }] }) => {
    let [tail, best] = [0, 0];
    for (let t = years.length - 1; t >= 0; t--) {
      tail += (years[t].fuelPrice * saving * fuelTonnes - annualCost) / (1 + interestRate) ** (t + 1);
      best = Math.max(best, tail);
    }
    return total + best;
  }, 0);
}

/** The printed model's optimum after `change` has edited its variables. */
function finalBalanceWith(request, change) {
  const data = modelData(highs, paperModel(parseRequest(request), 1000));
  data.colNames.forEach((name, column) => change(data, name, column));
  return withModel(highs, data, (model) => {
    model.options.set({ mip_rel_gap: 0 });
    model.run();
    return model.getObjectiveValue() * 1000;
  });
}

test("the printed model, the default path and the recursion agree", () => {
  holds(fleets(), (request) => {
    const [fast, printed] = [solve(request), asPrinted(request)];
    expect(fast.npv).toBeCloseTo(npvByRecursion(request), 2);
    expect(printed.npv).toBeCloseTo(fast.npv, 2);
    expect(printed.installs).toEqual(fast.installs);
  });
});

describe("the paper's propositions", () => {
  test("1: there is an optimal plan, and its balance is never negative", () => {
    holds(fleets(), (request) => {
      const { status, years } = solve(request);
      expect(status).toBe("optimal");
      expect(Math.min(...years.map(({ balance }) => balance))).toBeGreaterThan(-1e-6);
      expect(solve({ ...request, minBalance: 0 }).years).toEqual(years);
    });
  });

  test("2: y need not be declared binary", () => {
    const relax = (data, name, column) => {
      if (name.startsWith("y"))
        [data.integrality[column], data.colLower[column], data.colUpper[column]] = [0, -Infinity, Infinity];
    };
    holds(fleets(), (request) => expect(finalBalanceWith(request, relax)).toBeCloseTo(solve(request).finalBalance, 1));
  });

  test("3: m need not be declared at least 0", () => {
    const free = (data, name, column) => name.startsWith("m") && (data.colLower[column] = -Infinity);
    holds(fleets(), (request) => expect(finalBalanceWith(request, free)).toBeCloseTo(solve(request).finalBalance, 1));
  });

  const twoShips = [
    [30_000, 0.01, 1e6],
    [10_000, 0.02, 1.5e6],
  ];

  test("4: one ship may install while another does not", () => {
    expect(asPrinted(fleetOf([5000], twoShips)).installs.map(({ ship }) => ship)).toEqual(["Ship 1"]);
  });

  test("5: two ships may install in different years", () => {
    expect(asPrinted(fleetOf([5000, 10_000], twoShips)).installs.map(({ year }) => year)).toEqual([1, 2]);
  });

  const installsInYearOneOrNever = (request) => {
    for (const result of [solve(request), asPrinted(request)])
      expect(result.installs.filter(({ year }) => year > 1)).toEqual([]);
  };

  test("6: at a constant price a ship installs in year 1 or never", () => {
    holds(fleets(anyPrices.map((prices) => prices.map(() => prices[0]))), installsInYearOneOrNever);
  });

  test("7: at falling prices a ship installs in year 1 or never", () => {
    holds(fleets(anyPrices.map((prices) => [...new Set(prices)].sort((a, b) => b - a))), installsInYearOneOrNever);
  });
});

test("a gain of one cent is kept beside gains of billions", () => {
  const request = fleetOf(
    [1000],
    [
      [1e7, 0.5, 0],
      [1, 0.1, 99.99],
      [1, 0.1, 100],
      [1, 0.1, 100.01],
    ],
  );
  expect(solve(request).installs.map(({ ship }) => ship)).toEqual(["Ship 1", "Ship 2"]);
});

test("10,000 ships are solved exactly", () => {
  const request = plainFleet({ ships: 10_000, years: 30, seed: 1 });
  const { status, gap, npv } = solve(request);
  expect({ status, gap }).toEqual({ status: "optimal", gap: 0 });
  expect(npv).toBeCloseTo(npvByRecursion(request), 2);
});

test.each(["lp", "mps"] as const)("the %s file holds the same optimum, and none of the user's text", (format) => {
  const request = plainFleet({ ships: 3, years: 5, seed: 2 });
  request.ships[0].name = "End\nMaximize";
  const data = exportModel(highs, parseRequest(request), format);
  expect(data).not.toMatch(/Maximize|OBJSENSE|^(bin|gen|semi)$/m);
  const optimum = withModel(highs, undefined, (model) => {
    model.readModel({ format, data });
    model.run();
    return model.getObjectiveValue() * (format === "mps" ? -1 : 1);
  });
  expect(optimum).toBeGreaterThan(0);
  expect(optimum).toBeCloseTo(solve(request).finalBalance, 2);
});

test("the printed model refuses what it cannot express, and a fleet that it cannot hold", () => {
  const request = plainFleet({ ships: 400, years: 20, seed: 1 });
  request.years[3].budget = 1e6;
  expect(() => asPrinted(request)).toThrow(/years\[3\]\.budget: .*no budget[^]*at most 300 ships over 20 years/);
});
