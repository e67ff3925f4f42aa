import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { isLimit, YEAR_LIMIT_KINDS } from "../../../shared/contract/limits";
import { parameter, PARAMETER_NAMES, valuesOf, varied } from "../../../shared/contract/parameters";
import { parseRequest } from "../../../shared/contract/parse-request";
import { paperFigures } from "../../../shared/studies/sweep/paper-figures";
import { mergeSweep } from "../../../shared/studies/sweep/run";
import { isCoupledSweep } from "../../../shared/studies/sweep/schema";
import { steps } from "../../../shared/studies/sweep/suggested";
import { parseTask } from "../../../shared/studies/tasks";
import { tornadoInWords } from "../../../shared/studies/tornado/report";
import { coupledFleet, plainFleet } from "../../bench/fleets";
import { REAL_FLEET } from "../../support/real-fleet";
import { solve } from "../../support/solver";
import { COUPLED, run, RUNS } from "../../support/studies";
import { SEED, tinyDealFleet, tinyFleet, tinyRealFleet } from "../../support/tiny-fleets";

const FIGURES = { figuresOnly: true };

describe("sweeps", () => {
  test.each(paperFigures().map((study, index) => [index + 1, study]))(
    "the paper's figure %d matches its closed form",
    (_, study) => {
      const { points } = run("sweep", study);
      expect(points).toHaveLength(10);
      for (const { values, finalBalance, npv } of points) {
        const at = {
          fuelPrice: 1000,
          fuelTonnes: 5000,
          annualCost: 5e5,
          interestRate: 0.045,
          saving: 0.15,
          [study.vary[0].parameter]: values[0],
        };
        const growth = (1 + at.interestRate) ** 20;
        const closedForm =
          (10 * Math.max(0, at.fuelPrice * at.saving * at.fuelTonnes - at.annualCost) * (growth - 1)) / at.interestRate;
        expect(finalBalance).toBeCloseTo(closedForm, 2);
        expect(npv).toBeCloseTo(closedForm / growth, 2);
      }
    },
  );

  test("a grid has its first parameter slowest, and a value sets every fuel's price", () => {
    const request = {
      years: [{ year: 1, fuelPrice: 9, fuelPrices: { HFO: 7 } }],
      ships: [{ name: "A", fuelTonnes: 10, retrofits: [{ technology: "T", saving: 0.5 }] }],
      interestRate: 0,
    };
    const vary = [
      { parameter: "fuelPrice", values: [100, 200] },
      { parameter: "fuelTonnes", values: [1, 3], scale: true },
    ];
    expect(run("sweep", { request, vary }).points.map(({ values, npv }) => [...values, npv])).toEqual([
      [100, 1, 500],
      [100, 3, 1500],
      [200, 1, 1000],
      [200, 3, 3000],
    ]);
  });

  test.each([
    ["plain", tinyFleet],
    ["real", tinyRealFleet],
    ["financed", tinyDealFleet],
  ])("every point is what planning that request afresh gives, with limits and without, on %s ships", (_, fleets) => {
    const check = (draft, name, uncoupled) => {
      const free = {
        ...draft,
        minBalance: undefined,
        years: draft.years.map((row) => ({
          ...row,
          ...Object.fromEntries(YEAR_LIMIT_KINDS.map((kind) => [kind, undefined])),
        })),
      };
      const request = parseRequest(uncoupled ? free : draft);
      const variation = {
        parameter: name,
        scale: true,
        values: uncoupled ? [1.5, 0.5, 1, 1.05, 0.6, 1.05, 1.4] : [1.5, 0.5, 1],
      };
      const own = valuesOf(request, variation);
      fc.pre(own.some(Boolean));
      variation.values = variation.values.filter((factor) => factor * Math.max(...own) <= parameter(name).range.max);
      for (const point of run("sweep", { request, vary: [variation] }).points) {
        const { status, npv, finalBalance, installs, years } = solve(
          varied(request, variation, point.values[0]),
          FIGURES,
        );
        expect(point).toMatchObject({ status, npv: npv === null ? null : expect.closeTo(npv, 2) });
        if (uncoupled && npv !== null && !isLimit(name))
          expect(point).toMatchObject({
            finalBalance: expect.closeTo(finalBalance, 2),
            installCount: installs.length,
            co2: expect.closeTo(
              years.reduce((sum, { co2 }) => sum + co2, 0),
              3,
            ),
          });
      }
    };
    fc.assert(fc.property(fleets, fc.constantFrom(...PARAMETER_NAMES), fc.boolean(), check), {
      seed: SEED,
      numRuns: RUNS / 2,
    });
  });

  test.each([
    ["upfrontCost", 0, true],
    ["upfrontCost", undefined, false],
    ["annualCost", 0, false],
    ...YEAR_LIMIT_KINDS.map((kind) => [kind, undefined, true]),
  ])("whether %s ties a plain fleet's ships together, with a lowest balance of %s", (parameter, minBalance, isTied) => {
    const request = { ...plainFleet({ ships: 2, years: 3, seed: 1 }), minBalance };
    expect(isCoupledSweep(parseTask("sweep", { request, vary: [{ parameter, values: [0, 5] }] }))).toBe(isTied);
  });

  test("a looser limit takes over a better plan from a tighter one, and keeps its own bound", () => {
    const point = (budget, npv, bound) => ({
      values: [budget],
      status: "feasible",
      npv,
      finalBalance: npv,
      bound,
      gap: 1,
      installCount: budget,
      co2: 1,
    });
    const { points } = mergeSweep(
      { request: parseRequest(COUPLED), vary: [{ parameter: "budget", values: [3, 1, 2] }] },
      [[point(3, 90, 110)], [point(1, 50, 120), point(2, 100, 105)]],
    );
    expect(
      points.map(({ values, npv, bound, gap, installCount }) => [values[0], npv, bound, gap, installCount]),
    ).toEqual([
      [3, 100, 110, 0.1, 2],
      [1, 50, 105, 1.1, 1],
      [2, 100, 105, 0.05, 2],
    ]);
  });

  test("under a hurried search a looser budget still never shows a lower NPV", () => {
    const request = {
      ...coupledFleet({ ships: 30, years: 15, technologies: 4, seed: 1, docking: false }),
      solver: { gap: 0.05 },
    };
    const { points } = run("sweep", {
      request,
      vary: [{ parameter: "budget", scale: true, values: steps(1.02, -0.004, 10) }],
    });
    const npvs = points.map(({ npv }) => npv);
    expect(npvs).toEqual(npvs.toSorted((a, b) => b - a));
    expect(points.every(({ gap }) => gap > 0 && gap <= 0.05)).toBe(true);
  });

  test("a sweep of the cap trades NPV for emissions, and ends where no plan reaches it", () => {
    const last = solve(COUPLED).years[7];
    const vary = [
      { parameter: "co2Cap", fromYear: last.year, values: [1, 0.99, 0.5].map((share) => share * last.co2) },
    ];
    const [slack, binding, impossible] = run("sweep", { request: COUPLED, vary }).points;
    expect(binding.npv).toBeLessThan(slack.npv);
    expect(binding.co2).toBeLessThan(slack.co2);
    expect(impossible).toMatchObject({ status: "infeasible", npv: null, installCount: null });
  });

  test("with no limits, every point is the best plan, whatever is paid, borrowed or on board", () => {
    const check = (draft, [name, technology], scale) => {
      const years = draft.years.map((row) => ({ ...row, budget: undefined, yardSlots: undefined, co2Cap: undefined }));
      const request = parseRequest({ ...draft, minBalance: undefined, years });
      const most = scale ? 2 : ({ upfrontCost: 3e6, fuelTonnes: 3e4, saving: 0.2 }[name] ?? 0.4);
      const variation = { parameter: name, technology, scale, values: steps(0, most / 8, 9) };
      const own = valuesOf(request, variation);
      fc.pre(own.some(Boolean) && (!scale || 2 * Math.max(...own) <= parameter(name).range.max));
      for (const { values, npv, finalBalance, co2, onBoardNpv = 0 } of run("sweep", { request, vary: [variation] })
        .points) {
        const [alone] = run("sweep", { request, vary: [{ ...variation, values }] }).points;
        expect([npv, co2]).toEqual(
          npv === null ? [alone.npv, null] : [expect.closeTo(alone.npv, 2), expect.closeTo(alone.co2, 3)],
        );
        if (npv === null || values[0] !== variation.values[3]) continue;
        const plan = solve(varied(request, variation, values[0]), FIGURES);
        expect(onBoardNpv).toBeCloseTo(plan.onBoardNpv, 2);
        expect([npv, finalBalance]).toEqual([expect.closeTo(plan.npv, 2), expect.closeTo(plan.finalBalance, 2)]);
      }
    };
    const inputs = fc.constantFrom(
      ["upfrontCost"],
      ["fuelTonnes"],
      ["saving"],
      ["saving", "Bubbles"],
      ["interestRate"],
      ["grant"],
      ["loanRate"],
      ["ownerShare"],
    );
    fc.assert(fc.property(tinyDealFleet, inputs, fc.boolean(), check), { seed: SEED, numRuns: RUNS });
  });

  test("what is paid bends the NPV where it covers the whole cost", () => {
    const device = { technology: "T", saving: 0.1, upfrontCost: 100, installYear: 1, ordered: true, paid: 100 };
    const request = {
      interestRate: 0,
      years: [{ year: 1, fuelPrice: 100 }],
      ships: [{ name: "A", fuelTonnes: 100, retrofits: [device] }],
    };
    const { points } = run("sweep", { request, vary: [{ parameter: "upfrontCost", values: [0, 100, 200] }] });
    expect(points.map(({ npv }) => Math.round(npv))).toEqual([1000, 1000, 900]);
  });

  test("a plan that is held shows the loss that planning afresh hides, and the rules that it breaks", () => {
    const { installs, npv } = solve(COUPLED);
    const vary = [
      { parameter: "saving", scale: true, values: [0, 1] },
      { parameter: "budget", scale: true, values: [0, 1] },
    ];
    const { points } = run("sweep", { request: COUPLED, vary, holdPlan: true });
    const loss = auditPlan(varied(parseRequest(COUPLED), vary[0], 0), installs).npv;
    expect(loss).toBeLessThan(0);
    expect(points.map((point) => [point.npv, point.breachCount > 0])).toEqual([
      [loss, true],
      [loss, false],
      [npv, true],
      [npv, false],
    ]);
    expect(run("sweep", { request: COUPLED, vary, installs: [] }).points[3]).toMatchObject({ npv: 0, installCount: 0 });
  });

  test("a study reports its progress and can be cancelled", () => {
    const done = [];
    const hooks = { onProgress: (progress) => done.push(progress.done), isCancelled: () => done.length > 2 };
    expect(() =>
      run("sweep", { request: COUPLED, vary: [{ parameter: "yardSlots", values: [1, 2, 3, 4] }] }, hooks),
    ).toThrow("cancelled");
    expect(done).toEqual([0, 0.25, 0.5]);
  });

  test.each([
    [{ parameter: "saving", values: [5] }, /vary\[0\]\.values\[0\]: Saving would be 5/],
    [{ parameter: "saving", values: [30], scale: true }, /Saving would be/],
    [{ parameter: "yardSlots", values: [1.5] }, /whole number/],
    [{ parameter: "co2Cap", values: [0.9], scale: true }, /nothing to multiply/],
    [{ parameter: "saving", values: [0.1], fromYear: 2030 }, /fromYear/],
    [{ parameter: "saving", values: [0.1], technology: "Oars" }, /No ship has the device "Oars". Enter "/],
    [{ parameter: "budget", values: [1], technology: "Oars" }, /not a device's figure/],
    [{ parameter: "loanRate", values: [0.05] }, /Set "Loan share" first/],
    [{ parameter: "speed", values: [1] }, /"fuelPrice"/],
  ])("%j is refused", (variation, fault) =>
    expect(() => parseTask("sweep", { request: COUPLED, vary: [variation] })).toThrow(fault),
  );

  test("work past the limits is refused before it starts", () => {
    const vary = (count) => ["budget", "fuelPrice"].map((parameter) => ({ parameter, values: steps(1, 1, count) }));
    expect(() => parseTask("sweep", { request: COUPLED, vary: vary(101) })).toThrow("10,201 points");
    expect(() =>
      parseTask("sweep", { request: { ...COUPLED, solver: { timeLimitSeconds: 60 } }, vary: vary(50) }),
    ).toThrow("could take 42 hours");
  });
});

test("the tornado ranks the inputs that the plan uses", () => {
  const { base, bars } = run("tornado", { request: paperFigures()[0].request, swing: 0.1 });
  // Fuel of 750,000 a year is saved for 500,000, so a tenth of the first is 30% of the gain, and of the second 20%.
  const swings = Object.fromEntries(
    bars.map(({ parameter, high }) => [parameter, Math.round(100 * (high.npv / base.npv - 1))]),
  );
  expect(swings).toEqual({ fuelPrice: 30, fuelTonnes: 30, saving: 30, annualCost: -20, interestRate: -4 });
  expect(bars.slice(3).map(({ parameter }) => parameter)).toEqual(["annualCost", "interestRate"]);
});

test("the tornado moves yard slots by whole slots, and names no leader where nothing moves", () => {
  const request = (annualCost) => ({
    interestRate: 0,
    years: [{ year: 1, fuelPrice: 1000, yardSlots: 2 }],
    ships: ["A", "B", "C"].map((name) => ({
      name,
      fuelTonnes: 1000,
      retrofits: [{ technology: "Duct", saving: 0.1, annualCost }],
    })),
  });
  expect(run("tornado", { request: request(0) }).bars[0]).toMatchObject({
    parameter: "yardSlots",
    low: { values: [0.5], installCount: 1 },
    high: { values: [1.5], installCount: 3 },
  });
  const idle = parseTask("tornado", { request: request(1e6) });
  expect(tornadoInWords(idle, run("tornado", idle))).toBe("No input moves the NPV by itself");
});

test("each end of a tornado's bar is the plan for real ships at that factor", () => {
  const request = { ...REAL_FLEET, years: REAL_FLEET.years.slice(0, 8).map((row) => ({ ...row, budget: undefined })) };
  const { base, bars, moreBars } = run("tornado", { request });
  expect(base.npv).toBeCloseTo(solve(request).npv, 2);
  expect(bars.map(({ parameter }) => parameter)).toEqual(
    expect.arrayContaining(["ciiPrice", "fuelEuPrice", "globalCarbonPrice"]),
  );
  expect(bars.filter(({ technology, parameter }) => technology || parameter === "ownerShare")).toEqual([]);
  expect(moreBars.filter(({ technology }) => technology).length).toBeGreaterThan(0);
  for (const { parameter, technology, low, high } of [...bars, ...moreBars]) {
    for (const { values, npv } of [low, high])
      expect(npv).toBeCloseTo(solve(varied(request, { parameter, technology, scale: true }, values[0])).npv, 2);
  }
});
