import { MAXIMA, type Range } from "../../contract/ranges";
import { type Place, placeOf, type Spot, UNCALCULATED } from "../../sheets/grid";
import { counted, figure, listed, percent, quoted, whole } from "../../words";
import type { Unit } from "../cells/units";
import { inSentence } from "./phrases";

const WANTED: Readonly<Partial<Record<string, string>>> = {
  tonnes: "tonnes a year",
  money: "money for one ship or one year",
  price: "money a tonne",
  miles: "nautical miles a year",
  share: "per cent",
  portion: "per cent or money",
};
const NEEDS = { fleet: '"Ship" and "Fuel (t/yr)"', prices: '"Year" and "Fuel price"' };
const CHOOSE = "rename it, or choose it in the review or with --column";

/** What stops a plan and only an edit can mend. Each follows its place, and gives the cause and the mend. */
export const FAULTS = {
  // Cells
  errorCell: (label: string, text: string) =>
    text === UNCALCULATED
      ? `${inSentence(label)} is a formula that was saved without its result. Open the file in Excel, and save it again.`
      : `${inSentence(label)} is the error ${text}. Mend its formula, or type the value.`,
  noNumber: (label: string, text: string, isLimit?: boolean) =>
    `${inSentence(label)} is the text ${quoted(text)}. Enter a number${isLimit ? ', or "none" for no limit' : ""}.`,
  notOneOf: (label: string, text: string, wanted: string) =>
    `${inSentence(label)} is ${quoted(text)}. Enter ${wanted}.`,
  aYear: "one year, such as 2029, or a date",
  outOfRange(label: string, value: number, { min, max, whole: isWhole }: Range, isShare: boolean, wanted?: string) {
    const [show, noun] = isShare ? [percent, "a share"] : [figure, isWhole ? "a whole number" : "a number"];
    const range =
      value < min && min === 0 && !isShare ? `${noun} of 0 or more` : `${noun} between ${show(min)} and ${show(max)}`;
    return `${inSentence(label)} is ${show(value)}. Enter ${wanted ?? range}.`;
  },
  eitherMark: (label: string, text: string, values: readonly number[]) =>
    `${inSentence(label)} is ${quoted(text)}, which could mean ${Math.min(...values)} or ${Math.max(...values)}. Enter it with no thousands mark, or as a number.`,
  eitherShare: (label: string, value: number, isColumn: boolean) =>
    `${inSentence(label)} is ${figure(value)}, which could mean ${percent(value / 100)} or ${percent(value)}. ${isColumn ? "Write the whole column one way" : `Type ${percent(value / 100)}`}, or add "(fraction)" or "(% points)" to its heading.`,
  dayOrMonth: (text: string) =>
    `${quoted(text)} could have the day or the month first. Write it as 2028-02-01, or as 1 Feb 2028.`,
  zeroOrBlank: (label: string) =>
    `Excel does not tell this formula whether the ${inSentence(label)} is 0 or blank. Type "none" for 0, or "N/A" for blank.`,

  // Units
  formatMisfits: (label: string, format: string) =>
    `${inSentence(label)} has the number format ${format}, whose unit does not fit the column. Mend one of them.`,
  unitMisfits: (label: string, text: string) =>
    `${inSentence(label)} is ${quoted(text)}, whose unit does not fit the column. Enter the number alone, in the heading's unit.`,
  unconvertible: (heading: string, { label, holds }: { label: string; holds: string }, { period }: Unit) =>
    `${quoted(heading)} is in a unit that cannot be converted${period === "hour" ? ", since it is for an hour" : ""}. Give the ${inSentence(label)} as ${WANTED[holds] ?? "a plain count"}.`,
  titleUnit: (title: string, heading: string, isPrice: boolean) =>
    `${quoted(title)} speaks of a unit that cannot be converted. If ${quoted(heading)} is in that unit, convert it to tonnes. If not, add "(${isPrice ? "per tonne" : "t"})" to its heading.`,
  energyOfNoFuel: (heading: string) =>
    `${quoted(heading)} is a price by energy, and names no fuel. Put the fuel in its heading, as in "LNG (EUR/MWh)".`,

  // Tables
  noTable: (kind: keyof typeof NEEDS) => `No ${kind} table was found. It needs the headings ${NEEDS[kind]}.`,
  noColumn: (kind: string, label: string, headings: readonly string[]) =>
    `the ${kind} table has no "${label}" column. ${headings.length > 0 ? `Its headings are ${listed(headings.map(quoted), 8)}. If one of them is that, ${CHOOSE}.` : "Include its row of headings."}`,
  noRows: (kind: string) => `the ${kind} table has no rows under its headings.`,
  twice: (label: string, subject: string | undefined, first: Spot, text: string) =>
    `${subject ?? "this"} stands twice, and its ${inSentence(label)} is ${quoted(text)} at ${placeOf(first).label}. Keep one.`,
  severalFigures: (label: string) =>
    `${inSentence(label)} has several figures beside it. Keep one, or head its column "Value".`,
  alsoSet: (label: string, other: Place) => `${inSentence(label)} is also set at ${other.label}. Keep one.`,

  // Ships
  noShip: 'this row has figures but no ship. Name the ship, or call the row "Total".',
  unknownShip: (text: string, mayBeBlank: boolean) =>
    mayBeBlank
      ? `${quoted(text)} is no ship or type in the fleet. Spell it as the Fleet table does, or leave it blank for all ships.`
      : `${quoted(text)} is not in the fleet. Spell it as the Fleet table does. If it has been sold, delete its rows here too, or keep it in the fleet with a Last year.`,
  tooManyShips: (count: number) =>
    `the fleet has ${whole(count)} ships, and the limit is ${whole(MAXIMA.ships)}. Plan it in parts.`,
  noDays: (heading: string, days: string) =>
    `${quoted(heading)} is a day's fuel, and cannot be converted without days. Add a column "${days}", or give the fuel as tonnes a year.`,
  blankDays: (heading: string) => `there are no days to multiply ${quoted(heading)} by. Enter them.`,
  noChangeYear: "this change has no year. Enter the first year in which it holds.",
  bothChange: (other: Place, year: number) =>
    `this row and ${other.label} both change the same figure in ${year}. Keep one.`,

  // Years
  noYear: "this row has prices but no year. Enter its year.",
  noFuelPrice: "there is no fuel price. Enter the price of a tonne.",
  history: (rows: number, from: number, to: number, isAhead: boolean) =>
    isAhead
      ? `this has several prices for each year (${counted(rows, "row")} from ${from} to ${to}), such as quarters or months. A plan needs one row a year: give each year's average.`
      : `this is a price history (${counted(rows, "row")} from ${from} to ${to}), not a forecast. A plan needs one row for each year to come, with the price that you expect.`,
  outlookOver: (first: number, last: number) =>
    `the prices end in ${last}, before the first year, ${first}. Add later years, or set an earlier first year.`,
  tooManyYears: (from: number, to: number) =>
    `the prices run from ${from} to ${to}, and a plan has at most ${MAXIMA.years} years. Check this year, or set "First year".`,
  weight: (scenario: string) => `give the ${scenario} scenario one weight, such as 25%.`,

  // Devices
  noSaving: 'the fleet has no "Saving" column, and there is no Technologies table. Add one of them.',
  noDevice: "this row has figures but no technology. Name it on every row.",
  unknownDevice: (name: string, offered: readonly string[]) =>
    `${quoted(name)} is in no table of devices. ${offered.length > 0 ? `Spell it as one of ${listed(offered.map(quoted), 6, "or")}, or add` : "Add"} it there with its saving and its cost.`,
  tooManyDevices: (ship: string) =>
    `${ship} is offered far more than ${MAXIMA.retrofitsPerShip} devices, which is the limit for one ship. Remove rows, or say in "Applies to" which ships each is for.`,
  bothApply: (other: Place) =>
    `this row and ${other.label} both apply to the same ship. Keep one, or give them different names and one group.`,
  savesTooMuch: (ship: string) => `${ship} burns less than this device saves. Give it a row of its own.`,
  overThePrice: (label: string, sum: number, price: number) =>
    `${quoted(label)} is ${figure(sum)}, which is more than the upfront cost of ${figure(price)}. Enter a smaller sum, or a share such as 30%.`,
  twoOrders: (device: string, other: Place) =>
    `${device} is also on order at ${other.label}. Keep the next order only.`,
  noChance: (device: string, ship: string) =>
    `${device} must be fitted to ${ship}, which has no docking in the plan. Give it an install year.`,
};
