import type { SheetLayout } from "../report/layout";
import { inputSheet, settingsSheet } from "./input-sheet";

const FIRST_YEAR = 2027;
const SWITCH = ["on", "off"];

/** Invented ships: name, type, fuel type, tonnes a year, EU share, owner share, next dock, last year, DWT, GT, miles. */
// prettier-ignore
const SHIPS = [
  ["Cape Albatross",   "Bulk carrier",    "VLSFO", 10_800, 0.30, 1,   2027, 2041, 180_000,   null,  93_000],
  ["Cape Fulmar",      "Bulk carrier",    "VLSFO", 11_400, 0.45, 1,   2028, 2044, 181_000,   null,  94_000],
  ["Cape Gannet",      "Bulk carrier",    "HFO",   10_200, 0.20, 0.5, 2029, 2038, 176_000,   null,  83_000],
  ["Cape Petrel",      "Bulk carrier",    "VLSFO", 11_900, 0.50, 1,   2030, null, 208_000,   null, 106_000],
  ["Cape Skua",        "Bulk carrier",    "VLSFO", 12_300, 0.10, 1,   2031, 2030, 171_000,   null, 104_000],
  ["Handy Dunlin",     "Bulk carrier",    "VLSFO",  4_300, 0.80, 1,   2027, 2042,  38_000,   null,  68_000],
  ["Handy Plover",     "Bulk carrier",    "MGO",    3_900, 1.00, 1,   2029, 2045,  35_000,   null,  69_000],
  ["Handy Sanderling", "Bulk carrier",    "VLSFO",  4_600, 0.15, 0.5, 2028, 2036,  37_000,   null,  66_000],
  ["Boreal Express",   "Container ship",  "VLSFO", 22_500, 0.50, 1,   2027, 2043, 101_000,   null, 122_000],
  ["Coral Express",    "Container ship",  "VLSFO", 24_100, 0.50, 1,   2028, 2045, 108_000,   null, 118_000],
  ["Delta Express",    "Container ship",  "HFO",   21_300, 0.35, 1,   2029, 2039,  99_000,   null, 116_000],
  ["Ember Express",    "Container ship",  "LNG",   18_700, 0.50, 1,   2030, null, 112_000,   null, 103_000, "Diesel slow speed"],
  ["Fjord Feeder",     "Container ship",  "VLSFO",  9_600, 1.00, 1,   2027, 2040,  42_000,   null,  83_000],
  ["Geest Feeder",     "Container ship",  "VLSFO", 10_100, 1.00, 1,   2031, 2046,  44_000,   null,  90_000],
  ["Heath Feeder",     "Container ship",  "MGO",    8_800, 0.90, 0.5, 2028, 2035,  39_000,   null,  76_000],
  ["Amber Tide",       "Tanker",          "VLSFO",  8_200, 0.60, 1,   2027, 2039, 106_000,   null,  66_000],
  ["Indigo Tide",      "Tanker",          "VLSFO",  8_900, 0.70, 1,   2029, 2044, 112_000,   null,  75_000],
  ["Ochre Tide",       "Tanker",          "HFO",    7_700, 0.40, 1,   2030, 2037, 105_000,   null,  57_000],
  ["Russet Tide",      "Tanker",          "VLSFO",  8_500, 0.25, 0.5, 2031, 2046, 115_000,   null,  76_000],
  ["Titan Current",    "Tanker",          "HFO",   16_400, 0.10, 1,   2028, 2043, 305_000,   null,  81_000],
  ["Polar Mist",       "Gas carrier",     "LPG",   11_600, 0.30, 1,   2029, null,  54_000,   null, 114_000],
  ["Polar Frost",      "Gas carrier",     "VLSFO", 12_200, 0.35, 1,   2030, 2042,  55_000,   null, 114_000],
  ["Motor Lark",       "Vehicle carrier", "VLSFO", 12_700, 0.55, 1,   2027, 2044,    null, 59_000, 140_000],
  ["Motor Swift",      "Vehicle carrier", "VLSFO", 13_300, 0.60, 1,   2028, 2046,    null, 62_000, 151_000],
  ["Motor Wren",       "Vehicle carrier", "LNG",   10_400, 0.50, 1,   2031, null,    null, 71_000, 110_000, "Otto slow speed"],
];

const HANDIES = "Handy Dunlin, Handy Plover, Handy Sanderling";
const FEEDERS = "Fjord Feeder, Geest Feeder, Heath Feeder";

/** Navigate's savings are shares of propulsion energy, taken here as 80% of a ship's fuel. */
// prettier-ignore
const TECHNOLOGIES = [
  ["Air lubrication", "Bulk carrier",    0.032, 2_000_000, 30_000, null, "Navigate: Capesize, 4% of propulsion"],
  ["Air lubrication", HANDIES,           0.032, 1_000_000, 15_000, null, "Navigate: Handy bulker, 4% of propulsion"],
  ["Air lubrication", "Container ship",  0.032, 1_500_000, 20_000, null, "Navigate: 8,000 TEU, 4% of propulsion"],
  ["Air lubrication", FEEDERS,           0.032, 1_000_000, 15_000, null, "Navigate: 3,500 TEU, 4% of propulsion"],
  ["Air lubrication", "Tanker",          0.032, 2_000_000, 20_000, null, "Navigate: 100,000 DWT, 4% of propulsion"],
  ["Air lubrication", "Titan Current",   0.032, 3_000_000, 30_000, null, "Navigate: 300,000 DWT, 4% of propulsion"],
  ["Air lubrication", "Gas carrier",     0.032, 2_000_000, 20_000, null, "Navigate: 4% of propulsion"],
  ["Air lubrication", "Vehicle carrier", 0.04,  1_500_000, 20_000, null, "Navigate: 5% of propulsion"],
  ["Propeller duct",  null,              0.016,   200_000,      0, null, "Navigate: Capesize, 2% of propulsion, taken for all"],
  ["Propeller duct",  "Container ship",  0.024,   200_000,      0, null, "Navigate: 15,000 TEU, 3% of propulsion"],
  ["Rotor sails",     "Bulk carrier",    0.065, 3_000_000, 50_000, null, "Navigate: Capesize costs. The saving is a cautious guess"],
  ["Rotor sails",     "Tanker",          0.065, 3_000_000, 50_000, null, "As for bulk carriers. One reported trial saved 8.2%"],
];

const CREDIT = [
  "Source: default assumptions of Navigate, by the Mærsk Mc-Kinney Møller Center for Zero Carbon Shipping (CC BY 4.0), in USD.",
  "Note: its savings are scaled here to whole-ship fuel, with propulsion taken as 80%. Replace them with your suppliers' figures.",
];

/** An invented fleet and invented prices, with devices, dockings, a budget, price scenarios and the rules. */
export function fleetExample(): SheetLayout[] {
  const prices = Array.from({ length: 20 }, (_, t) => [
    FIRST_YEAR + t,
    560 + 10 * t,
    760 + 12 * t,
    680 + 8 * t,
    90 + 6 * t,
    t < 5 ? 7_000_000 : 5_000_000,
    4,
    null,
    380,
    720 + 25 * t,
  ]);
  const technologies = inputSheet(
    "Technologies",
    ["Technology", "Applies to", "Saving", "Upfront cost", "Annual cost", "Group", "Source"],
    TECHNOLOGIES,
    CREDIT,
  );
  return [
    inputSheet(
      "Fleet",
      [
        "Ship",
        "Type",
        "Fuel type",
        "Fuel (t/yr)",
        "EU share",
        "Owner share",
        "Next dock",
        "Last year",
        "DWT",
        "GT",
        "Distance (nm/yr)",
        "LNG engine",
      ],
      SHIPS,
    ),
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
    { ...technologies, columnWidths: technologies.columnWidths.map((width, column) => (column === 1 ? 50 : width)) },
    settingsSheet([
      { name: "Interest rate", value: 0.08, format: "0.0#%", meaning: "What money earns, or costs, in a year." },
      {
        name: "Lowest balance",
        value: "none",
        format: "#,##0",
        meaning: 'How far the plan may go into debt, such as -20,000,000, or "none".',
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
        meaning: "Every ship must reach this in every year, or else the best that it can.",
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
    ]),
  ];
}
