import type { OrderBookPlace } from "../read/read-book";
import type { Grid } from "../sheets/grid";
import { type InputColumn, sheetOfColumns } from "../templates/input-sheet";
import { type Changes, type Edit, hasRoom } from "./edits";
import type { Entry } from "./entries";

type Key = keyof OrderBookPlace["columns"];

const COLUMNS: Record<Key, InputColumn & { readonly heading: string }> = {
  name: { heading: "Ship", width: 22, hint: "As it is named in the fleet." },
  technology: { heading: "Technology", width: 24, hint: "As it is named among the devices." },
  year: { heading: "Year", width: 8, format: "0", hint: "The year in which it was fitted, or will be." },
  status: {
    heading: "Status",
    width: 13,
    hint: "For a fitting that is late, choose Ordered and give the year of its docking. For one that is off, delete the row.",
    choices: ["On board", "Ordered", "Open"],
  },
  paid: { heading: "Paid", width: 12, format: "#,##0", hint: "What is already paid on an order." },
  promisedSaving: { heading: "Promised saving", width: 17, format: "0.0%", hint: "The saving that it was bought for." },
  measuredSaving: {
    heading: "Measured saving",
    width: 17,
    format: "0.0%",
    hint: "What it has been seen to save on this ship. It takes the place of the quote there.",
  },
  chartererPays: {
    heading: "Charterer pays",
    width: 16,
    format: "0%",
    hint: "The charterer's part of the next fitting, in place of the quote's. 0 where the offer has lapsed.",
  },
};
const KEYS = Object.keys(COLUMNS) as Key[];
const NEEDED = ["name", "technology", "year", "status"] as const;

const valuesOf = ({ ship, ...rest }: Entry): Partial<Record<Key, string | number>> => ({ name: ship, ...rest });

/** An order that was fitted changes in its own row. The rest go under an Order book that has room, or into a new one. */
export function intoOrderBook(
  entries: readonly Entry[],
  books: readonly OrderBookPlace[],
  grids: readonly Grid[],
): Changes {
  const orders = new Map(
    books.flatMap(({ sheet, columns: { status: column }, rows }) =>
      rows.flatMap(({ row, ship, technology, year, isOrdered }) =>
        isOrdered && column !== undefined ? [[keyOf({ ship, technology, year }), { sheet, row, column }] as const] : [],
      ),
    ),
  );
  const edits: Edit[] = [];
  const fresh = entries.flatMap((entry): Entry[] => {
    const cell = entry.status === "On board" && orders.get(keyOf(entry));
    if (!cell) return [entry];
    edits.push({ ...cell, value: entry.status });
    const { ship, technology, chartererPays } = entry;
    return chartererPays === undefined ? [] : [{ ship, technology, status: "Open", chartererPays }];
  });
  if (fresh.length === 0) return { edits, added: [] };

  const hasOffers = fresh.some(({ chartererPays }) => chartererPays !== undefined);
  const appended = books.map((book) => under(book, fresh, hasOffers, grids)).find(Boolean);
  if (appended) return { edits: [...edits, ...appended], added: [] };
  const keys = KEYS.filter((key) => hasOffers || key !== "chartererPays");
  const columns = Object.fromEntries(keys.map((key) => [COLUMNS[key].heading, COLUMNS[key]]));
  const rows = fresh.map(valuesOf).map((values) => keys.map((key) => values[key] ?? null));
  return { edits, added: [sheetOfColumns("Order book", columns, rows)] };
}

const keyOf = ({ ship, technology, year }: Pick<Entry, "ship" | "technology" | "year">): string =>
  JSON.stringify([ship, technology, year]);

function under(
  book: OrderBookPlace,
  entries: readonly Entry[],
  hasOffers: boolean,
  grids: readonly Grid[],
): Edit[] | undefined {
  const { sheet, area } = book;
  const [below, beside] = [area.row + area.rows, area.column + area.columns];
  const isWidened = hasOffers && book.columns.chartererPays === undefined;
  const fits =
    NEEDED.every((key) => book.columns[key] !== undefined) &&
    hasRoom(grids, sheet, area, { ...area, row: below, rows: entries.length }) &&
    (!isWidened || hasRoom(grids, sheet, area, { ...area, column: beside, columns: 1 }));
  if (!fits) return undefined;

  const columns = { ...book.columns, ...(isWidened && { chartererPays: beside }) };
  const heading = { sheet, row: area.row, column: beside, value: COLUMNS.chartererPays.heading };
  const cells = entries.map(valuesOf).flatMap((values, index) =>
    KEYS.flatMap((key): Edit[] => {
      const [column, value] = [columns[key], values[key]];
      if (column === undefined || value === undefined) return [];
      const like = area.rows > 1 ? { row: below - 1, column } : undefined;
      return [{ sheet, row: below + index, column, value, numberFormat: COLUMNS[key].format, like }];
    }),
  );
  return isWidened ? [{ ...heading, like: { row: area.row, column: beside - 1 } }, ...cells] : cells;
}
