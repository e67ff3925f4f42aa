import { counted, figure, listed, percent, quoted } from "../../words";
import { inSentence } from "./phrases";

/** Each currency, with a column that is in it. */
export const currenciesInWords = (uses: readonly (readonly [code: string, id: string])[], set?: string): string =>
  listed([
    ...(set ? [`the currency is set to ${set}`] : []),
    ...uses.map(([code, id]) => `${quoted(id)} is in ${code}`),
  ]);

/** What may be a slip, where the plan goes on. `which` names some ships, rows or years. */
export const WARNINGS = {
  // Tables
  unread: (names: readonly string[], reasons: readonly string[]) =>
    [
      `${listed(names, 40)} ${names.length > 1 ? "are" : "is"} not read, so the plan takes no account of ${names.length > 1 ? "them" : "it"}.`,
      ...reasons,
    ].join(" "),
  note: (text: string) => `the note "${text.slice(0, 300)}" is not counted.`,
  aside: (heading: string, label: string, asides: string) =>
    `${quoted(heading)} is read as the ${inSentence(label)}, with no regard to ${quoted(asides)}.`,
  struckCells: "a cell that is struck through counts as blank.",
  notGiven: (kind: string) => `these ${kind} are not used. To use them, give this file to --${kind} too.`,
  scaleInCurrency: (text: string) =>
    `${quoted(text)} speaks of a scale, which is not applied. Put it in each heading that it covers, such as "Upfront cost (thousands)".`,
  noInterest: "the interest rate is blank or 0, so later savings are not discounted.",
  noBalance:
    'the lowest balance is blank or 0, so retrofits must be paid from savings alone. For no floor, type "none".',
  mixedMoney: (uses: Parameters<typeof currenciesInWords>[0], set?: string) =>
    `${currenciesInWords(uses, set)}. Nothing is converted, so the plan is right only if all money is in one currency. To convert euros, add the setting "Euro rate".`,
  mrv: "this is EU MRV data, which holds fuel on voyages to, from and within the EU only. A ship that also trades elsewhere burns and saves more. Every ship is taken to burn HFO.",

  // Ships
  sameName: (which: string) => `${which} share a name or an IMO number. Each row is planned as a ship of its own.`,
  loneName: (name: string) => `${quoted(name)} has nothing beside it, so it is not planned as a ship.`,
  oddSummary: (name: string) =>
    `${quoted(name)} is left out as a summary, though it is not the sum of the rows above. If it is a ship, add to its name.`,
  mayBeTotal: (name: string) =>
    `${quoted(name)} is planned as a ship, but may be a total. If it is one, call it "Total".`,
  strangers: (names: readonly string[]) =>
    `the Fleet table does not have ${listed(names.map(quoted))}, so what this list says of that is not used.`,
  absentType: (type: string) => `no ship has the type ${quoted(type)}.`,
  saleWithoutYear: (text: string) =>
    `${quoted(text)} gives no year, so the ship stays in the plan. Add the year, or a "Last year".`,
  noFuel: (which: string) => `no fuel is given for ${which}, so nothing is fitted there.`,
  littleFuel: (most: number) =>
    `no ship burns even ${most} t a year. If these are thousands, head the column "Fuel (kt)". If they are a day's fuel, head it "Fuel (t/day)" and add "Days at sea".`,
  muchFuel: (which: string) =>
    `the fuel of ${which} is more than any ship burns in a year. Check its unit, and that the row is a ship.`,
  farFuel: (text: string) =>
    `${text} is several times any other ship's fuel. Check that no raised footnote mark or struck figure has joined the number.`,
  lonePart: (heading: string) =>
    `${quoted(heading)} is taken as all of a ship's fuel. If it burns more, add a column for that.`,
  bioAsFossil: (id: string) =>
    `${quoted(id)} is counted as fossil fuel. A biofuel's lower CO2 is not, so its carbon and FuelEU costs are overstated.`,
  daysWithoutFuel: (days: string) => `no fuel is given for some of the ${quoted(days)}, so they count as none.`,
  partYear: (year: number, before: number) =>
    `the fuel of ${year} is used, and is well under that of ${before}. If it is only part of a year, set it to be ignored.`,
  ownFuelOnly: (fuel: string, ship: string) =>
    `this is read as the ${fuel} of ${ship}. Its other fuels stay as they were.`,
  noFuelType: (which: string) => `no fuel type is given for ${which}, so HFO is assumed.`,
  unusedPrices: (fuels: readonly string[]) =>
    `the fleet has no "Fuel type" column, so every ship is taken to burn HFO, and the price of ${listed(fuels)} is not used.`,
  noOwnerShare: (which: string) =>
    `the owner share is blank or 0 for ${which}, so the owner keeps none of the savings.`,
  noEuShare: "the EU share is blank or 0 for every ship, so carbon prices and EU rules have no effect.",
  unknownEuShare: (which: string) => `the EU share is not known for ${which}, and counts as 0.`,
  noDocking: (which: string) => `no docking is given for ${which}, so any year is taken to be open.`,
  staleDocking: (text: string, year: number, first: number) =>
    `the next docking is long before ${first}: ${quoted(text)} gives ${year}. Later ones are counted on from it.`,
  otherDocking: (used: string) => `this docking is not the one at ${used}, which is used.`,
  unknownTypes: (types: readonly string[]) =>
    `a row for a whole type does not apply to ships marked ${listed(types.map(quoted), 5, "or")}, since their type is not known. If it should, add them to that row.`,
  otherDockMonth: "the dock month is not that of the docking date. The dock month is used.",
  blankCharterShare: (ship: string) =>
    `the owner share on charter is blank for ${ship}, so the owner keeps no savings until the charter ends.`,
  noCharterEnd: (ship: string) => `no charter end is given for ${ship}, so the owner share on charter is not used.`,
  endlessCharter: (ship: string) => `no end is given for the charter of ${ship}, so it runs to the end of the plan.`,

  // Years
  allPast: "every year is in the past. A price history is not a forecast: the plan shows only what would have paid.",
  pastYears: (which: string) => `the plan may fit ships in ${which}, which is in the past.`,
  startsLater: (first: number, year: string) =>
    `the first year is set to ${first}, but the prices start in ${year}, and so does the plan.`,
  carbonByTitle: (title: string) =>
    `the prices under ${quoted(title)} are read as the carbon price. To confirm that, put "Carbon" in their headings.`,
  smallPrices: (label: string) => `every ${inSentence(label)} is under 10. It must be the price of a tonne.`,
  noCarbonPrice: (which: string) => `the carbon price is blank or 0 for ${which}, and counts as 0.`,
  scenarioBlank: (name: string, which: string) =>
    `the ${name} price is blank for ${which}, so that scenario has the base price there.`,
  allowsNothing: (label: string, which: string) =>
    `${inSentence(label)} is blank or 0 for ${which}, which allows nothing. For no limit, type "none".`,
  blankOrZero: (id: string) =>
    `Excel does not tell this formula whether ${quoted(id)} is blank or 0, so it is not used. To allow nothing, type '0 in it, with the apostrophe.`,
  weights: (total: number) =>
    `the weights add up to ${total < 2 ? percent(total) : figure(total)}, so they are taken in proportion. A blank weight is 0.`,

  // Devices
  typical: (rows: number) =>
    `these are typical figures and not quotes, on ${counted(rows, "row")}. As quotes come in, type them over the figures and the source.`,
  typicalCaveat: "The devices have typical figures, not quotes.",
  shipsOwnCost: (id: string) =>
    `${quoted(id)} is read as a cost of air lubrication. If it is not, set it to be ignored.`,
  unknownRule: (text: string) =>
    `${quoted(text)} is not "must", "never", "ordered" or "already fitted", so the plan is free to choose.`,
  notOnOffer: (name: string) => `${quoted(name)} is not among the devices on offer, so this changes nothing.`,
  noQuote: (device: string) => `there is no quote for ${device}, so this ship is not offered it.`,
  noDevice: (which: string) => `no device applies to ${which}, so nothing is fitted there.`,
  noSaving: (which: string) => `the saving is blank or 0 for ${which}, so the device is not fitted there.`,
  paidForNothing: (which: string) =>
    `the saving is blank or 0 for ${which}, but the device is fitted and paid for, since its year is fixed.`,
  fixedWithoutSaving: (which: string) =>
    `an "Install year" or a "must" is given for ${which}, but that device has no saving there, so nothing is fitted.`,
  hugeSaving: (most: number, which: string) =>
    `the saving is over ${percent(most)} for ${which}, which is far beyond any device at sea.`,
  blankUpfront: (which: string) => `the upfront cost is blank or 0 for ${which}, and counts as 0.`,
  offHireTwice: (which: string) =>
    `time off hire is counted twice for ${which}: as a cost, and as days. Set one to be ignored.`,
};

/** What was taken for something that the sheets leave open. */
export const DEFAULTS = {
  interestRate: (rate: number) => `No interest rate is given, so ${percent(rate)} is used.`,
  fuel: (fuel: string) => `No fuel type is given, so every ship is taken to burn ${fuel}.`,
  carbonShare: "No EU share is given, so all of every ship's fuel is taken to fall under EU rules.",
  nextDock: "No dockings are given, so a ship can be fitted in any year.",
  scale: (title: string) => `figures with no unit of their own are read in the scale of ${quoted(title)}.`,
  fuelOfYear: (year: number) => `of the years given, the fuel of ${year} is used.`,
  gone: (ship: string, text: string, year?: number) =>
    `${ship} is marked ${quoted(text)}, so it ${year ? `is in no year after ${year}` : "is left out"}.`,
  firstChance: (device: string, ship: string, year: number) =>
    `${device} must be fitted to ${ship}, and with no year given it is fitted at the first chance, in ${year}.`,
};

export const SKIPPED = {
  note: (text: string) => `the note ${quoted(text)}`,
  total: (text: string) => (text ? `the row ${quoted(text)}` : "a row of totals"),
};

/** How some cells give a value. */
export const WORKINGS = {
  products: (terms: readonly (readonly (number | undefined)[])[]) =>
    terms.map((factors) => factors.flatMap((each) => (each === undefined ? [] : figure(each))).join(" × ")).join(" + "),
  propulsion: "the main engine's fuel ÷ all fuel",
  afterLastDock: (interval: number) => `the last docking + ${interval} years`,
  betweenDockings: "the years between its dockings",
  byEnergy: (price: number, units: number) => `${figure(price)} × ${figure(Number(units.toPrecision(6)))} to the tonne`,
  fromOtherYears: "from the years around it",
  ofShipsFuel: (tonnes: number) => `${figure(tonnes)} t ÷ the ship's fuel`,
  ofThePrice: (sum: number, price: number) => `${figure(sum)} ÷ ${figure(price)}`,
  withoutDevices: (tonnes: number, share: number) =>
    `${figure(tonnes)} ÷ ${figure(Number(share.toPrecision(6)))}, to take out the devices on board`,
  firstChance: "the first chance",
};

/** Why a column or a block is not read. `by` is what is read in its place. */
export const REASONS = {
  total: (by: readonly string[]) => `It is the sum of ${listed(by.map(quoted))}.`,
  outranked: ([other]: readonly string[], id: string) => `${quoted(other)} is read in place of ${quoted(id)}.`,
  notChosen: ([other]: readonly string[]) => `${quoted(other)} was chosen.`,
  idle: () => "No device has days off hire.",
  format: () => "It belongs to the MRV format.",
  history: () => "It is a price history.",
  rival: ([other]: readonly string[]) => `The table at ${other} is used, and no second one.`,
  partLoan: () => 'A loan counts only with all of "Loan share", "Loan rate" and "Loan years".',
  empty: "It is empty.",
  text: "It holds only text.",
  noPlanUsesIt: "No plan depends on it.",
  oneOfSeveral: (column: string) =>
    `There is a row for each ${inSentence(column)}, and not all of them are fuels, prices or limits that a plan knows.`,
  meant: (id: string, label: string) => `${quoted(id)} may be meant as "${label}".`,
  belongs: (label: string, kind: string) =>
    `There is one ${quoted(label)} for ${kind === "prices" ? "each year: give it in the Prices table" : "the whole plan: give it in the Settings table"}.`,
};
