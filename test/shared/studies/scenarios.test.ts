import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { underScenario } from "../../../shared/studies/scenarios/prices";
import { scenariosReport } from "../../../shared/studies/scenarios/report";
import { parseTask } from "../../../shared/studies/tasks";
import { run, RUNS } from "../../support/studies";
import { dealFleetOf, everyPlan, realFleetOf, SEED, tinyFleet } from "../../support/tiny-fleets";

/** No limits, and devices that pay at some prices and not at others, so that a hedge is often worth having. */
const marginal = ({ ships, years, ...rest }) => ({
  ...rest,
  minBalance: undefined,
  years: years.map((row) => ({ ...row, co2Cap: undefined, budget: undefined, yardSlots: undefined })),
  ships: ships.map((ship) => ({
    ...ship,
    retrofits: ship.retrofits.map((device) => ({ ...device, saving: 0.1, annualCost: 450_000, upfrontCost: 100_000 })),
  })),
});

/** The audit of a plan that keeps every limit but perhaps a floor. With no floor, each ship's schedule is audited once. */
function valuerOf(request) {
  if (request.minBalance !== undefined) return (installs) => auditPlan(request, installs);
  const known = new Map();
  const npvOf = (ship, installs) => {
    const own = installs.filter((install) => install.ship === ship.name);
    const key = ship.name + own.map(({ technology, year }) => technology + year);
    if (!known.has(key)) known.set(key, auditPlan({ ...request, ships: [ship] }, own).npv);
    return known.get(key);
  };
  return (installs) => ({ npv: request.ships.reduce((sum, ship) => sum + npvOf(ship, installs), 0), breaches: [] });
}

test.each([
  ["plain", tinyFleet, 2 * RUNS],
  ["real", realFleetOf([1, 2, 4], [2, 1, 4]).map(marginal), RUNS],
  ["financed", dealFleetOf([1, 2, 4], [2, 1, 4]).map(marginal), RUNS],
])(
  "each scenario's best plan, the best on average and the best worst case match enumeration, on %s ships",
  (_, fleets, numRuns) => {
    let hedges = 0;
    const prices = fc.array(
      fc.record({
        fuelPrice: fc.integer({ min: 0, max: 14 }).map((p) => 100 * p),
        carbonPrice: fc.constantFrom(0, 100),
      }),
      { minLength: 5, maxLength: 5 },
    );
    const check = (draft, paths) => {
      const scenarios = paths.map((path, s) => ({
        name: `S${s}`,
        weight: s + 1,
        years: draft.years.map(({ year }, t) => ({ year, ...path[t] })),
      }));
      const requests = scenarios.map((scenario) => underScenario(parseRequest(draft), scenario));
      const valuers = requests.map(valuerOf);
      const table = everyPlan({ ...requests[0], minBalance: undefined }).map(({ installs }) =>
        valuers.map((valueOf) => valueOf(installs)),
      );
      const holds = (audit) => audit.breaches.length === 0;
      const most = (values) =>
        values.length > 0
          ? expect.closeTo(
              values.reduce((a, b) => Math.max(a, b)),
              2,
            )
          : null;
      const { plans, agreed, scenarios: weighted } = run("scenarios", { request: draft, scenarios });

      requests.forEach((_, s) =>
        expect(plans[s].npvs[s] ?? null).toEqual(most(table.filter((row) => holds(row[s])).map((row) => row[s].npv))),
      );
      const [expected, safest] = plans.slice(-2);
      if (draft.minBalance === undefined)
        expect(expected.expected).toEqual(
          most(table.map((row) => row.reduce((sum, { npv }, s) => sum + weighted[s].weight * npv, 0))),
        );
      expect(safest.worst).toEqual(
        most(table.filter((row) => row.every(holds)).map((row) => Math.min(...row.map(({ npv }) => npv)))),
      );
      expect(safest.status).toBe(safest.worst === null ? "infeasible" : "optimal");
      for (const plan of plans.filter(({ npvs }) => npvs.length > 0))
        expect(plan.installs).toEqual(expect.arrayContaining(agreed));
      if (
        plans.slice(0, -1).every(({ worst, withinLimits }) => worst < safest.worst - 1 || withinLimits.includes(false))
      )
        hedges++;
    };
    fc.assert(fc.property(fleets, fc.array(prices, { minLength: 2, maxLength: 3 }), check), {
      seed: SEED,
      numRuns,
    });
    expect(hedges).toBeGreaterThan(2);
  },
);

test("installs are called safe only if every scenario has a plan", () => {
  const said = (minBalance) => {
    const retrofits = [{ technology: "Duct", saving: 0.1, upfrontCost: 7e5 }];
    const study = {
      request: {
        interestRate: 0,
        minBalance,
        years: [{ year: 1, fuelPrice: 600, co2Cap: 30_000 }],
        ships: [{ name: "A", fuelTonnes: 10_000, retrofits }],
      },
      scenarios: [300, 900].map((fuelPrice) => ({ name: `At ${fuelPrice}`, years: [{ year: 1, fuelPrice }] })),
    };
    return JSON.stringify(scenariosReport(parseTask("scenarios", study), run("scenarios", study)).sheets[0].rows);
  };
  expect([-5e5, -3e5].map((floor) => said(floor).includes("safe to order"))).toEqual([true, false]);
});
