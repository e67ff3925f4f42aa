import { describe, expect, test } from "vitest";
import { readSheets } from "../../support/sheets";

// Sheets that are easy to misread. A table is its rows, with "|" between cells.
const cellOf = (text) => (text === "" ? null : /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text.replace(/^~/, ""));
const rows = (...lines) => lines.map((line) => line.split("|").map(cellOf));

const HEAD = "Ship|Fuel|Saving|Annual cost";
const [A, B] = ["A|12500|0.05|400000", "B|8200|0.04|300000"];
const YEARS = ["Year|Fuel price", "2027|560", "2028|610"];
const read = (sheets) => readSheets({ Fleet: rows(HEAD, A, B), Prices: rows(...YEARS), ...sheets });

const fleet = (...lines) => ({ Fleet: rows(...lines) });
const prices = (...lines) => ({ Prices: rows(...lines) });
const settings = (...lines) => ({ Settings: rows(...lines) });
const devices = (...lines) => ({ Technologies: rows(...lines) });
const shipWith = (heading, cell) => fleet(`${HEAD}|${heading}`, `${A}|${cell}`);
const yearWith = (heading, cell) => prices(`Year|Fuel price|${heading}`, `2027|560|${cell}`);

describe("read as meant, with no warning", () => {
  const ship = (fields) => ({ ships: [fields] });
  const year = (fields) => ({ years: [fields] });
  test.each([
    [
      fleet("Ship|Fuel consumption|||Saving|Opex", "|ME|AE|Total", "A|5000|600|5600|0.05|1000"),
      ship({ fuelTonnes: 5600 }),
    ],
    [
      fleet("Ship|Fuel|Saving|Costs|", "|kt|%|Capex|Opex", "A|5|5|2000|1000"),
      ship({ fuelTonnes: 5000, retrofits: [{ upfrontCost: 2000, annualCost: 1000 }] }),
    ],
    [fleet("|kt|%|kUSD", HEAD, "A|12.5|5|400"), ship({ fuelTonnes: 12_500, retrofits: [{ annualCost: 400_000 }] })],
    [fleet(HEAD, "|'000||'000", "A|12.5|0.05|400"), ship({ fuelTonnes: 12_500, retrofits: [{ annualCost: 400_000 }] })],
    [
      fleet("Ship|Fuel (M/T)|Saving|O and M (T€)", "A|12500|0.05|400"),
      ship({ fuelTonnes: 12_500, retrofits: [{ annualCost: 400_000 }] }),
    ],
    [fleet("Ship|Fuel (LNG)|Saving|O&M", A), ship({ fuel: "LNG", retrofits: [{ annualCost: 400_000 }] })],
    [fleet(HEAD, A, B, "Σ|20700|0.045|700000"), { ships: [{ name: "A" }, { name: "B" }] }],
    [
      { ...shipWith("DD due", "Q3-28"), ...settings("Count from the docking month|on") },
      ship({ nextDock: 2028, dockMonth: 7 }),
    ],
    [
      fleet("Ship|Fuel consumption||Saving|Opex", "|At sea|In port", "A|5000|600|0.05|1000"),
      ship({ fuelTonnes: 5600 }),
    ],
    [
      fleet("Costs in USD 1,000", "Ship|Fuel (kt)|Saving|Capex", "A|12.5|0.05|1400"),
      ship({ retrofits: [{ upfrontCost: 1.4e6 }] }),
    ],
    [{ Docks: rows("Ship|Next dock", "B|2029", "A|2028") }, { ships: [{ nextDock: 2028 }, { nextDock: 2029 }] }],
    [{ Limits: rows("Year|Budget", "2027|5000000", "2028|none") }, { years: [{ budget: 5e6 }, { year: 2028 }] }],
    [shipWith("Phase-out", "2028"), ship({ lastYear: 2028 })],
    [shipWith("EU voyages %", "40"), ship({ carbonShare: 0.4 })],
    [shipWith("Type", "Passenger/Ro-Ro Ship (Vehicles)"), ship({ type: "Ro-ro passenger" })],
    [yearWith("HSFO 3.5%", "400"), year({ fuelPrices: { HFO: 400 } })],
    [yearWith("CO2 cap (m tonnes)", "1.2"), year({ co2Cap: 1.2e6 })],
    [
      prices("Year|Fuel price", "FY27/28|560", "Cal 28|610", "2029/2030|620"),
      { years: [{ year: 2027 }, { year: 2028 }, { year: 2029 }] },
    ],
    [
      prices("|2027|2028", "Fuel price|560|610", "", "EU ETS|80|90", "Budget|5000|6000"),
      { years: [{ carbonPrice: 80 }, { budget: 6000 }] },
    ],
    [prices("Discount rate: 8%", "", ...YEARS), { interestRate: 0.08 }],
    [{ Loan: rows("Discount rate|0.09") }, { interestRate: 0.09 }],
    [settings("Gap|0.01||EU ETS|on"), { solver: { gap: 0.01 }, rules: { euEts: true } }],
    [devices("Option|Saving|Capex", "Rotors|8%|3000000"), { ships: [{ retrofits: { length: 2 } }, {}] }],
    [settings("Pre-tax WACC|0.08"), { interestRate: 0.08 }],
    [settings("Setting|Low|Base|High", "Discount rate|0.06|0.08|0.1"), { interestRate: 0.08 }],
    [
      settings("Discount rate|%|8", "Lowest balance|-20|USD m", "Time limit (hours)|1"),
      { interestRate: 0.08, minBalance: -2e7, solver: { timeLimitSeconds: 3600 } },
    ],
  ])("%#", (sheets, request) => expect(read(sheets)).toMatchObject({ request, faults: [], warnings: [] }));

  test.each([
    [["Year|Fuel price|||Carbon price||", "|Low|Base|High|Low|Base|High"]],
    [["|Fuel price|||Carbon price||", "Year|Low|Base|High|Low|Base|High"]],
  ])("scenarios under two rows of headings: %j", (headings) => {
    expect(read(prices(...headings, "2027|400|560|700|50|80|120"))).toMatchObject({
      request: { years: [{ fuelPrice: 560, carbonPrice: 80 }] },
      scenarios: [
        { years: [{ fuelPrice: 400, carbonPrice: 50 }] },
        {},
        { years: [{ fuelPrice: 700, carbonPrice: 120 }] },
      ],
      warnings: [],
    });
  });

  test('a group of "None" is no group', () => {
    const { request } = read(devices("Technology|Saving|Capex|Group", "X|5%|1000|None", "Y|3%|1000|None"));
    expect(request.ships[0].retrofits.map(({ group }) => group)).toEqual([undefined, undefined, undefined]);
  });
});

test.each([
  [fleet("|t/day|%|USD", HEAD, A), /^Fleet!B2: .*cannot be converted/],
  [fleet("Ship|Fuel (MTPD)|Saving", "A|125|0.05"), /^Fleet!B1: .*cannot be converted/],
  [fleet("Ship|Fuel|Saving|Opex (USD p.m.)", A), /^Fleet!D1: .*cannot be converted/],
  [fleet("Ship|Fuel|Saving|Opex (USD/dwt)", A), /^Fleet!D1: .*cannot be converted/],
  [fleet("Amounts in kNOK", HEAD, A), /^Fleet!A1: .*speaks of a scale/],
  [fleet("Ship|Fuel|Saving|Capex (MEUR)", "A|12500|0.05|1,250"), /could mean 1.25 or 1250/],
  [fleet(HEAD, "A|#UNCALCULATED!|0.05|1000"), /^Fleet!B2 .*Open the file in Excel/],
  [shipWith("Unit", "t/day"), /^Fleet!B1: .*without days/],
  [
    devices("Technology|Saving|Cost|Opex", "Rotors|8%|3000000|50000"),
    /^Technologies!C1: .*Proposed: read it as "Upfront cost"/,
  ],
  [prices("Year|Fuel price", "2027|560", "2028-35|610"), /^Prices!A3: .*several years, such as "2028-35"/],
  [settings("Euro rate|1,085"), /could mean 1.085 or 1085/],
  [settings("Lowest balance|~-20.000"), /could mean -20000 or -20/],
  [settings("Discount rate|0.06|0.08"), /^Settings!B1: .*several figures/],
  [fleet(`${HEAD}|Currency`, `${A}|USD`, `${B}|NOK`), /^Fleet!D1: .*USD.*NOK.*no rate between them/],
  [shipWith("MGO (t)", "600"), /^Fleet!E1: .*a part of "Fuel", or on top/],
  [shipWith("No. of ships", "6"), /^Fleet!E1: .*counts ships/],
  [yearWith("Max vessels", "2"), /^Prices!C1: .*"Yard slots"/],
  [devices("Technology|Saving", "Rotors|8%"), /^Technologies!B2: .*count as free/],
  [devices("Technology|Saving|Capex", "Air lubrication (new)|8%|3000000"), /a ship may get both/],
  [settings("Gap|0.01", "", "Budget|5000000"), /^Settings!A3: what is "Budget"\?$/],
])("a question %#", (sheets, fault) => expect(read(sheets).faults).toContainEqual(expect.stringMatching(fault)));

test.each([
  [fleet(HEAD, A, B, "Tankers|20700|0.045|700000", "C|4000|0.05|1000"), /^Fleet!A4: "Tankers" .*may be a total/],
  [fleet(HEAD, A, B, "Total|20700", "Tankers|12500|0.05|1000"), /^Fleet!A5: "Tankers" .*may be a total/],
  [fleet(HEAD, A, "", "Bunker price|600|0"), /^Fleet!A4: .*Bunker price" is not read/],
  [shipWith("Next SS|Next D/D", "2030|2028"), /^Fleet!E1: .*"Next D\/D" is read in place of "Next SS"/],
  [
    { ...shipWith("Next dock", "28-03-15"), ...settings("Count from the docking month|off") },
    /^Fleet!E2 \(A\): .*long before 2027/,
  ],
  [fleet(`${HEAD}|EU share`, `${A}|0.5`, `${B}|N/A`), /^Fleet!E3: .*not known for B/],
  [
    {
      Fleet: {
        cells: rows(HEAD, A, "", B),
        regions: [{ name: "Tankers", area: { row: 0, column: 0, rows: 2, columns: 4 } }],
      },
    },
    /^Fleet!A4: "Fleet: B" is not read/,
  ],
  [yearWith("LNG Zeebrugge", "700"), /^Fleet!B1: .*price of LNG is not used/],
  [yearWith("MGO price", "900"), /^Fleet!B1: .*no "Fuel type" column/],
  [prices("Year|Fuel price", "2027|0.56"), /^Prices!B1: .*price of a tonne/],
  [
    {
      ...fleet(`${HEAD}|Type`, `${A}|Capesize`, `${B}|Panamax`),
      ...devices("Technology|Saving|Capex|Applies to", "Rotors|8%|3000000|Bulkers"),
    },
    /^Technologies!A2: .*"Panamax"/,
  ],
  [settings("Gap|0.01", "Day rate|25"), /^Settings!A2: "Day rate" is not read/],
])("a warning %#", (sheets, warning) => {
  expect(read(sheets)).toMatchObject({
    request: { interestRate: 0.045 },
    warnings: expect.arrayContaining([expect.stringMatching(warning)]),
  });
});
