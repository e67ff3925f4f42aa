import { LOADS } from "../contract/inputs";
import type { LayoutCell, SheetLayout } from "../report/layout/layout";
import { COLOURS } from "../report/layout/theme";
import { SHIP_TYPES } from "../rules/cii";
import { LNG_ENGINES } from "../rules/eu";
import { FUEL_NAMES } from "../rules/fuels";

export interface InputColumn {
  readonly hint: string;
  readonly width: number;
  readonly format?: string;
  readonly choices?: readonly string[];
}

const text = (width: number, hint: string, choices?: readonly string[]): InputColumn => ({ width, hint, choices });
const amount = (hint: string): InputColumn => ({ width: 14, hint, format: "#,##0" });
const share = (hint: string, format = "0%"): InputColumn => ({ width: 13, hint, format });
const year = (hint: string): InputColumn => ({ width: 11, hint, format: "0" });
/** A plain date format would show a bare 2028 as July 1905. */
const yearOrDate = (hint: string): InputColumn => ({ width: 15, hint, format: "[<10000]0;mmm yyyy" });

/** The sizes that the example prices apart. Any other can be typed. */
const TYPES = [...SHIP_TYPES, "Handy bulker", "Feeder", "VLCC"];

const COLUMNS = {
  Ship: text(22, "The ship's name. Add a row for each ship."),
  Type: text(
    18,
    "Decides which rows of the Technologies sheet apply to it. A size, such as Capesize, will do too.",
    TYPES,
  ),
  "Fuel type": text(11, "The fuel that it mostly burns. Blank is HFO.", FUEL_NAMES),
  "Fuel (t/yr)": amount("Tonnes of fuel burnt in a year, before any retrofit."),
  "EU share": share(
    "The share of its fuel that falls under EU rules: all of a voyage between EU ports, and half of one to or from the EU.",
  ),
  "Next dock": yearOrDate(
    "The date or year of its next docking. It is fitted only then, and every five years after. Blank allows any year.",
  ),
  "Charter ends": yearOrDate("For a ship on time charter: the charter's last year, or the date on which it ends."),
  "Owner share on charter": {
    ...share("The share of the savings that you keep until the charter ends. The charterer gets the rest."),
    width: 26,
  },
  "Last year": year("Its last year in your fleet. Blank is beyond the plan."),
  DWT: { ...amount("Deadweight tonnes. The CII rates cargo ships by it."), width: 11 },
  GT: { ...amount("Gross tonnage. The CII rates vehicle carriers, ro-ro ships and cruise ships by it."), width: 10 },
  "Distance (nm/yr)": { ...amount("Nautical miles sailed in a year, for the CII."), width: 19 },
  "LNG engine": text(
    20,
    "For an LNG ship: sets the methane that slips through unburnt. Blank is Otto, medium speed.",
    LNG_ENGINES.map((name) => name.replace(",", "")),
  ),
  "Fuel price Low": { ...amount("The fuel price in a low scenario. The other fuels move in step with it."), width: 16 },
  "Fuel price High": {
    ...amount("The fuel price in a high scenario. The other fuels move in step with it."),
    width: 16,
  },
  Saving: share("The share of the ship's whole fuel that the device saves, net of its own power.", "0.0%"),
  "Low saving": share("The least that it might save. The plan uses Saving, and the report shows the downside.", "0.0%"),
  "High saving": share("The most that it might save. The risk study draws between the low and the high.", "0.0%"),
  "Lead time (months)": {
    ...year(
      'From order to fitting. A docking that comes sooner after the setting "Order date", or else January, is missed.',
    ),
    width: 19,
  },
  "Annual cost": amount("What the device costs in every year on board, such as maintenance or a lease."),
  "Upfront cost": amount("What buying and fitting the device costs, days off hire included."),
  "Saves on": text(
    12,
    "Makes the saving a share of this part of the fuel. Propulsion is 80%, unless the fleet says.",
    LOADS,
  ),
  "Upfront cost (USD)": { ...amount("What buying and fitting the device costs."), width: 19 },
  "Annual cost (USD)": { ...amount("What the device costs in every year on board."), width: 18 },
  "Fitted afloat": text(14, "With yes, it can be fitted in any year, and needs no docking.", ["yes", "no"]),
  "Life (years)": {
    ...year(
      "How long it lasts. The plan then renews it, at the upfront cost, or lets it lapse. Blank is the ship's life.",
    ),
    width: 12,
  },
  Year: year("One row for each year of the plan, with none left out."),
  "Fuel price": amount("The price that you expect for a tonne of any fuel that has no column of its own."),
  "MGO price": amount("The price that you expect for a tonne of marine gas oil."),
  "LNG price": amount("The price that you expect for a tonne of LNG."),
  "Carbon price": amount("The price that you expect for a tonne of CO2, in the same currency as the rest."),
  Budget: amount('The most to spend on fitting in this year. Blank is 0. For no limit, type "none".'),
  "Yard slots": {
    ...amount('How many ships can be fitted in this year. Blank is 0. For no limit, type "none".'),
    width: 11,
  },
  "CO2 cap": amount("The most tonnes of CO2 that the whole fleet may emit in this year. Blank is no cap."),
  Technology: text(22, "The device's name. Use one name on several rows to give other figures for other ships."),
  "Applies to": text(22, "Types, sizes or ships, or blank for all. The most specific row wins.", TYPES),
  Group: text(10, "A ship takes at most one device of a group, such as one kind of sail."),
  Source: text(84, "Whose figures these are. It does not change the plan."),
  Setting: text(32, "The name of a setting. Keep it as it is."),
  Value: { width: 14, hint: "Its value.", format: "General" },
  Meaning: text(84, "Bubbleplan does not read this column."),
} as const satisfies Record<string, InputColumn>;

export type InputHeading = keyof typeof COLUMNS;

/** Rows under the table that have its formats and hints ready. */
const SPARE_ROWS = 200;

/** A table for the planner to type over, with a hint on every column. Its notes stand under it. */
export function inputSheet(
  name: string,
  headings: readonly InputHeading[],
  rows: readonly (readonly LayoutCell[])[],
  notes: readonly string[] = [],
): SheetLayout {
  return sheetOfColumns(name, Object.fromEntries(headings.map((heading) => [heading, COLUMNS[heading]])), rows, notes);
}

/** The same for a table whose headings have meanings of their own. */
export function sheetOfColumns(
  name: string,
  byHeading: Readonly<Record<string, InputColumn>>,
  rows: readonly (readonly LayoutCell[])[],
  notes: readonly string[] = [],
): SheetLayout {
  const [headings, columns] = [Object.keys(byHeading), Object.values(byHeading)];
  const depth = rows.length + (notes.length > 0 ? 0 : SPARE_ROWS);
  return {
    name,
    rows: [headings, ...rows, ...(notes.length > 0 ? [[], ...notes.map((note) => [note])] : [])],
    styles: [
      {
        area: { row: 0, column: 0, rows: 1, columns: columns.length },
        style: { bold: true, color: COLOURS.white, fill: COLOURS.navy },
      },
      // Set to the left, these would run into the figure before them.
      ...headings.flatMap((heading, column) =>
        ["Group", "LNG engine", "Saves on", "Fitted afloat", "Status"].includes(heading)
          ? [{ area: { row: 0, column, rows: depth + 1, columns: 1 }, style: { align: "center" as const } }]
          : [],
      ),
      ...columns.flatMap(({ format }, column) =>
        format
          ? [
              {
                area: { row: 0, column, rows: depth + 1, columns: 1 },
                style: { numberFormat: format, align: "right" as const },
              },
            ]
          : [],
      ),
      ...(notes.length > 0
        ? [
            {
              area: { row: rows.length + 2, column: 0, rows: notes.length, columns: 1 },
              style: { italic: true, color: COLOURS.grey, align: "left" as const },
            },
          ]
        : []),
    ],
    columnWidths: columns.map(({ width }) => width),
    prompts: columns.flatMap(({ hint, choices }, column) => [
      { area: { row: 0, column, rows: 1, columns: 1 }, title: headings[column], hint },
      { area: { row: 1, column, rows: depth, columns: 1 }, title: headings[column], hint, choices },
    ]),
    freeze: { rows: 1, columns: 0 },
    print: { landscape: true, repeatRow: 0 },
  };
}

export interface SettingRow {
  readonly name: string;
  readonly value: string | number;
  readonly meaning: string;
  readonly format?: string;
  readonly choices?: readonly string[];
}

/** Each setting has its own format, hint and drop-down. */
export function settingsSheet(settings: readonly SettingRow[]): SheetLayout {
  const sheet = inputSheet(
    "Settings",
    ["Setting", "Value", "Meaning"],
    settings.map(({ name, value, meaning }) => [name, value, meaning]),
  );
  const valueAt = (index: number): SheetLayout["styles"][number]["area"] => ({
    row: index + 1,
    column: 1,
    rows: 1,
    columns: 1,
  });
  return {
    ...sheet,
    styles: [
      ...sheet.styles,
      { area: { row: 0, column: 1, rows: settings.length + 1, columns: 1 }, style: { align: "center" } },
      ...settings.flatMap(({ format }, index) =>
        format ? [{ area: valueAt(index), style: { numberFormat: format } }] : [],
      ),
    ],
    prompts: [
      ...(sheet.prompts ?? []).filter(({ area }) => area.row === 0 || area.column !== 1),
      ...settings.map(({ name, meaning, choices }, index) => ({
        area: valueAt(index),
        title: name,
        hint: meaning,
        choices,
      })),
    ],
  };
}
