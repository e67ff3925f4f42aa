import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { anneal } from "../../../shared/solve/improve/anneal";
import { MoveEvaluator } from "../../../shared/solve/improve/move-evaluator";
import { fittingsOf, installsOf } from "../../../shared/solve/ship/fittings";
import { buildLattice } from "../../../shared/solve/ship/lattice";
import { fleetProblem } from "../../../shared/solve/fleet/problem";
import { Labelling } from "../../../shared/solve/subproblem/labelling";
import { bestByLabels } from "../../../shared/solve/subproblem/best-by-labels";
import { bestBySets, suitsSets } from "../../../shared/solve/subproblem/best-by-sets";
import { bestByTable, visitNearBest } from "../../../shared/solve/subproblem/best-schedule";
import { multipliersAt, scheduleOf, subproblemOf, termsAt } from "../../../shared/solve/fleet/schedule";
import { allows } from "../../../shared/solve/ship/ship-options";
import { seededRandom } from "../../../shared/random";
import twelveLives from "../../cases/solver/twelve-lives.json";
import { effortFor } from "../../../shared/highs/effort";
import { ownersFleet } from "../../bench/fleets";
import { solve } from "../../support/solver";
import { bestNpv, dealFleetOf, everyPlan, realFleetOf, SEED, tinyFleet } from "../../support/tiny-fleets";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);

const anyLoneShip = fc
  .oneof(dealFleetOf([1, 2, 5], [1, 3, 3]), tinyFleet)
  .map((draft) => parseRequest({ ...draft, ships: draft.ships.slice(0, 1) }));
/** One ship, under the limits that its own dynamic programme keeps. */
const loneShip = realFleetOf([1, 2, 5], [1, 3, 3]).map(({ years, ...draft }) =>
  parseRequest({ ...draft, minBalance: undefined, years: years.map((row) => ({ ...row, co2Cap: undefined })) }),
);

test("a ship's table finds its best schedule, and with its ages forgotten still bounds it", () => {
  let forgetful = 0;
  const check = (request) => {
    const best = bestNpv(everyPlan(request));
    const problem = fleetProblem(request);
    const [{ options }, terms] = [problem.groups[0], termsAt(problem)];
    const { workspace } = problem;
    const exact = bestByTable({ ship: options, terms, workspace });
    if (best === -Infinity) return void expect(exact).toBeUndefined();
    expect(exact.worth).toBeCloseTo(best, 2);
    expect(exact.upperBound).toBe(exact.worth);

    const ship = { ...options, lattice: buildLattice(options, 1) };
    if (!ship.lattice.isExact) forgetful++;
    const { fittings, worth, upperBound } = bestByTable({ ship, terms, workspace });
    const audit = auditPlan(request, installsOf(request, [fittings]));
    expect(audit.breaches).toEqual([]);
    expect(worth).toBeCloseTo(audit.npv, 2);
    expect(upperBound).toBeGreaterThan(best - 0.005);
    const reached = [];
    visitNearBest({ ship, terms, workspace }, { cutoff: upperBound - best + 1, mostSeconds: 1 }, (_, reducedCost) =>
      reached.push(upperBound - reducedCost),
    );
    expect(Math.max(...reached)).toBeCloseTo(best, 2);
  };
  fc.assert(fc.property(loneShip, check), { seed: SEED, numRuns: RUNS });
  expect(forgetful).toBeGreaterThan(RUNS / 10);
});

test("the three dynamic programmes agree on any terms and from any guess, and labelling cut short still bounds them", () => {
  let [cutShort, plain] = [0, 0];
  const check = (request, seed) => {
    const random = seededRandom(seed);
    const problem = fleetProblem(request);
    const multipliers = Float64Array.from({ length: multipliersAt(problem, 1, 0) }, () => 1e5 * random() ** 4);
    const duals = problem.limits.map(({ figure }) => ({ co2: 100, yardVisits: 5e5 })[figure] ?? 1);
    const terms = termsAt(
      problem,
      duals.map((dual) => dual * random()),
    );
    const subproblem = subproblemOf(problem, 0, terms, { multipliers });
    const exact = bestByTable(subproblem);
    if (suitsSets(subproblem.ship)) {
      const bySets = bestBySets(subproblem);
      expect(bySets?.fittings).toEqual(exact?.fittings);
      if (exact) expect(bySets.worth).toBeCloseTo(exact.worth, 2);
      plain++;
    }
    const guess = bestByLabels(subproblemOf(problem, 0, termsAt(problem)), 0).best;
    for (const each of [subproblem, { ...subproblem, guess }]) {
      const [quick, proven] = [0, Infinity].map((mostSeconds) => bestByLabels(each, mostSeconds).best);
      if (!exact) return void expect([quick, proven]).toEqual([undefined, undefined]);
      expect(proven.worth).toBeCloseTo(exact.worth, 2);
      expect(proven.upperBound).toBe(proven.worth);
      expect(allows(subproblem.ship, proven.fittings)).toBe(true);
      expect(problem.workspace.scratch(Labelling).separable.upperBound).toBeGreaterThan(exact.worth - 0.005);
      expect(quick?.upperBound ?? Infinity).toBeGreaterThan(exact.worth - 0.005);
      if (quick?.upperBound > exact.worth + 1) cutShort++;
    }
  };
  const ownersShip = fc.nat(999).map((seed) => {
    const { rules, ships, years, ...draft } = ownersFleet({ ships: 1, seed });
    const ship = { ...ships[0], extraDockCost: seed % 3 ? undefined : 4e5 };
    const rated = { ...rules, ciiPrice: seed % 4 ? rules.ciiPrice : undefined };
    return parseRequest({ ...draft, years: years.slice(0, 8), rules: rated, ships: [ship] });
  });
  fc.assert(fc.property(fc.oneof(anyLoneShip, anyLoneShip, ownersShip), fc.nat(), check), {
    seed: SEED,
    numRuns: 3 * RUNS,
  });
  expect(plain).toBeGreaterThan(RUNS / 20);
  expect(cutShort).toBeGreaterThan(RUNS / 20);
});

test("twelve devices of twelve different lives are proven optimal", () => {
  const { status, npv } = solve(twelveLives);
  expect(status).toBe("optimal");
  expect(npv).toBeCloseTo(14_020_544.27, 2);
});

test("the annealing values every move as the schedules themselves do", () => {
  const request = parseRequest({ ...ownersFleet({ ships: 4, seed: 1 }), minBalance: -3e7 });
  const problem = fleetProblem(request);
  const duals = new Float64Array(problem.limits.length);
  const nothing = fittingsOf(request, []);
  const start = problem.groups.map(({ options }, v) => [scheduleOf(problem, options, nothing[v])]);
  const run = { seed: 1, duals, startTemperature: 1e6, work: 0.01 };
  const annealed = anneal(problem, start, run, effortFor(request, 1));
  const evaluator = new MoveEvaluator(problem, annealed, duals, 1);
  const year = fc.constantFrom(...request.years.keys(), evaluator.never, evaluator.never);
  let made = 0;
  for (const [ship, deviceSet, from, to] of fc.sample(fc.tuple(fc.nat(3), fc.nat(511), year, year), {
    seed: SEED,
    numRuns: 5000,
  })) {
    const devices = deviceSet & evaluator.movableIn(ship, from) & evaluator.openIn(ship, to);
    if (!devices || from === to || evaluator.move(ship, devices, from, to, false) === -Infinity) continue;
    evaluator.move(ship, devices, from, to, true);
    const schedules = evaluator.selectionOf(evaluator.copyInto(undefined)).flat();
    expect(evaluator.gain).toBeCloseTo(
      schedules.reduce((sum, { gain }) => sum + gain, 0),
      2,
    );
    made++;
  }
  expect(made).toBeGreaterThan(300);
});

test("listing the near-best schedules ends, though a free renewal makes a vast number of them equal", () => {
  const years = Array.from({ length: 60 }, (_, t) => ({ year: 2027 + t, fuelPrice: 600 }));
  const retrofits = [{ technology: "Polish", saving: 0.01, life: 30 }];
  const problem = fleetProblem(parseRequest({ years, ships: [{ name: "Ajax", fuelTonnes: 9000, retrofits }] }));
  const within = { cutoff: 1, mostSeconds: 0.01 };
  expect(visitNearBest(subproblemOf(problem, 0, termsAt(problem)), within, () => {}).complete).toBe(false);
});

test("twelve devices that all wear out get an audited plan and a tight bound", () => {
  const retrofits = Array.from({ length: 12 }, (_, k) => ({
    technology: `Device ${k}`,
    saving: 0.02,
    upfrontCost: 200_000 + 50_000 * k,
    life: 4 + k,
    afloat: true,
  }));
  const years = Array.from({ length: 20 }, (_, t) => ({ year: 2027 + t, fuelPrice: 600 }));
  const request = { years, ships: [{ name: "Ajax", fuelTonnes: 15_000, retrofits }], solver: { timeLimitSeconds: 1 } };
  const { npv, bound, gap } = solve(request);
  const alone = retrofits.map((device) => solve({ years, ships: [{ ...request.ships[0], retrofits: [device] }] }).npv);
  expect(npv).toBeGreaterThan(4 * Math.max(...alone));
  expect(bound).toBeGreaterThanOrEqual(npv);
  expect(gap).toBeLessThan(0.01);
});
