import { type InputKey, INPUTS } from "../../contract/inputs";
import { LNG_ENGINES } from "../../rules/eu";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import { listed, quoted } from "../../words";
import { type Heading, withoutUse } from "../cells/heading";
import { monthNamed } from "../cells/year-text";
import { fuelNamed, lngEngineNamed, type Rule } from "../cells/trade-names";
import { DOCK, type Field, fieldsOf, fitsUnit, MONEY, ON_TOP, phrases } from "./field";
import { DEVICE, RETROFIT, SHIP_PARTS } from "./retrofit-fields";

const SHIP = "(ship|vessel)s?";
const BURNT = "(consumption|cons|consumed|burnt?|burned|used?|usage)";

/** Other fuels have a column each, and changes have a table. */
const SHIP_ITSELF = fieldsOf<Exclude<InputKey<"ships">, "otherFuels" | "changes">>(INPUTS.ships, {
  name: {
    holds: "text",
    names: phrases(`${SHIP}( name)?`, `name ${SHIP}`, "shipname", "vesselname"),
    fallbacks: phrases("name", `${SHIP} id`, "hull"),
  },
  fuelTonnes: {
    holds: "tonnes",
    usual: [100, 1e6],
    isBurn: true,
    names: phrases(
      `((total|annual|baseline|current|extra) )*((fuel( oil)?|fo|bunkers?)( (${BURNT}|quantity))?|consumption|cons|foc)( (annual|total))?`,
      "(annual)?",
    ),
    // "Boiler (t)" is fuel, but "Boiler" is not.
    onlyIf: ({ phrase, unit, consumer, mode }) =>
      !/^(annual)?$/.test(withoutUse(phrase)) || (unit.measure === "tonnes" && (consumer ?? mode) !== undefined),
  },
  type: {
    holds: "text",
    names: phrases(`(${SHIP} )?type`, `type ${SHIP}`, "shiptype"),
    fallbacks: phrases(`(${SHIP} )?(segment|category)`),
  },
  fuel: {
    holds: "text",
    names: phrases("(main |primary )?(fuel|bunker) (type|grade|kind)", "type fuel", "(main|primary) fuel"),
    parse: fuelNamed,
    wanted: `the one fuel that it mostly burns: ${listed(FUEL_NAMES, FUEL_NAMES.length, "or")}`,
  },
  carbonShare: {
    holds: "share",
    usual: [0, 1],
    names: phrases(
      "(eu|eea|ets|eu ets|carbon|europe|european)( (share|exposure|scope|trade|trading|coverage))?",
      "(share|time|share (fuel|time)) (eu|eea|ets|europe)",
    ),
  },
  ownerShare: {
    holds: "share",
    usual: [0, 1],
    names: phrases("owners? share( savings?)?", "share (kept by )?owner"),
  },
  firstYear: {
    holds: "year",
    names: phrases("(first|start) year( service)?", "(delivery|delivered)( (year|date))?", "service from"),
  },
  lastYear: {
    holds: "year",
    names: phrases(
      "(last|final|end) year( service)?",
      "(retire|retires|retirement|scrap|scrapping|end life|end service|eol)( (year|date))?",
      "service (to|until)",
    ),
    fallbacks: phrases("((planned )?disposal|phase ?out|recycling)( (year|date))?", "(sale|exit) (year|date)"),
  },
  nextDock: {
    holds: "year",
    names: phrases(
      `next (${DOCK}|dd|ss dd|dd ss|special survey)( (year|date|due))?`,
      `(${DOCK}|dd) (year|date|due)`,
      DOCK,
    ),
    fallbacks: phrases("next ss( (year|date|due))?", "ss due"),
  },
  dwt: {
    holds: "tonnes",
    usual: [500, 6e5],
    zeroIsUnset: true,
    names: phrases("(summer )?(dwt|deadweight)( (tonnage|dwt))?"),
  },
  gt: { holds: "tonnes", usual: [500, 6e5], zeroIsUnset: true, names: phrases("gt", "gross( tonnage)?( gt)?") },
  distanceNm: {
    holds: "miles",
    usual: [1000, 3e5],
    zeroIsUnset: true,
    names: phrases("((total|annual) )*(distance( (sailed|travell?ed))?|sailed|mileage)", "nm", "(nautical )?miles"),
  },
  lngEngine: {
    holds: "text",
    names: phrases("lng engine( type)?"),
    parse: lngEngineNamed,
    wanted: listed(LNG_ENGINES.map(quoted), LNG_ENGINES.length, "or"),
  },
  dockInterval: {
    holds: "count",
    zeroIsUnset: true,
    names: phrases(`${DOCK} (interval|cycle)( years)?`, `years between ${DOCK}s`),
  },
  // A free extra docking would undo the docking dates, so with 0 none is allowed.
  extraDockCost: {
    ...MONEY,
    zeroIsUnset: true,
    names: phrases(`(extra|additional|unscheduled|off cycle) ${DOCK} costs?`),
  },
  propulsionShare: { holds: "share", usual: [0, 1], blankIsUnset: true, names: phrases("propulsion share") },
  dayRate: { ...MONEY, zeroIsUnset: true, ownUnit: /^(day|daily|per d)$/, names: phrases("(day|daily) rate( day)?") },
  dockMonth: {
    holds: "text",
    ownUnit: /^month$/,
    names: phrases(`(next )?${DOCK} month`),
    parse: monthNamed,
    wanted: "a month, such as 9 or September",
  },
});

/** Tonnes of one fuel, such as "MGO (t)". A bare "LNG" may as well head yes and no. */
function tonnesOf(fuel: Fuel): Field {
  const field: Field = {
    label: `${fuel} burnt`,
    range: INPUTS.ships.otherFuels.range,
    holds: "tonnes",
    usual: [10, 1e6],
    fuel,
    isBurn: true,
    names: phrases(`(annual ?)?(${ON_TOP} ?)?(fuel ?)?${BURNT}?`),
    onlyIf: ({ unit, phrase }) =>
      fitsUnit(field, unit) && (unit.measure !== undefined || new RegExp(BURNT).test(phrase)),
  };
  return field;
}

export const FUEL_FIELDS = Object.fromEntries(FUEL_NAMES.map((fuel) => [fuel, tonnesOf(fuel)])) as Record<Fuel, Field>;

function daysIn(label: string, mode: Heading["mode"]): Field {
  return {
    label,
    range: { min: 0, max: 366 },
    holds: "count",
    mode,
    ownUnit: /^days$/,
    names: /days/,
    onlyIf: (heading) =>
      heading.mode === mode &&
      /^((annual|peryear|days|operati(ng|on)|trading|total) ?)+$/.test(withoutUse(heading.wording)),
  };
}

/** What a day's fuel is multiplied by. */
export const DAY_FIELDS = {
  seaDays: daysIn("Days at sea", "sea"),
  portDays: daysIn("Days in port", "port"),
  ladenDays: daysIn("Days laden", "laden"),
  ballastDays: daysIn("Days in ballast", "ballast"),
  idleDays: daysIn("Days idle", "idle"),
  operatingDays: daysIn("Days in operation", undefined),
};

/** Each holds names of devices, with commas between them. */
export const RULE_FIELDS = {
  "already fitted": {
    label: "Already fitted",
    holds: "text",
    names: phrases("already (fitted|installed|on board)", "(fitted|installed|existing) (devices|technologies|esds?)"),
  },
  never: { label: "Never fit", holds: "text", names: phrases("never( fit)?", "do not fit", "excluded devices") },
  must: { label: "Must fit", holds: "text", names: phrases("must( fit)?") },
} satisfies Record<Rule, Field>;

/** The short way to write the commonest change. */
const CHARTER_FIELDS = {
  charterEnds: {
    label: "Charter ends",
    holds: "year",
    names: phrases("((time )?charter|tc) (ends?|end (year|date)|until|expiry|expires)"),
  },
  charterShare: {
    ...SHIP_ITSELF.ownerShare,
    label: "Owner share on charter",
    names: phrases("owners? share on charter"),
  },
} satisfies Record<string, Field>;

const { technology, group, ...figures } = RETROFIT;
const { name, fuelTonnes, type, ...particulars } = SHIP_ITSELF;
const imo: Field = { label: "IMO", holds: "text", names: phrases(`(${SHIP} )?imo( ?(no|nr|num|number|id))?`) };

const savingTonnes: Field = {
  label: "Tonnes saved",
  range: fuelTonnes.range,
  holds: "tonnes",
  names: figures.saving.names,
  onlyIf: ({ unit, text }) => unit.measure === "tonnes" && !/co[2₂]/i.test(text),
};

/** A device's figures. The Technologies table has them for any device, and the Fleet table for air lubrication. */
export const DEVICE_FIELDS = { savingTonnes, ...figures };
/** All but a ship's fuel, and its name and type, whose text as written is needed too. */
export const SHIP_FIELDS = particulars;

/** In a list of ships, a bare "Life" or "Days off hire" is the ship's. The device's must say so. */
function ofTheDevice(field: Field): Field {
  const namesDevice = new RegExp(`^${DEVICE.slice(0, -1)}`);
  return {
    ...field,
    label: `Device ${field.label.toLowerCase()}`,
    onlyIf: ({ phrase }) => namesDevice.test(phrase),
  };
}

export const FLEET_FIELDS = {
  name,
  fuelTonnes,
  ...DEVICE_FIELDS,
  annualCost: { ...figures.annualCost, parts: SHIP_PARTS.annualCost },
  upfrontCost: { ...figures.upfrontCost, parts: SHIP_PARTS.upfrontCost },
  life: ofTheDevice(figures.life),
  renewalCost: ofTheDevice(figures.renewalCost),
  offHireDays: ofTheDevice(figures.offHireDays),
  earliestYear: ofTheDevice(figures.earliestYear),
  imo,
  type,
  ...particulars,
  lastDock: {
    label: "Last dock",
    holds: "year",
    names: phrases(`(last|previous|latest) (${DOCK}|dd|ss dd|dd ss|special survey)( (year|date))?`),
  },
  ...CHARTER_FIELDS,
  ...DAY_FIELDS,
  ...RULE_FIELDS,
  ...FUEL_FIELDS,
} satisfies Record<string, Field>;

export const TECHNOLOGY_FIELDS = {
  technology,
  appliesTo: {
    label: "Applies to",
    holds: "text",
    names: phrases("(applies|apply|applicable)( to)?", "(suitable )?for", `${SHIP} or type`),
    fallbacks: phrases(`${SHIP}( (name|type))?`, "type"),
  },
  ...DEVICE_FIELDS,
  group,
  rule: { label: "Rule", holds: "text", names: phrases("rule", "decision"), fallbacks: phrases("status") },
} satisfies Record<string, Field>;
