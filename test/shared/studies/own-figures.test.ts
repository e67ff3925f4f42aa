import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { ownValueTest } from "../../../shared/studies/sweep/own-figures";
import { mergeSweep, sweepBatch } from "../../../shared/studies/sweep/run";
import { parseTask } from "../../../shared/studies/tasks";
import { tornadoInWords, tornadoReport } from "../../../shared/studies/tornado/report";
import { pictureOf } from "../../../addin/chart/picture";
import { coupledFleet } from "../../bench/fleets";
import { highs, solve } from "../../support/solver";
import { run } from "../../support/studies";

const DUCT = { technology: "Duct", saving: 0.1, upfrontCost: 50_000 };
const SMALL = {
  interestRate: 0,
  years: [
    { year: 1, fuelPrice: 1000, budget: 55_000, yardSlots: 2 },
    { year: 2, fuelPrice: 1000, yardSlots: 2 },
  ],
  ships: [{ name: "A", fuelTonnes: 1000, retrofits: [DUCT] }],
};

test("a sweep's point at 100% is the plan, on a fleet whose search is not exact", () => {
  const request = { ...JSON.parse(readFileSync("test/cases/solver/unsteady.json", "utf8")), solver: { gap: 0.005 } };
  const study = parseTask("sweep", {
    request,
    vary: [{ parameter: "budget", scale: true, values: [0.999, 1, 1.001] }],
  });
  // The other points get next to no work, so the plan's NPV can come only from the plan's own solve.
  const { points } = mergeSweep(study, [sweepBatch(highs, study, 0, {}, { work: 1e-3 })]);
  const [npvs, plan] = [points.map(({ npv }) => npv), solve(request, { figuresOnly: true })];
  expect([npvs[1], plan.status]).toEqual([plan.npv, "feasible"]);
  expect(npvs).toEqual(npvs.toSorted((a, b) => a - b));
});

test("so it is where the plan is a start that was kept, and no limit ties the ships", () => {
  const years = SMALL.years.map(({ year, fuelPrice }) => ({ year, fuelPrice }));
  const request = {
    ...SMALL,
    years,
    solver: { gap: 0.5, start: [{ ship: "A", technology: "Duct", year: 1 }] },
    ships: [...SMALL.ships, { name: "B", fuelTonnes: 300, retrofits: [DUCT] }],
  };
  expect(solve(request).npv).toBeCloseTo(150_000, 6);
  expect(run("sweep", { request, vary: [{ parameter: "fuelPrice", values: [1000] }] }).points[0].npv).toBeCloseTo(
    150_000,
    6,
  );
});

test("and on one ship with twelve lives, and no limits", () => {
  const study = JSON.parse(readFileSync("test/cases/stress/sweep-own-point.json", "utf8"));
  expect(run("sweep", study).points[0].npv).toBeCloseTo(solve(study.request).npv, 2);
});

test("every study warns of a gap over 1%", () => {
  const request = {
    ...coupledFleet({ ships: 12, years: 10, technologies: 4, seed: 1, docking: false }),
    solver: { gap: 0.9 },
  };
  const warning = [expect.stringMatching(/gap of .*A smaller "Gap"/)];
  const bodies = {
    sweep: { vary: [{ parameter: "fuelPrice", values: [700] }] },
    tornado: {},
    risk: { futures: 100 },
    check: { installs: [] },
  };
  for (const [kind, body] of Object.entries(bodies))
    expect(run(kind, { request, ...body }).warnings, kind).toEqual(warning);
  const { technology } = request.ships[0].retrofits[0];
  const { warnings } = run("trial", { request, technology, outcomes: [{ scale: 0.5 }, { scale: 1.5 }] });
  const { plans } = run("scenarios", { request, scenarios: ["A", "B"].map((name) => ({ name, years: [] })) });
  for (const own of [warnings, ...plans.map((plan) => plan.warnings)])
    expect(own).toEqual(expect.arrayContaining(warning));
});

test("a tornado says why fuel burnt can outweigh the saving, which it does only by the CII", () => {
  const { request } = JSON.parse(readFileSync("test/cases/stress/risk-mean-cii.json", "utf8"));
  const tornadoUnder = (rules) => {
    const ships = request.ships.map((ship) => ({ ...ship, retrofits: [{ ...ship.retrofits[0], installYear: 2030 }] }));
    const study = parseTask("tornado", { request: { ...request, ships, rules } });
    const result = run("tornado", study);
    const [fuel, saving] = ["fuelTonnes", "saving"].map(
      (name) => result.bars.find((bar) => bar.parameter === name).low.npv,
    );
    return [
      Math.abs(fuel - saving) > 1,
      /its CII rating changes too/.test(JSON.stringify(tornadoReport(study, result))),
    ];
  };
  expect([request.rules, {}].map(tornadoUnder)).toEqual([
    [true, true],
    [false, false],
  ]);
});

test.each([
  [{ parameter: "fuelPrice" }, 1000, true],
  [{ parameter: "fuelPrice" }, 1001, false],
  [{ parameter: "yardSlots", scale: true }, 1.1, true],
  [{ parameter: "budget" }, 55_000, false],
  [{ parameter: "globalCarbonPrice" }, 0, true],
  [{ parameter: "co2Cap" }, 0, false],
])("%j at %d is the planner's own: %s", (variation, value, isOwn) => {
  expect(ownValueTest(parseRequest(SMALL), variation)(value)).toBe(isOwn);
});

test("a luckier search under tighter limits does not move the planner's own point", () => {
  const vary = ["budget", "yardSlots"].map((parameter) => ({ parameter, scale: true, values: [0.5, 1] }));
  const point = (values, npv) => ({ values, status: "feasible", npv, finalBalance: npv, bound: 120, gap: 1 });
  const { points } = mergeSweep({ request: parseRequest(SMALL), vary }, [
    [point([0.5, 0.5], 110), point([0.5, 1], 90), point([1, 0.5], 105), point([1, 1], 100)],
  ]);
  expect(points.map(({ npv }) => npv)).toEqual([100, 100, 100, 100]);
});

test("a tornado's side with no plan leads the ranking and the title, and has the longest bar", () => {
  const request = { ...SMALL, ships: [{ ...SMALL.ships[0], retrofits: [{ ...DUCT, installYear: 1 }] }] };
  const study = parseTask("tornado", { request });
  const result = run("tornado", study);
  expect(result.bars.slice(0, 2).map(({ parameter }) => parameter)).toEqual(["upfrontCost", "budget"]);
  expect(tornadoInWords(study, result)).toBe("No plan with Upfront cost 20% higher, nor in 1 other case");
  const report = tornadoReport(study, result);
  const [red, ...others] = pictureOf(report, report.sheets[0].charts[0]).series;
  expect([red.name, red.values.filter(Boolean).length]).toEqual(["No plan", 2]);
  expect(-red.values[0]).toBeGreaterThan(Math.max(...others.flatMap(({ values }) => values.map(Math.abs))));
});
