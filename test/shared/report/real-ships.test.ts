import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { summary } from "../../../cli/terminal/summary";
import { auditPlan } from "../../../shared/audit/audit";
import { parseRequest } from "../../../shared/contract/parse-request";
import { readOwnPlan } from "../../../shared/read/tables/own-plan";
import { assumptionsOf } from "../../../shared/report/figures/assumptions";
import { coverOf } from "../../../shared/report/figures/cii-cover";
import { ciiSheet, ciiSpill } from "../../../shared/report/sheets/cii-sheet";
import { decisionInWords, paybackYear } from "../../../shared/report/figures/headlines";
import { isFormula, shownValue } from "../../../shared/report/layout/layout";
import { planReport } from "../../../shared/report/report";
import { cashSpill, planSpill } from "../../../shared/report/spills";
import { whySheet } from "../../../shared/report/sheets/why-sheet";
import { comparisons, differences } from "../../../shared/studies/check/report";
import { agreementInWords, scenariosReport } from "../../../shared/studies/scenarios/report";
import { calculate } from "../../support/calculate";
import { planWith, REAL_FLEET } from "../../support/real-fleet";

const cellsOf = ({ rows }) => rows.map((row) => row.map(shownValue));
const rowOf = (rows, label) => rows.find(([first]) => first === label);
const fitted = (ship, technology, ...years) => years.map((year) => ({ ship, technology, year }));

function sheetsOf(request, plan) {
  const { sheets } = planReport(request, plan);
  return ["Summary", "Plan", "Cash flow", "Orders"].map((wanted) => sheets.find(({ name }) => name === wanted));
}

const CASES = JSON.parse(readFileSync("test/cases/real-ships.json", "utf8")).filter((each) => each.expect.installs);

test.each(CASES)(
  "$about: the formulas come to the NPV, and the matrix reads back",
  ({ request: draft, expect: known }) => {
    const request = parseRequest(draft);
    const plan = planWith(request, known.installs);
    const sheets = sheetsOf(request, plan);
    for (const { name, rows } of sheets)
      for (const cell of rows.flat().filter(isFormula))
        expect(calculate(sheets, name, cell)).toBeCloseTo(cell.value, 2);
    expect(calculate(sheets, "Summary", sheets[0].rows[3][1])).toBeCloseTo(known.npv, 1);
    const { installs, faults } = readOwnPlan(
      { sheet: "Plan", origin: { row: 0, column: 0 }, cells: cellsOf(sheets[1]) },
      request,
    );
    expect(faults).toEqual([]);
    expect(installs).toHaveLength(known.installs.length);
    expect(installs).toEqual(expect.arrayContaining(known.installs));
  },
);

describe("a plan with renewals, years after it and a CII price", () => {
  // The drives lapse after 2030, so their second fitting is no renewal.
  const installs = [...fitted("Alder", "Coating", 2027, 2032, 2037), ...fitted("Alder", "Drives", 2027, 2033)];
  const plan = planWith(REAL_FLEET, installs);
  const [summaryRows, planRows] = sheetsOf(REAL_FLEET, plan).map(cellsOf);
  const marksIn = (row) =>
    row
      .slice(3, 17)
      .map((mark) => mark || "_")
      .join("");

  test("renewals are marked and counted apart, but stay 1s in the formula", () => {
    expect(decisionInWords(REAL_FLEET, plan)).toBe("Fit 3 devices on 1 of 3 ships, with 2 renewals");
    expect([planRows[5], planRows[7]].map(marksIn)).toEqual(["1____R____R___", "1_____1_______"]);
    expect(planSpill(REAL_FLEET, plan)[1].slice(2, -1).join("")).toBe("10000100001000");
    expect(summary(REAL_FLEET, plan, "")).toMatch(/2027 Coating, 2027 Drives, 2033 Drives, 2 renewals/);
  });

  test("the value after the plan is a line of its own, after the released ones", () => {
    expect(plan.residualValue).toBeGreaterThan(0);
    expect(summaryRows[12].slice(0, 2)).toEqual(["Value after the plan", plan.residualValue]);
    const spill = cashSpill(REAL_FLEET, plan);
    const [total, after, npv] = spill.slice(-3).map((row) => row[spill[0].indexOf("Present value")]);
    expect([total + after, npv]).toEqual([expect.closeTo(plan.npv, 2), plan.npv]);
    // A global price is in the saving too, so the EU ETS cannot name it.
    expect([spill[0][3], spill[0].at(-1)]).toEqual(["Saved on carbon", "Saved on CII"]);
  });

  test("without those fields, the formulas spill no further than they did", () => {
    const request = { ...REAL_FLEET, tailYears: undefined, rules: { minCii: "C" } };
    const [cash, cii] = [cashSpill, ciiSpill].map((spill) => spill(request, planWith(request, installs)));
    expect([cash[0].at(-1), cash.at(-1)[0], cii[0].at(-1)]).toEqual(["CO2 cap (t)", "Total", "Rating"]);
  });

  test("a device fitted afloat pays back, though it takes no yard slot", () => {
    // Fitted in September, it earns too little in its first year.
    expect(paybackYear(planWith(REAL_FLEET, fitted("Alder", "Drives", 2037)))).toBe(2038);
  });

  test("ratings and tonnes short stand under their own years, past a year with no rating", () => {
    const rows = cellsOf(ciiSheet(REAL_FLEET, plan)[0]).filter(([first]) => first === "Birch");
    const byYear = (field) =>
      REAL_FLEET.years.map(({ year }) => plan.ships[1].cii.find((each) => each.year === year)?.[field] ?? null);
    expect(byYear("short").slice(3, 6)).toEqual([expect.any(Number), null, expect.any(Number)]);
    expect(rows.slice(0, 2).map((row) => row.slice(2))).toEqual([byYear("ratingWithout"), byYear("shortWithout")]);
  });

  test("the assumptions name every field in use", () => {
    expect(Object.fromEntries(assumptionsOf(REAL_FLEET))).toMatchObject({
      Years: expect.stringContaining("6 more years"),
      Fleet: expect.stringMatching(/burning 21,300 t.*change later for 1 ship.*docking month/),
      "Devices and their savings": expect.stringMatching(/Coating \(5% of propulsion fuel\).*takes 80%/),
      "Fuel price a tonne": "HFO 560; MGO 820; LNG 700.",
      "Carbon price a tonne": "80 to 132, on each ship's EU share. A global price of 0 to 40, on all CO2.",
      Regulation: expect.stringMatching(/200 to 230 euros.*surplus is sold.*Rotor sails \(0.97\).*or else 250/),
      "Fitting and renewal": expect.stringMatching(/Coating \(5 years\).*afloat.*\(2029\).*\(6 days\)/),
    });
  });

  test("plans that differ only in a renewal are told apart", () => {
    const own = installs.filter(({ year }) => year !== 2037);
    const [study, result] = [
      { request: REAL_FLEET, installs: own },
      { ...planWith(REAL_FLEET, own), best: plan },
    ];
    expect(differences(study, result)).toEqual([["Alder", "Coating", "2027, R 2032", "2027, R 2032, R 2037"]]);
    expect(rowOf(comparisons(study, result), "Renewals")).toEqual(["Renewals", 1, 2, true]);

    const plans = [own, installs].map((each) => ({
      goal: "expected",
      installs: each,
      npvs: [1],
      warnings: [],
      withinLimits: [],
    }));
    const compared = { scenarios: [{ name: "Base", weight: 1 }], plans, agreed: own };
    expect(agreementInWords(study, compared)).toBe("All plans agree on 3 installs and 1 renewal");
    expect(cellsOf(scenariosReport(study, compared).sheets[1]).slice(-2)).toEqual([
      ["Alder", "Drives", "Yes", "2027, 2033", "2027, 2033"],
      ["Alder", "Coating", null, "2027, R 2032", "2027, R 2032, R 2037"],
    ]);
  });
});

describe("what would cover a shortfall", () => {
  const ship = { fuel: "HFO", fuelTonnes: 10_000 };
  const cutBy = (share, more = {}) =>
    coverOf({ ...ship, ...more }, { year: 2030, short: share * 0.9 * 31_140, attained: 9, attainedWithout: 10 });

  test("10% slower cuts the CII by 13%, and each 1% of biofuel by 0.806%", () => {
    expect(cutBy(1 - 0.7832 / 0.9).slowdown).toBeCloseTo(0.1, 9);
    expect(cutBy(0.0806).blend).toBeCloseTo(0.1, 3);
  });

  test("it says when a remedy is not enough", () => {
    expect(cutBy(0.9)).toEqual({ blend: ">100%", slowdown: ">30%" });
    expect([0, 0.3].map((propulsionShare) => cutBy(0.01, { propulsionShare }).slowdown)).toEqual([">30%", ">30%"]);
  });

  test("a ship that slows by that much is audited as no longer short", () => {
    const [alder] = REAL_FLEET.ships;
    const ratedIn2040 = (each) => auditPlan({ ...REAL_FLEET, ships: [each] }, []).ships[0].cii.at(-1);
    const shortAt = (speed) => {
      const fuel = 0.8 * speed ** 3 + 0.2;
      return ratedIn2040({
        ...alder,
        fuelTonnes: 6000 * fuel,
        otherFuels: { MGO: 500 * fuel },
        distanceNm: 60_000 * speed,
      }).short;
    };
    const { slowdown } = coverOf(alder, ratedIn2040(alder));
    expect(shortAt(1 - slowdown)).toBeCloseTo(0, 4);
    expect(shortAt(1.001 - slowdown)).toBeGreaterThan(1);
  });
});

test("the terminal lists a ship's devices by year, and counts the yard visits that it has no room for", () => {
  const installs = [
    ...fitted("Alder", "Coating", 2032, 2037),
    ...fitted("Alder", "Drives", 2027),
    ...fitted("Cedar", "Coating", 2028, 2033, 2038),
    ...fitted("Birch", "Coating", 2029),
    ...fitted("Birch", "Rotor sails", 2029),
  ];
  const request = { ...REAL_FLEET, ships: REAL_FLEET.ships.map((ship) => ({ ...ship, extraDockCost: 0 })) };
  const text = summary(request, planWith(request, [...installs, ...fitted("Alder", "Rotor sails", 2033)]), "");
  expect(text).toContain("1 in 2028, 1 in 2029, 1 in 2032 and 4 later");
  expect(text).toContain("2027 Drives, 2032 Coating, 2033 Rotor sails, 1 renewal");
});

test("a reason that runs to further lines has a row deep enough for it", () => {
  const retrofits = [{ technology: "Duct", saving: 0.1, upfrontCost: 50_000 }];
  const request = parseRequest({
    years: [{ year: 2027, fuelPrice: 1000 }],
    ships: [1, 0.2].map((ownerShare) => ({ name: `At ${ownerShare}`, fuelTonnes: 1000, ownerShare, retrofits })),
  });
  const { rows, rowHeights } = whySheet(request, planWith(request, fitted("At 1", "Duct", 2027)));
  expect(rows[5][5]).toContain("charterer");
  expect(rowHeights.filter(({ row }) => row > 3)).toEqual([{ row: 5, points: 45 }]);
});
