import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import * as workload from "../../../shared/contract/workload";
import { coupledFleet } from "../../bench/fleets";
import inMillions from "../../cases/solver/in-millions.json";
import inThousands from "../../cases/solver/in-thousands.json";
import inYen from "../../cases/solver/in-yen.json";
import paperCrash from "../../cases/solver/paper-crash.json";
import unknown from "../../cases/solver/unknown.json";
import unsteady from "../../cases/solver/unsteady.json";
import worth from "../../cases/solver/worth.json";
import { solve } from "../../support/solver";
import { SEED, tinyRealFleet } from "../../support/tiny-fleets";

const FIGURES = { figuresOnly: true };
const BRIEFLY = { work: 0.2, figuresOnly: true };
const sorted = (installs) => installs.map((install) => JSON.stringify(install)).sort();

const MONEY = /^(fuelPrice|carbonPrice|globalCarbonPrice|ciiPrice|eurRate|dayRate|budget|minBalance|\w+Cost)$/;
const inUnit = (request, rate) =>
  JSON.parse(JSON.stringify(request), (key, value) =>
    key === "fuelPrices" ? { LNG: value.LNG * rate } : MONEY.test(key) ? value * rate : value,
  );

test("a plan that is not proven is the same in any order of ships and devices, and is listed in the planner's", () => {
  const ships = unsteady.ships.map((ship) => ({ ...ship, retrofits: ship.retrofits.toReversed() })).reverse();
  const [plan, reversed] = [unsteady, { ...unsteady, ships }].map((request) => solve(request, BRIEFLY));
  expect(plan.status).toBe("feasible");
  expect(sorted(reversed.installs)).toEqual(sorted(plan.installs));
  expect(reversed.ships.map(({ name }) => name)).toEqual(ships.map(({ name }) => name));
  const order = ships.flatMap(({ name, retrofits }) => retrofits.map(({ technology }) => name + technology));
  const places = reversed.installs.map(({ ship, technology }) => order.indexOf(ship + technology));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

describe("the unit of money", () => {
  test("changes no status, NPV, binding limit or worth, from millions of dollars to won", () => {
    let binding = 0;
    const check = (request, rate) => {
      const [plan, other] = [request, inUnit(request, rate)].map((each) => solve(each));
      expect(other.status).toBe(plan.status);
      expect(other.npv / rate).toBeCloseTo(plan.npv ?? 0, 2);
      const gains = ({ binding }, unit) =>
        binding.map(({ year, limit, worth, step }) => [year, limit, Math.round((worth * step) / unit + 0.123)]);
      expect(gains(other, rate)).toEqual(gains(plan, 1));
      binding += plan.binding.length;
    };
    fc.assert(fc.property(tinyRealFleet, fc.constantFrom(1e-6, 1e-3, 150, 1400), check), { seed: SEED, numRuns: 60 });
    expect(binding).toBeGreaterThan(10);
  });

  test.each([1e-6, 1400])("of %d changes nothing in a fleet that takes a search", (rate) => {
    const request = coupledFleet({ ships: 6, years: 12, technologies: 3, seed: 4, docking: false });
    expect(solve(inUnit(request, rate), FIGURES).npv / rate).toBeCloseTo(solve(request, FIGURES).npv, 1);
  });

  test("hides no binding budget, and no better plan", () => {
    for (const request of [inYen, inThousands])
      expect(solve(request).binding).toMatchObject([{ limit: "budget", worth: expect.closeTo(1, 9), exact: true }]);
    expect(solve(inMillions).npv).toBeCloseTo(1, 9);
  });
});

test("balances that grow too far apart for the printed model still give its optimum, and say how", () => {
  const { npv, warnings } = solve(paperCrash);
  expect(npv).toBeCloseTo(55.456039, 6);
  expect(warnings).toEqual([expect.stringContaining("could not solve the model as printed")]);
});

test("no legal request throws, whatever its unit of money, its rate and its horizon", () => {
  const check = (draft, rate, interestRate, repeats) => {
    const { years, ...rest } = inUnit(draft, rate);
    const longer = Array.from({ length: repeats * years.length }, (_, t) => ({
      ...years[t % years.length],
      year: 2027 + t,
    }));
    const { status, npv, bound } = solve({ ...rest, interestRate, years: longer }, { work: 0.03, figuresOnly: true });
    if (status === "optimal" || status === "feasible") expect(bound).toBeGreaterThanOrEqual(npv);
    else expect(npv).toBeNull();
  };
  const rates = [fc.constantFrom(1e-6, 1, 100), fc.constantFrom(0, 0.2, 0.5)];
  fc.assert(fc.property(tinyRealFleet, ...rates, fc.constantFrom(4, 12), check), { seed: SEED, numRuns: 40 });
});

test("a worth that no second search has proven is called an estimate", () => {
  const { binding } = solve(worth, { work: 0.3 });
  expect(binding.length).toBeGreaterThan(0);
  expect(binding.filter(({ exact }) => exact)).toEqual([]);
});

test("caps and a floor that leave next to no room still get a plan", () => {
  expect(solve(unknown, { work: 1, figuresOnly: true }).status).toBe("feasible");
});

test("a default search that ends with no verdict tries again", () => {
  const work = 0.2;
  expect(solve(unknown, { work, figuresOnly: true }).status).toBe("unknown");
  vi.spyOn(workload, "workOfPlan").mockReturnValueOnce(work);
  expect(solve(unknown, { figuresOnly: true }).status).toBe("feasible");
});

describe("a start", () => {
  const ship = (name, fuelTonnes) => ({ name, fuelTonnes, retrofits: [{ technology: "Sails", saving: 0.1 }] });
  const install = (name) => ({ ship: name, technology: "Sails", year: 2027 });
  const planFrom = (start, tonnesOfB, gap?) =>
    solve({
      years: [{ year: 2027, fuelPrice: 500, yardSlots: 1 }],
      ships: [ship("A", 10_000), ship("B", tonnesOfB)],
      solver: { start, gap },
    });

  test("is kept unless another plan gains more than the gap, and its own gap is told", () => {
    expect(planFrom([install("A")], 10_004)).toMatchObject({ installs: [install("A")], status: "feasible" });
    expect(planFrom([install("A")], 10_004).gap).toBeCloseTo(4e-4, 9);
    expect(planFrom([install("A")], 10_006).installs).toEqual([install("B")]);
    expect(planFrom([install("A")], 10_090, 0.01).installs).toEqual([install("A")]);
    expect(planFrom([install("A")], 10_004, 0).installs).toEqual([install("B")]);
  });

  test("is passed over if it breaks a rule, or names what is no longer there", () => {
    for (const start of [
      [install("A"), install("B")],
      [install("A"), install("Sold")],
    ])
      expect(planFrom(start, 10_001).installs).toEqual([install("B")]);
  });

  test("is never bettered for the worse, however short the search", () => {
    const { installs } = solve(unsteady, BRIEFLY);
    const dearer = { ...unsteady, years: unsteady.years.map((row) => ({ ...row, fuelPrice: 1.001 * row.fuelPrice })) };
    const plan = solve({ ...dearer, solver: { start: installs } }, { work: 0, figuresOnly: true });
    expect(plan.installs).toEqual(installs);
    expect(plan.npv).toBeCloseTo(auditPlan(parseRequest(dearer), installs).npv, 2);
  });
});
