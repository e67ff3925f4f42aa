import type { Fuel } from "../../rules/fuels";
import { placeOf, type Spot } from "../../sheets/grid";
import { capitalised, counted, figure, listed, quoted } from "../../words";
import { inSentence } from "./phrases";
import { currenciesInWords } from "./warnings";

/** A question as it is worded. Each option is a value and its label, the likeliest first. */
export interface Wording {
  /** Workbooks store it, with the value of its answer. Neither may change. */
  readonly id: string;
  readonly text: string;
  readonly options: readonly (readonly [value: string, label: string])[];
}

export const SCALES: Readonly<Partial<Record<string, number>>> = { thousands: 1e3, millions: 1e6 };

const question = (id: string, text: string, ...options: Wording["options"]): Wording => ({ id, text, options });
const each = <Value extends string | number>(
  values: readonly Value[],
  label: (value: Value) => string,
): [string, string][] => values.map((value) => [String(value), label(value)]);

const LEAVE_OUT = ["ignore", "Leave it out"] as const;
const AS_WRITTEN = ["as written", "It is right as it is written"] as const;
const IN_SCALES = [["thousands", "In thousands"], ["millions", "In millions"], AS_WRITTEN] as const;
const ENDS = [
  ["middle", "Plan with the middle, and keep the ends as its range"],
  ["low", "Plan with the low end"],
  ["high", "Plan with the high end"],
] as const;
const ONE_GROUP = [
  ["one", "They are alternatives: a ship takes one at most"],
  ["all", "A ship may take them all"],
] as const;
const FOR_ALL: Readonly<Partial<Record<string, string>>> = {
  Budget: "each year",
  "Fuel price": "each year",
  "Carbon price": "each year",
  "Yard slots": "each year",
};

const readAs = (label: string, isAlone: boolean): string =>
  label.startsWith("Extra ")
    ? `Add it, as ${inSentence(label)}`
    : `Read it as ${quoted(label)}${isAlone && FOR_ALL[label] ? `, for ${FOR_ALL[label]}` : ""}`;

function columnText(id: string, [first, second]: readonly (string | undefined)[]): string {
  if (/upfront cost$/i.test(first ?? "") && /annual cost$/i.test(second ?? ""))
    return `Is ${quoted(id)} paid once or every year?`;
  return /^Extra .* burnt$/.test(first ?? "")
    ? `Is ${quoted(id)} burnt on top of the ship's other fuel?`
    : `What is ${quoted(id)}?`;
}

export const QUESTIONS = {
  // What a column is
  column: (scope: string, id: string, labels: readonly string[], dailyFuel?: string) =>
    question(
      `${scope}:${id}`,
      `${columnText(id, labels)}${dailyFuel ? ` ${quoted(dailyFuel)} needs days to be multiplied by.` : ""}`,
      ...each(labels, (label) => readAs(label, scope === "settings")),
      LEAVE_OUT,
    ),
  onTop: (scope: string, id: string, whole: string, onTop: string) =>
    question(
      `${scope}:${id}`,
      `Is ${quoted(id)} a part of ${quoted(whole)}, or on top of it?`,
      [onTop, `On top of it: read it as ${quoted(onTop)}`],
      ["ignore", "A part of it, which is counted already"],
    ),
  whichColumn: (label: string, rivals: readonly { id: string; spot: Spot }[], splitBy?: string) =>
    question(
      `Which ${inSentence(label)}: ${rivals[0].id}`,
      splitBy
        ? `There is a ${inSentence(label)} for each ${inSentence(splitBy)}. Which is the plan's?`
        : `${listed(rivals.map(({ id, spot }) => `${quoted(id)} (${placeOf(spot).address ?? placeOf(spot).label})`))} could each be the ${label} column. Which is the plan's?`,
      ...each(
        rivals.slice(0, 8).map(({ id }) => id),
        (id) => `Use ${quoted(id)}`,
      ),
    ),
  whichTable: (label: string, [a, b]: readonly { id: string; spot: Spot }[]) =>
    question(
      `Which ${inSentence(label)}: ${a.id} or ${b.id}`,
      `The ${inSentence(label)} stands in two tables, and they differ. Which is the plan's?`,
      ["first", `Use ${quoted(a.id)} at ${placeOf(a.spot).label}`],
      ["second", `Use ${quoted(b.id)} at ${placeOf(b.spot).label}`],
    ),

  // Units and sizes
  scale: (id: string, note: string) =>
    question(`Scale of ${id}`, `${quoted(note)} speaks of a scale. Does it cover ${quoted(id)}?`, ...IN_SCALES),
  giants: (id: string, label: string) =>
    question(
      `Size of ${id}`,
      `${quoted(id)} is read as the ${inSentence(label)}, but is far too large for that. If it is something else, or in another unit, say so in its heading.`,
      LEAVE_OUT,
      AS_WRITTEN,
    ),
  smallSums: (id: string, label: string) =>
    question(
      `Scale of ${id}`,
      `Every ${inSentence(label)} under ${quoted(id)} is too small for whole money. What is it counted in?`,
      ...IN_SCALES,
    ),
  slip: (label: string, subject: string, value: number, usual: number, mended: number) =>
    question(
      `${label} of ${subject}: ${value}`,
      `The ${inSentence(label)} of ${subject} is ${figure(value)}, among others near ${figure(usual)}. Is that right?`,
      [String(mended), `It is ${figure(mended)}`],
      AS_WRITTEN,
    ),
  windReward: (value: number) =>
    question(
      `Wind reward of ${value}`,
      `The wind reward is ${value}, but FuelEU gives only 0.99, 0.97 or 0.95. Which is it?`,
      ...each([0.99, 0.97, 0.95], String),
      AS_WRITTEN,
    ),
  mixedMoney: (uses: Parameters<typeof currenciesInWords>[0], set?: string) =>
    question(
      `Currencies: ${uses.map(([code]) => code).join(", ")}`,
      `${capitalised(currenciesInWords(uses, set))}, and there is no rate between them. Add one to the sheets, as a row such as "EUR/USD" with its rate beside it, or give all money in one currency.`,
      ["same", "Convert nothing: all the figures are in one currency"],
    ),
  exchangeRate: (id: string, [one, other]: readonly string[], rate: number) =>
    question(
      `Exchange rate: ${id}`,
      `Money is in both ${one} and ${other}. Which way round is ${quoted(id)}?`,
      ["yes", `1 ${one} is ${figure(rate)} ${other}`],
      ["no", `1 ${other} is ${figure(rate)} ${one}`],
    ),
  byEnergy: (fuel: Fuel, heading: string, mjPerKg: number) =>
    question(
      `${fuel} by energy`,
      `${quoted(heading)} is a price by energy. How much energy is in a tonne of ${fuel}?`,
      ["lower", `${mjPerKg} GJ, its lower heating value`],
      ["higher", "Its higher heating value, by which gas is often traded"],
    ),
  loan: (ids: readonly string[]) =>
    question(
      "Loan",
      `Are ${listed(ids.map(quoted))} the terms of a loan for the retrofits?`,
      ["yes", "Plan with this loan"],
      ["no", "Plan with no loan"],
    ),
  dailyFuel: (id: string) =>
    question(
      "Daily fuel",
      `Is ${quoted(id)} a day's fuel or a year's?`,
      ["day", "A day's, to be multiplied by the days"],
      ["year", "A year's"],
    ),

  // Ships
  moreShips: (lists: readonly Spot[]) =>
    question(
      "More ships",
      `There are more ships at ${listed(lists.map((spot) => placeOf(spot).label))}. Are they part of the fleet?`,
      ["yes", "Plan them too"],
      ["no", "Leave them out"],
    ),
  sisters: (id: string) =>
    question(
      "Sisters",
      `${quoted(id)} counts ships. Does each row stand for so many?`,
      ["each", "Plan so many sisters, each with the row's figures"],
      ["one", "Plan each row as one ship"],
    ),
  sameShip: (text: string, name: string) =>
    question(
      `Ship ${text}`,
      `${quoted(text)} is no ship or type in the fleet. Is it ${name}?`,
      [name, `It is ${name}`],
      ["no", "It is another ship"],
    ),
  struck: (sheet: string) =>
    question(
      `Struck rows: ${sheet}`,
      "Some rows are struck through. Do they count?",
      ["out", "Leave them out"],
      ["in", "Count them"],
    ),
  hidden: (sheet: string) =>
    question(
      `Hidden rows: ${sheet}`,
      "Some rows are hidden or filtered out, and are counted. Should they be?",
      ["in", "Count them"],
      ["out", "Leave them out"],
    ),
  whichFuel: (fuels: readonly string[]) =>
    question(
      "Fuel type",
      "Several fuels have a price, and the fleet names none. Which do its ships burn?",
      ...each(fuels, String),
    ),
  priceOf: (fuel: Fuel, priced: readonly Fuel[]) =>
    question(
      `Price of ${fuel}`,
      `The fleet burns ${fuel}, which has no price. Which price holds for it?`,
      ...each(priced, (other) => `That of ${other}`),
    ),
  charters: (hasShare: boolean) =>
    question(
      "Charters",
      "Some ships are on time charter or bareboat, where the charterer pays for the fuel. Who keeps the savings?",
      [
        "charterer",
        `The owner keeps ${hasShare ? "the owner share" : "nothing"} until the charter ends, and all after it`,
      ],
      ["owner", `The owner keeps ${hasShare ? "the owner share" : "all"} throughout`],
    ),
  surveyMark: (mark: string) =>
    question(
      `Survey ${mark}`,
      `Does a survey that is marked ${quoted(mark)} take the ship into dry dock?`,
      ["no", "No, so nothing is fitted then"],
      ["yes", "Yes, it is a docking"],
    ),
  unevenDockings: (ship: string, years: readonly number[], intervals: readonly number[]) =>
    question(
      `Dockings of ${ship}`,
      `${ship} docks in ${listed(years, 8)}, which fits no single interval. How often is it to dock from ${years[0]} on?`,
      ...each(intervals, (interval) => `Every ${counted(interval, "year")}`),
    ),
  oddInterval: (years: number) =>
    question(
      `Dock interval of ${figure(years)}`,
      `Dockings are ${figure(years)} years apart, and a plan counts whole years. How often can a device be fitted?`,
      ...each(
        [...new Set([Math.ceil(years), Math.max(1, Math.floor(years)), Math.round(2 * years)])],
        (interval) => `Every ${counted(interval, "year")}`,
      ),
    ),
  lastDockAhead: (ship: string, year: number) =>
    question(
      `Last dock of ${ship}`,
      `The last docking of ${ship}, in ${year}, has not yet happened. Is it the next one?`,
      ["next", `It docks next in ${year}`],
      ["last", `Nothing can be fitted in ${year}: wait for the docking after it`],
    ),
  dockMonths: question(
    "Count from the docking month",
    'Only the year of a docking date is used, so a device saves for all of that year. Should it count from the month? The setting "Count from the docking month" says so too.',
    ["on", "Count from the docking month"],
    ["off", "Count the whole year"],
  ),

  // Years
  firstYear: (start: number, later: readonly number[]) =>
    question(
      "First year",
      `The prices start in ${start}, which is in the past, and the plan may fit ships then. Which is its first year?`,
      ...each([...later, start], (year) => `Start in ${year}`),
    ),
  span: (text: string) =>
    question(
      "Spans of years",
      `Some figures stand beside several years, such as ${quoted(text)}. Do they hold for each? If one is a total, give each year its part.`,
      ["each", "Each of those years has the figure"],
    ),
  gaps: (years: readonly number[]) =>
    question(
      "Price gaps",
      `There are no prices for ${listed(years, 8)}. What are they?`,
      ["line", "They lie on a straight line between the years that have one"],
      ["step", "Each price holds until the next"],
    ),
  limitEnds: (label: string, last: number, end: number) =>
    question(
      `${label} after its last year`,
      `${label} is blank after ${last}, which allows nothing up to ${end}. Is that meant?`,
      ["nothing", "Later years allow nothing"],
      ["repeat", `Repeat that of ${last}`],
      ["none", "Later years have no limit"],
    ),
  moreYears: (more: number, short?: [fitting: string, payback: number, years: number]) =>
    question(
      "Years after the plan",
      `${short ? `${short[0]} needs about ${Math.ceil(short[1])} years to earn its price, and the prices cover ${short[2]}. ` : ""}Should the years after the last price count?`,
      [String(more), `Count ${more} more years, at the last year's prices`],
      ["0", "Count no more years"],
    ),

  // Devices
  savingRange: (text: string) =>
    question(
      "Saving ranges",
      `Some savings are a range, such as ${quoted(text)}. Which figure is to be planned with?`,
      ...ENDS,
    ),
  savingBetween: question(
    "Saving between low and high",
    "There is a low and a high saving, and none between. Which figure is to be planned with?",
    ...ENDS,
  ),
  free: (device: string) =>
    question(
      `Cost of ${device}`,
      `${device} has no "Upfront cost" or "Annual cost", so it would count as free. Enter its cost, or say what to do.`,
      ["out", "Leave it out where it has no cost"],
      ["free", "It is free"],
    ),
  suppliers: (device: string, suppliers: readonly string[]) =>
    question(
      `Suppliers of ${device}`,
      `${listed(suppliers)} each offer ${device} for the same ship. Can it take more than one?`,
      ...ONE_GROUP,
    ),
  sizes: (names: readonly string[]) =>
    question(
      `Alternatives: ${names.join(", ")}`,
      `A ship may get ${names.length > 2 ? "all of" : "both"} ${listed(names.map(quoted))}. Can it take more than one?`,
      ...ONE_GROUP,
    ),
  sameDevice: (name: string, twin: string) =>
    question(
      `Device ${name}`,
      `Is ${quoted(name)} meant to be ${quoted(twin)}? No row gives it a saving.`,
      [twin, `It is ${twin}`],
      ["no", "It is another device"],
    ),
  fittedYear: (device: string, ship: string, life: number, first: number) =>
    question(
      `Year of ${device} on ${ship}`,
      `${device} is on board ${ship} and lasts ${counted(life, "year")}, but with no year it never wears out. When did it go on?`,
      ...each(
        Array.from({ length: Math.min(life, 10) }, (_, i) => first - 1 - i),
        (year) => `In ${year}`,
      ),
      ["unknown", "Leave it out of the plan"],
    ),
  yearGoneBy: (device: string, ship: string, year: number, chance?: number) =>
    question(
      `${device} on ${ship} in ${year}`,
      `${device} was to be fitted to ${ship} in ${year}, which has gone by. Was it?`,
      ["fitted", `It went on in ${year}`],
      ...each(chance ? ["late"] : [], () => `It is late: fit it in ${chance}`),
      ["open", "It was dropped: the plan is free to choose"],
    ),
  fuelIncludes: question(
    "Fuel includes devices on board",
    "Some devices are on board already. Is the fleet's fuel with or without what they save?",
    ["with", "With them: it is what the ships burn today"],
    ["without", "Without them: it is what the ships would burn with none"],
  ),
};
