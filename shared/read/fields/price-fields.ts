import { INPUTS } from "../../contract/inputs";
import { fieldsOf, MONEY, omitting } from "./field";

const CASES = "low high annual";
const MOST = "max|limit|available";

/** A price for one fuel is a fuel price whose heading names that fuel. */
const ONE_COLUMN_EACH = omitting(INPUTS.years, "fuelPrices");

export const PRICE_FIELDS = fieldsOf(ONE_COLUMN_EACH, {
  year: { holds: "year", names: "year", fallbacks: "period|date|day|month|quarter|week", with: "schedule" },
  fuelPrice: {
    holds: "price",
    usual: [100, 4000],
    isMarket: true,
    names: "fuel|oil|fuelName",
    fallbacks: "price, low|high|base",
    hints: "pertonne",
    with: `${CASES} price cost delivery net equivalent`,
  },
  carbonPrice: {
    holds: "price",
    usual: [5, 600],
    isMarket: true,
    names: "carbon price|cost|money|pertonne, ets, allowance price|cost|pertonne",
    fallbacks: "carbon, allowance",
    with: `${CASES} eu price cost`,
  },
  globalCarbonPrice: {
    holds: "price",
    usual: [5, 600],
    zeroIsUnset: true,
    names: "global carbon price",
    hints: "imo carbon",
    with: "cost",
  },
  fuelEuPrice: {
    holds: "price",
    usual: [5, 2400],
    zeroIsUnset: true,
    isEuro: true,
    names: "fuelEu price",
    with: "pool",
  },
  budget: {
    ...MONEY,
    usual: [2e4, 5e9],
    names: `budget, spend|capex ${MOST}|allowance, device ${MOST}|allowance money`,
    hints: `spend|capex|device, ${MOST}|allowance money`,
    with: "annual max limit available capex spend device item equipment allowance fleet total cost owner net saving schedule year",
  },
  yardSlots: {
    holds: "count",
    usual: [1, 200],
    names: "slot, yard|device capacity",
    hints: `ship|device|install|dock ${MOST}`,
    with: "annual max limit available yard dock id",
  },
  co2Cap: {
    holds: "tonnes",
    usual: [500, 1e12],
    zeroIsUnset: true,
    names: "carbon limit|budget|max",
    with: "annual fleet",
  },
});
