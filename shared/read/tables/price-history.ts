import { groupedBy } from "../../grouped";
import type { Fuel } from "../../rules/fuels";
import { type Cell, type Grid, isBlank, placeIn, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { parseHeading } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { dayAndMonthOf, monthOf, yearOf } from "../cells/year-text";
import { fieldNamed } from "../fields/guess";
import { areaAround, newEye, withMarksSeen } from "../layout/looks";
import { type Remark, remarkAt } from "../remark";

export interface PriceHistory {
  /** The heading of the column that was read, after the name of its rows where it holds several histories. */
  readonly heading: string;
  readonly of: "fuel" | "carbon";
  /** `month` counts from January of the year 0. A bare year is its January. */
  readonly prices: readonly { readonly month: number; readonly price: number }[];
  /** The addresses of its cells that hold something, but no price or no date. */
  readonly passedOver: readonly string[];
}

/** Which of 01/02/2024's first two parts is the month. A day passes 12 somewhere in the column, or never changes. */
function monthPart(dates: readonly Cell[]): number | undefined {
  const parts = dates.map(dayAndMonthOf).filter((each) => each !== undefined);
  const isDay = (part: number): boolean =>
    parts.some((each) => each[part] > 12) || parts.every((each) => each[part] === parts[0][part]);
  return isDay(0) ? 1 : isDay(1) ? 0 : undefined;
}

/** A long table repeats each date for each fuel or port. Its histories are told apart by the columns of words that say which. */
function namesOfRows(rows: Grid["cells"], dateColumns: readonly number[]): string[] {
  const dates = rows.map((cells) => dateColumns.map((column) => textOf(cells[column])).join());
  const isWord = (cell: Cell | undefined): boolean => /\p{L}/u.test(textOf(cell)) && !parseNumberText(textOf(cell));
  const [width, dateCount] = [rows.reduce((most, { length }) => Math.max(most, length), 0), new Set(dates).size];
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) =>
      rows.filter((cells) => isWord(cells[column])).length > rows.length / 2 &&
      new Set(rows.map((cells, row) => dates[row] + textOf(cells[column]))).size > 1.2 * dateCount,
  );
  return rows.map((cells) => columns.map((column) => textOf(cells[column])).join(" "));
}

/** Reads a history of prices: a column of dates, and the column or the rows for `fuel` or else the fullest. Carbon comes last. */
export function readPriceHistory(
  asGiven: Grid,
  fuel?: Fuel,
  thisYear = new Date().getFullYear(),
): PriceHistory | { readonly fault: Remark } {
  const grid = withMarksSeen(asGiven, newEye());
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

  const names = namesOfRows(rows, [dateColumn, yearColumn]);
  const parts = groupedBy([...rows.keys()], (row) => names[row]);

  function pricesIn(column: number, own: readonly number[]): Pick<PriceHistory, "prices" | "passedOver"> {
    const passedOver: string[] = [];
    const prices = own.flatMap((row) => {
      const [cell, date] = [rows[row][column], rows[row][dateColumn]];
      if (isBlank(cell)) return [];
      const price = typeof cell === "number" ? cell : parseNumberText(textOf(cell))?.value[grid.decimalMark ?? "."];
      const isPrice = price && price > 0 && !areaAround({ grid, row: top + 1 + row, column }, "struck");
      const year = isBlank(date) ? undefined : yearOf(yearColumn < 0 ? date : rows[row][yearColumn], grid.dates1904);
      if (isPrice && year) return [{ month: 12 * year + (monthOf(date, part!, grid.dates1904) ?? 1) - 1, price }];
      passedOver.push(placeIn(grid, top + 1 + row, isPrice ? dateColumn : column).label.replace(/.*!/s, ""));
      return [];
    });
    return { prices, passedOver };
  }

  const histories = headings.flatMap((cell, column) =>
    parts.flatMap((own) => {
      const name = names[own[0]];
      const heading = parseHeading(`${name} ${textOf(cell)}`.trim());
      const { key, field } = fieldNamed("prices", textOf(cell)) ?? {};
      const isCarbon =
        key?.startsWith("carbonPrice") ||
        (heading.ideas.has("price") &&
          /carbon|co[2₂]|\beua/i.test(heading.text) &&
          !/fuel ?eu|global/i.test(heading.text));
      if (!parseHeading(textOf(cell)).fuel && !field?.isMarket && !isCarbon) return [];
      return [
        {
          heading: heading.text,
          ...pricesIn(column, own),
          isCarbon,
          isWanted: fuel !== undefined && heading.fuel === fuel,
        },
      ];
    }),
  );
  const [best] = histories
    .filter(({ prices }) => prices.length > 0)
    .sort(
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
  if (best?.prices.length)
    return {
      heading: best.heading,
      of: best.isCarbon ? "carbon" : "fuel",
      prices: best.prices,
      passedOver: best.passedOver,
    };
  return {
    fault: remarkAt(
      placeIn(grid, top, dateColumn),
      `there are no prices beside ${quoted(textOf(headings[dateColumn]))}. Head their column "Price", or with the fuel's name.`,
    ),
  };
}
