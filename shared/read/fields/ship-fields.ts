import { type InputKey, INPUTS, LOADS } from "../../contract/inputs";
import { LNG_ENGINES } from "../../rules/eu";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import { listed, quoted } from "../../words";
import type { Heading } from "../cells/heading";
import { monthNamed } from "../cells/year-text";
import { fuelNamed, lngEngineNamed, nameKey } from "../cells/trade-names";
import { DOCK, type Field, fieldsOf, fitsUnit, MONEY, phrases } from "./field";

const SHIP = "(ship|vessel)s?";
const DEVICE = "((air lubrication|air lub|als|bubbles?|retrofit|device|technology) )?";

const RETROFIT = fieldsOf(INPUTS.retrofits, {
  technology: {
    holds: "text",
    names: phrases("(technology|technologies|devices?|retrofits?|measures?|tech|esd)( name)?"),
  },
  saving: {
    holds: "share",
    usual: [0, 0.3],
    names: phrases(
      `(annual )?(net )?${DEVICE}((fuel|energy|consumption) )?(savings?|saved|reduction)( (rate|share|potential))?`,
      "efficiency gain",
    ),
    keyword: /\bsav(ing|ed)/,
  },
  annualCost: {
    ...MONEY,
    names: phrases(
      `${DEVICE}annual ${DEVICE}(costs?|charge|fee|lease|rent)`,
      `(annual )?${DEVICE}(annual )?(opex|(running|operating|operational|maintenance|service|recurring|lease)( costs?)?)`,
      `${DEVICE}costs? annual`,
    ),
    keyword: /^(?!.*\b(fuel|bunker|crew)).*\b(annual .*cost|opex|maintenance)/,
  },
  upfrontCost: {
    ...MONEY,
    names: phrases(
      `${DEVICE}(capex|investment|up ?front|capital expenditure)( costs?)?`,
      `${DEVICE}(install|installation|installed|initial|capital|fitting|purchase|one (off|time)) (costs?|investment)`,
    ),
    keyword: /\b(up ?front|capex|invest|install.* cost)/,
  },
  installYear: {
    holds: "year",
    names: phrases("(fixed |committed )?(install|installation|fitting|retrofit) (year|date)", "(fixed|committed) year"),
    keyword: /\binstall.* (year|date)/,
  },
  group: {
    holds: "text",
    names: phrases("((exclusive|exclusion|technology) )?group"),
    keyword: /group|exclusi/,
    parse: (text) => (/^(none|no|false)$/i.test(text) ? undefined : nameKey(text)),
  },
  savesOn: {
    holds: "text",
    names: phrases(`${DEVICE}saves on`),
    parse: (text) => LOADS.find((load) => load === text.toLowerCase().replace(/ (fuel|load)$/, "")),
    wanted: listed(LOADS, LOADS.length, "or"),
  },
  life: {
    holds: "count",
    zeroIsUnset: true,
    blankWords: /^(ship(['’]s life)?|permanent)$/i,
    names: phrases(`${DEVICE}life( years)?`),
    keyword: /life/,
  },
  renewalCost: { ...MONEY, blankIsUnset: true, names: phrases(`${DEVICE}renewal costs?`), keyword: /renew/ },
  afloat: {
    holds: "text",
    names: phrases(`${DEVICE}fitted afloat`),
    keyword: /afloat/,
    parse: (text) => (/^(yes|y|true|1)$/i.test(text) ? true : /^(no|n|false)$/i.test(text) ? false : undefined),
    wanted: "yes or no",
  },
  offHireDays: {
    holds: "count",
    zeroIsUnset: true,
    ownUnit: /^days?$/,
    names: phrases(`${DEVICE}(days )?off ?hire( days)?`),
  },
  earliestYear: {
    holds: "year",
    names: phrases(`${DEVICE}earliest year`),
    keyword: /^(available|ready)( from)?$|^earliest/,
  },
  windReward: {
    holds: "share",
    zeroIsUnset: true,
    names: phrases("(fuel ?eu )?wind reward( factor)?"),
    keyword: /wind.*(reward|factor)/,
    wanted: "the factor that is left, from 0.5 to 1: for a reward of 3%, that is 0.97",
  },
});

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
    names: phrases(
      "((total|annual|baseline|current) )*((fuel( oil)?|bunkers?)( (consumption|cons|consumed|burnt?|burned|used?|usage|quantity))?|consumption|foc)( (annual|total))?",
    ),
    keyword: /^(?!.*\b(cost|price|sav|type)).*\bconsum/,
  },
  type: {
    holds: "text",
    names: phrases(`(${SHIP} )?type`, `type ${SHIP}`, "shiptype"),
    fallbacks: phrases(`(${SHIP} )?(segment|category)`),
  },
  fuel: {
    holds: "text",
    names: phrases("(main |primary )?(fuel|bunker) (type|grade|kind)", "type fuel", "(main|primary) fuel"),
    keyword: /fuel.*(type|grade)|^(me|main engine) fuel$/,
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
    keyword: /\b(eu|eea|ets)\b.*(share|scope|expos|time|days|fuel)/,
  },
  ownerShare: {
    holds: "share",
    usual: [0, 1],
    names: phrases("owners? share( savings?)?", "share (kept by )?owner"),
    keyword: /\bowner.* share|^owners? %/,
  },
  firstYear: {
    holds: "year",
    names: phrases("(first|start) year( service)?", "(delivery|delivered)( (year|date))?", "service from"),
    keyword: /\bfirst year/,
  },
  lastYear: {
    holds: "year",
    names: phrases(
      "(last|final|end) year( service)?",
      "(retire|retires|retirement|scrap|scrapping|end life|end service|eol)( (year|date))?",
      "service (to|until)",
    ),
    fallbacks: phrases("(disposal|phase ?out)( (year|date))?"),
    keyword: /\b(last year|retire|scrap|remaining life|sale (year|date)|redelivery)/,
  },
  nextDock: {
    holds: "year",
    names: phrases(
      `next (${DOCK}|dd|ss dd|dd ss|special survey)( (year|date|due))?`,
      `(${DOCK}|dd) (year|date|due)`,
      DOCK,
    ),
    fallbacks: phrases("next ss( (year|date|due))?", "ss due"),
    keyword: /dock|\bdd\b|(special|next) survey/,
  },
  dwt: {
    holds: "tonnes",
    usual: [500, 6e5],
    zeroIsUnset: true,
    names: phrases("(summer )?(dwt|deadweight)( (tonnage|dwt))?"),
    keyword: /dwt|deadweight/,
  },
  gt: { holds: "tonnes", usual: [500, 6e5], zeroIsUnset: true, names: phrases("gt", "gross( tonnage)?( gt)?") },
  distanceNm: {
    holds: "miles",
    usual: [1000, 3e5],
    zeroIsUnset: true,
    names: phrases("((total|annual) )*(distance( (sailed|travell?ed))?|sailed|mileage)", "nm", "(nautical )?miles"),
    keyword: /^(?!.*(fuel|co2)).*distance/,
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

const BURNT = "(consumption|cons|consumed|burnt?|burned|used?|usage)";
const ON_TOP = "(extra|other|plus|pilot)";
export const saysOnTop = ({ phrase }: Heading): boolean => new RegExp(`\\b${ON_TOP}\\b`).test(phrase);

/** Tonnes of one fuel, such as "MGO (t)". A bare "LNG" may as well head yes and no. */
function tonnesOf(fuel: Fuel): Field {
  const field: Field = {
    label: `${fuel} burnt`,
    range: INPUTS.ships.otherFuels.range,
    holds: "tonnes",
    usual: [10, 1e6],
    fuel,
    names: phrases(`(annual ?)?(${ON_TOP} ?)?(fuel ?)?${BURNT}?`),
    onlyIf: ({ unit, phrase }) =>
      fitsUnit(field, unit) && (unit.measure !== undefined || new RegExp(BURNT).test(phrase)),
  };
  return field;
}

export const FUEL_FIELDS = Object.fromEntries(FUEL_NAMES.map((fuel) => [fuel, tonnesOf(fuel)])) as Record<Fuel, Field>;

/** The short way to write the commonest change. */
const CHARTER_FIELDS = {
  charterEnds: { label: "Charter ends", holds: "year", names: phrases("charter (ends?|end (year|date))") },
  charterShare: {
    ...SHIP_ITSELF.ownerShare,
    label: "Owner share on charter",
    names: phrases("owners? share on charter"),
    keyword: undefined,
  },
} satisfies Record<string, Field>;

const { technology, group, ...figures } = RETROFIT;
const { name, fuelTonnes, type, ...particulars } = SHIP_ITSELF;
const imo: Field = { label: "IMO", holds: "text", names: phrases(`(${SHIP} )?imo( ?(no|nr|num|number|id))?`) };

/** A device's figures. The Technologies table has them for any device, and the Fleet table for air lubrication. */
export const DEVICE_FIELDS = figures;
/** All but a ship's name and type, whose text as written is needed too. */
export const SHIP_FIELDS = { fuelTonnes, ...particulars };

/** In a list of ships, a bare "Life" or "Days off hire" is the ship's. The device's must say so. */
function ofTheDevice(field: Field): Field {
  const namesDevice = new RegExp(`^${DEVICE.slice(0, -1)}`);
  return {
    ...field,
    label: `Device ${field.label.toLowerCase()}`,
    keyword: undefined,
    onlyIf: ({ phrase }) => namesDevice.test(phrase),
  };
}

export const FLEET_FIELDS = {
  name,
  fuelTonnes,
  ...figures,
  life: ofTheDevice(figures.life),
  renewalCost: ofTheDevice(figures.renewalCost),
  offHireDays: ofTheDevice(figures.offHireDays),
  earliestYear: ofTheDevice(figures.earliestYear),
  imo,
  type,
  ...particulars,
  ...CHARTER_FIELDS,
  ...FUEL_FIELDS,
} satisfies Record<string, Field>;

export const TECHNOLOGY_FIELDS = {
  technology,
  appliesTo: {
    label: "Applies to",
    holds: "text",
    names: phrases("(applies|apply|applicable)( to)?", "(suitable )?for", `${SHIP} or type`),
    fallbacks: phrases(`${SHIP}( (name|type))?`, "type"),
    keyword: /^(?!.*cost).*(appl|ship|vessel)|segment|scope/,
  },
  ...figures,
  group,
} satisfies Record<string, Field>;
