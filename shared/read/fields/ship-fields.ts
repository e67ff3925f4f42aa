import { INPUTS, LOADS } from "../../contract/inputs";
import { LNG_ENGINES } from "../../rules/eu";
import { FUEL_NAMES } from "../../rules/fuels";
import { listed, quoted } from "../../words";
import { fuelNamed, lngEngineNamed, nameKey } from "../cells/trade-names";
import { DOCK, type Field, fieldsOf, MONEY, phrases } from "./field";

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
    names: phrases("saves on"),
    parse: (text) => LOADS.find((load) => load === text.toLowerCase()),
    wanted: listed(LOADS, LOADS.length, "or"),
  },
  life: { holds: "count", zeroIsUnset: true, names: phrases("life( years)?") },
  renewalCost: { ...MONEY, zeroIsUnset: true, names: phrases("renewal costs?") },
  afloat: { holds: "text", names: phrases("(fitted )?afloat"), parse: (text) => /^yes$/i.test(text) || undefined },
  offHireDays: { holds: "count", zeroIsUnset: true, names: phrases("off hire") },
  earliestYear: { holds: "year", names: phrases("earliest year") },
  windReward: { holds: "share", zeroIsUnset: true, names: phrases("wind reward") },
});

const { otherFuels, changes, ...ONE_COLUMN_EACH } = INPUTS.ships;

const SHIP_ITSELF = fieldsOf(ONE_COLUMN_EACH, {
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
  propulsionShare: { holds: "share", zeroIsUnset: true, names: phrases("propulsion share") },
  dayRate: { ...MONEY, zeroIsUnset: true, names: phrases("hire") },
  dockMonth: { holds: "count", zeroIsUnset: true, names: phrases(`${DOCK} month`) },
});

const { technology, group, ...figures } = RETROFIT;
const { name, fuelTonnes, type, ...particulars } = SHIP_ITSELF;

/** A device's figures. The Technologies table has them for any device, and the Fleet table for air lubrication. */
export const DEVICE_FIELDS = figures;
/** All but a ship's name and type, whose text as written is needed too. */
export const SHIP_FIELDS = { fuelTonnes, ...particulars };

export const FLEET_FIELDS = {
  name,
  fuelTonnes,
  ...figures,
  imo: { label: "IMO", holds: "text", names: phrases(`(${SHIP} )?imo( ?(no|nr|num|number|id))?`) },
  type,
  ...particulars,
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
