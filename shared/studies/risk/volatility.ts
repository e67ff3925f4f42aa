import type { PlanRequest } from "../../contract/request";
import type { Remark } from "../../read/remark";
import { readPriceHistory } from "../../read/tables/price-history";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import type { Grid } from "../../sheets/grid";
import { quoted } from "../../words";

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

/**
 * How far a year's average price typically moves from the year before: the root mean square of the log change, over
 * every twelve months in a row. A plan feels a year's average, so daily swings are left out.
 */
export function estimateVolatility(grid: Grid, request?: PlanRequest): VolatilityEstimate | { readonly fault: Remark } {
  const history = readPriceHistory(grid, request && mainFuel(request));
  if ("fault" in history) return history;
  const byMonth = new Map<number, number[]>();
  for (const { month, price } of history.prices) if (!byMonth.get(month)?.push(price)) byMonth.set(month, [price]);
  const [first, last] = [Math.min(...byMonth.keys()), Math.max(...byMonth.keys())];
  const averageFrom = (start: number): number =>
    mean(
      Array.from({ length: 12 }, (_, m) => byMonth.get(start + m)).flatMap((prices) => (prices ? [mean(prices)] : [])),
    );
  // The last price of a yearly or quarterly history stands for the months after it too.
  const span = last - first + Math.round((last - first) / Math.max(1, byMonth.size - 1));
  const changes = Array.from({ length: Math.max(0, span - 23) }, (_, m) =>
    Math.log(averageFrom(first + m + 12) / averageFrom(first + m)),
  ).filter(Number.isFinite);
  if (span < 12 * LEAST_YEARS || changes.length === 0) {
    return {
      fault: {
        text: `${grid.sheet}: ${quoted(history.heading)} has under ${LEAST_YEARS} years of prices, which is too few to tell a volatility. Type one in.`,
      },
    };
  }
  const volatility = Number(Math.sqrt(mean(changes.map((change) => change ** 2))).toFixed(3));
  return {
    of: history.of,
    volatility,
    source: `${quoted(history.heading)} in ${grid.sheet}, ${Math.floor(first / 12)} to ${Math.floor(last / 12)}`,
  };
}
