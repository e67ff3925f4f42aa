import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";

const requestWith = ({ ship = {}, year = {}, ...rest } = {}) =>
  parseRequest({
    interestRate: 0.1,
    years: [2027, 2028].map((each) => ({ year: each, fuelPrice: 500, carbonPrice: 100, ...year })),
    ships: [
      {
        name: "Aurora",
        fuelTonnes: 1000,
        carbonShare: 0.5,
        ownerShare: 0.8,
        retrofits: [
          { technology: "Rotors", saving: 0.1, annualCost: 1000, upfrontCost: 20_000 },
          { technology: "Kite", saving: 0.2, upfrontCost: 5000 },
        ],
        ...ship,
      },
    ],
    ...rest,
  });
const install = (technology, year) => ({ ship: "Aurora", technology, year });
const BOTH = [install("Rotors", 2027), install("Kite", 2027)];

test("figures match a calculation by hand", () => {
  const { years, npv, breaches } = auditPlan(requestWith({ ship: { nextDock: 2028, extraDockCost: 3000 } }), BOTH);
  // 280 t saved, each worth 500 + 100 × 0.5 × 3.114, of which the owner keeps 80%.
  const cash = 146_876.8 - 1000;
  expect(breaches).toEqual([]);
  expect(years[0]).toMatchObject({
    spend: 28_000,
    yardVisits: 1,
    cash: expect.closeTo(cash, 6),
    co2: expect.closeTo(2242.08, 6),
  });
  expect(npv).toBeCloseTo(-28_000 + cash / 1.1 + cash / 1.21, 6);
});

const grouped = ["Rotors", "Kite"].map((technology) => ({ technology, saving: 0.1, group: "wind" }));

test.each([
  [{ year: { budget: 24_000 } }, BOTH, /2027: the spend is 1,000 over/],
  [{ year: { yardSlots: 0 } }, BOTH, /2027: the plan takes 1 yard slot/],
  [{ year: { co2Cap: 3000 } }, [install("Kite", 2028)], /2027: CO2 is 114 t over/],
  [{ minBalance: 1 }, [install("Kite", 2028)], /2027: the balance is 1 below/],
  [{ ship: { nextDock: 2028 } }, [install("Kite", 2027)], /does not dock/],
  [{ ship: { lastYear: 2027 } }, [install("Kite", 2028)], /not in service/],
  [{ ship: { retrofits: grouped } }, BOTH, /one group/],
  [{ ship: { retrofits: [{ technology: "Kite", saving: 0.1, installYear: 2028 }] } }, [], /fixed for 2028/],
  [{}, [install("Kite", 2027), install("Kite", 2028)], /fitted twice/],
  [{}, [install("Kite", 2030)], /not a year of the plan/],
  [{}, [install("Foils", 2027)], /not among/],
])("it catches a breach: %j", (changes, installs, breach) => {
  expect(auditPlan(requestWith(changes), installs).breaches).toEqual([expect.stringMatching(breach)]);
});
