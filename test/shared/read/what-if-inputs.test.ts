import { expect, test } from "vitest";
import { readOwnPlan } from "../../../shared/read/tables/own-plan";
import { planSpill } from "../../../shared/report/spills";
import { estimateVolatility } from "../../../shared/studies/risk/volatility";
import { underScenario } from "../../../shared/studies/scenarios/prices";
import { FLEET, PRICES, readSheets } from "../../support/sheets";
import { solve } from "../../support/solver";

const gridOf = (cells) => ({ sheet: "S", origin: { row: 0, column: 0 }, cells });

test.each([
  [["Year", "Low", "Base", "High"]],
  [["Year", "Fuel price (low case)", "Fuel price", "High fuel price, USD/t"]],
])("Low, Base and High side by side, under %j", (headings) => {
  const rows = [headings, [2027, 400, 560, 900], [2028, 420, 610, 950], ["Weight", "25%", 0.5, 0.25]];
  for (const cells of [rows, rows[0].map((_, c) => rows.map((row) => row[c]))]) {
    const { request, scenarios, faults, warnings } = readSheets({ A: FLEET, B: cells });
    expect([...faults, ...warnings]).toEqual([]);
    expect(request.years.map(({ fuelPrice }) => fuelPrice)).toEqual([560, 610]);
    expect(scenarios.map(({ name, weight, years }) => [name, weight, years[1]?.fuelPrice])).toEqual([
      ["Low", 0.25, 420],
      ["Base", 0.5, undefined],
      ["High", 0.25, 950],
    ]);
  }
});

test("a fuel with no column in a scenario moves in step, and low sulphur is no scenario", () => {
  const prices = [
    ["Year", "Fuel price", "Low sulphur fuel oil", "Fuel price High", "Carbon price High"],
    [2027, 500, 600, 750, 90],
  ];
  const { request, scenarios } = readSheets({ A: FLEET, B: prices });
  expect(scenarios.map(({ name }) => name)).toEqual(["Base", "High"]);
  expect(underScenario(request, scenarios[1]).years[0]).toMatchObject({
    fuelPrice: 750,
    fuelPrices: { VLSFO: 900 },
    carbonPrice: 90,
  });
});

test("a blank in a scenario's prices stops nothing, and is pointed out", () => {
  const B = [
    ["Year", "Base", "High"],
    [2027, 500, 700],
    [2028, 500, null],
  ];
  expect(readSheets({ A: FLEET, B })).toMatchObject({
    faults: [],
    warnings: [expect.stringMatching(/^B!C3: the High price is blank for 2028/)],
  });
});

test("an install matrix reads back as its plan, and a slip in it names the cell", () => {
  const { request } = readSheets({ A: FLEET, B: PRICES });
  const plan = solve(request);
  expect(plan.installs).not.toEqual([]);
  expect(readOwnPlan(gridOf(planSpill(request, plan)), request)).toEqual({ installs: plan.installs, faults: [] });
  const edited = [
    ["Ship", 2027, 2028],
    ["Aurora", 1, 1],
    ["Delphine", "x", "×"],
    ["Ghost", 1],
  ];
  expect(readOwnPlan(gridOf(edited), request).faults.map(({ text }) => text)).toEqual([
    "S!C2 (Aurora): Air lubrication is fitted in both 2027 and 2028. Clear one.",
    expect.stringMatching(/^S!B3 .*neither 1 nor blank/),
    "S!A4 (Ghost): this ship is not in the fleet.",
  ]);
});

// A price that grows by a fifth a year, in logs, moves by exactly that from any twelve months to the next.
const monthly = (date) =>
  Array.from({ length: 60 }, (_, m) => [
    date(2019 + Math.floor(m / 12), (m % 12) + 1),
    500,
    400 * Math.exp((0.2 * m) / 12),
  ]);

test.each([
  (year, month) => `${month}/15/${year}`,
  (year, month) => `01.${month}.${year}`,
  (year, month) => `${year}-${month}-03`,
  (year, month) => Date.UTC(year, month - 1, 9) / 864e5 + 25_569,
])("volatility comes from the column of the fleet's fuel, with dates of form %#", (date) => {
  const { request } = readSheets({ A: FLEET, B: PRICES });
  const estimate = estimateVolatility(
    gridOf([["Day", "Marine Gas Oil", "Intermediate Fuel Oil, 380cSt"], ...monthly(date)]),
    request,
  );
  expect(estimate).toEqual({
    of: "fuel",
    volatility: 0.2,
    source: '"Intermediate Fuel Oil, 380cSt" in S, 2019 to 2023',
  });
});

test("a yearly history serves, and a short one is refused", () => {
  expect(
    estimateVolatility(
      gridOf([
        ["Year", "Price"],
        [2020, 100],
        [2021, "$200"],
        [2022, 100],
      ]),
    ).volatility,
  ).toBe(0.693);
  expect(
    estimateVolatility(gridOf([["Date", "Price"], ...monthly((y, m) => `${y}-${m}-01`).slice(0, 20)])).fault.text,
  ).toMatch(/under 3 years/);
});
