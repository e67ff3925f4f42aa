import { INPUTS, LOADS } from "../../contract/inputs";
import { listed } from "../../words";
import { nameKey, ruleNamed } from "../cells/trade-names";
import { fieldsOf, MONEY, ON_TOP, phrases } from "./field";

export const DEVICE = "((air lubrication|air lub|als|bubbles?|retrofit|device|technology) )?";

const PAID = "(costs?|price|fees?|quote|capex)";
const ONCE = "(capex|investment|up ?front( costs?)?|costs?)";

/** "Installation cost", "Capex: installation" or "Installation (USD)". */
const paidOnce = (what: string): RegExp => phrases(`${DEVICE}(${ONCE} )?(${what})( ${PAID})?`);
const paidYearly = (what: string): RegExp => phrases(`(annual )?${DEVICE}(annual )?(opex )?(${what})( ${PAID})?`);

/** In a list of ships, any other part could be the ship's own. */
export const SHIP_PARTS = {
  upfrontCost: {
    equipment: paidOnce("equipment|hardware|purchase(?= cost)"),
    installation: paidOnce("install|installation|fitting"),
    extra: phrases(`${ON_TOP} (capex|up ?front costs?)`),
  },
  annualCost: {
    maintenance: paidYearly("maintenance"),
    service: paidYearly("service"),
    lease: paidYearly("lease"),
    extra: phrases(`(annual )?${ON_TOP} (opex|annual costs?)`),
  },
};

export const RETROFIT = fieldsOf(INPUTS.retrofits, {
  fittedYear: { holds: "year", names: phrases("fitted year") },
  ordered: { holds: "text", names: phrases("ordered") },
  paid: { holds: "money", names: phrases("paid") },
  leadMonths: { holds: "count", names: phrases("lead time") },
  promisedSaving: { holds: "share", names: phrases("promised saving") },
  grant: { holds: "share", names: phrases("grant") },
  chartererPays: { holds: "share", names: phrases("charterer pays") },
  savingLow: { holds: "share", names: phrases("low saving") },
  savingHigh: { holds: "share", names: phrases("high saving") },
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
  },
  annualCost: {
    ...MONEY,
    names: phrases(
      `${DEVICE}annual ${DEVICE}(costs?|charge|fee|lease|rent)`,
      `(annual )?${DEVICE}(annual )?(opex|(running|operating|operational|recurring)( costs?)?)`,
      `${DEVICE}costs? annual`,
    ),
    parts: {
      ...SHIP_PARTS.annualCost,
      spares: phrases(`annual (spares|spare parts|consumables)( ${PAID})?`),
      licence: phrases(`annual (licen[cs]e|subscription|software)( ${PAID})?`),
    },
  },
  upfrontCost: {
    ...MONEY,
    names: phrases(
      `(total )?${DEVICE}(capex|investment|up ?front|capital expenditure)( costs?)?( total)?`,
      `(total )?${DEVICE}(installed|initial|capital|turnkey|one (off|time)) (costs?|investment|price)`,
      `${DEVICE}(install|installation|fitting|purchase) investment`,
    ),
    parts: {
      ...SHIP_PARTS.upfrontCost,
      equipment: paidOnce("equipment|hardware|purchase|supply|quote|quotation|(quoted |budget |list )?price"),
      yard: paidOnce("(ship)?yard( work)?"),
      design: paidOnce("design|engineering|design (and )?engineering"),
      approval: paidOnce("class|(class )?approval"),
      commissioning: paidOnce("commissioning"),
      freight: paidOnce("freight|transport"),
      offHire: paidOnce("off ?hire"),
      contingency: paidOnce("contingency"),
    },
  },
  installYear: {
    holds: "year",
    blankWords: { test: (text) => ruleNamed(text) !== undefined },
    names: phrases("(fixed |committed )?(install|installation|fitting|retrofit) (year|date)", "(fixed|committed) year"),
  },
  group: {
    holds: "text",
    names: phrases("((exclusive|exclusion|technology) )?group"),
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
    names: phrases(`${DEVICE}(useful |service |expected )?life( ?(time|span))?( years)?`),
  },
  renewalCost: { ...MONEY, blankIsUnset: true, names: phrases(`${DEVICE}renewal costs?`) },
  afloat: {
    holds: "text",
    names: phrases(`${DEVICE}fitted afloat`),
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
    names: phrases(`${DEVICE}(earliest( (year|fit|fitting|install))?|(available|ready) (from|year))`),
  },
  windReward: {
    holds: "share",
    zeroIsUnset: true,
    names: phrases("(fuel ?eu )?wind reward( factor)?"),
    wanted: "the factor that is left, from 0.5 to 1: for a reward of 3%, that is 0.97",
  },
});
