import { RANGES } from "../../contract/ranges";
import { FUEL_NAMES } from "../../rules/fuels";
import { SCENARIO_NAMES } from "../cells/heading";
import { DOCK, type Field, MONEY, oneOf } from "./field";

const MOST = "(max|maximum|limit|cap|ceiling|available)";
const PRICE = { holds: "price", range: RANGES.price, usual: [10, 1e9] } as const;
const FUEL_PRICE = "(annual )?((fuel( oil)?|bunkers?)( (prices?|costs?))?|prices?( (fuel|bunkers?))?)";

export const PRICE_FIELDS = {
  year: {
    label: "Year",
    holds: "year",
    names: oneOf("((calendar|fiscal|financial|plan) )?(years?|yr)", "fy"),
    fallbacks: oneOf("period", "date", "day"),
  },
  fuelPrice: { label: "Fuel price", ...PRICE, names: oneOf(FUEL_PRICE), keyword: /(fuel|bunker).* price/ },
  ...(Object.fromEntries(
    FUEL_NAMES.map((fuel) => [fuel, { label: `${fuel} price`, ...PRICE, fuel, names: oneOf(FUEL_PRICE, "") }]),
  ) as Record<(typeof FUEL_NAMES)[number], Field>),
  carbonPrice: {
    label: "Carbon price",
    ...PRICE,
    usual: [0, 1e9],
    names: oneOf(
      "(carbon|co2e?|ghg|(eu )?ets|eua|allowance) (prices?|costs?|tax|levy)",
      "price (carbon|co2e?)",
      "carbon",
      "(eu )?ets",
      "euas?",
    ),
    keyword: /\b(carbon|co2e?|ets|eua).* (price|cost|tax)/,
  },
  budget: {
    label: "Budget",
    ...MONEY,
    isLimit: true,
    names: oneOf(
      `(annual )?(${MOST} )?((capex|capital|investment|retrofit) )?budget( ${MOST})?`,
      `(annual )?(${MOST} (spend|spending|capex|investment)|(spend|spending|capex|investment) ${MOST})`,
    ),
    keyword: /budg|capex|spend|funds|funding/,
  },
  yardSlots: {
    label: "Yard slots",
    holds: "count",
    range: RANGES.yardSlots,
    isLimit: true,
    names: oneOf(
      `(annual )?(${MOST} )?((ship)?yard |${DOCK} |retrofit )?slots?( ${MOST})?`,
      "(annual )?((ship)?yard|retrofit) capacity",
    ),
    keyword: /slot|yard|dock|\b(max|annual).* (ships|vessels|retrofits|install)/,
  },
  co2Cap: {
    label: "CO2 cap",
    holds: "tonnes",
    range: RANGES.co2Tonnes,
    usual: [500, 1e12],
    isLimit: true,
    names: oneOf(
      "(annual )?(fleet )?(co2|carbon|(co2 )?emissions?) (cap|limit|ceiling|budget|max)",
      "(annual )?(max|maximum) (co2|(co2 )?emissions?)",
    ),
    keyword: /co2|emission|ghg|\bcap\b/,
  },
} as const satisfies Record<string, Field>;

/** Each price again for each scenario, under a key such as "fuelPrice High". */
export const SCENARIO_FIELDS = SCENARIO_NAMES.flatMap((scenario) =>
  Object.entries<Field>(PRICE_FIELDS)
    .filter(([, { holds }]) => holds === "price")
    .map(
      ([key, field]) =>
        [
          `${key} ${scenario}`,
          { ...field, label: `${field.label} ${scenario}`, scenario, keyword: undefined },
        ] as const,
    ),
);
