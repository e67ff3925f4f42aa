import type { LayoutCell, SheetLayout } from "../report/layout/layout";
import { DEVICES, rangeCredit } from "./catalogue";
import { inputSheet, settingsSheet } from "./input-sheet";

const FIRST_YEAR = 2027;
const SWITCH = ["on", "off"];

/** The first of a month, as Excel counts days. */
const date = (year: number, month: number): number => (Date.UTC(year, month - 1) - Date.UTC(1899, 11, 30)) / 86_400_000;

const SHIP_HEADINGS = [
  "Ship",
  "Type",
  "Fuel type",
  "Fuel (t/yr)",
  "EU share",
  "Next dock",
  "Last year",
  "Charter ends",
  "Owner share on charter",
  "DWT",
  "GT",
  "Distance (nm/yr)",
  "LNG engine",
] as const;

// prettier-ignore
const SHIPS = [
  ["Cape Albatross",   "Bulk carrier",    "VLSFO", 10_800, 0.30, date(2027,  3), 2041, null, null, 180_000,   null,  93_000],
  ["Cape Fulmar",      "Bulk carrier",    "VLSFO", 11_400, 0.45, date(2028,  6), 2044, null, null, 181_000,   null,  94_000],
  ["Cape Gannet",      "Bulk carrier",    "HFO",   10_200, 0.20, date(2029,  9), 2038, 2031,  0.4, 176_000,   null,  83_000],
  ["Cape Petrel",      "Bulk carrier",    "VLSFO", 11_900, 0.50, date(2030,  4), null, null, null, 208_000,   null, 106_000],
  ["Cape Skua",        "Bulk carrier",    "VLSFO", 12_300, 0.10, date(2031,  2), 2030, null, null, 171_000,   null, 104_000],
  ["Handy Dunlin",     "Handy bulker",    "VLSFO",  4_300, 0.80, date(2027, 10), 2042, null, null,  38_000,   null,  68_000],
  ["Handy Plover",     "Handy bulker",    "MGO",    3_900, 1.00, date(2029,  5), 2045, null, null,  35_000,   null,  69_000],
  ["Handy Sanderling", "Handy bulker",    "VLSFO",  4_600, 0.15, date(2028,  8), 2036, 2036,  0.4,  37_000,   null,  66_000],
  ["Boreal Express",   "Container ship",  "VLSFO", 22_500, 0.50, date(2027,  5), 2043, null, null, 101_000,   null, 122_000],
  ["Coral Express",    "Container ship",  "VLSFO", 24_100, 0.50, date(2028, 11), 2045, null, null, 108_000,   null, 118_000],
  ["Delta Express",    "Container ship",  "HFO",   21_300, 0.35, date(2029,  2), 2039, null, null,  99_000,   null, 116_000],
  ["Ember Express",    "Container ship",  "LNG",   18_700, 0.50, date(2030,  7), null, null, null, 112_000,   null, 103_000, "Diesel slow speed"],
  ["Fjord Feeder",     "Feeder",          "VLSFO",  9_600, 1.00, date(2027,  9), 2040, null, null,  42_000,   null,  83_000],
  ["Geest Feeder",     "Feeder",          "VLSFO", 10_100, 1.00, date(2031,  3), 2046, null, null,  44_000,   null,  90_000],
  ["Heath Feeder",     "Feeder",          "MGO",    8_800, 0.90, date(2028,  4), 2035, 2034,  0.4,  39_000,   null,  76_000],
  ["Amber Tide",       "Tanker",          "VLSFO",  8_200, 0.60, date(2027,  6), 2039, null, null, 106_000,   null,  66_000],
  ["Indigo Tide",      "Tanker",          "VLSFO",  8_900, 0.70, date(2029, 10), 2044, null, null, 112_000,   null,  75_000],
  ["Ochre Tide",       "Tanker",          "HFO",    7_700, 0.40, date(2030,  1), 2037, null, null, 105_000,   null,  57_000],
  ["Russet Tide",      "Tanker",          "VLSFO",  8_500, 0.25, date(2031,  9), 2046, 2033,  0.4, 115_000,   null,  76_000],
  ["Titan Current",    "VLCC",            "HFO",   16_400, 0.10, date(2028,  3), 2043, null, null, 305_000,   null,  81_000],
  ["Polar Mist",       "Gas carrier",     "LPG",   11_600, 0.30, date(2029,  6), null, null, null,  54_000,   null, 114_000],
  ["Polar Frost",      "Gas carrier",     "VLSFO", 12_200, 0.35, date(2030, 11), 2042, null, null,  55_000,   null, 114_000],
  ["Motor Lark",       "Vehicle carrier", "VLSFO", 12_700, 0.55, date(2027,  2), 2044, null, null,    null, 59_000, 140_000],
  ["Motor Swift",      "Vehicle carrier", "VLSFO", 13_300, 0.60, date(2028,  9), 2046, null, null,    null, 62_000, 151_000],
  ["Motor Wren",       "Vehicle carrier", "LNG",   10_400, 0.50, date(2031,  5), null, null, null,    null, 71_000, 110_000, "Otto slow speed"],
];

const LARGEST = "Bulk carrier, VLCC";
const SLENDER = "Container ship, Gas carrier, Vehicle carrier";

/** Navigate's savings are shares of propulsion energy, taken here as 80% of a ship's fuel. */
// prettier-ignore
const TECHNOLOGIES = [
  ["Air lubrication", "Bulk carrier",    0.032, 2_000_000, 30_000, null, "Navigate: Capesize, 4% of propulsion"],
  ["Air lubrication", "Handy bulker",    0.032, 1_000_000, 15_000, null, "Navigate: Handy bulker, 4% of propulsion"],
  ["Air lubrication", "Container ship",  0.032, 1_500_000, 20_000, null, "Navigate: 8,000 TEU, 4% of propulsion"],
  ["Air lubrication", "Feeder",          0.032, 1_000_000, 15_000, null, "Navigate: 3,500 TEU, 4% of propulsion"],
  ["Air lubrication", "Tanker",          0.032, 2_000_000, 20_000, null, "Navigate: 100,000 DWT, 4% of propulsion"],
  ["Air lubrication", "VLCC",            0.032, 3_000_000, 30_000, null, "Navigate: 300,000 DWT, 4% of propulsion"],
  ["Air lubrication", "Gas carrier",     0.032, 2_000_000, 20_000, null, "Navigate: 4% of propulsion"],
  ["Air lubrication", "Vehicle carrier", 0.04,  2_000_000, 30_000, null, "Navigate: 7,000 cars, 5% of propulsion"],
  ["Propeller duct",  LARGEST,           0.016,   200_000,      0, null, "Navigate: Capesize and 300,000 DWT, 2% of propulsion"],
  ["Propeller duct",  "Handy bulker",    0.016,   100_000,      0, null, "Navigate: Handy bulker, 2% of propulsion"],
  ["Propeller duct",  "Tanker",          0.016,   150_000,      0, null, "Navigate: 100,000 DWT, 2% of propulsion"],
  ["Propeller duct",  SLENDER,           0.024,   150_000,      0, null, "Navigate: 8,000 TEU and 7,000 cars, 3% of propulsion"],
  ["Propeller duct",  "Feeder",          0.024,   100_000,      0, null, "Navigate: 3,500 TEU, 3% of propulsion"],
  ["Rotor sails",     LARGEST,           0.065, 3_000_000, 50_000, null, "Navigate: costs of Capesize and 300,000 DWT; the saving is our estimate"],
  ["Rotor sails",     "Handy bulker",    0.065, 1_000_000, 30_000, null, "Navigate: costs of Handy bulker; the saving is our estimate"],
  ["Rotor sails",     "Tanker",          0.065, 2_000_000, 40_000, null, "Navigate: costs of 100,000 DWT; the saving is our estimate"],
  ["Hull coating",    LARGEST,           0.04,    350_000, 24_000,    5, "Navigate: Capesize and 300,000 DWT, 5% of propulsion"],
  ["Hull coating",    "Handy bulker",    0.04,    150_000, 24_000,    5, "Navigate: Handy bulker, 5% of propulsion"],
  ["Hull coating",    "Tanker",          0.04,    200_000, 24_000,    5, "Navigate: 100,000 DWT, 5% of propulsion"],
  ["Hull coating",    SLENDER,           0.024,   200_000, 18_000,    5, "Navigate: 8,000 TEU and 7,000 cars, 3% of propulsion"],
  ["Hull coating",    "Feeder",          0.024,   150_000, 18_000,    5, "Navigate: 3,500 TEU, 3% of propulsion"],
] as const;

const PROPULSION_SHARE = 0.8;
const LEAD_MONTHS = { "Air lubrication": 9, "Propeller duct": 6, "Rotor sails": 12, "Hull coating": 2 };

const technologyRows = (): LayoutCell[][] =>
  TECHNOLOGIES.map(([technology, appliesTo, saving, upfrontCost, annualCost, life, source]) => {
    const device = Object.values(DEVICES).find((each) => each.technology === technology)!;
    const range = device.range.map((share) => Number((PROPULSION_SHARE * share).toFixed(3)));
    const terms = [upfrontCost, annualCost, life, LEAD_MONTHS[technology]];
    return [technology, appliesTo, saving, ...range, ...terms, null, `${source}; ${rangeCredit(device)}`];
  });

const CREDIT = [
  "Source: default assumptions of Navigate, by the Mærsk Mc-Kinney Møller Center for Zero Carbon Shipping (CC BY 4.0), in USD.",
  "Note: its savings are scaled here to whole-ship fuel, with propulsion taken as 80%. Replace them with your suppliers' figures.",
  "Note: the saving of rotor sails is a cautious guess. One reported trial on a tanker saved 8.2%.",
  "Note: the lead times are our estimates.",
];

/** An invented fleet and invented prices, with devices, dockings, charters, a budget, price scenarios and the rules. */
export function fleetExample(): SheetLayout[] {
  const prices = Array.from({ length: 20 }, (_, t) => [
    FIRST_YEAR + t,
    560 + 10 * t,
    760 + 12 * t,
    680 + 8 * t,
    90 + 6 * t,
    t < 5 ? 9_000_000 : 6_000_000,
    t === 0 ? 4 : 6,
    null,
    380,
    720 + 25 * t,
  ]);
  const technologies = inputSheet(
    "Technologies",
    [
      "Technology",
      "Applies to",
      "Saving",
      "Low saving",
      "High saving",
      "Upfront cost",
      "Annual cost",
      "Life (years)",
      "Lead time (months)",
      "Group",
      "Source",
    ],
    technologyRows(),
    CREDIT,
  );
  return [
    inputSheet("Fleet", SHIP_HEADINGS, SHIPS),
    inputSheet(
      "Prices",
      [
        "Year",
        "Fuel price",
        "MGO price",
        "LNG price",
        "Carbon price",
        "Budget",
        "Yard slots",
        "CO2 cap",
        "Fuel price Low",
        "Fuel price High",
      ],
      prices,
    ),
    { ...technologies, columnWidths: technologies.columnWidths.map((width, column) => (column === 1 ? 42 : width)) },
    settingsSheet([
      { name: "Interest rate", value: 0.08, format: "0.0#%", meaning: "What money earns, or costs, in a year." },
      {
        name: "Lowest balance",
        value: "none",
        format: "#,##0",
        meaning: 'How far the plan may go into debt, such as -20,000,000, or "none".',
      },
      {
        name: "Count from the docking month",
        value: "on",
        choices: SWITCH,
        meaning: "A device saves from the end of that month. If off, it saves all that year.",
      },
      {
        name: "EU ETS",
        value: "on",
        choices: SWITCH,
        meaning: "Counts allowances as the EU does, methane and nitrous oxide included.",
      },
      {
        name: "FuelEU",
        value: "on",
        choices: SWITCH,
        meaning: "Counts what each tonne saved takes off the FuelEU bill.",
      },
      {
        name: "FuelEU price",
        value: 200,
        meaning: 'Euros a tonne of CO2e that pooling costs. With "none", the full penalty.',
      },
      { name: "Euro rate", value: 1.1, meaning: "What one euro is in your currency." },
      {
        name: "Lowest CII rating",
        value: "C",
        choices: ["A", "B", "C", "D", "off"],
        meaning: "The rating that every ship is to keep, in every year.",
      },
      {
        name: "CII price",
        value: 250,
        meaning: 'Cost of cutting a tonne of CO2 by biofuel or speed. With "none", devices must do it.',
      },
      {
        name: "CII yearly step",
        value: 0,
        format: "0.0#%",
        meaning: "How much stricter the CII gets each year after 2030. Nothing is set yet.",
      },
      {
        name: "Time limit",
        value: "none",
        meaning: 'Seconds to search for a better plan. With "none" it takes about 3.',
      },
      { name: "Currency", value: "USD", meaning: "What the report calls your money. Nothing is converted." },
    ]),
  ];
}
