import { describe, expect, test } from "vitest";
import { parseNumberText } from "../../../shared/read/cells/number-text";
import { fuelNamed, shipTypeNamed } from "../../../shared/read/cells/trade-names";
import { yearOf } from "../../../shared/read/cells/year-text";
import { FLEET, PRICES, readSheets, replacing, withColumn } from "../../support/sheets";

const read = (fleet, prices = PRICES, options?) => readSheets({ Fleet: fleet, Prices: prices }, options);
const [FUEL, SAVING, COST] = [1, 2, 3];

test.each([
  ["1,234,567.8", 1_234_567.8],
  ["1.234.567,8", 1_234_567.8],
  ["1\u202f234\u00a0567,8", 1_234_567.8],
  ["1’234’567.8", 1_234_567.8],
  ["12,34,567", 1_234_567],
  [" $   400,000.00 ", 400_000],
  ["400 000 kr", 400_000],
  ["kr. 400.000,00", 400_000],
  ["(250)", -250],
  ["−4.5", -4.5],
  ["250-", -250],
  [" $ -   ", 0],
  ["1.2E+06", 1.2e6],
  ["0,045", 0.045],
  [".5", 0.5],
  ["'007", 7],
  ["400000*", 400_000],
  ["7600²", 7600],
  ["１２００", 1200],
])("%j is %d", (text, value) => expect(parseNumberText(text).value).toEqual({ ".": value, ",": value }));

test.each(["tbc", "1,2,3", "12-15", "5 or 6", "<5", "~400", "1.2.2027", "12 34", "4%-6%", "0x10"])(
  "%j is no number",
  (text) => {
    expect(parseNumberText(text)).toBeUndefined();
  },
);

test.each([
  2029,
  "2029",
  "2,029",
  "2029.0",
  "FY2029",
  "FY 29",
  "2029E",
  "Q2 2029",
  "Mar 2029",
  "Mar-29",
  "15.03.2029",
  "3/15/29",
  "2029-03-15T00:00:00Z",
  "2029/30",
  47_192,
  "47192",
  "2029年",
])("%j is the year 2029", (cell) => {
  expect(yearOf(cell)).toBe(2029);
});

test.each(["2027-2030", "after 2030", "2030+", "1905/07/24", "24 Jul 1905", 2029.5, "soon", -3, 5000])(
  "%j is no year",
  (cell) => expect(yearOf(cell)).toBeUndefined(),
);

test("dates may count from 1904", () => expect(yearOf(47_192 - 1462, true)).toBe(2029));

test("fuels and types go by their trade names", () => {
  const fuels = [
    "IFO 380",
    "HSFO",
    "heavy fuel oil",
    "VLSFO 0.5%",
    "LSMGO",
    "Marine Gas Oil",
    "mdo",
    "lng",
    "MeOH",
    "HFO/MGO",
    "bio-LNG",
    "e-methanol",
    "Ammonia",
  ];
  expect(fuels.map(fuelNamed)).toEqual([
    "HFO",
    "HFO",
    "HFO",
    "VLSFO",
    "MGO",
    "MGO",
    "MGO",
    "LNG",
    "Methanol",
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  const types = [
    "Bulkers",
    "Capesize",
    "VLCC",
    "Chemical tanker",
    "LPG tanker",
    "LNG carrier",
    "PCTC",
    "Ro-pax ship",
    "RoRo",
    "Container/ro-ro cargo ship",
    "Reefer",
    "Panamax",
  ];
  expect(types.map((text) => shipTypeNamed(text)?.type)).toEqual([
    "Bulk carrier",
    "Bulk carrier",
    "Tanker",
    "Tanker",
    "Gas carrier",
    "LNG carrier",
    "Vehicle carrier",
    "Ro-ro passenger",
    "Ro-ro cargo",
    "Ro-ro cargo",
    "Refrigerated cargo",
    undefined,
  ]);
});

describe("what could be misread is a fault that names the cell", () => {
  test.each([
    [
      replacing(FLEET, SAVING, undefined, 1.5),
      /^Fleet!C2 \(Aurora\): saving is 150%\. Enter a share between 0% and 100%\.$/,
    ],
    [replacing(FLEET, SAVING, undefined, 5, 4.5, 0.04), /^Fleet!C4 .*could mean 0\.04% or 4%/],
    [replacing(FLEET, SAVING, "Saving (%)", 0.5, 0.8, 1), /^Fleet!C2 .*could mean 0\.5% or 50%/],
    [replacing(FLEET, FUEL, undefined, "12.500"), /^Fleet!B2 .*could mean 12\.5 or 12500/],
    [replacing(FLEET, FUEL, undefined, "#N/A"), /^Fleet!B2 .*the error #N\/A/],
    [replacing(FLEET, SAVING, undefined, "inf"), /^Fleet!C2 .*Enter a number/],
    [replacing(FLEET, FUEL, undefined, true), /^Fleet!B2 .*Enter a number/],
    [replacing(FLEET, FUEL, undefined, "12500 m3"), /^Fleet!B2/],
    [replacing(FLEET, FUEL, "Fuel (t/day)"), /^Fleet!B1: .*cannot be converted.*tonnes a year/],
    [replacing(FLEET, FUEL, "Fuel (USD)"), /^Fleet!B1: .*cannot be converted/],
    [replacing(FLEET, SAVING, "Saving (USD)"), /^Fleet!C1: .*cannot be converted/],
    [replacing(FLEET, COST, "Opex per month"), /^Fleet!D1: .*cannot be converted/],
    [replacing(FLEET, COST, "Cost"), /^Fleet!D1: is "Cost" paid once or every year/],
    [replacing(FLEET, FUEL, "Xyz"), /^Fleet!B1: what is "Xyz"\? Proposed: read it as "Fuel"/],
    [[["All costs in USD '000"], [], ...FLEET], /^Fleet!A1: "All costs in USD '000" speaks of a scale/],
    [[...FLEET, [], ["* in thousands"]], /^Fleet!A6: .*speaks of a scale/],
    [withColumn(FLEET, "Device", "Bubbles", "Sails"), /^Fleet!E4: this row has figures but no technology/],
    [withColumn(FLEET, "Fuel type", "Coal"), /^Fleet!E2 .*"Coal"\. Enter .*HFO/],
    [withColumn(FLEET, "Upfrnt cost", 1e6), /^Fleet!E1: .*read it as "Upfront cost"/],
    [replacing(FLEET, COST, undefined, 0.4, 0.31, 0.25), /^Fleet!D2: every annual cost .* too small/],
    [withColumn(FLEET, "Next dock", 3), /^Fleet!E2 \(Aurora\): 3 is not counted like the plan's years/],
    [
      withColumn(FLEET, "Consumption 2025", 1, 2, 3),
      /"Fuel \(t\/yr\)" \(B1\) and "Consumption 2025" \(E1\) could each be the Fuel column/,
    ],
  ])("fleet %#", (fleet, fault) => expect(read(fleet).faults[0]).toMatch(fault));

  test.each([
    [replacing(PRICES, 1, undefined, 560, 610, null), /^Prices!B4 \(2029\): there is no fuel price/],
    [replacing(PRICES, 0, undefined, 2027, 2027, 2028), /^Prices!B3: 2027 stands twice/],
    [replacing(PRICES, 0, undefined, 2027, 2028, 2030), /^Prices!A4: there are no prices for 2029/],
    [replacing(PRICES, 0, undefined, 2027, null), /^Prices!A3: this row has prices but no year/],
    [replacing(PRICES, 1, "Fuel price ($/bbl)"), /^Prices!B1: .*cannot be converted/],
    [replacing(PRICES, 1, "LNG price"), /^Prices!.2 \(2027\): .*no price for HFO/],
    [withColumn(PRICES, "Bugdet", 1e6), /^Prices!C1: .*read it as "Budget"/],
    [withColumn(PRICES, "Drydock availability", 2), /^Prices!C1: .*read it as "Yard slots"/],
    [withColumn(PRICES, "Yard slots", 1.5), /^Prices!C2 .*whole number/],
    [withColumn(PRICES, "Budget", 5e6, "N/A"), /^Prices!C3 .*"none" for no limit/],
  ])("prices %#", (prices, fault) => expect(read(FLEET, prices).faults[0]).toMatch(fault));
});

describe("what may be a slip is a warning", () => {
  test.each([
    [FLEET, withColumn(PRICES, "Emissions target", 9e4), /"Emissions target" is not read[^"]*$/],
    [FLEET, withColumn(PRICES, "Budget", 1e6, null, "none"), /^Prices!C3: budget is blank or 0 for 2028/],
    [FLEET, withColumn(PRICES, "Discount rate", 0.08), /^Prices!C1: .*one "Interest rate" for the whole plan/],
    [withColumn(FLEET, "Budget", 1e6), PRICES, /give it in the Prices table/],
    [replacing(FLEET, FUEL, undefined, 12.5, 8.2, 3.1), PRICES, /Fuel \(kt\)/],
    [replacing(FLEET, COST, "Annual cost (wan)"), PRICES, /with no regard to "wan"/],
  ])("%#", (fleet, prices, warning) => {
    expect(read(fleet, prices)).toMatchObject({ faults: [], warnings: [expect.stringMatching(warning)] });
  });
});

test("limits: blank is 0, none is no limit, a column of blanks is unused, and a cap of 0 is blank", () => {
  const prices = withColumn(
    withColumn(withColumn(PRICES, "Budget ($m)", 2, 0, "none"), "Yard slots", null, null, ""),
    "CO2 cap (Mt)",
    0.07,
    0,
    0,
  );
  expect(read(FLEET, prices).request.years.map(({ budget, yardSlots, co2Cap }) => [budget, yardSlots, co2Cap])).toEqual(
    [
      [2e6, undefined, 70_000],
      [0, undefined, undefined],
      [undefined, undefined, undefined],
    ],
  );
});

test("a price for each fuel, and a column called Fuel that names it", () => {
  const prices = [
    ["Year", "HFO", "Price of MGO (USD/mt)", "LNG price"],
    [2027, 500, 800, null],
  ];
  const { request } = read(withColumn(FLEET, "Fuel", "HSFO", "Gasoil", "hfo"), prices);
  expect(request.years[0].fuelPrices).toEqual({ HFO: 500, MGO: 800 });
  expect(request.ships.map(({ fuel }) => fuel)).toEqual(["HFO", "MGO", "HFO"]);
});

test("the planner's mapping settles a question, names an unknown column and sets a unit", () => {
  const fleet = withColumn(replacing(FLEET, COST, "Miete", 400, 310, 250), "Fuel 2026 (kt)", 1, 2, 3);
  const mapping = { fleet: { "fuel 2026 (kt)": "Fuel", Miete: "Annual cost (thousands)" } };
  expect(read(fleet, PRICES, { mapping }).request.ships[0]).toMatchObject({
    fuelTonnes: 1000,
    retrofits: [{ annualCost: 400_000 }],
  });
  const ignoring = {
    fleet: { Miete: "Annual cost (thousands)", "Fuel 2026 (kt)": "ignore", Saving: "Saving (% points)" },
  };
  expect(read(fleet, PRICES, { mapping: ignoring }).request.ships[0]).toMatchObject({
    fuelTonnes: 12_500,
    retrofits: [{ saving: 0.0005 }],
  });
});
