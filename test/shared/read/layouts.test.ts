import { expect, test } from "vitest";
import { readBook } from "../../../shared/read/read-book";
import { FLEET, PRICES, readSheets, withColumn } from "../../support/sheets";

const CLEAN = readSheets({ Fleet: FLEET, Prices: PRICES }).request;
const [HEAD, ...SHIPS] = FLEET;
const across = (rows) => rows[0].map((_, c) => rows.map((row) => row[c]));
const beside = (left, right, drop = 0) =>
  Array.from({ length: Math.max(left.length, right.length + drop) }, (_, r) => [
    ...(left[r] ?? left[0].map(() => null)),
    null,
    ...(right[r - drop] ?? []),
  ]);

test("the clean tables give the request that they show", () => {
  expect(CLEAN.years.map(({ year, fuelPrice }) => [year, fuelPrice])).toEqual(PRICES.slice(1));
  expect(
    CLEAN.ships.map(({ name, fuelTonnes, retrofits: [device] }) => [
      name,
      fuelTonnes,
      device.saving,
      device.annualCost,
    ]),
  ).toEqual(SHIPS);
});

test.each(
  Object.entries({
    "title rows and empty rows": {
      A: [
        ["Fleet review: 25,000 t, and a budget of $10m"],
        ["Ship data by year", "draft"],
        [],
        HEAD,
        SHIPS[0],
        [],
        ...SHIPS.slice(1),
      ],
      B: PRICES,
    },
    "a row of units": {
      A: [
        ["Ship", "Fuel", "Saving", "Annual cost"],
        ["", "kt/yr", "%", "$'000"],
        ["Aurora", 12.5, 5, 400],
        ["Bjørnøya", 8.2, 4.5, 310],
        ["Delphine", 3.1, 4, 250],
      ],
      B: [PRICES[0], [null, "USD/t"], ...PRICES.slice(1)],
    },
    "empty and unknown columns": {
      A: FLEET.map(([a, b, c, d], r) => [null, null, d, null, r ? "Malta" : "Flag", c, a, null, b]),
      B: PRICES,
    },
    "notes and a total": {
      A: [...FLEET, ["Total", 23_800, null, 960_000], [], ["Source: noon reports, 2026"], [null, "* estimated"]],
      B: [...PRICES, ["Average", 726.7], ["Broker's forecast"]],
    },
    subtotals: {
      A: [
        HEAD,
        ["Tankers:"],
        SHIPS[0],
        SHIPS[1],
        ["Total tankers", 20_700],
        SHIPS[2],
        ["Bulkers total", 3100],
        ["Grand total", 23_800],
      ],
      B: PRICES,
    },
    "a row of dashes": { A: [HEAD, [null, "-", "-", "-"], ...SHIPS], B: PRICES },
    "a total with no label": { A: [...FLEET, [null, 23_800, null, 960_000]], B: PRICES },
    "tables side by side": { A: beside(FLEET, PRICES) },
    "tables side by side, one lower": { A: beside(PRICES, FLEET, 2) },
    "tables one under the other": { A: [...FLEET, [], ["Price forecast"], ...PRICES] },
    "years across": { A: FLEET, B: [["Forecast"], ...across(PRICES)] },
    "years across under the fleet": { A: [...FLEET, [], ...across(PRICES)] },
    "years across with an empty corner": {
      A: FLEET,
      B: [
        [null, "FY2027", "FY2028", "FY2029"],
        ["Bunker price", 560, 610, 1010],
      ],
    },
    "years across with a column of units": {
      A: FLEET,
      B: [
        ["Year", "Unit", 2027, 2028, 2029],
        ["Fuel price", "USD/t", 560, 610, 1010],
      ],
    },
    "years in any order, as dates": {
      A: FLEET,
      B: [PRICES[0], [47_483, 1010], ["2027-01-01", 560], ["31/12/2028", 610]],
    },
    "a sheet that is not ours": {
      A: FLEET,
      B: PRICES,
      Crew: [
        ["Name", "Ship", "Rank"],
        ["A. Master", "Aurora", "Master"],
      ],
    },
    "an earlier report": { A: FLEET, B: PRICES, Plan: [["Plan"], ["Bubbleplan report"], ...FLEET] },
  }),
)("%s", (_, sheets) => {
  expect(readSheets(sheets)).toMatchObject({ faults: [], warnings: [], request: CLEAN });
});

test.each([0, null, ""])("whole columns with %j for a blank", (blank) => {
  const padded = (rows, sheet) => ({
    sheet,
    cells: [[], ...rows, ...Array(50).fill([])].map((row) => [0, 1, 2, 3, 4].map((c) => row[c] ?? blank)),
  });
  expect(
    readBook({ grids: [], given: { fleet: [padded(FLEET, "fleet")], prices: [padded(PRICES, "prices")] } }).request,
  ).toEqual(CLEAN);
});

test("two fleets are a question, unless one has the name", () => {
  expect(readSheets({ A: FLEET, B: [HEAD, ["Aurora", 9000, 0.05, 400_000]], C: PRICES }).faults[0]).toMatch(
    /^A!B2: the fuel stands in two tables/,
  );
  expect(readSheets({ Old: FLEET.slice(0, 2), Fleet: FLEET, C: PRICES })).toMatchObject({
    request: CLEAN,
    warnings: [expect.stringMatching(/^Old!A1: the sheet "Old" is not read.* The table at Fleet!A1:D4 is used/)],
  });
});

test("a named range sets the table's edges, and a ship just outside it is pointed out", () => {
  const regions = [{ name: "Fleet", area: { row: 0, column: 0, rows: 3, columns: 4 } }];
  const { request, warnings } = readSheets({ A: { cells: FLEET, regions }, B: PRICES });
  expect(request.ships).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(/^A!A4: "A: Delphine" is not read/)]);
});

test("no ship is dropped in silence", () => {
  const rows = [...FLEET, ["Total Spirit", 900, 0.05, 1], ["Laid up"], ["Aurora", 100, 0.05, 1], [404, 100, 0.05, 1]];
  const { request, warnings } = readSheets({ A: rows, B: PRICES });
  expect(request.ships.map(({ name }) => name)).toEqual([
    "Aurora (row 2)",
    "Bjørnøya",
    "Delphine",
    "Total Spirit",
    "Aurora (row 7)",
    "404",
  ]);
  expect(warnings).toContainEqual(expect.stringContaining('"Laid up" has nothing beside it'));
  expect(readSheets({ A: [...FLEET, [null, 5000, 0.05, 1]], B: PRICES }).faults).toEqual([
    expect.stringMatching(/^A!A5: this row has figures but no ship/),
  ]);
});

test("a ship called Max or Total is kept if it has an IMO number, and is otherwise pointed out", () => {
  const rows = [...FLEET, ["MAX", 900, 0.05, 1], ["Total", 800, 0.05, 1]];
  expect(
    readSheets({ A: withColumn(rows, "IMO", null, null, null, 9_000_001, 9_000_002), B: PRICES }).request.ships,
  ).toHaveLength(5);
  expect(readSheets({ A: rows, B: PRICES }).warnings).toEqual([
    expect.stringMatching(/^A!A5: "MAX" is left out/),
    expect.stringMatching(/^A!A6: "Total" is left out/),
  ]);
});

test("ships of one name are told apart by IMO number", () => {
  const rows = withColumn([HEAD, SHIPS[0], SHIPS[0]], "IMO no.", 9_000_001, "IMO 9000002");
  expect(readSheets({ A: rows, B: PRICES }).request.ships.map(({ name }) => name)).toEqual([
    "Aurora (IMO 9000001)",
    "Aurora (IMO 9000002)",
  ]);
});

test("what was understood lists each column's field and unit, and what was skipped", () => {
  const rows = [
    ["Vessel", "Bunkers (kt)", "Saving", "OPEX, EUR m", "Flag"],
    ["Aurora", 12.5, 5, 0.4, "Malta"],
    ["Total", 12.5],
  ];
  const [fleet] = readSheets({ A: rows, B: PRICES }).tablesRead;
  expect(fleet.columns.map(({ id, field, unit }) => [id, field, unit])).toEqual([
    ["Vessel", "Ship", undefined],
    ["Bunkers (kt)", "Fuel", "thousands of tonnes"],
    ["Saving", "Saving", "per cent (5 is 5%)"],
    ["OPEX, EUR m", "Annual cost", "millions of EUR"],
    ["Flag", undefined, undefined],
  ]);
  expect(fleet).toMatchObject({ where: "A!A1:E3", rowsRead: 1, skipped: [{ text: 'A!A3: the row "Total"' }] });
});

test("a price history is refused, and past years are pointed out", () => {
  const monthly = Array.from({ length: 24 }, (_, m) => [`${(m % 12) + 1}/15/${2023 + Math.floor(m / 12)}`, 600 + m]);
  expect(readSheets({ A: FLEET, B: [["Date", "VLSFO"], ...monthly] }).faults).toEqual([
    expect.stringContaining("a price history (24 rows from 2023 to 2024), not a forecast"),
  ]);
  expect(readSheets({ A: FLEET, B: PRICES }, { thisYear: 2035 }).warnings).toEqual([
    expect.stringContaining("A price history is not a forecast"),
  ]);
});
