import fc from "fast-check";
import { expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { ciiSpill } from "../../../shared/report/sheets/cii-sheet";
import { explainPlan } from "../../../shared/solve/explain/why";
import { reasonsInWords } from "../../../shared/solve/explain/why-words";
import { withRatings } from "../../bench/fleets";
import { FLEET, PRICES, readSheets, withColumn } from "../../support/sheets";
import { solve } from "../../support/solver";
import { bestNpv, everyPlan, SEED, tinyFleet } from "../../support/tiny-fleets";

const years = (from, count, row = {}) =>
  Array.from({ length: count }, (_, t) => ({ year: from + t, fuelPrice: 500, ...row }));
/** Unfitted, it attains 5.057: a C in 2027, and a D from 2028, when 4.747 is required. */
const bulker = (name, retrofits, rest = {}) => ({
  name,
  type: "BULK CARRIER",
  dwt: 50_000,
  distanceNm: 50_000,
  fuelTonnes: 4060,
  retrofits,
  ...rest,
});
const DEAR = { technology: "Sails", saving: 0.1, upfrontCost: 5e6 };

test("a saved tonne of HFO earns its price, its allowances and its FuelEU penalty, each shown apart", () => {
  const ship = { name: "A", fuelTonnes: 1000, carbonShare: 0.5, retrofits: [{ technology: "T", saving: 0.1 }] };
  const plan = (rules) => solve({ years: years(2030, 1, { carbonPrice: 100 }), ships: [ship], rules }).years[0];
  expect(plan({ euEts: true, fuelEu: true, eurRate: 1.1 })).toMatchObject({
    fuelSaving: expect.closeTo(50_000, 6),
    carbonSaving: expect.closeTo(50 * 3.1631 * 100, 6),
    fuelEuSaving: expect.closeTo(50 * 156.43 * 1.1, 0),
  });
  expect(plan(undefined)).toMatchObject({ carbonSaving: expect.closeTo(50 * 3.114 * 100, 6), fuelEuSaving: 0 });
});

test("a device that loses money in the only year with a slot is said to be there for its rating", () => {
  const request = parseRequest({
    interestRate: 0,
    years: [
      { year: 2029, fuelPrice: 1000, yardSlots: 0 },
      { year: 2030, fuelPrice: 100 },
    ],
    rules: { minCii: "C" },
    ships: [
      {
        name: "A",
        fuelTonnes: 5000,
        type: "Bulk carrier",
        dwt: 50_000,
        distanceNm: 65_000,
        retrofits: [{ technology: "Duct", saving: 0.05, upfrontCost: 2e5 }],
      },
    ],
  });
  expect(reasonsInWords(request, explainPlan(request, solve(request).installs))).toEqual([
    expect.stringMatching(/^It is there only for the CII rating .* costs 175,000\.$/),
  ]);
});

test("a rating forces a retrofit that fuel alone would not, and the reason says what it costs", () => {
  const request = parseRequest({
    interestRate: 0,
    years: years(2027, 3),
    ships: [bulker("Aurora", [DEAR], { nextDock: 2028 })],
    rules: { minCii: "C" },
  });
  expect(solve({ ...request, rules: undefined }).installs).toEqual([]);
  const plan = solve(request);
  expect(plan.ships[0].cii.map(({ ratingWithout, rating }) => ratingWithout + rating)).toEqual(["CC", "DC", "DC"]);
  expect(reasonsInWords(request, explainPlan(request, plan.installs))[0]).toMatch(
    /^It is there only for the CII rating .* costs 4,594,000\.$/,
  );
  expect(ciiSpill(request, plan)[2]).toEqual([
    "Aurora",
    2028,
    expect.closeTo(4.7475, 3),
    expect.closeTo(5.057, 3),
    "D",
    expect.closeTo(4.551, 3),
    "C",
  ]);
  expect(solve({ ...request, years: years(2027, 3, { budget: 4e6 }) }).warnings).toEqual([
    expect.stringMatching(/^2028: the budget is 1,000,000 too low .*CII rating of C/),
    "A CII rating of C makes it a duty to fit Aurora in 2028 (Sails).",
    expect.stringMatching(/^Or instead: ask for a rating of D; or give a CII price/),
  ]);
});

test("ships that cannot reach the rating, and ships that cannot be rated, are named", () => {
  const ships = [
    bulker("Late", [DEAR], { nextDock: 2030 }),
    bulker("Bare", []),
    bulker("Idle", [], { distanceNm: undefined }),
    bulker("Tug", [], { type: undefined }),
  ];
  expect(solve({ years: years(2027, 5), ships, rules: { minCii: "C" } }).warnings).toEqual([
    expect.stringContaining("C for: Late in 2028 and 2029; Bare from 2028."),
    "Idle cannot be given a CII rating, having no distance.",
    "Tug cannot be given a CII rating, having no type that the CII covers.",
    expect.stringContaining("no CII reduction after 2030"),
  ]);
});

test("the rules need calendar years, and a type that the CII knows", () => {
  const draft = {
    years: years(1, 3),
    ships: [bulker("A", [], { type: "Yacht" })],
    rules: { euEts: true, fuelEu: false, minCii: "c" },
  };
  expect(() => parseRequest(draft)).toThrow(
    /ships\[0\]\.type: .*"Bulk carrier"[^]*rules\.euEts: .*years are 1 to 3[^]*rules\.minCii/,
  );
});

test("with a lowest rating, a tiny fleet gets the best of all the plans that reach it, or the best within reach", () => {
  const seen = { forced: 0, outOfReach: 0 };
  const check = (draft, minCii, ratios, euEts, fuelEu) => {
    const request = parseRequest({
      ...withRatings(draft, (v) => ratios[v]),
      rules: { minCii, euEts, fuelEu, ciiYearlyStep: 0.01 },
    });
    const unrated = { ...request, rules: { ...request.rules, minCii: undefined } };
    const unlimited = {
      ...unrated,
      minBalance: undefined,
      years: request.years.map(({ year, fuelPrice, carbonPrice }) => ({ year, fuelPrice, carbonPrice })),
    };
    // The best rating in reach is found here by trying every plan, and not as the solver or the audit finds it.
    const ratingsOf = ({ ships }) => ships.flatMap(({ cii = [] }) => cii.map(({ rating }) => rating));
    const all = everyPlan(unlimited).map(ratingsOf);
    const needed = all[0]?.map((_, i) => [minCii, all.map((ratings) => ratings[i]).sort()[0]].sort()[1]);
    const plans = everyPlan(unrated);
    const allowed = plans.filter((plan) => ratingsOf(plan).every((rating, i) => rating <= needed[i]));
    expect(plans.filter(({ installs }) => auditPlan(request, installs).breaches.length === 0)).toHaveLength(
      allowed.length,
    );

    const { status, npv } = solve(request);
    expect({ status, npv }).toEqual(
      allowed.length > 0
        ? { status: "optimal", npv: expect.closeTo(bestNpv(allowed), 2) }
        : { status: "infeasible", npv: null },
    );
    if (npv !== null && npv < bestNpv(plans) - 1) seen.forced++;
    if (needed?.some((rating) => rating > minCii)) seen.outOfReach++;
  };
  const ratios = fc.array(
    fc.integer({ min: 85, max: 130 }).map((points) => points / 100),
    { minLength: 4, maxLength: 4 },
  );
  fc.assert(fc.property(tinyFleet, fc.constantFrom("A", "B", "C", "D"), ratios, fc.boolean(), fc.boolean(), check), {
    seed: SEED,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 120),
  });
  expect(Math.min(seen.forced, seen.outOfReach)).toBeGreaterThan(10);
});

test("the rules and a ship's particulars are read from the sheets, and are off unless asked for", () => {
  const columns = [
    ["Vessel type", "Capesize"],
    ["Deadweight (t)", "180,000"],
    ["Distance sailed (km)", 92_600],
    ["LNG engine", "ME-GI"],
  ];
  const fleet = columns.reduce((rows, column) => withColumn(rows, ...column), FLEET);
  const settings = [
    ["Interest rate", 0.06],
    ["EU ETS", "Yes"],
    ["FuelEU", true],
    ["Euro rate", "1,1"],
    ["FuelEU price (EUR/t)", 200],
    ["Lowest CII rating", "c"],
    ["CII yearly step", "2%"],
  ];
  const read = (rows, options?) => readSheets({ Fleet: fleet, Prices: PRICES, Settings: rows }, options).request;
  expect(read(settings)).toMatchObject({
    interestRate: 0.06,
    rules: { euEts: true, fuelEu: true, eurRate: 1.1, fuelEuPrice: 200, minCii: "C", ciiYearlyStep: 0.02 },
  });
  expect(read(settings).ships[0]).toMatchObject({
    type: "Bulk carrier",
    dwt: 180_000,
    distanceNm: 50_000,
    lngEngine: "Diesel, slow speed",
  });
  expect(read(settings, { settings: { euEts: "off", minCii: "off" } }).rules).toEqual({
    fuelEu: true,
    eurRate: 1.1,
    fuelEuPrice: 200,
    ciiYearlyStep: 0.02,
  });
  expect(
    read([
      ["EU ETS", 0],
      ["FuelEU", null],
      ["Lowest CII rating", ""],
    ]).rules,
  ).toBeUndefined();
});
