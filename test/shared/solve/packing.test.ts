import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { effortFor } from "../../../shared/highs/effort";
import { beamSearch } from "../../../shared/solve/improve/beam";
import { fittingsOf, installsOf, keyOf } from "../../../shared/solve/ship/fittings";
import { visitPackings } from "../../../shared/solve/relax/knapsack";
import { fleetProblem } from "../../../shared/solve/fleet/problem";
import { shortlist } from "../../../shared/solve/prove/shortlist";
import { relax } from "../../../shared/solve/relax/column-generation";
import { Decomposition } from "../../../shared/solve/relax/decomposition";
import { coupledFleet } from "../../bench/fleets";
import { highs, solve } from "../../support/solver";
import { everyPlan, realFleetOf, SEED } from "../../support/tiny-fleets";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);

test("a knapsack's search visits every choice above the bar, and cut short still bounds them", () => {
  const job = fc.record({ cost: fc.nat(9), slots: fc.nat(1), profit: fc.integer({ min: 1, max: 20 }) });
  const knapsacks = fc.record({
    lists: fc.array(fc.array(job, { minLength: 1, maxLength: 3 }), { maxLength: 5 }),
    fillers: fc.array(
      job.map((each) => ({ ...each, cost: 1 + each.cost, slots: 0 })),
      { maxLength: 4 },
    ),
    money: fc.nat(20),
    slots: fc.nat(4),
    rate: fc.nat(4),
  });
  const check = (knapsack, bar, steps) => {
    const fillers = knapsack.fillers.toSorted((a, b) => b.profit / b.cost - a.profit / a.cost);
    const sum = (jobs, figure) => jobs.reduce((total, each) => total + each[figure], 0);
    const filled = (left) =>
      fillers.reduce(
        (total, { cost, profit }) => total + profit * Math.min(1, Math.max(0, ((left -= cost) + cost) / cost)),
        0,
      );
    const profits = knapsack.lists
      .reduce((choices, jobs) => choices.flatMap((choice) => [choice, ...jobs.map((each) => [...choice, each])]), [[]])
      .filter((choice) => sum(choice, "cost") <= knapsack.money && sum(choice, "slots") <= knapsack.slots)
      .map((choice) => sum(choice, "profit") + filled(knapsack.money - sum(choice, "cost")));
    const visited = [];
    visitPackings({ ...knapsack, fillers }, { profit: bar + 0.001 }, Infinity, (_, profit) => visited.push(profit));
    const listed = (values) => values.map((value) => Math.round(1e6 * value)).sort();
    expect(listed(visited)).toEqual(listed(profits.filter((profit) => profit > bar + 0.001)));
    const { upperBound } = visitPackings({ ...knapsack, fillers }, { profit: bar }, steps, () => {});
    expect(upperBound).toBeGreaterThan(Math.max(...profits) - 1e-9);
  };
  fc.assert(fc.property(knapsacks, fc.nat(40), fc.nat(5), check), { seed: SEED, numRuns: 10 * RUNS });
});

/** With a budget in every year, and with some devices so cheap that they only fill it up. */
const budgeted = fc
  .tuple(realFleetOf([3, 1, 3], [2, 2, 2], [3, 2, 1], [4, 1, 2]), fc.boolean())
  .map(([draft, hasCheap]) =>
    parseRequest({
      ...draft,
      years: draft.years.map((row) => ({
        ...row,
        budget: row.budget ? 6e5 + row.budget / 2 : 1.6e6,
        co2Cap: undefined,
      })),
      ships: draft.ships.map((ship) => ({
        ...ship,
        // So that most devices pay, and the budgets bind.
        ownerShare: 1,
        otherFuels: { MGO: 20_000 },
        retrofits: ship.retrofits.map((each) =>
          hasCheap && each.afloat ? { ...each, upfrontCost: each.upfrontCost / 10 } : each,
        ),
      })),
    }),
  );

test("multipliers give a true upper bound and true reduced costs, and the beam a plan that passes its audit", () => {
  const seen = { lower: 0, best: 0, all: 0 };
  const check = (request) => {
    const plans = everyPlan(request).sort((a, b) => b.npv - a.npv);
    if (plans.length === 0) return;
    const [problem, effort, [best]] = [fleetProblem(request), effortFor(request, 10), plans];
    const { pricing } = relax(highs, problem, effort);
    seen.all++;

    const selection = request.minBalance === undefined && beamSearch(problem, pricing.duals, 0.01, effort);
    if (selection) {
      const byShip = [];
      problem.groups.forEach(({ ships }, g) =>
        ships.forEach((v, sister) => (byShip[v] = selection[g][sister].fittings)),
      );
      const { breaches, npv } = auditPlan(request, installsOf(request, byShip));
      expect(breaches).toEqual([]);
      if (npv > best.npv - 0.01) seen.best++;
    }

    if (pricing.upperBound < best.npv + 1) return;
    const decomposed = new Decomposition(problem, pricing, effort).pricing(0.01, best.npv);
    expect(decomposed.upperBound).toBeGreaterThan(best.npv - 0.005);
    if (decomposed.upperBound < pricing.upperBound - 1) seen.lower++;
    const size = { most: 1e4, leastCutoff: 0, mostReducedCost: decomposed.upperBound - best.npv + 1 };
    const { schedules } = shortlist(
      problem,
      decomposed,
      problem.groups.map(() => []),
      size,
      effort,
    );
    const fewest = plans
      .filter(({ npv }) => npv > best.npv - 0.005)
      .sort((a, b) => a.installs.length - b.installs.length)[0];
    const fittings = fittingsOf(request, fewest.installs);
    problem.groups.forEach(({ ships }, g) =>
      ships.forEach((v) => expect(schedules[g].map((each) => keyOf(each.fittings))).toContain(keyOf(fittings[v]))),
    );
  };
  fc.assert(fc.property(budgeted, check), { seed: SEED, numRuns: RUNS });
  expect(seen.lower).toBeGreaterThan(RUNS / 20);
  expect(seen.best).toBeGreaterThan(seen.all / 2);
});

test("twelve ships that can be fitted in any year are proven optimal, far below the first upper bound", () => {
  const request = coupledFleet({ ships: 12, years: 25, technologies: 4, seed: 11, docking: false });
  const { status, npv } = solve(request, { figuresOnly: true });
  expect(status).toBe("optimal");
  expect(npv / 1e6).toBeCloseTo(244.67, 2);
});
