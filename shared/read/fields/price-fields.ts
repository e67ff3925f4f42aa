import { INPUTS } from "../../contract/inputs";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import { SCENARIO_NAMES } from "../cells/heading";
import { DOCK, type Field, fieldsOf, MONEY, phrases } from "./field";

const MOST = "(max|maximum|limit|cap|ceiling|available)";
const PRICE = { holds: "price", usual: [10, 1e9] } as const;
const FUEL_PRICE = "(annual )?((fuel( oil)?|bunkers?)( (prices?|costs?))?|prices?( (fuel|bunkers?))?)";

const { fuelPrices, ...ONE_COLUMN_EACH } = INPUTS.years;

const { year, fuelPrice, carbonPrice, ...others } = fieldsOf(ONE_COLUMN_EACH, {
  year: {
    holds: "year",
    names: phrases("((calendar|fiscal|financial|plan) )?(years?|yr)", "fy"),
    fallbacks: phrases("period", "date", "day"),
  },
  fuelPrice: { ...PRICE, names: phrases(FUEL_PRICE) },
  carbonPrice: {
    ...PRICE,
    usual: [0, 1e9],
    names: phrases(
      "(carbon|co2e?|ghg|emissions?|(eu )?ets|euas?|allowances?) (prices?|costs?|tax|levy|futures|allowances?)",
      "price (carbon|co2e?)",
      "carbon",
      "(eu )?ets",
      "euas?",
      "allowances?",
      "co2e?",
    ),
    // A bare "CO2" may as well be tonnes emitted.
    onlyIf: ({ phraseWithoutFuel, unit }) => !/^(co2e?|allowances?)$/.test(phraseWithoutFuel) || !!unit.currency,
  },
  globalCarbonPrice: {
    ...PRICE,
    usual: [0, 1e9],
    zeroIsUnset: true,
    names: phrases("global (carbon|co2) price"),
  },
  fuelEuPrice: {
    ...PRICE,
    zeroIsUnset: true,
    isEuro: true,
    names: phrases("fuel ?eu( pool(ing)?)? price"),
    onlyIf: ({ unit }) => (unit.currency ?? "EUR") === "EUR",
  },
  budget: {
    ...MONEY,
    names: phrases(
      `(annual )?(${MOST} )?((capex|capital|investment|retrofit) )?budget( ${MOST})?`,
      `(annual )?(${MOST} (spend|spending|capex|investment)|(spend|spending|capex|investment) ${MOST})`,
    ),
  },
  yardSlots: {
    holds: "count",
    names: phrases(
      `(annual )?(${MOST} )?((ship)?yard |${DOCK} |retrofit )?slots?( ${MOST})?`,
      "(annual )?((ship)?yard|retrofit) capacity",
    ),
  },
  co2Cap: {
    holds: "tonnes",
    usual: [500, 1e12],
    zeroIsUnset: true,
    names: phrases(
      "(annual )?(fleet )?(co2|carbon|(co2 )?emissions?) (cap|limit|ceiling|budget|max)",
      "(annual )?(max|maximum) (co2|(co2 )?emissions?)",
    ),
  },
});

/** What a year has beside its prices, such as its limits. These are the same in every scenario. */
export const YEAR_FIELDS = others;

const priceOf = (fuel: Fuel): Field => ({
  ...PRICE,
  label: `${fuel} price`,
  range: fuelPrices.range,
  fuel,
  names: phrases(FUEL_PRICE, ""),
});
const PRICES = { fuelPrice, ...Object.fromEntries(FUEL_NAMES.map((fuel) => [fuel, priceOf(fuel)])), carbonPrice };

/** Each price again for each scenario, under a key such as "fuelPrice High". */
const inScenarios = SCENARIO_NAMES.flatMap((scenario) =>
  Object.entries(PRICES).map(([key, field]): [string, Field] => [
    `${key} ${scenario}`,
    { ...field, label: `${field.label} ${scenario}`, scenario },
  ]),
);

export const PRICE_FIELDS: Record<string, Field> = { year, ...PRICES, ...others, ...Object.fromEntries(inScenarios) };

/** A price of fuel or of allowances, in any scenario. Only these have scenarios, and a history. */
export const isMarketPrice = (key = ""): boolean => PRICE_FIELDS[key]?.holds === "price" && !(key in YEAR_FIELDS);
