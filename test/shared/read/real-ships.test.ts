import { describe, expect, test } from "vitest";
import { requestWarnings } from "../../../shared/audit/warnings";
import { shipIn } from "../../../shared/contract/changes";
import { FIELDS } from "../../../shared/read/fields/by-table";
import { fieldNamed } from "../../../shared/read/fields/guess";
import { readPriceHistory } from "../../../shared/read/tables/price-history";
import { PRICES, readSheets, rows } from "../../support/sheets";

const beside = (base, text) => rows(text).map((row, r) => [...base[Math.min(r, 1)], ...row]);
const SHIP = rows("Ship|Fuel (t/yr)|Saving|Annual cost;A|9000|0.05|100000");
const DEVICE = rows("Technology|Saving|Upfront cost;Coating|0.05|200000");
const fleet = (text) => ({ Fleet: beside(SHIP, text) });
const device = (text) => ({ Technologies: beside(DEVICE, text) });
const prices = (text) => ({ Prices: beside(PRICES, text) });
const settings = (text) => ({ Settings: rows(text) });
const changes = (text) => ({ Later: rows(text) });
const byFuel = (text) => ({ Fleet: rows(text), Technologies: DEVICE });
const read = (sheets) => readSheets({ Fleet: SHIP, Prices: PRICES, ...sheets });
const serial = (year, month) => Date.UTC(year, month - 1, 15) / 864e5 + 25_569;
const MONTHS_ON = settings("Count from the docking month|on");

function clean(sheets) {
  const { request, faults, warnings } = read(sheets);
  expect([...faults, ...warnings]).toEqual([]);
  return request;
}

test("every field's label heads that field, so that any column can be mapped to it", () => {
  for (const [kind, fields] of Object.entries(FIELDS))
    for (const [key, { label }] of Object.entries(fields))
      expect([kind, fieldNamed(kind, label)?.key]).toEqual([kind, key]);
});

describe("plain headings", () => {
  test("a device", () => {
    const { ships } = clean({
      ...fleet("Day rate (USD/day)|Propulsion share|Dock month;22000|75%|Sept"),
      ...device(
        "Saves on|Life (years)|Renewal cost|Fitted afloat|Days off hire|Earliest year|Wind reward;Propulsion|5|150000|Yes|3|2028|97%",
      ),
    });
    expect(ships[0]).toMatchObject({ dayRate: 22_000, propulsionShare: 0.75, dockMonth: 9 });
    expect(ships[0].retrofits[1]).toEqual({
      ...{ technology: "Coating", saving: 0.05, upfrontCost: 200_000, annualCost: 0, savesOn: "propulsion", life: 5 },
      ...{ renewalCost: 150_000, afloat: true, offHireDays: 3, earliestYear: 2028, windReward: 0.97 },
    });
  });

  test("air lubrication in the fleet", () => {
    const { ships } = clean(fleet("Device life|Device days off hire|Day rate|Fitted afloat;10|4|20000|no"));
    expect(ships[0].retrofits[0]).toMatchObject({ life: 10, offHireDays: 4, afloat: false });
  });

  test.each([
    ["", undefined],
    ["N/A", undefined],
    ["-", undefined],
    ["0", 0],
    ["０", 0],
    ["none", 0],
  ])("a renewal cost and a propulsion share of %j are %j", (cell, value) => {
    const [ship] = clean({ ...fleet(`Propulsion share;${cell}`), ...device(`Life|Renewal cost;5|${cell}`) }).ships;
    expect([ship.propulsionShare, ship.retrofits[1].renewalCost]).toEqual([value, value]);
  });

  test("settings and prices by year", () => {
    const request = clean({
      ...prices("FuelEU price (EUR/t)|Global carbon price (USD/t);210|100"),
      ...settings("FuelEU|on;Sell FuelEU surplus|yes;CII price (USD/t)|250;Years after the plan|10;Currency|US$"),
    });
    expect(request).toMatchObject({ tailYears: 10, currency: "US$", rules: { ciiPrice: 250, sellSurplus: true } });
    expect(request.years).toEqual([
      { year: 2027, fuelPrice: 560, carbonPrice: 0, fuelEuPrice: 210, globalCarbonPrice: 100 },
    ]);
  });

  test("0 years after the plan are said on purpose, which answers the question of a short outlook", () => {
    const lasting = fleet("Upfront cost;1900000");
    expect(read(lasting).review.questions).toMatchObject([{ id: "Years after the plan", stops: false, isOptIn: true }]);
    expect(read({ ...lasting, ...settings("Years after the plan|0") }).review.questions).toEqual([]);
  });

  test.each([device("Days off hire;3"), device("Renewal cost;90000"), prices("FuelEU price;200")])(
    "a figure that can do nothing alone is warned of once, with the plan %#",
    (sheets) => expect(requestWarnings(clean(sheets))).toHaveLength(1),
  );

  test("the FuelEU and global prices have no history and no scenario's weight", () => {
    const cells = rows("Year|FuelEU price|Global carbon price|Fuel price|High;2027|200|90|500|700;Weight|9|9|0.7|0.3");
    const { scenarios } = read({ Prices: cells });
    expect(scenarios.map(({ weight }) => weight)).toEqual([0.7, 0.3]);
    expect(readPriceHistory({ sheet: "S", cells: cells.slice(0, 2) })).toMatchObject({ heading: "Fuel price" });
  });

  test.each([
    [fleet("Upfront cost (NOK);900000"), "NOK"],
    [prices("Carbon price (EUR/t);80"), undefined],
    [settings("Currency|DKK"), "DKK"],
    [{ Fleet: [["Currency", "USD"], [], ...SHIP], Assumptions: rows("Interest rate|0.08") }, "USD"],
  ])("the currency %#", (sheets, currency) => expect(clean(sheets).currency).toBe(currency));
});

describe("several fuels", () => {
  test.each([
    ["Ship|VLSFO (t)|MGO (t);A|9000|800", "VLSFO"],
    ["Ship|MGO consumption (kt)|VLSFO (t/yr)|LNG (t);A|0.8|9000|", "VLSFO"],
    ["Ship|Fuel (LNG, t)|Fuel (MGO, t);A|9000|800", "LNG"],
    ["Ship|Fuel (VLSFO)|MGO (t);A|9000|800", "VLSFO"],
    ["Ship|Fuel (t/yr)|Extra MGO (t);A|9000|800", "HFO"],
  ])("%s", (text, fuel) => {
    const [ship] = clean(byFuel(text)).ships;
    expect([ship.fuel, ship.fuelTonnes, ship.otherFuels]).toEqual([fuel, 9000, { MGO: 800 }]);
  });

  test("a fuel type names the ship's own fuel", () => {
    const [ship] = clean(byFuel("Ship|Fuel type|LNG (t)|MGO (t);A|MGO|9000|800")).ships;
    expect(ship).toMatchObject({ fuel: "MGO", fuelTonnes: 800, otherFuels: { LNG: 9000 } });
  });
});

describe("a heading that may mean something else changes no plan", () => {
  const plain = read({}).request;
  test.each([
    [fleet("Life;25"), /^Fleet!E1: "Life" is not read/],
    [fleet("Days off hire;12"), /^Fleet!E1: "Days off hire" is not read/],
    [fleet("Day rate;spot"), undefined],
    [fleet("LNG;yes"), /^Fleet!E1: "LNG" is not read/],
    [{ Fleet: beside(SHIP, "From year|EU share;2019|1") }, /^Fleet!E1: "From year" is not read/],
    [{ Changes: rows("Date|Who|What;2026-01-05|JS|New prices") }, undefined],
    [{ Split: rows("Ship|HFO (t)|MGO (t);A|8000|1000") }, /^Split!A1: .*no second one/],
  ])("%#", (sheets, warning) => {
    const { request, warnings } = read(sheets);
    expect(request).toEqual(plain);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });
});

describe("docking months", () => {
  test.each([serial(2028, 9), "Sep 2028", "2028-09-15", "15/09/2028", "9/15/28", "09/2028"])("%s", (date) => {
    const docking = fleet(`Next dock;${date}`);
    expect(clean({ ...docking, ...MONTHS_ON }).ships[0]).toMatchObject({ nextDock: 2028, dockMonth: 9 });
    expect(clean({ ...docking, ...settings("Count from the docking month|off") }).ships[0].dockMonth).toBeUndefined();
    const { request, warnings } = read(docking);
    expect(request.ships[0].dockMonth).toBeUndefined();
    expect(warnings).toEqual([expect.stringMatching(/^Fleet!E2: .*"Count from the docking month"/)]);
  });

  test("a bare year has none, and dates under Docking month are dockings", () => {
    expect(clean({ ...fleet("Next dock;2028"), ...MONTHS_ON }).ships[0].dockMonth).toBeUndefined();
    expect(clean({ ...fleet("Docking month;Mar 2029"), ...MONTHS_ON }).ships[0]).toMatchObject({ nextDock: 2029 });
  });
});

describe("changes", () => {
  test.each([
    [2028, 2029],
    ["30 June 2028", 2028],
    [serial(2028, 7), 2029],
  ])("a charter that ends %s is over in %i", (end, year) => {
    const [ship] = clean(fleet(`Charter ends|Owner share on charter|Owner share;${end}|0.4|0.9`)).ships;
    expect(ship).toMatchObject({ ownerShare: 0.4, changes: [{ year, ownerShare: 0.9 }] });
  });

  test("a blank leaves a figure as it was, and a 0 is 0", () => {
    const [ship] = clean({
      ...byFuel("Ship|HFO (t)|MGO (t)|Charter ends|Owner share on charter;A|9000|800|2028|0"),
      ...changes("Ship|From year|HFO (t)|LNG (t)|EU share;a|2029|||0;A|2028|7000|500|"),
    }).ships;
    const later = { fuelTonnes: 7000, otherFuels: { MGO: 800, LNG: 500 } };
    expect(shipIn(ship, 2028)).toMatchObject({ ...later, carbonShare: 1, ownerShare: 0 });
    expect(shipIn(ship, 2029)).toMatchObject({ ...later, carbonShare: 0, ownerShare: 1 });
  });

  test("a table with a column of fuel is no second fleet, on any sheet", () => {
    const table = rows("Ship|From year|Fuel (t/yr);A|2028|7000");
    for (const sheets of [{ Later: table }, { Fleet: [...SHIP, [], ...table] }])
      expect(clean(sheets).ships).toMatchObject([{ fuelTonnes: 9000, changes: [{ year: 2028, fuelTonnes: 7000 }] }]);
  });
});

test.each([
  [device("Fitted afloat;maybe"), /^Technologies!D2 .*yes or no/],
  [device("Saves on;hull"), /^Technologies!D2 .*all, propulsion or auxiliary/],
  [device("Wind reward;3%"), /^Technologies!D2 .*that is 0.97/],
  [device("Wind reward;0.03"), /^Technologies!D2 .*that is 0.97/],
  [device("Install year|Earliest year;2027|2028"), /^Technologies!D2 .*before the device's earliest year/],
  [device("Life (months);30"), /^Technologies!D2 .*whole number/],
  [{ ...fleet("Upfront cost (NOK);900000"), ...settings("Currency|USD") }, /^Fleet!E1: .*set to USD.* NOK/],
  [prices("Global carbon price High;200"), /^Prices!C1: what is "Global carbon price High"\?$/],
  [fleet("Charter ends;2028"), /^Fleet!E2: .*Who keeps the savings/],
  [fleet("MGO (t);800"), /^Fleet!E1: .*a part of "Fuel \(t\/yr\)", or on top/],
  [fleet("Dock month;13"), /^Fleet!E2 .*such as 9/],
  [{ ...fleet("Next dock;03/04/2028"), ...MONTHS_ON }, /^Fleet!E2 .*day or the month first/],
  [fleet("Charter ends|Owner share on charter;3|0.5"), /^Fleet!E2 .*not counted like the plan's years/],
  [changes("Ship|From year|EU share;Ghost|2028|1"), /^Later!A2: .*not in the fleet/],
  [changes("Ship|From year|EU share;A||1"), /^Later!B2 .*no year/],
  [changes("Ship|From year|EU share;A|2|1"), /^Later!B2 .*not counted like the plan's years/],
  [changes("Ship|From year|EU share;A|2028|1;A|2028|0.5"), /^Later!C3: A stands twice.*Later!C2/],
  [{ Later: { cells: rows("Ship|From year|EU share;A|2028|0"), zeroMayBeBlank: true } }, /^Later!C2 .*0 or blank/],
  [
    { ...fleet("Charter ends|Owner share on charter;2027|0.5"), ...changes("Ship|From year|Owner share;A|2028|0.7") },
    /^Later!B2 .*Fleet!E2 both change/,
  ],
])("a fault names its cell %#", (sheets, fault) => expect(read(sheets).faults).toEqual([expect.stringMatching(fault)]));

test.each([
  [prices("FuelEU price (USD/t);200"), /^Prices!C1: .*is not read/],
  [settings("Currency|USD '000"), /^Settings!B1: .*scale/],
  [fleet("Charter ends|Owner share on charter;2028|"), /^Fleet!F2: .*keeps no savings/],
  [fleet("Charter ends|Owner share on charter;|0.5"), /^Fleet!E2: .*not used/],
  [changes("Ship|From year|To year|EU share;A|2028|2029|1"), /^Later!C1: "To year" is not read/],
])("a warning names its cell %#", (sheets, warning) => {
  expect(read(sheets)).toMatchObject({ faults: [], warnings: [expect.stringMatching(warning)] });
});
