import { type InputKey, INPUTS } from "../../contract/inputs";
import { LNG_ENGINES } from "../../rules/eu";
import { FUEL_NAMES } from "../../rules/fuels";
import { listed, quoted } from "../../words";
import { CONSUMERS, type Mode, MODES } from "../cells/heading";
import { fuelNamed, lngEngineNamed, payerNamed, saysGone } from "../cells/trade-names";
import { monthNamed } from "../cells/year-text";
import { type Field, fieldsOf, MONEY } from "./field";
import { AIR_LUBRICATION_FIELDS } from "./retrofit-fields";

const USES = [...CONSUMERS, ...MODES];
const WHEN = "year date";
const DOCK = "dock|survey";
const SIZE = { holds: "tonnes", usual: [500, 6e5], zeroIsUnset: true, isQuiet: true } as const;

/** Other fuels are columns of fuel, and changes are figures with a year. */
const SHIP_ITSELF = fieldsOf<Exclude<InputKey<"ships">, "otherFuels" | "changes">>(INPUTS.ships, {
  name: { holds: "text", names: "ship", fallbacks: "name, ship id, hull", with: "name" },
  fuelTonnes: {
    holds: "tonnes",
    usual: [100, 1e6],
    isBurn: true,
    periods: { day: 1 },
    names: `fuel|oil|burn, fuelName tonnes|quantity|burn, ${USES.join("|")} tonnes`,
    hints: "fuelName, tonnes annual|day, bio",
    with: `${USES.join(" ")} fuelName season schedule annual year last total budget extra quantity engine equivalent service operation`,
  },
  type: { holds: "text", isQuiet: true, names: "type", fallbacks: "segment", with: "class" },
  fuel: {
    holds: "text",
    names: "fuel|oil type|grade, grade",
    fallbacks: "fuel",
    with: `${CONSUMERS.join(" ")} burn engine`,
    parse: fuelNamed,
    isKnownByTexts: true,
    wanted: `the one fuel that it mostly burns: ${listed(FUEL_NAMES, FUEL_NAMES.length, "or")}`,
  },
  carbonShare: {
    holds: "share",
    usual: [0, 1],
    names: "eu|ets, carbon|allowance share|percent",
    fallbacks: "carbon",
    with: "share time fuel burn operation carbon port sea allowance",
  },
  ownerShare: { holds: "share", usual: [0, 1], names: "owner share|percent", with: "saving fuel pays" },
  firstYear: {
    holds: "year",
    blankWords: /^\D*$/,
    names: "first year, delivery, service from",
    hints: "service, fleet first|from",
    with: `${WHEN} service fleet`,
  },
  lastYear: {
    holds: "year",
    blankWords: /^\D*$|^(beyond|after|>)/i,
    names: "last|end year, exit, service|life end",
    fallbacks: "sale",
    hints: "fleet|operation end, end",
    with: `${WHEN} service fleet sale operation`,
  },
  nextDock: {
    holds: "year",
    repeats: true,
    names: "dock, next|following dock",
    fallbacks: "survey, next|following survey",
    hints: "yard next|slot|date|first",
    with: `${WHEN} month first schedule period yard slot renewal class`,
  },
  dwt: { ...SIZE, names: "dwt", with: "capacity class" },
  gt: { ...SIZE, names: "gt" },
  distanceNm: {
    holds: "miles",
    usual: [1000, 3e5],
    zeroIsUnset: true,
    isQuiet: true,
    names: "distance, miles",
    with: "total annual",
  },
  lngEngine: {
    holds: "text",
    names: "fuelName engine",
    with: "type",
    parse: lngEngineNamed,
    wanted: listed(LNG_ENGINES.map(quoted), LNG_ENGINES.length, "or"),
  },
  dockInterval: {
    holds: "count",
    usual: [1, 10],
    zeroIsUnset: true,
    periods: { month: 1 / 12 },
    names: `${DOCK} interval, ${DOCK} period month`,
    hints: "interval",
    with: "year time period after",
  },
  // A free extra docking would undo the docking dates, so with 0 none is allowed.
  extraDockCost: { ...MONEY, zeroIsUnset: true, names: "extra dock cost" },
  propulsionShare: { holds: "share", usual: [0, 1], names: "main share", with: "fuel" },
  dayRate: {
    ...MONEY,
    zeroIsUnset: true,
    periods: { day: 1 },
    names: "day rate",
    fallbacks: "hire, charter rate, offHire day money",
    hints: "day money",
    with: "charter cost pays net",
  },
  dockMonth: {
    holds: "text",
    names: "dock month",
    with: "next",
    parse: monthNamed,
    wanted: "a month, such as 9 or September",
  },
});

const daysIn = (label: string, mode?: Mode): Field => ({
  label,
  range: { min: 0, max: 366 },
  holds: "count",
  usual: [5, 366],
  mode,
  periods: { day: 1, hour: 1 / 24 },
  names: mode ? `day|hour ${mode}` : "day|hour operation|annual|total|service",
  fallbacks: mode ? undefined : "day",
  with: `annual year total operation time id ${mode === "laden" || mode === "ballast" ? "sea" : mode === "port" ? "idle" : ""}`,
});

/** What a day's fuel is multiplied by. */
export const DAY_FIELDS = {
  seaDays: daysIn("Days at sea", "sea"),
  portDays: daysIn("Days in port", "port"),
  ladenDays: daysIn("Days laden", "laden"),
  ballastDays: daysIn("Days in ballast", "ballast"),
  idleDays: daysIn("Days idle", "idle"),
  operatingDays: daysIn("Days in operation"),
};

/** Each holds names of devices, with commas between them. */
export const RULE_FIELDS = {
  "already fitted": { label: "Already fitted", holds: "text", names: "fitted", with: "device equipment" },
  never: { label: "Never fit", holds: "text", names: "never", with: "install device" },
  must: { label: "Must fit", holds: "text", names: "must", with: "install" },
} satisfies Record<string, Field>;

export const SHIP_FIELDS = {
  ...SHIP_ITSELF,
  imo: { label: "IMO", holds: "text", names: "imo", with: "id" },
  lastDock: { label: "Last dock", holds: "year", names: `last ${DOCK}`, with: `${WHEN} month renewal class` },
  employment: {
    label: "Employment",
    holds: "text",
    repeats: true,
    names: "employment, charter, lease type, fuel|oil pays|paid",
    with: "type status operation",
    parse: payerNamed,
    isKnownByTexts: true,
  },
  charterEnds: {
    label: "Charter ends",
    holds: "year",
    repeats: true,
    blankWords: { test: (text) => payerNamed(text) === "owner" },
    names: "charter|employment|hire|lease end",
    hints: "end, charter, charter aside",
    with: `${WHEN} period term earliest last low max`,
  },
  charterShare: { ...SHIP_ITSELF.ownerShare, label: "Owner share on charter", names: "owner share|percent charter" },
  standing: {
    label: "Sold or scrapped",
    holds: "text",
    repeats: true,
    names: "status, remark, sale|exit",
    with: "fleet",
    parse: (text) => saysGone(text) || undefined,
  },
  seaShare: {
    label: "Share of time at sea",
    holds: "share",
    usual: [0.2, 1],
    range: INPUTS.ships.carbonShare.range,
    names: "sea time|share|percent",
    hints: "time percent",
    with: "year annual",
  },
  ...DAY_FIELDS,
} satisfies Record<string, Field>;

export const FLEET_FIELDS = { ...SHIP_FIELDS, ...AIR_LUBRICATION_FIELDS, ...RULE_FIELDS };

const { name, imo, fuelTonnes, carbonShare, ownerShare, distanceNm } = SHIP_FIELDS;

/** What may differ from year to year. */
export const CHANGED_FIELDS = { fuelTonnes, carbonShare, ownerShare, distanceNm };

export const CHANGE_FIELDS = {
  name,
  imo,
  year: { label: "From year", holds: "year", names: "from year|date", fallbacks: "year, from" },
  ...CHANGED_FIELDS,
} satisfies Record<string, Field>;
