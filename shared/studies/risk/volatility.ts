import { yearOfMonth } from "../../contract/months";
import type { PlanRequest } from "../../contract/request";
import type { Remark } from "../../read/remark";
import { readPriceHistory } from "../../read/tables/price-history";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import type { Grid } from "../../sheets/grid";
import { listed, quoted } from "../../words";

export interface VolatilityEstimate {
  readonly of: "fuel" | "carbon";
  readonly volatility: number;
  /** For the report: the column and the years that it rests on. */
  readonly source: string;
}

export type EstimateSource = Pick<VolatilityEstimate, "of" | "source">;

/** What follows a volatility in a sentence, if it was estimated. */
export const estimatedFrom = (estimate: EstimateSource | undefined, of: VolatilityEstimate["of"]): string =>
  estimate?.of === of ? `, estimated from ${estimate.source}` : "";

const LEAST_YEARS = 3;

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function mainFuel({ ships }: PlanRequest): Fuel {
  const tonnes = new Map<Fuel, number>();
  const add = (fuel: Fuel, more = 0): unknown => tonnes.set(fuel, (tonnes.get(fuel) ?? 0) + more);
  for (const { fuel, fuelTonnes, otherFuels } of ships) {
    add(fuel, fuelTonnes);
    for (const other of FUEL_NAMES) add(other, otherFuels?.[other]);
  }
  return [...tonnes].sort(([, a], [, b]) => b - a)[0][0];
}

/** "2015, 2017 and 2020 to 2025". */
function yearsInWords(months: readonly number[]): string {
  const years = new Set(months.map(yearOfMonth));
  const [firsts, lasts] = [-1, 1].map((step) => [...years].filter((year) => !years.has(year + step)));
  return listed(firsts.map((first, run) => (first < lasts[run] ? `${first} to ${lasts[run]}` : first)));
}

/**
 * How far a year's average price typically moves from the year before: the root mean square of the log change, over
 * every twelve months in a row. A plan feels a year's average, so daily swings are left out.
 */
export function estimateVolatility(grid: Grid, request?: PlanRequest): VolatilityEstimate | { readonly fault: Remark } {
  const history = readPriceHistory(grid, request && mainFuel(request));
  if ("fault" in history) return history;
  const byMonth = new Map<number, number[]>();
  for (const { month, price } of history.prices) if (!byMonth.get(month)?.push(price)) byMonth.set(month, [price]);
  const months = [...byMonth.keys()].sort((a, b) => a - b);
  const averageFrom = (start: number): number =>
    mean(
      Array.from({ length: 12 }, (_, m) => byMonth.get(start + m)).flatMap((prices) => (prices ? [mean(prices)] : [])),
    );
  // The last price of a yearly or quarterly history stands for the months after it too.
  const usualStep = months
    .slice(1)
    .map((month, m) => month - months[m])
    .sort((a, b) => a - b)[(months.length - 2) >> 1];
  const end = months[months.length - 1] + Math.min(12, usualStep);
  // A year starts at each price and not at each month, so that the changes of a yearly history weigh alike. Across
  // years with no price, a change counts as a random walk's would.
  const changes = months.flatMap((from) => {
    for (let years = 1; from + 12 * (years + 1) <= end; years++) {
      const change = Math.log(averageFrom(from + 12 * years) / averageFrom(from));
      if (Number.isFinite(change)) return [{ from, squared: change ** 2 / years }];
    }
    return [];
  });
  const unread = history.passedOver.length > 0 ? `, passing over ${listed(history.passedOver, 8)}` : "";
  if (changes.length === 0 || changes[changes.length - 1].from - changes[0].from < 12 * (LEAST_YEARS - 2)) {
    const text = `${grid.sheet}: ${quoted(history.heading)} has under ${LEAST_YEARS} years of prices${unread}, which is too few to tell a volatility. Type one in.`;
    return { fault: { text } };
  }
  const volatility = Number(Math.sqrt(mean(changes.map(({ squared }) => squared))).toFixed(3));
  return {
    of: history.of,
    volatility,
    source: `${quoted(history.heading)} in ${grid.sheet}, ${yearsInWords(months)}${unread}`,
  };
}
