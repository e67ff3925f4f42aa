import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { bridge } from "../../../shared/bridge/bridge";
import { bridgeInWords } from "../../../shared/bridge/report";
import { parseRequest } from "../../../shared/contract/parse-request";
import { yearOn } from "../../../shared/next-year/year-on";
import { SEED } from "../../support/tiny-fleets";
import { fleetWithTerms } from "../next-year/fleets";

// At no interest, a device that saves 10% of 1,000 t at 500 earns 50,000 a year.
const DUCT = { technology: "Duct", saving: 0.1, upfrontCost: 60_000 };
const runOf = ({ from = 2027, price = {}, ship = {}, duct = {}, more = [], fitted = 2027, ...rest } = {}) => ({
  request: parseRequest({
    interestRate: 0,
    years: [2027, 2028, 2029, 2030].filter((year) => year >= from).map((year) => ({ year, fuelPrice: 500, ...price })),
    ships: [{ name: "Alder", fuelTonnes: 1000, ...ship, retrofits: [{ ...DUCT, ...duct }] }, ...more],
    ...rest,
  }),
  installs: fitted >= from ? [{ ship: "Alder", technology: "Duct", year: fitted }] : [],
});
const moved = (older, newer) =>
  Object.fromEntries(bridge(older, newer).steps.flatMap(({ step, value }) => (value ? [[step, value]] : [])));
const BIRCH = { name: "Birch", fuelTonnes: 1000, retrofits: [{ ...DUCT, fittedYear: 2020 }] };
const A_YEAR_ON = { from: 2028, duct: { fittedYear: 2027 } };
const TIME = 60_000 - 50_000;

test.each([
  ["nothing", {}, {}],
  ["a year", A_YEAR_ON, { time: TIME }],
  ["two years", { ...A_YEAR_ON, from: 2029 }, { time: TIME - 50_000 }],
  ["a sale", { ship: { lastYear: 2028 } }, { ships: -100_000 }],
  ["a sale before the fitting", { ship: { lastYear: 2026 }, fitted: 0 }, { ships: -140_000 }],
  ["a purchase", { more: [BIRCH] }, { ships: 200_000 }],
  ["prices", { price: { fuelPrice: 600 } }, { prices: 40_000 }],
  ["prices that end the case", { price: { fuelPrice: 100 }, fitted: 0 }, { prices: -160_000, afresh: 20_000 }],
  [
    "a new fuel",
    { price: { fuelPrice: undefined, fuelPrices: { LNG: 400 } }, ship: { fuel: "LNG" } },
    { trade: -40_000 },
  ],
  [
    "fuel and a charter",
    { ship: { changes: [{ year: 2030, fuelTonnes: 2000, ownerShare: 0.25 }] } },
    { trade: 50_000, terms: -75_000 },
  ],
  [
    "a poor measurement",
    { from: 2028, duct: { fittedYear: 2027, saving: 0.04, promisedSaving: 0.1 } },
    { time: TIME, savings: -90_000 },
  ],
  ["a device found on board", { duct: { fittedYear: 2020 }, fitted: 0 }, { savings: 60_000 }],
  ["a grant", { duct: { grant: 0.5 } }, { terms: 30_000 }],
  [
    "a late order",
    { from: 2028, duct: { installYear: 2029, ordered: true }, fitted: 2029 },
    { time: TIME, afresh: -110_000 },
  ],
])("%s shows in its own step", (_, change, steps) => expect(moved(runOf(), runOf(change))).toEqual(steps));

test.each([
  [{ currency: "USD" }, { currency: "EUR" }, "one currency"],
  [A_YEAR_ON, {}, "the other way round"],
  [{}, { years: [{ year: 2031, fuelPrice: 1 }], fitted: 0 }, "share a year"],
])("%j has no bridge to %j", (older, newer, advice) =>
  expect(() => bridge(runOf(older), runOf(newer))).toThrow(advice),
);

test.each([
  [{}, "The programme is worth the same."],
  [A_YEAR_ON, "The programme is worth 10,000 more, all of it from time gone by."],
  [
    { ...A_YEAR_ON, price: { fuelPrice: 490 } },
    "The programme is worth 7,000 more. Apart from time gone by, it is worth 3,000 less. The largest other step is prices and rules, a loss of 3,000.",
  ],
])("time gone by does not hide the news of %j", (change, words) =>
  expect(bridgeInWords(bridge(runOf(), runOf(change)))).toBe(words),
);

const anyRun = fc
  .tuple(fleetWithTerms, fc.array(fc.nat(4), { minLength: 4, maxLength: 4 }))
  .map(([request, draws]) => ({
    request,
    installs: request.ships.flatMap(({ name, retrofits, firstYear = 0, lastYear = Infinity }, v) =>
      retrofits.flatMap(({ technology }, k) => {
        const year = request.years[draws[2 * v + k]]?.year;
        return year >= firstYear && year <= lastYear ? [{ ship: name, technology, year }] : [];
      }),
    ),
  }));

test("between any two runs the steps add up to the cent, from the audit's figure to the audit's", () => {
  const cents = (value: number) => Math.round(100 * value);
  const property = fc.property(anyRun, anyRun, fc.boolean(), (older, other, isLater) => {
    const newer = isLater ? yearOn(other) : other;
    const { from, to, steps, decimals } = bridge(older, newer);
    fc.pre(decimals === 2);
    const [before, after] = [older, newer].map(({ request, installs }) => auditPlan(request, installs));
    expect([from, to].map(cents)).toEqual([before, after].map(({ npv, onBoardNpv }) => cents(npv + onBoardNpv)));
    expect(steps.reduce((sum, { value }) => sum + cents(value), cents(from))).toBe(cents(to));
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});

test("a year as planned shows only as time, and with other prices only as prices besides", () => {
  const property = fc.property(anyRun, (older) => {
    fc.pre(!auditPlan(older.request, older.installs).breaches.join().includes("of one group"));
    const { request, installs } = yearOn(older);
    const years = request.years.map((row) => ({ ...row, fuelPrice: 450, carbonPrice: 70 }));
    expect({ ...moved(older, { request, installs }), time: 0 }).toEqual({ time: 0 });
    const others = { ...moved(older, { request: { ...request, years }, installs }), time: 0, prices: 0 };
    expect(others).toEqual({ time: 0, prices: 0 });
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});
