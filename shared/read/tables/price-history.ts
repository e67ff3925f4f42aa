import type { Fuel } from "../../rules/fuels";
import { type Cell, type Grid, isBlank, placeIn, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { parseHeading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { dayAndMonthOf, monthOf, yearOf } from "../cells/year-text";
import { fieldNamed } from "../fields/guess";
import { type Remark, remarkAt } from "../remark";

export interface PriceHistory {
  /** The heading of the column that was read. */
  readonly heading: string;
  readonly of: "fuel" | "carbon";
  /** `month` counts from January of the year 0. A bare year is its January. */
  readonly prices: readonly { readonly month: number; readonly price: number }[];
}

/** Which of 01/02/2024's first two parts is the month. A day passes 12 somewhere in the column, or never changes. */
function monthPart(dates: readonly Cell[]): number | undefined {
  const parts = dates.map(dayAndMonthOf).filter((each) => each !== undefined);
  const isDay = (part: number): boolean =>
    parts.some((each) => each[part] > 12) || parts.every((each) => each[part] === parts[0][part]);
  return isDay(0) ? 1 : isDay(1) ? 0 : undefined;
}

/** Reads a history of prices: a column of dates, and the column for `fuel` or else the fullest. Carbon comes last. */
export function readPriceHistory(
  grid: Grid,
  fuel?: Fuel,
  thisYear = new Date().getFullYear(),
): PriceHistory | { readonly fault: Remark } {
  const datesIn = (cells: readonly Cell[]): number =>
    [/^(date|day)s?$/, /^(week|quarter|period)s?$/, /^months?$/, /^years?$/]
      .map((pattern) =>
        cells.findIndex((cell) =>
          pattern.test(
            textOf(cell)
              .toLowerCase()
              .replace(/ ?\(.*/, ""),
          ),
        ),
      )
      .find((column) => column >= 0) ?? -1;
  const top = grid.cells.slice(0, 50).findIndex((cells) => datesIn(cells) >= 0);
  if (top < 0)
    return {
      fault: { text: `${grid.sheet} holds no price history. It needs a "Date" column and a column of prices.` },
    };
  const [headings, ...rows] = grid.cells.slice(top);
  const dateColumn = datesIn(headings);
  const yearColumn = headings.findIndex((cell) => /^years?$/i.test(textOf(cell)));
  const part = monthPart(rows.map((cells) => cells[dateColumn]));
  if (part === undefined)
    return {
      fault: remarkAt(
        placeIn(grid, top + 1, dateColumn),
        "these dates could have the day or the month first. Write them as 2024-02-01.",
      ),
    };

  const histories = headings.flatMap((cell, column) => {
    const heading = parseHeading(textOf(cell));
    const { key, field } = fieldNamed("prices", heading.text) ?? {};
    const isCarbon =
      key?.startsWith("carbonPrice") ||
      (heading.ideas.has("price") && /co[2₂]|\beua/i.test(heading.text) && !/fuel ?eu|global/i.test(heading.text));
    if (!heading.fuel && !field?.isMarket && !isCarbon) return [];
    const prices = rows.flatMap((cells) => {
      const price =
        typeof cells[column] === "number"
          ? cells[column]
          : parseNumberText(textOf(cells[column]))?.value[grid.decimalMark ?? "."];
      const year = isBlank(cells[dateColumn])
        ? undefined
        : yearOf(cells[yearColumn < 0 ? dateColumn : yearColumn], grid.dates1904);
      return price && price > 0 && year
        ? [{ month: 12 * year + (monthOf(cells[dateColumn], part, grid.dates1904) ?? 1) - 1, price }]
        : [];
    });
    return [{ heading: heading.text, prices, isCarbon, isWanted: fuel !== undefined && heading.fuel === fuel }];
  });
  const [best] = histories.sort(
    (a, b) =>
      Number(b.isWanted) - Number(a.isWanted) ||
      Number(a.isCarbon) - Number(b.isCarbon) ||
      b.prices.length - a.prices.length,
  );
  const last = best?.prices.reduce((latest, { month }) => Math.max(latest, Math.floor(month / 12)), 0);
  if (last > thisYear + 1) {
    const text = `these prices run to ${last}, so they are a forecast, which tells nothing of how prices swing. Give past prices.`;
    return { fault: remarkAt(placeIn(grid, top, dateColumn), text) };
  }
  if (best?.prices.length) return { heading: best.heading, of: best.isCarbon ? "carbon" : "fuel", prices: best.prices };
  return {
    fault: remarkAt(
      placeIn(grid, top, dateColumn),
      `there are no prices beside ${quoted(textOf(headings[dateColumn]))}. Head their column "Price", or with the fuel's name.`,
    ),
  };
}
