import { describe, expect, test } from "vitest";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { ciiScale, RATINGS } from "../../../shared/rules/cii";
import { energyOf, etsAllowances, fuelEuBill, fuelEuCost, fuelEuDeficit, ghgIntensity } from "../../../shared/rules/eu";

const [HFO, MGO] = [{ fuel: "HFO" }, { fuel: "MGO" }];

function audited(draft, ship, device) {
  const request = parseRequest({
    ...draft,
    ships: [{ name: "A", ...ship, retrofits: [{ technology: "Device", ...device }] }],
  });
  return auditPlan(request, [{ ship: "A", technology: "Device", year: request.years[0].year }]);
}

const auditedIn2025 = (rules, ship, device) =>
  audited({ rules, years: [{ year: 2025, fuelPrice: 0, carbonPrice: 71 }] }, ship, device).years[0];

test("a published payback calculator's example, with its days off hire", () => {
  const prices = Array.from({ length: 10 }, (_, t) => ({ year: t + 1, fuelPrice: 550 * 1.02 ** t, carbonPrice: 70 }));
  const { npv, years } = audited(
    { interestRate: 0.08, years: prices },
    { fuelTonnes: 7500, carbonShare: 0.5, dayRate: 20_000 },
    { saving: 0.05, upfrontCost: 400_000, annualCost: 5000, offHireDays: 3 },
  );
  // It gives 242,121 in the first year, a payback of 1.9 years and an NPV of about 1.28 million.
  expect(years[0]).toMatchObject({ spend: 460_000, cash: expect.closeTo(242_121.25, 2) });
  expect(1 + (years[0].spend - years[0].cash) / years[1].cash).toBeCloseTo(1.9, 1);
  expect(Math.round(npv)).toBe(1_277_282);
});

describe("the EU's rules", () => {
  test.each([
    ["HFO", 91.7442],
    ["VLSFO", 91.7442],
    ["LFO", 91.39244],
    ["MGO", 90.76745],
    ["LPG", 74.21065],
    ["Methanol", 103.15377],
  ])("%s has %d g/MJ from well to wake", (fuel, intensity) => {
    expect(ghgIntensity({ fuel })).toBeCloseTo(intensity, 5);
  });

  test.each([
    [undefined, 89.20293, 3.561],
    ["Otto, medium speed", 89.20293, 3.561],
    ["Otto, slow speed", 82.86808, 3.2079],
    ["Diesel, slow speed", 76.08074, 2.82959],
    ["Lean-burn spark", 86.94048, 3.43489],
  ])("LNG in the engine %s", (lngEngine, intensity, allowances) => {
    expect(ghgIntensity({ fuel: "LNG", lngEngine })).toBeCloseTo(intensity, 5);
    expect(etsAllowances({ fuel: "LNG", lngEngine }, 2026)).toBeCloseTo(allowances, 5);
  });

  test("the ETS phases in, and counts other gases from 2026", () => {
    expect([2023, 2024, 2025, 2026].map((year) => etsAllowances(HFO, year))).toEqual(
      [0, 0.4 * 3.114, 0.7 * 3.114, 3.1631].map((tonnes) => expect.closeTo(tonnes, 9)),
    );
    expect(200 * etsAllowances(MGO, 2026)).toBeCloseTo(651.02, 6);
  });

  test("FuelEU's penalty on a tonne", () => {
    const charges = (burner) =>
      [2024, 2025, 2029, 2030, 2034].map((year) =>
        Number(fuelEuBill({ fuelEu: true }, { ...burner, fuelTonnes: 1 }, { year }).toFixed(2)),
      );
    expect(charges(HFO)).toEqual([0, 62.21, 62.21, 156.43, 156.43]);
    expect(charges(MGO)).toEqual([0, 39.4, 39.4, 139.81, 139.81]);
    expect(charges({ fuel: "LPG" })).toEqual([0, 0, 0, 0, 0]);
  });

  test("FuelEU's published example: 12,000 t of HFO and 1,400 t of MDO in 2025", () => {
    const mix = { ...HFO, fuelTonnes: 12_000, otherFuels: { MGO: 1400 } };
    const { mj, intensity } = energyOf(mix);
    expect(mj).toBeCloseTo(545_780_000, 3);
    // The published 91.63722, 1,255.5232 t and 802,011 come from rounded steps.
    expect(intensity).toBeCloseTo(91.637213, 6);
    expect(fuelEuDeficit(intensity, mj, 2025)).toBeCloseTo(1255.5232, 2);
    expect(Math.round(fuelEuBill({ fuelEu: true }, mix, { year: 2025 }))).toBe(802_008);
    expect(Math.round(fuelEuCost(91.63722, mj, 2025))).toBe(802_011);
    expect(auditedIn2025({ fuelEu: true }, mix, { saving: 0.5 }).fuelEuSaving).toBeCloseTo(802_008 / 2, 0);
  });

  test("BetterSea's case study: 10,000 t of HFO in 2025, with allowances at 71", () => {
    const rules = { euEts: true, fuelEu: true, fuelEuPrice: 1 };
    const { carbonSaving, fuelEuSaving } = auditedIn2025(rules, { fuelTonnes: 10_000 }, { saving: 1 });
    expect([carbonSaving, fuelEuSaving].map(Math.round)).toEqual([1_547_658, 975]);
  });

  // (1 − reward) × 91.7442 g/MJ × 405 million MJ × 200 euros a tonne
  test.each([
    [0.99, 74_313],
    [0.97, 222_938],
    [0.95, 371_564],
  ])("a wind reward of %d on 10,000 t of HFO is worth %d, where a surplus is sold", (windReward, euros) => {
    const worth = (sellSurplus) =>
      auditedIn2025({ fuelEu: true, fuelEuPrice: 200, sellSurplus }, { fuelTonnes: 10_000 }, { saving: 0, windReward })
        .fuelEuSaving;
    expect(Math.round(worth(true))).toBe(euros);
    // Otherwise it can only clear the deficit of 974.996 t.
    expect(Math.round(worth(false))).toBe(Math.min(euros, 194_999));
  });

  test.each([
    [{ fuel: "LNG", lngEngine: "Diesel, slow speed" }, -130],
    [{ fuel: "LPG" }, -139],
  ])("saving a tonne of %o forfeits its saleable surplus, at 200 euros", (burner, euros) => {
    const saved = (rules) =>
      auditedIn2025({ fuelEu: true, ...rules }, { ...burner, fuelTonnes: 10 }, { saving: 0.1 }).fuelEuSaving;
    expect(Math.round(saved({ fuelEuPrice: 200, sellSurplus: true }))).toBe(euros);
    expect([saved({ fuelEuPrice: 200 }), saved({ sellSurplus: true })]).toEqual([0, 0]);
  });

  test.each([
    [2035, 0.145],
    [2040, 0.31],
    [2045, 0.62],
    [2050, 0.8],
  ])("a pool price in %d is paid on the deficit, and converted", (year, reduction) => {
    const deficitTonnes = ((91.7442 - 91.16 * (1 - reduction)) * 40_500) / 1e6;
    expect(
      fuelEuBill({ fuelEu: true, fuelEuPrice: 200, eurRate: 1.1 }, { ...HFO, fuelTonnes: 1 }, { year }),
    ).toBeCloseTo(220 * deficitTonnes, 3);
  });
});

describe("the CII", () => {
  const scaleOf = (type, size, step?) =>
    ciiScale({ type, dwt: size, gt: size, distanceNm: 50_000, fuel: "HFO", fuelTonnes: 3000 }, step);

  test("the whole chain, for a bulk carrier of 50,000 DWT in 2026", () => {
    const { attained, required, grade } = scaleOf("Bulk carrier", 50_000);
    expect(attained(3000)).toBeCloseTo(3.7368, 4);
    expect(required(2026)).toBeCloseTo(5.0451, 4);
    expect(RATINGS[grade(attained(3000), required(2026))]).toBe("A");
  });

  test("the guideline's example: with 10 required, the boundaries are 8.6, 9.4, 10.6 and 11.8", () => {
    const ratings = [8.59, 8.6, 9, 9.39, 9.4, 10.59, 10.6, 11.79, 11.8].map(
      (attained) => RATINGS[scaleOf("Bulk carrier", 1).grade(attained, 10)],
    );
    expect(ratings.join("")).toBe("ABBBCCDDE");
  });

  // Type, size, and the reference line and boundaries that hold there.
  test.each([
    ["Bulk carrier", 278_999, 4745 * 278_999 ** -0.622, [0.86, 0.94, 1.06, 1.18]],
    ["Bulk carrier", 400_000, 4745 * 279_000 ** -0.622, [0.86, 0.94, 1.06, 1.18]],
    ["Gas carrier", 64_999, 8104 * 64_999 ** -0.639, [0.85, 0.95, 1.06, 1.25]],
    ["Gas carrier", 65_000, 14405e7 * 65_000 ** -2.071, [0.81, 0.91, 1.12, 1.44]],
    ["Tanker", 100_000, 5247 * 100_000 ** -0.61, [0.82, 0.93, 1.08, 1.28]],
    ["Container ship", 100_000, 1984 * 100_000 ** -0.489, [0.83, 0.94, 1.07, 1.19]],
    ["General cargo", 19_999, 588 * 19_999 ** -0.3885, [0.83, 0.94, 1.06, 1.19]],
    ["General cargo", 20_000, 31_948 * 20_000 ** -0.792, [0.83, 0.94, 1.06, 1.19]],
    ["Refrigerated cargo", 12_000, 4600 * 12_000 ** -0.557, [0.78, 0.91, 1.07, 1.2]],
    ["Combination carrier", 80_000, 5119 * 80_000 ** -0.622, [0.87, 0.96, 1.06, 1.14]],
    ["LNG carrier", 30_000, 14779e10 * 65_000 ** -2.673, [0.78, 0.92, 1.1, 1.37]],
    ["LNG carrier", 64_999, 14779e10 * 65_000 ** -2.673, [0.78, 0.92, 1.1, 1.37]],
    ["LNG carrier", 65_000, 14479e10 * 65_000 ** -2.673, [0.78, 0.92, 1.1, 1.37]],
    ["LNG carrier", 99_999, 14479e10 * 99_999 ** -2.673, [0.78, 0.92, 1.1, 1.37]],
    ["LNG carrier", 100_000, 9.827, [0.89, 0.98, 1.06, 1.13]],
    ["Vehicle carrier", 29_999, 330 * 29_999 ** -0.329, [0.86, 0.94, 1.06, 1.16]],
    ["Vehicle carrier", 30_000, 3627 * 30_000 ** -0.59, [0.86, 0.94, 1.06, 1.16]],
    ["Vehicle carrier", 57_701, 3627 * 57_700 ** -0.59, [0.86, 0.94, 1.06, 1.16]],
    ["Ro-ro cargo", 30_000, 1967 * 30_000 ** -0.485, [0.76, 0.89, 1.08, 1.27]],
    ["Ro-ro passenger", 30_000, 2023 * 30_000 ** -0.46, [0.76, 0.92, 1.14, 1.3]],
    ["High-speed ro-ro passenger", 8000, 4196 * 8000 ** -0.46, [0.76, 0.92, 1.14, 1.3]],
    ["Cruise ship", 90_000, 930 * 90_000 ** -0.383, [0.87, 0.95, 1.06, 1.16]],
  ])("%s of %d", (type, size, reference, boundaries) => {
    const { attained, required, grade } = scaleOf(type, size);
    expect(required(2023)).toBeCloseTo(0.95 * reference, 9);
    expect(attained(3000)).toBeCloseTo((3000 * 3.114e6) / (size * 50_000), 9);
    expect(boundaries.flatMap((boundary) => [grade(boundary - 1e-6, 1), grade(boundary, 1)])).toEqual([
      0, 1, 1, 2, 2, 3, 3, 4,
    ]);
  });

  test("the reduction follows the years, and is held after 2030 unless a step is given", () => {
    const reductions = (step) =>
      Array.from({ length: 10 }, (_, t) =>
        Number((100 - (100 * scaleOf("LNG carrier", 1e5, step).required(2023 + t)) / 9.827).toFixed(6)),
      );
    expect(reductions()).toEqual([5, 7, 9, 11, 13.625, 16.25, 18.875, 21.5, 21.5, 21.5]);
    expect(reductions(0.02).slice(-3)).toEqual([21.5, 23.5, 25.5]);
  });

  test("ro-ro, vehicle and cruise ships are rated by GT, and the rest by DWT", () => {
    const rated = (type, sizes) =>
      ciiScale({ type, ...sizes, distanceNm: 1, fuel: "HFO", fuelTonnes: 1 }) !== undefined;
    expect(
      ["Vehicle carrier", "Ro-ro cargo", "Cruise ship", "Tanker"].map((type) => [
        rated(type, { gt: 1 }),
        rated(type, { dwt: 1 }),
      ]),
    ).toEqual([
      [true, false],
      [true, false],
      [true, false],
      [false, true],
    ]);
  });
});
