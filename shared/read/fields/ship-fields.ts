import { RANGES } from "../../contract/ranges";
import { DOCK, type Field, MONEY, oneOf } from "./field";

const SHIP = "(ship|vessel)s?";
const DEVICE = "((air lubrication|air lub|als|bubbles?|retrofit|device|technology) )?";
const SHARE = { holds: "share", range: RANGES.share } as const;

const DEVICE_FIELDS = {
  saving: {
    label: "Saving",
    ...SHARE,
    usual: [0, 0.3],
    names: oneOf(
      `(annual )?(net )?${DEVICE}((fuel|energy|consumption) )?(savings?|saved|reduction)( (rate|share|potential))?`,
      "efficiency gain",
    ),
    keyword: /\bsav(ing|ed)/,
  },
  annualCost: {
    label: "Annual cost",
    ...MONEY,
    names: oneOf(
      `${DEVICE}annual ${DEVICE}(costs?|charge|fee|lease|rent)`,
      `(annual )?${DEVICE}(annual )?(opex|(running|operating|operational|maintenance|service|recurring|lease)( costs?)?)`,
      `${DEVICE}costs? annual`,
    ),
    keyword: /^(?!.*\b(fuel|bunker|crew)).*\b(annual .*cost|opex|maintenance)/,
  },
  upfrontCost: {
    label: "Upfront cost",
    ...MONEY,
    names: oneOf(
      `${DEVICE}(capex|investment|up ?front|capital expenditure)( costs?)?`,
      `${DEVICE}(install|installation|installed|initial|capital|fitting|purchase|one (off|time)) (costs?|investment)`,
    ),
    keyword: /\b(up ?front|capex|invest|install.* cost)/,
  },
  installYear: {
    label: "Install year",
    holds: "year",
    names: oneOf("(fixed |committed )?(install|installation|fitting|retrofit) (year|date)", "(fixed|committed) year"),
    keyword: /\binstall.* (year|date)/,
  },
} as const satisfies Record<string, Field>;

export const FLEET_FIELDS = {
  name: {
    label: "Ship",
    holds: "text",
    names: oneOf(`${SHIP}( name)?`, `name ${SHIP}`, "shipname", "vesselname"),
    fallbacks: oneOf("name", `${SHIP} id`, "hull"),
  },
  fuelTonnes: {
    label: "Fuel",
    holds: "tonnes",
    range: RANGES.fuelTonnes,
    usual: [100, 1e6],
    names: oneOf(
      "((total|annual|baseline|current) )*((fuel( oil)?|bunkers?)( (consumption|cons|consumed|burnt?|burned|used?|usage|quantity))?|consumption|foc)( (annual|total))?",
    ),
    keyword: /^(?!.*\b(cost|price|sav|type)).*\bconsum/,
  },
  ...DEVICE_FIELDS,
  imo: { label: "IMO", holds: "text", names: oneOf(`(${SHIP} )?imo( ?(no|nr|num|number|id))?`) },
  type: {
    label: "Type",
    holds: "text",
    names: oneOf(`(${SHIP} )?type`, `type ${SHIP}`, "shiptype"),
    fallbacks: oneOf(`(${SHIP} )?(segment|category)`),
  },
  fuel: {
    label: "Fuel type",
    holds: "text",
    names: oneOf("(main |primary )?(fuel|bunker) (type|grade|kind)", "type fuel", "(main|primary) fuel"),
    keyword: /fuel.*(type|grade)|^(me|main engine) fuel$/,
  },
  carbonShare: {
    label: "EU share",
    ...SHARE,
    usual: [0, 1],
    names: oneOf(
      "(eu|eea|ets|eu ets|carbon|europe|european)( (share|exposure|scope|trade|trading|coverage))?",
      "(share|time|share (fuel|time)) (eu|eea|ets|europe)",
    ),
    keyword: /\b(eu|eea|ets)\b.*(share|scope|expos|time|days|fuel)/,
  },
  ownerShare: {
    label: "Owner share",
    ...SHARE,
    usual: [0, 1],
    names: oneOf("owners? share( savings?)?", "share (kept by )?owner"),
    keyword: /\bowner.* share|^owners? %/,
  },
  firstYear: {
    label: "First year",
    holds: "year",
    names: oneOf("(first|start) year( service)?", "(delivery|delivered)( (year|date))?", "service from"),
    keyword: /\bfirst year/,
  },
  lastYear: {
    label: "Last year",
    holds: "year",
    names: oneOf(
      "(last|final|end) year( service)?",
      "(retire|retires|retirement|scrap|scrapping|end life|end service|eol)( (year|date))?",
      "service (to|until)",
    ),
    fallbacks: oneOf("(disposal|phase ?out)( (year|date))?"),
    keyword: /\b(last year|retire|scrap|remaining life|sale (year|date)|redelivery)/,
  },
  nextDock: {
    label: "Next dock",
    holds: "year",
    names: oneOf(
      `next (${DOCK}|dd|ss dd|dd ss|special survey)( (year|date|due))?`,
      `(${DOCK}|dd) (year|date|due)`,
      DOCK,
    ),
    fallbacks: oneOf("next ss( (year|date|due))?", "ss due"),
    keyword: /dock|\bdd\b|(special|next) survey/,
  },
  dwt: {
    label: "DWT",
    holds: "tonnes",
    range: RANGES.tonnage,
    usual: [500, 6e5],
    names: oneOf("(summer )?(dwt|deadweight)( (tonnage|dwt))?"),
    keyword: /dwt|deadweight/,
  },
  gt: {
    label: "GT",
    holds: "tonnes",
    range: RANGES.tonnage,
    usual: [500, 6e5],
    names: oneOf("gt", "gross( tonnage)?( gt)?"),
  },
  distanceNm: {
    label: "Distance",
    holds: "miles",
    range: RANGES.distanceNm,
    usual: [1000, 3e5],
    names: oneOf("((total|annual) )*(distance( (sailed|travell?ed))?|sailed|mileage)", "nm", "(nautical )?miles"),
    keyword: /^(?!.*(fuel|co2)).*distance/,
  },
  lngEngine: { label: "LNG engine", holds: "text", names: oneOf("lng engine( type)?") },
  dockInterval: {
    label: "Dock interval",
    holds: "count",
    range: RANGES.dockInterval,
    names: oneOf(`${DOCK} (interval|cycle)( years)?`, `years between ${DOCK}s`),
  },
  extraDockCost: {
    label: "Extra dock cost",
    ...MONEY,
    names: oneOf(`(extra|additional|unscheduled|off cycle) ${DOCK} costs?`),
  },
} as const satisfies Record<string, Field>;

export const TECHNOLOGY_FIELDS = {
  technology: {
    label: "Technology",
    holds: "text",
    names: oneOf("(technology|technologies|devices?|retrofits?|measures?|tech|esd)( name)?"),
  },
  appliesTo: {
    label: "Applies to",
    holds: "text",
    names: oneOf("(applies|apply|applicable)( to)?", "(suitable )?for", `${SHIP} or type`),
    fallbacks: oneOf(`${SHIP}( (name|type))?`, "type"),
    keyword: /^(?!.*cost).*(appl|ship|vessel)|segment|scope/,
  },
  ...DEVICE_FIELDS,
  group: {
    label: "Group",
    holds: "text",
    names: oneOf("((exclusive|exclusion|technology) )?group"),
    keyword: /group|exclusi/,
  },
} as const satisfies Record<string, Field>;
