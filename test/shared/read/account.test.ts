import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unexplainedIn } from "../../../shared/read/account";
import { IGNORE, withChoices } from "../../../shared/read/fields/mapping";
import { readSheets, rows, withColumn } from "../../support/sheets";

const CLEAN = {
  Fleet: rows("Ship|Type|Fuel (t/yr)|Next dock;Alder|Tanker|12500|2028;Birch|Bulk carrier|21000|2027"),
  Prices: rows("Year|Fuel price|Carbon price;2027|560|80;2028|610|90"),
  Technologies: rows("Technology|Saving|Upfront cost;Rotor sails|0.08|3000000;Duct|0.03|400000"),
  Changes: rows("Ship|From year|EU share;Alder|2028|0.5;Birch|2028|0.2"),
  Limits: rows("Year|Budget;2027|5000000;2028|6000000"),
  Sizes: rows("Ship|DWT;Birch|180000;Alder|110000"),
};
const clean = readSheets(CLEAN);
const statesOf = ({ account }) => Object.fromEntries(account.map(({ id, state }) => [id, state]));

test("a clean workbook is read whole, in silence", () => {
  expect(clean).toMatchObject({ faults: [], warnings: [] });
  expect(new Set(clean.account.map(({ state }) => state))).toEqual(new Set(["read"]));
});

test("a column of figures under any heading, in any table, changes the request or is named", () => {
  const known = `ship fuel cost price total annual saving dock last next days sea port main aux HFO MGO LNG carbon year
    budget share EU owner life rate quote installation rotor duct low high min max extra 2025 2026 2028 (t) (USD) (%)
    (t/day) no. of status type name date from Alder Tanker never fitted`.split(/\s+/);
  const word = fc.oneof(fc.constantFrom(...known), fc.stringMatching(/^[A-Za-zøß]{1,9}$/));
  const heading = fc.array(word, { maxLength: 3 }).map((words) => words.join(" "));
  const figures = fc.constantFrom(
    ...[
      [0.12, 0.07],
      [3, 4],
      [35, 48],
      [250, 280],
      [2029, 2031],
      [7100, 9400],
      [46_800, 47_300],
      [1.5e6, 2.2e6],
    ],
    ...[
      ["$1,200", "$900"],
      ["4%", "6%"],
      ["15/03/2028", "Q2-29"],
      ["14 kn", "12 kn"],
      [null, 640],
    ],
  );
  const check = (sheet: string, text: string, cells: unknown[], isFirst: boolean) => {
    const wider = withColumn(CLEAN[sheet], text, ...cells).map((row) =>
      isFirst ? [row.at(-1), ...row.slice(0, -1)] : row,
    );
    const { request, scenarios, faults, warnings, account } = readSheets({ ...CLEAN, [sheet]: wider });
    const address = `${isFirst ? "A" : "ABCDE"[CLEAN[sheet][0].length]}1`;
    const entry = account.find(({ place }) => place.label === `${sheet}!${address}`);
    const isSaid = faults.length > 0 || warnings.some((warning) => warning.includes(`${sheet}!`));
    // A day rate cannot change a plan in which no device has days off hire.
    if (isSaid || entry?.reason === "No device has days off hire.") return;
    expect(entry.state).toBe("read");
    expect([request, scenarios]).not.toEqual([clean.request, clean.scenarios]);
  };
  const columns = fc.property(fc.constantFrom(...Object.keys(CLEAN)), heading, figures, fc.boolean(), check);
  fc.assert(columns, { seed: 20_270_101, numRuns: 400 });
});

describe("a wide fleet list, and a sheet that is no table", () => {
  const sheets = {
    ...CLEAN,
    Fleet: CLEAN.Fleet.map((row, r) =>
      [
        ...rows(
          "#|Flag|Built|Scrubber|Sister|Remarks|Empty;1|Malta|2011|yes|Birch|Sold on in 2019, then bought back;2|Panama|2014|no",
        )[r],
      ].toSpliced(1, 0, ...row),
    ),
    Loans: rows("Lender|Amount;Fjord Bank|20000000;;Due;2031"),
    About: rows("Retrofit study;Updated|46300"),
  };
  const reading = readSheets(sheets);

  test("each column and block has one state, and one warning names all that is unexplained", () => {
    expect(statesOf(reading)).toMatchObject({
      ...{ "#": "harmless", Flag: "harmless", Remarks: "harmless", Empty: "harmless", About: "harmless" },
      ...{ Built: "harmless", Scrubber: "unexplained", Loans: "unexplained" },
    });
    expect(reading.warnings).toEqual([expect.stringMatching(/^Fleet!H1: "Scrubber" and the sheet "Loans"/)]);
  });

  test("a flag of NO among other countries is Norway, and no answer", () => {
    const Fleet = rows("Ship|Fuel (t)|Saving|Flag|Scrubber;A|9000|5%|NO|NO;B|9000|5%|MT|NO;C|9000|5%|MH|NO");
    expect(statesOf(readSheets({ Fleet, Prices: rows("Year|Fuel price;2027|600") }))).toMatchObject({
      Flag: "harmless",
      Scrubber: "unexplained",
    });
  });

  test("one choice ignores them all, and outlives a new row above them", () => {
    const mapping = withChoices({}, unexplainedIn(reading.account), IGNORE);
    const moved = { ...sheets, Loans: [[], ...sheets.Loans] };
    expect(readSheets(moved, { mapping })).toMatchObject({ request: clean.request, faults: [], warnings: [] });
  });
});

test.each([
  [{ Technologies: withColumn(CLEAN.Technologies, "Kran", 50_000, 20_000) }, "Kran", { upfrontCost: 3_050_000 }],
  [
    { Technologies: withColumn(CLEAN.Technologies, "Installation cost", 50_000) },
    "Installation cost",
    { upfrontCost: 3_050_000 },
  ],
  [{ Fleet: withColumn(CLEAN.Fleet, "Aux FOC (t)", 500, 700) }, "Aux FOC (t)", { fuelTonnes: 13_000 }],
  [{ Fleet: withColumn(CLEAN.Fleet, "MGO (t)", 500, 700) }, "MGO (t)", { otherFuels: { MGO: 500 } }],
])("a question stops the plan, and its first answer or ignoring settles it %#", (changed, id, read) => {
  const sheets = { ...CLEAN, ...changed };
  const { request, account } = readSheets(sheets);
  const [entry, ...others] = account.filter(({ state }) => state === "doubt");
  expect([request, entry.id, others]).toEqual([undefined, id, []]);
  const answered = (choice) => readSheets(sheets, { mapping: withChoices({}, [entry], choice) });
  const [ship] = answered(entry.answers[0]).request.ships;
  expect({ ...ship, ...ship.retrofits[0] }).toMatchObject(read);
  expect(answered(IGNORE)).toMatchObject({ request: clean.request, warnings: [] });
});

test("each value names its cells, and shows how parts and days make it", () => {
  const { cellsUsed } = readSheets({
    Fleet: rows("Ship|Fuel at sea (t/day)|Sea days|Port fuel (t)|Last dock;Alder|50|250|600|2023"),
    Prices: rows("Year|Fuel price (USD/t)|EUA price (EUR/t);2027|560|80"),
    Quotes: rows("Device|Saving (t/yr)|Price (USD)|Installation (USD);Duct|262|1100000|400000"),
    Inputs: rows("Euro rate|1.15"),
  });
  const lines = cellsUsed().map(({ key, value, cells, working }) => [
    key,
    value,
    cells.map(({ place }) => place.label).join(),
    working,
  ]);
  expect(lines).toEqual(
    expect.arrayContaining([
      ["fuelTonnes", 13_100, "Fleet!B2,Fleet!C2,Fleet!D2", "50 × 250 + 600"],
      ["nextDock", 2028, "Fleet!E2", "the last docking + 5 years"],
      ["saving", 0.02, "Quotes!B2", "262 t ÷ the ship's fuel"],
      ["upfrontCost", 1_500_000, "Quotes!C2,Quotes!D2", "1,100,000 + 400,000"],
      ["fuelPrice", 560, "Prices!B2", undefined],
      ["carbonPrice", 92, "Prices!C2", "80 × 1.15"],
      ["eurRate", 1.15, "Inputs!B1", undefined],
    ]),
  );
  expect(lines).toHaveLength(7);
});

test("a default is said only where it moves the answer", () => {
  const keysOf = (sheets) => readSheets({ ...CLEAN, ...sheets }).defaults.map(({ key }) => key);
  expect(keysOf({})).toEqual(["interestRate", "fuel", "carbonShare"]);
  expect(keysOf({ Prices: rows("Year|Fuel price;2027|560;2028|610"), Settings: rows("Interest rate|0.08") })).toEqual(
    [],
  );
});

test("a cell with a fault is not warned of as blank too", () => {
  const { faults, warnings } = readSheets({
    Fleet: rows(
      "Ship|Fuel (t/yr)|Saving|Annual cost|Charter ends|Owner share on charter;Alder|12500|150%|90000|2028|0.2;Birch|21000|5%|90000|soon|0.2",
    ),
    Prices: CLEAN.Prices,
  });
  expect(faults.map((text) => text.split(" ")[0])).toEqual(["Fleet!C2", "Fleet!E3"]);
  expect(warnings).toEqual([]);
});
