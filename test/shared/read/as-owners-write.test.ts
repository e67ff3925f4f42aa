import { expect, test } from "vitest";
import { noteFormat } from "../../../shared/sheets/grid";
import { readSheets, rows } from "../../support/sheets";

const PLAIN = {
  Fleet: "Ship|Fuel (t/yr);Alder|12500;Birch|21000",
  Prices: "Year|Fuel price;2027|560;2028|610",
  Quotes: "Technology|Saving|Capex;Duct|0.03|400000",
};
const read = (sheets, options?) =>
  readSheets(
    Object.fromEntries(
      Object.entries({ ...PLAIN, ...sheets }).map(([name, sheet]) => [
        name,
        typeof sheet === "string" ? rows(sheet) : sheet,
      ]),
    ),
    options,
  );

const alder = (fields) => ({ ships: [fields, {}] });
const duct = (fields) => alder({ retrofits: [fields] });
const fleet = (headings, cells) => ({ Fleet: `${headings};Alder|${cells};Birch|${cells}` });

test.each([
  [
    fleet(
      "|At sea (mt/day)||In port (mt/day)|Days||Dry dock|;Vessel|M/E|A/E|A/E|Sea|Port|Last|Interval",
      "42|3|5|250|100|2024|3",
    ),
    alder({ fuelTonnes: 11_750, nextDock: 2027, propulsionShare: 10_500 / 11_750 }),
  ],
  [
    fleet(
      "Vessel|Fuel 2025|||Fuel 2026||;|HFO|MGO|Total|HFO|MGO|Total;|mt|mt|mt|mt|mt|mt",
      "9000|500|9500|9200|400|9600",
    ),
    alder({ fuelTonnes: 9200, otherFuels: { MGO: 400 } }),
  ],
  [
    fleet("Vessel|Fuel (t) 2026|Fuel (t) 2027|Fuel (t) 2028", "9000|8800|7000"),
    alder({ fuelTonnes: 8800, changes: [{ year: 2028, fuelTonnes: 7000 }] }),
  ],
  [
    fleet("Ship|Fuel oil (t)|LNG (t)|Fuel type", "1000|9000|LNG"),
    alder({ fuelTonnes: 9000, otherFuels: { HFO: 1000 } }),
  ],
  [fleet("Ship|Consumption (t/day)|Days at sea|Port fuel (t)", "40|250|1200"), alder({ fuelTonnes: 11_200 })],
  [fleet("Ship|Fuel|Next dock|Last year", "9000|28|35"), alder({ nextDock: 2028, lastYear: 2035 })],
  ...["2Q28", "03/28", 2028.03, 202_803].map((date) => [
    { ...fleet("Ship|Fuel|Next dock", `9000|${date}`), Settings: "Count from the docking month|off" },
    alder({ nextDock: 2028 }),
  ]),
  [{ Docks: "Vessel|Yard|Next docking;MV Birch|Gdansk|2027;M/T Alder|Lisbon|2028" }, alder({ nextDock: 2028 })],
  [
    {
      Quotes: "Quotes (USD '000);;Maker|Device|Saving|Equipment|Installation|Design|Total;Acme|Duct|0.03|300|80|20|400",
    },
    duct({ upfrontCost: 400_000 }),
  ],
  [
    { Quotes: "Device|Saving|Capex (kUSD)||||Opex (kUSD/yr);||Equipment|Yard|Class|Total;Duct|0.03|300|80|20|400|5" },
    duct({ upfrontCost: 400_000, annualCost: 5000 }),
  ],
  [
    { Quotes: "Technology|Duct;Saving|0.03;Capex|400000" },
    duct({ technology: "Duct", saving: 0.03, upfrontCost: 400_000 }),
  ],
  [
    { Quotes: "Device|Saving|Capex (EUR);Duct|0.03|400000", Settings: "Currency|USD;Euro rate|1.1" },
    duct({ upfrontCost: 440_000 }),
  ],
  [
    { Prices: "Year|Fuel price (EUR/t)|EUA (EUR/t);2027|560|80", Settings: "Euro rate|1.1" },
    { years: [{ fuelPrice: 560, carbonPrice: 80 }] },
  ],
  [
    {
      Prices: "Year|Product|Unit|Price;2027|VLSFO|USD/t|560;2027|EUA|EUR/t|80;2028|VLSFO|USD/t|610;2028|EUA|EUR/t|90",
      Basis: "Item|Value|Unit;Discount rate|8|%;Euro rate|1.1",
    },
    { interestRate: 0.08, years: [{ fuelPrices: { VLSFO: 560 }, carbonPrice: 88 }, { carbonPrice: 99 }] },
  ],
  [
    { Prices: "Year|Fuel price||Year|EUA;2027|560||2028|90;2028|610||2027|80" },
    { years: [{ carbonPrice: 80 }, { carbonPrice: 90 }] },
  ],
  [{ Prices: `${PLAIN.Prices};;Year|Budget;2027|0.5m;2028|2m` }, { years: [{ budget: 5e5 }, { budget: 2e6 }] }],
  [{ Money: "Capex plan;|2027|2028;Budget (USD m)|2|3" }, { years: [{ budget: 2e6 }, { budget: 3e6 }] }],
])("read as meant, in silence %#", (sheets, request) => {
  expect(read(sheets)).toMatchObject({ request, faults: [], warnings: [] });
});

test.each([
  [{ Costs: "Vessel|Opex;Alder|2500000;Birch|2700000" }, /the sheet "Costs" is not read/],
  [{ Money: "Year|Low|High;2027|1000000|2000000;2028|1000000|2000000" }, /the sheet "Money" is not read/],
  [{ Sales: "To be sold;Alder" }, /the sheet "Sales" is not read/],
  [{ Docks: "Ship|DWT;Cedar|90000;Cedar|80000" }, /the sheet "Docks" is not read/],
])("a list that may be about something else changes no plan, and is named %#", (sheets, warning) => {
  expect(read(sheets)).toMatchObject({ request: read({}).request, warnings: [expect.stringMatching(warning)] });
});

test.each([
  [{ Fleet: `${PLAIN.Fleet};Cedar|5000000` }, /^Fleet!B4.*more than any ship burns/],
  [fleet("Ship|Fuel 2025 (t)|Fuel 2026 (t)", "9000|4000"), /2026 is used, and is well under that of 2025/],
  [
    fleet("Ship|Fuel (t/day)|Sea days|Port fuel (t)", "|250|1200"),
    /^Fleet!B1: no fuel is given for some of the "Sea days"/,
  ],
  [fleet("Ship|ME consumption (t)", "9000"), /taken as all of a ship's fuel/],
  [{ Prices: `The board has set aside USD 4,000,000;;${PLAIN.Prices}` }, /^Prices!A1: .*set aside/],
  [{ Sizes: "Ship|DWT;Alder|90000;Brich|80000" }, /^Sizes!A3: the Fleet table does not have "Brich"/],
  [{ Carbon: "Year|Carbon price;2028|90" }, /blank or 0 for 2027/],
  [
    { Prices: { cells: rows("Year|Fuel price|Budget;2027|560|0"), zeroMayBeBlank: true } },
    /blank or 0, so it is not used/,
  ],
])("a warning %#", (sheets, warning) => expect(read(sheets).warnings).toContainEqual(expect.stringMatching(warning)));

test("a part of the fuel never takes the place of the whole", () => {
  const { faults } = read(fleet("Ship|Consumption (t/day)|Days at sea|Boiler (t)", "40|250|500"));
  expect(faults).toEqual([expect.stringMatching(/is "Boiler \(t\)" a part of "Consumption/)]);
});

test("a gap of 0.5 is a question", () => {
  expect(read({ Settings: "Gap|0.5" }).faults).toEqual([expect.stringContaining("0.5% or 50%")]);
});

test.each([
  ["Capex", 400, '#,##0" kUSD"', 400_000],
  ["Capex", 400_000, '#,##0,"k"', 400_000],
  ["Capex (USD m)", 400_000, "0.0,,", 400_000],
  ["Capex", 400_000, "#,##0,", 400_000],
  ["Capex", 0.4, '[$€-2]\\ 0.0\\m;[Red]"kr"', 400_000],
  ["Capex (USD m)", 400, '0"k"', undefined],
])("%s of %d in the format %s is %d", (heading, cell, format, cost) => {
  const formats = new Map();
  noteFormat(formats, 1, 2, format);
  const { request } = read({ Quotes: { cells: rows(`Technology|Saving|${heading};Duct|0.03|${cell}`), formats } });
  expect(request?.ships[0].retrofits[0].upfrontCost).toBe(cost);
});
