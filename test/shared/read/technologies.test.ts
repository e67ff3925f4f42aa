import { expect, test } from "vitest";
import { FLEET, PRICES, readSheets, withColumn } from "../../support/sheets";

const SHIPS = [
  ["Ship", "Type", "Fuel (t/yr)"],
  ["Aurora", "Capesize", 9000],
  ["Borealis", "Handysize bulker", 5000],
  ["Calypso", "VLCC", 15_000],
];
const HEAD = ["Technology", "Applies to", "Saving", "Upfront cost", "Group", "Install year"];
const read = (rows, ships = SHIPS) => readSheets({ Fleet: ships, Prices: PRICES, Tech: [HEAD, ...rows] });
const savings = ({ request }) => request.ships.map(({ retrofits }) => retrofits.map(({ saving }) => saving));

test("the most specific row wins, in any order", () => {
  const rows = [
    ["Duct", "aurora", 0.04, 1e5],
    ["Duct", null, 0.01, 1e5],
    ["Duct", "Bulkers", 0.02, 1e5],
    ["duct", "Capesize", 0.03, 1e5],
  ];
  expect(savings(read(rows))).toEqual([[0.04], [0.02], [0.01]]);
  expect(savings(read(rows.slice(1).reverse()))).toEqual([[0.03], [0.02], [0.01]]);
});

test("a row may list ships, and a saving of 0 takes a ship out", () => {
  expect(
    savings(
      read([
        ["Sails", "Aurora, Tankers", 0.08, 1e5],
        ["Sails", "Calypso", 0],
      ]),
    ),
  ).toEqual([[0.08], [], []]);
});

test("the fleet's own figures for air lubrication come before the table's", () => {
  const { request } = read([["Bubbles", null, 0.04, 2e6, "Hull", 2028]], withColumn(SHIPS, "Saving", 0.06));
  expect(request.ships.slice(0, 2).map(({ retrofits }) => retrofits)).toEqual(
    [0.06, 0.04].map((saving) => [
      { technology: "Bubbles", saving, annualCost: 0, upfrontCost: 2e6, group: "hull", installYear: 2028 },
    ]),
  );
});

test("a ship's own running cost is not taken for the device's in silence", () => {
  const { warnings } = read([["Bubbles", null, 0.04, 2e6]], withColumn(SHIPS, "Opex", 3e6, 2e6, 4e6));
  expect(warnings).toEqual([expect.stringMatching(/^Fleet!D1: "Opex" is read as a cost of air lubrication/)]);
});

test("a misspelt ship, two rows for one ship and a year outside the plan are faults at their cells", () => {
  expect(read([["Duct", "Aurroa", 0.02, 1e5]]).faults).toEqual([
    expect.stringMatching(/^Tech!B2: "Aurroa" is no ship or type.*Is it Aurora/),
  ]);
  expect(
    read([
      ["Duct", null, 0.02, 1e5],
      ["Duct", "all", 0.03, 1e5],
    ]).faults,
  ).toEqual([expect.stringMatching(/^Tech!B3 .*Tech!A2 both apply/)]);
  expect(read([["Duct", null, 0.02, 1e5, null, 2040]]).faults).toEqual([
    expect.stringMatching(/^Tech!F2 \(Duct\): The install year, 2040, is outside/),
  ]);
});

const withSettings = (rows, options?) => readSheets({ Fleet: FLEET, Prices: PRICES, Settings: rows }, options);

test("settings are read by name, and a caller's value comes first", () => {
  const rows = [
    ["Setting", "Value", "Note"],
    ["Discount rate", "8 %", "WACC"],
    ["Lowest balance ($m)", -20],
    ["Time limit (s)", 10],
    ["Gap", "0.1%"],
  ];
  expect(withSettings(rows)).toMatchObject({
    warnings: [],
    request: { interestRate: 0.08, minBalance: -2e7, solver: { timeLimitSeconds: 10, gap: 0.001 } },
  });
  expect(withSettings(rows, { settings: { interestRate: 0.02 } }).request.interestRate).toBe(0.02);
  expect(
    withSettings([
      ["Interest rate", 8],
      ["Lowest balance", "none"],
    ]).request,
  ).toEqual({ ...withSettings([]).request, interestRate: 0.08 });
});

test("settings beside or under the fleet are found", () => {
  expect(readSheets({ A: [["Interest rate:", 0.07], [], ...FLEET], B: PRICES }).request).toMatchObject({
    interestRate: 0.07,
    ships: { length: 3 },
  });
  expect(readSheets({ A: [...FLEET, [], ["Interest rate", 0.07]], B: PRICES }).request).toMatchObject({
    interestRate: 0.07,
    ships: { length: 3 },
  });
});

test("a misspelt setting is asked about, and a bad value is a fault", () => {
  expect(
    withSettings([
      ["Interest rate", 0.08],
      ["Lowest balanse", -5],
    ]).faults,
  ).toEqual([expect.stringMatching(/^Settings!A2: .*read it as "Lowest balance"/)]);
  expect(withSettings([["Intrest rate", 0.08]]).faults).toEqual([
    expect.stringContaining('read it as "Interest rate"'),
  ]);
  expect(
    withSettings([
      ["Interest rate", "high"],
      ["Formulation", "fast"],
    ]).faults,
  ).toEqual([expect.stringMatching(/^Settings!B1: /), expect.stringMatching(/^Settings!B2: .*default or paper/)]);
});
