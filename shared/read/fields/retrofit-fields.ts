import { INPUTS, LOADS } from "../../contract/inputs";
import { listed } from "../../words";
import { keyIn, nameKey, ruleNamed, saysOpen, yesOrNo } from "../cells/trade-names";
import { type Field, fieldsOf, MONEY, omitting } from "./field";

const SAVING = { holds: "share", usual: [0, 0.3] } as const;
const OF_SAVING = "fuel oil burn net rate share annual total supplier effect";
const PAID_ONCE = "equipment install yard engineering class approval commissioning freight offHire contingency";
const PAID_YEARLY = "maintenance service lease spares licence bank";
const YES_OR_NO = { holds: "text", parse: (text: string) => yesOrNo(text) ?? ruleNamed(text) } as const;
const PLACES = {
  afloat:
    /^(fitted |installed |can be \w+ )?(afloat|at sea|alongside|at (berth|quay)|(in|during) (service|traffic|operation|port|(the )?voyage)|riding|any ?time|(no|without) (dry.?)?dock)/i,
  docked:
    /^(fitted |installed |needs |requires )?((in|at|during) )?(a |the |next )?((dry.?)?dock(ing)?|dd|yard|special survey)\b/i,
};
const NO_PRICE = /^(incl\.?|included|inclusive|(already )?(fitted|installed)|existing|on board)$|^incl\w*\.? in\b/i;
const anyOf = (ideas: string): string => ideas.replaceAll(" ", "|");

/** Whether an order is signed, and in which year a device went on, follow from a row's rule and its year. */
const INPUTS_READ = omitting(INPUTS.retrofits, "fittedYear", "ordered", "promisedSaving");

const RETROFIT = fieldsOf(INPUTS_READ, {
  technology: {
    holds: "text",
    names: "device",
    fallbacks: "item|equipment",
    hints: "remark|share",
    with: "name type saving net fuel remark quote supplier",
  },
  saving: {
    ...SAVING,
    names: "saving",
    fallbacks: "claimed|promised",
    hints: "effect|own|net|fuel|burn percent, effect|own",
    with: OF_SAVING,
  },
  savingLow: { ...SAVING, names: "saving low|from", hints: "low", with: OF_SAVING },
  savingHigh: { ...SAVING, names: "saving high|max", hints: "high|max", with: OF_SAVING },
  upfrontCost: {
    ...MONEY,
    parts: PAID_ONCE,
    names: `capex|turnkey|price|quote, fitted cost|money, ${anyOf(PAID_ONCE)} cost|money`,
    hints: `cost|spend|budget, total|item|device money, ${anyOf(PAID_ONCE)}`,
    with: `${PAID_ONCE} cost total extra fitted supplier item unit net charter`,
    blankWords: NO_PRICE,
  },
  annualCost: {
    ...MONEY,
    usual: [100, 5e8],
    parts: PAID_YEARLY,
    names: `opex, annual|operation cost, ${anyOf(PAID_YEARLY)} cost|money|annual|price, maintenance`,
    hints: `annual money|price, ${anyOf(PAID_YEARLY)}`,
    with: `${PAID_YEARLY} annual cost total extra operation charter year`,
    blankWords: NO_PRICE,
  },
  installYear: {
    holds: "year",
    blankWords: { test: (text) => ruleNamed(text) !== undefined || saysOpen(text) },
    names: "install|device|fitted year|date",
    fallbacks: "year, fitted",
    hints: "date|install|dock|delivery",
    with: "from next schedule",
  },
  group: {
    holds: "text",
    names: "group",
    parse: (text) => (/^(none|no|false)$/i.test(text) ? undefined : nameKey(text)),
  },
  savesOn: {
    holds: "text",
    names: "saving",
    with: "applies",
    parse: (text) => LOADS.find((load) => load === text.toLowerCase().replace(/ (fuel|load)$/, "")),
    wanted: listed(LOADS, LOADS.length, "or"),
  },
  life: {
    holds: "count",
    usual: [1, 40],
    zeroIsUnset: true,
    periods: { month: 1 / 12 },
    blankWords: /^\D*\b(life(time)?|ship|vessel|permanent|indefinite|unlimited|for ?(good|ever))\b\D*$/i,
    names: "life",
    hints: "renewal interval, term|interval year",
    with: "year service time class effect",
  },
  renewalCost: { ...MONEY, names: "renewal cost|price|money" },
  afloat: {
    holds: "text",
    names: "afloat",
    with: "fitted install",
    parse: (text) => text === "1" || yesOrNo(text),
    wanted: "yes or no",
  },
  offHireDays: {
    holds: "count",
    usual: [0, 90],
    zeroIsUnset: true,
    periods: { day: 1 },
    names: "offHire day",
    hints: "offHire, extra|idle day",
    with: "extra idle dock yard install time",
  },
  earliestYear: { holds: "year", names: "earliest, available", with: "year date from install fitted" },
  windReward: {
    holds: "share",
    zeroIsUnset: true,
    names: "wind reward",
    with: "fuelEu share",
    wanted: "the factor that is left, from 0.5 to 1: for a reward of 3%, that is 0.97",
  },
  paid: { ...MONEY, usual: [0, 5e8], names: "paid", with: "cost date fitted total" },
  leadMonths: {
    holds: "count",
    usual: [0, 48],
    periods: { month: 1, week: 12 / 52, day: 12 / 365 },
    blankWords: /^((ex|in|from)[ -])?stock$/i,
    names: "lead, delivery time|month|week|period",
    hints: "delivery|order|equipment month|week",
    with: "order from equipment supplier after install",
  },
  grant: { holds: "portion", names: "grant", with: "share cost rate capex price available eu" },
  chartererPays: {
    holds: "portion",
    names: "charterer pays|paid|share",
    hints: "charterer money|percent",
    with: "cost capex price quote",
  },
});

export const DEVICE_FIELDS = {
  ...RETROFIT,
  savingTonnes: {
    label: "Tonnes saved",
    range: INPUTS.ships.fuelTonnes.range,
    holds: "tonnes",
    names: "saving tonnes",
    with: OF_SAVING,
  },
  measuredSaving: {
    ...RETROFIT.saving,
    label: "Measured saving",
    names: "saving measured",
    fallbacks: "measured",
    hints: undefined,
    with: `${OF_SAVING} service sea`,
  },
  needsDock: {
    label: "Needs a dock",
    holds: "text",
    names: "dock|yard needs|must",
    fallbacks: "dock",
    with: "install fitted",
    parse: yesOrNo,
  },
  fittedWhere: {
    label: "Where it is fitted",
    holds: "text",
    isQuiet: true,
    isKnownByTexts: true,
    names: "install|fitted",
    with: "date",
    parse: (text) => keyIn(PLACES, text),
  },
  rule: {
    label: "Rule",
    holds: "text",
    names: "rule",
    fallbacks: "status, order",
    parse: (text) => ruleNamed(text) ?? (/^(open|not (yet )?ordered)$/i.test(text) || undefined),
    isKnownByTexts: true,
  },
} satisfies Record<string, Field>;

export const TECHNOLOGY_FIELDS = {
  ...DEVICE_FIELDS,
  appliesTo: {
    label: "Applies to",
    holds: "text",
    names: "applies",
    fallbacks: "ship, type",
    with: "ship name type class segment",
  },
  suits: { label: "Suits", ...YES_OR_NO, names: "applies" },
  isFitted: { label: "Is fitted", ...YES_OR_NO, names: "fitted" },
  supplier: { label: "Supplier", holds: "text", isQuiet: true, names: "supplier", fallbacks: "yard", with: "name" },
  source: { label: "Source", holds: "text", isQuiet: true, names: "source" },
} satisfies Record<string, Field>;

/** In a list of ships, a bare "Life" or "Days off hire" is the ship's. The device's must say so. */
const ofTheDevice = (field: Field): Field => ({
  ...field,
  label: `Device ${field.label.toLowerCase()}`,
  names: field.names.replace(/^|, /g, "$&device "),
  hints: undefined,
});

const figures = omitting(DEVICE_FIELDS, "technology", "group", "rule", "paid", "needsDock", "fittedWhere");

/** A list of ships may hold air lubrication's figures with no device named. There, most money is the ship's own. */
export const AIR_LUBRICATION_FIELDS = {
  ...figures,
  saving: { ...figures.saving, fallbacks: undefined, hints: undefined },
  savingLow: { ...figures.savingLow, hints: undefined },
  savingHigh: { ...figures.savingHigh, hints: undefined },
  measuredSaving: { ...figures.measuredSaving, fallbacks: undefined },
  upfrontCost: {
    ...figures.upfrontCost,
    names: "capex|turnkey, fitted|equipment|install cost|price|money",
    hints: "device cost|price, quote",
    with: "equipment install cost price total extra fitted",
  },
  annualCost: { ...figures.annualCost, hints: undefined },
  installYear: { ...figures.installYear, fallbacks: undefined, hints: undefined },
  life: ofTheDevice(figures.life),
  renewalCost: ofTheDevice(figures.renewalCost),
  offHireDays: ofTheDevice(figures.offHireDays),
  earliestYear: ofTheDevice(figures.earliestYear),
  leadMonths: { ...figures.leadMonths, names: "lead", hints: undefined },
  chartererPays: {
    ...figures.chartererPays,
    names: "charterer pays, charterer share price|cost|capex",
    hints: undefined,
  },
};
