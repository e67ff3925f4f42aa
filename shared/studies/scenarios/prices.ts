import type { PlanRequest, Scenario, Year } from "../../contract/request";
import { FUEL_NAMES, priceOf } from "../../rules/fuels";

/** The request under a scenario's prices. A fuel that has its own price only in the request moves with `fuelPrice`. */
export function underScenario(request: PlanRequest, { years }: Pick<Scenario, "years">): PlanRequest {
  const inYear = (row: Year): Year => {
    const given = years.find(({ year }) => year === row.year);
    if (!given) return row;
    const { fuelPrice = row.fuelPrice, carbonPrice = row.carbonPrice } = given;
    const follow = (price: number): number | undefined =>
      given.fuelPrice === undefined ? price : row.fuelPrice ? (price * given.fuelPrice) / row.fuelPrice : undefined;
    const own = Object.entries(row.fuelPrices ?? {}).map(
      ([fuel, price]) => [fuel, price === undefined ? price : follow(price)] as const,
    );
    return { ...row, fuelPrice, carbonPrice, fuelPrices: { ...Object.fromEntries(own), ...given.fuelPrices } };
  };
  return { ...request, years: request.years.map(inYear) };
}

/** The request at a weighted mean of prices. A plan's NPV is linear in prices, so its NPV there is the mean of its NPVs. */
export function blendOf(requests: readonly PlanRequest[], weights: readonly number[]): PlanRequest {
  const mean = (t: number, price: (row: Year) => number): number =>
    requests.reduce((sum, { years }, s) => sum + weights[s] * price(years[t]), 0);
  const years = requests[0].years.map((row, t) => ({
    ...row,
    fuelPrices: Object.fromEntries(FUEL_NAMES.map((fuel) => [fuel, mean(t, (each) => priceOf(each, fuel))])),
    carbonPrice: mean(t, ({ carbonPrice }) => carbonPrice),
  }));
  return { ...requests[0], years };
}
