import { type Fault, InputError } from "../contract/faults";
import { withSettings } from "../contract/inputs";
import { parseRequest } from "../contract/parse-request";
import type { PlanRequest, Scenario } from "../contract/request";
import { textAt } from "../sheets/grid";
import type { Default, Entry, Exclusion, Source, TableReading } from "./account";
import { hasAny } from "./cells/heading";
import { choiceFor } from "./facts/columns";
import { type Finders, keysOf } from "./facts/keys";
import { type Roster, rosterOf } from "./facts/roster";
import type { Series } from "./facts/series";
import { listsOn, tablesOf } from "./facts/tables";
import { PRICE_FIELDS } from "./fields/price-fields";
import { FOR_EVERY_SHIP, SETTINGS } from "./fields/setting-fields";
import { SHIP_FIELDS } from "./fields/ship-fields";
import { type Findings, newFindings } from "./findings";
import { foundIn } from "./found";
import { type Eye, newEye } from "./layout/looks";
import { type Book, sheetsOf } from "./layout/sheets";
import { RANKS } from "./meaning/claim";
import { inOneCurrency } from "./meaning/currency";
import { figuresOf, type Read } from "./meaning/figures";
import { meaningsOf } from "./meaning/meanings";
import { withoutRivals } from "./meaning/rivals";
import { withSizesChecked } from "./meaning/sizes";
import { type Remark, remarkAt, type Remarks } from "./remark";
import type { Answers, Looks, Review } from "./review";
import { checkNeeds, checkStrangers, inScope } from "./scope";
import { assumedFuel, defaultsOf, withEveryOilPriced, withMoreYears } from "./tables/defaults";
import { devicesOf } from "./tables/devices";
import { type FleetRow, fleetOf } from "./tables/fleet";
import { readMrv } from "./tables/mrv";
import { fuelIncludes, type OrderBookPlace, orderBooksOf, withoutDevices } from "./tables/on-board";
import { historiesIn, yearsOf } from "./tables/outlook";
import { pricesOf } from "./tables/prices";
import { type SettingOverrides, type Settings, settingsOf, settingValues } from "./tables/settings";
import { locator, sourcesOf } from "./tables/sources";
import { type OwnFigures, termsOf } from "./tables/terms";
import { creditsOf, warnOfTypicalFigures } from "./tables/typical";
import { accountOf, type Outcome, uncountedNotes, unexplainedWarning } from "./verdicts";
import { WARNINGS } from "./wording/warnings";

export type { Book, OrderBookPlace };

export interface ReadOptions {
  readonly answers?: Answers;
  /** Takes every proposal for an answer, but for those that are `isOptIn`. */
  readonly accept?: boolean;
  /** Values that take the place of the sheets' settings. */
  readonly settings?: SettingOverrides;
  /** Air lubrication's figures, for a fleet without those columns. */
  readonly airLubrication?: OwnFigures;
  /** Prices for earlier years are questioned. The default is today's year. */
  readonly thisYear?: number;
}

export interface Reading extends Remarks {
  /** Absent when there are faults. A question that stops the plan is one. */
  readonly request?: PlanRequest;
  /** Empty unless the prices have Low or High columns. The request has the base prices. */
  readonly scenarios: readonly Scenario[];
  /** The ships as far as they could be read, even when there are faults. */
  readonly fleet: readonly FleetRow[];
  readonly review: Review;
  /** Each answer that was used, in words, to be stated with the result. */
  readonly accepted: readonly Remark[];
  /** To be saved with the answers, for formulas. */
  readonly looks: Looks;
  readonly tablesRead: readonly TableReading[];
  /** Every column, setting and block, each in one state. `warnings` and `faults` already speak of those that need it. */
  readonly account: readonly Entry[];
  /** The cells behind each value of the request. They are worked out when asked for, since a fleet may be large. */
  readonly cellsUsed: () => Source[];
  /** These are not among the `warnings`, since a clean sheet has them too. */
  readonly defaults: readonly Default[];
  readonly exclusions: readonly Exclusion[];
  /** Whose figures each device has: its supplier, or its source. */
  readonly credits: readonly { readonly technology: string; readonly text: string }[];
  /** What the sheets set, and where, whatever the options say. */
  readonly settings: Settings;
  readonly orderBooks: readonly OrderBookPlace[];
  /** "no", or the year up to which the fleet's fuel includes the devices that were fitted. */
  readonly fuelIncludes: "no" | number;
  /** Points a fault in the request at the cell that it came from. */
  readonly locate: (fault: Fault) => Remark;
}

type Options = ReadOptions & { readonly thisYear: number };

/** From cells to figures: blocks, then their labels, then what each series means, then its values. */
function figuresIn(book: Book, eye: Eye, options: Options, findings: Findings): Outcome & { roster: Roster } {
  const lists = sheetsOf(book, eye).flatMap((sheet) => listsOn(sheet, eye));
  const roster = rosterOf(lists, findings);
  const { lists: keyed, finders } = keysOf(roster.isTooLarge ? [] : lists, roster, findings);
  const { tables, series } = tablesOf(keyed, finders, eye, findings);
  const isChosen = ({ kind, ids }: Series): boolean => choiceFor(findings.answers, kind, ids) !== undefined;
  const ofMrv = tables
    .filter(({ register }) => register)
    .flatMap((table) => readMrv(table, series, isChosen, findings));

  const hasOwnSaving = options.airLubrication?.saving !== undefined;
  const open = inScope(tables, series, roster, book, findings).filter((each) => !findings.passedOver.has(each));
  const { claims: all, scores } = meaningsOf(open, hasOwnSaving, findings);
  const histories = historiesIn(all, options.thisYear, findings);
  for (const table of histories) findings.passedOver.set(table, { cause: "history" });
  const claims = withoutRivals(
    all.filter((claim) => !histories.has(claim.series.table)),
    findings,
  );
  if (!roster.isTooLarge) checkNeeds(tables, claims, hasOwnSaving, findings);
  if (roster.ships.length > 0) checkStrangers(claims, findings);

  const inCalendarYears = claims.some(
    ({ key, series: own }) => key === "fuelPrice" && own.facts().some(({ about }) => about.year! > 1900),
  );
  const read = claims.map((claim) => figuresOf(claim, inCalendarYears, findings));
  return {
    roster,
    tables,
    series,
    scores,
    finders,
    read: [...read, ...(read.some(({ claim }) => claim.key === "carbonShare") ? [] : ofMrv)],
  };
}

type Assembled = Pick<
  Reading,
  | "request"
  | "scenarios"
  | "fleet"
  | "cellsUsed"
  | "defaults"
  | "exclusions"
  | "credits"
  | "settings"
  | "orderBooks"
  | "fuelIncludes"
  | "locate"
>;

/** From figures to a request: the settings, one currency, the years, the ships, and their devices. */
function assemble(
  figures: readonly Read[],
  roster: Roster,
  finders: Finders,
  options: Options,
  findings: Findings,
): Assembled {
  const settings = settingsOf(figures, findings);
  const set = settingValues(settings, options.settings);
  const said = (key: keyof Settings): number | string | undefined => options.settings?.[key] ?? settings[key]?.value;
  const money = { currency: set.currency as string | undefined, eurRate: set.eurRate as number | undefined };
  const { read, currency } = inOneCurrency(withSizesChecked(figures, set.fuelEu === true, findings), money, findings);
  const isOfShips = ({ claim: { key, series } }: Read): boolean =>
    series.kind === "settings"
      ? key in FOR_EVERY_SHIP
      : key in SHIP_FIELDS && series.kind !== "technologies" && series.kind !== "prices";
  const isOfYears = ({ claim: { key, series } }: Read): boolean =>
    key in PRICE_FIELDS && (series.kind === "prices" || !(key in SETTINGS));
  const ofDevices = read.filter(
    (each) => !isOfShips(each) && !isOfYears(each) && each.claim.series.kind !== "settings",
  );

  const { years: planned, start } = yearsOf(
    read.filter(isOfYears),
    set.firstYear as number | undefined,
    options.thisYear,
    findings,
  );
  const prices =
    planned.length > 0 ? pricesOf(read.filter(isOfYears), planned, start, findings) : { years: [], scenarios: [] };
  const [first = options.thisYear, last = first] = [planned.at(0), planned.at(-1)];
  const listed = fleetOf(
    read.filter(isOfShips),
    roster.ships,
    { start: start || first, first, last, thisYear: options.thisYear, fromDockMonth: said("fromDockMonth") },
    findings,
  );
  const terms = termsOf(ofDevices, finders, first, findings);
  const devices = devicesOf(
    terms,
    listed,
    { years: planned.length > 0 ? planned : [first], hasMovedOn: first > start },
    options.airLubrication ?? {},
    findings,
  );
  const includes = fuelIncludes(listed, devices, said("fuelIncludesDevices"), first, findings);
  const fleet = includes === "no" ? listed : listed.map((row, v) => withoutDevices(row, devices[v], includes));
  const { years, scenarios } = withEveryOilPriced(prices, fleet, findings);
  const fuel = years.length > 0 ? assumedFuel(fleet, years[0].values, findings) : undefined;

  findings.warnings.push(...warnOfTypicalFigures(terms));
  // With no saving beside it, "Opex" in a list of ships may well be the whole ship's.
  const hasSaving =
    options.airLubrication?.saving !== undefined ||
    ofDevices.some(({ claim }) => claim.series.kind === "fleet" && claim.key.startsWith("saving"));
  for (const { claim } of hasSaving ? [] : ofDevices)
    if (
      claim.series.kind === "fleet" &&
      claim.field.parts &&
      claim.rank !== RANKS.chosen &&
      !hasAny(claim.heading, "device")
    )
      findings.warn(claim.series.spot, WARNINGS.shipsOwnCost(claim.series.id));
  const parts = { fleet, years, devices: devices.map((own) => own.filter(({ isPlanned }) => isPlanned)), settings };
  if (set.minBalance === 0 && settings.minBalance && parts.devices.flat().some(({ values }) => values.upfrontCost))
    findings.warnings.push(remarkAt(settings.minBalance.place, WARNINGS.noBalance));

  const ships = fleet.map(({ ship, changes }, v) => ({
    ...ship,
    fuel: ship.fuel ?? fuel,
    changes: changes.length > 0 ? changes.map(({ values }) => values) : undefined,
    retrofits: parts.devices[v].map(({ values }) => values),
  }));
  const locate = locator(parts);
  const request = requestOf(
    withSettings({ years: years.map(({ values }) => values), ships }, { ...set, currency }),
    locate,
    findings,
  );
  return {
    ...{
      request,
      fleet,
      settings,
      locate,
      fuelIncludes: includes,
      credits: creditsOf(devices),
      orderBooks: orderBooksOf(devices),
    },
    scenarios: request ? scenarios : [],
    cellsUsed: () => (request ? sourcesOf(request, parts) : []),
    defaults: request
      ? [...defaultsOf(request, fleet, fuel, said("interestRate") !== undefined), ...distinct(findings.defaults)]
      : [],
    exclusions: devices.flat().flatMap(({ excluded }) => excluded ?? []),
  };
}

/** A draft that only open questions with proposals stand in the way of is checked too, so that all comes in one review. */
function requestOf(draft: object, locate: Reading["locate"], findings: Findings): PlanRequest | undefined {
  if (findings.faults.some(({ question = "" }) => findings.questions.get(question)?.proposed === undefined))
    return undefined;
  try {
    // Through JSON, as it will travel, which drops the fields that are not set.
    const request = withMoreYears(parseRequest(JSON.parse(JSON.stringify(draft))), findings);
    return findings.faults.length > 0 ? undefined : request;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return void findings.faults.push(...error.faults.map(locate));
  }
}

const distinct = <Each extends Remark>(remarks: readonly Each[]): Each[] => [
  ...new Map(remarks.map((each) => [each.text, each])).values(),
];

/** Columns are read one after another, but a planner mends a sheet row by row. */
function inSheetOrder(faults: readonly Remark[]): Remark[] {
  const sheets = [...new Set(faults.map(({ place }) => place?.sheet))];
  return faults.toSorted(
    ({ place: a }, { place: b }) =>
      sheets.indexOf(a?.sheet) - sheets.indexOf(b?.sheet) || (a?.row ?? 0) - (b?.row ?? 0),
  );
}

/** Turns a planner's sheets into a request, or into all that stands in its way. */
export function readBook(book: Book, given: ReadOptions = {}): Reading {
  const options = { ...given, thisYear: given.thisYear ?? new Date().getFullYear() };
  const [findings, eye] = [newFindings(options.answers, options.accept), newEye(options.answers?.looks)];
  const outcome = figuresIn(book, eye, options, findings);
  const assembled = assemble(outcome.read, outcome.roster, outcome.finders, options, findings);

  const { entries, blocks } = accountOf(outcome, findings);
  const account = [...[...entries.values()].flat(), ...blocks];
  const counted = new Set(account.filter(({ state }) => state !== "harmless").map(({ place }) => place.label));
  for (const spot of [...entries.keys()].flatMap((table) => uncountedNotes(table, counted)))
    findings.warn(spot, WARNINGS.note(textAt(spot)));
  const { found, tablesRead: tables } = foundIn(entries);
  const planned = { fleet: assembled.request?.ships.length, prices: assembled.request?.years.length };
  const tablesRead = tables.map((table) => ({ ...table, rowsRead: planned[table.kind as "fleet"] ?? table.rowsRead }));
  const questions = [...findings.questions.values()].sort((a, b) => Number(b.stops) - Number(a.stops));
  return {
    ...{
      ...assembled,
      tablesRead,
      account,
      review: { found, questions },
      accepted: findings.accepted,
      looks: eye.learnt,
    },
    faults: inSheetOrder(distinct(findings.faults)),
    warnings: [...unexplainedWarning(account), ...distinct(findings.warnings)],
  };
}
