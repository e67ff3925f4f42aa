import type { RequestDraft, Scenario } from "../../contract/request";
import { FUEL_NAMES } from "../../rules/fuels";
import { isBlank, textOf } from "../../sheets/grid";
import { counted, figure, listed, percent } from "../../words";
import { SCENARIO_NAMES, type ScenarioName } from "../cells/heading";
import { parseNumberText } from "../cells/number-text";
import { yearOf } from "../cells/year-text";
import { FIELDS } from "../fields/by-table";
import { isMarketPrice, YEAR_FIELDS } from "../fields/price-fields";
import { skipNotesAndTotals } from "../layout/rows";
import { type Column, columnFor, type Row, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { complain, numbers, readColumns, warnOfRows, years } from "./read-columns";
import { matchColumns } from "./match-columns";

export interface PriceRow {
  readonly row: Row;
  readonly year: RequestDraft["years"][number];
  readonly scenarios: Partial<Record<ScenarioName, Prices>>;
}

const BASE = "Base";

type Prices = Omit<Scenario["years"][number], "year">;

/** Each row's prices, from the columns whose keys end in `suffix`. */
function pricesIn(table: Table, suffix: string): Prices[] {
  const [fuelPrice, carbonPrice] = [numbers(table, `fuelPrice${suffix}`), numbers(table, `carbonPrice${suffix}`)];
  const byFuel = FUEL_NAMES.flatMap((fuel) =>
    columnFor(table, fuel + suffix) ? [[fuel, numbers(table, fuel + suffix)!] as const] : [],
  );
  const firstColumn = columnFor(table, (fuelPrice ? "fuelPrice" : byFuel.at(0)?.[0]) + suffix);
  return table.rows.map((row, i) => {
    const named = byFuel.flatMap(([fuel, prices]) => (prices[i] === 0 ? [] : [[fuel, prices[i]] as const]));
    if (firstColumn && named.length === 0 && (fuelPrice?.[i] ?? 0) === 0)
      complain(table, row, firstColumn, "there is no fuel price. Enter the price of a tonne.");
    return {
      fuelPrice: fuelPrice?.[i] || undefined,
      fuelPrices: named.length > 0 ? Object.fromEntries(named) : undefined,
      carbonPrice: carbonPrice?.[i],
    } satisfies Record<keyof Prices, unknown>;
  });
}

/** Daily, weekly, monthly or quarterly prices have several rows a year. */
function historyIn(table: Table): { column: Column; first: number; last: number } | undefined {
  for (const column of table.columns.filter(({ heading }) =>
    /^(years?|date|day|days|period|months?|weeks?|quarters?)$/.test(heading.phrase),
  )) {
    const found = table.rows
      .flatMap(({ cells }) => yearOf(cells[column.index], table.grid.dates1904) ?? [])
      .filter((year) => year > 1900);
    const distinct = [...new Set(found)];
    if (found.length >= 4 && found.length >= 3 * distinct.length)
      return { column, first: Math.min(...distinct), last: Math.max(...distinct) };
  }
  return undefined;
}

/** The years in order, whatever order they were written in. */
export function readPrices(table: Table, thisYear: number): PriceRow[] | undefined {
  const history = historyIn(table);
  if (history) {
    const span = `${counted(table.rows.length, "row")} from ${history.first} to ${history.last}`;
    const text =
      history.last > thisYear + 1
        ? `this has several prices for each year (${span}), such as quarters or months. A plan needs one row a year: give each year's average.`
        : `this is a price history (${span}), not a forecast. A plan needs one row for each year to come, with the price that you expect.`;
    table.faults.push(remarkAt(history.column.place, text));
    return undefined;
  }
  if (!matchColumns(table)) return undefined;
  const yearColumn = columnFor(table, "year")!;
  takeWeights(table, yearColumn);
  skipNotesAndTotals(table, yearColumn, undefined, (text) => yearOf(text) !== undefined);
  const faultsBefore = table.faults.length;
  // A plan may count its years from 1, but none starts at year 27.
  table.inCalendarYears = table.rows.every(({ cells }) => (yearOf(cells[yearColumn.index]) ?? 20) >= 20);
  const yearOfRow = years(table, "year")!;
  const yearsAreSound = table.faults.length === faultsBefore;
  table.rows.forEach((row, i) => (row.subject = yearOfRow[i]?.toString()));

  const base = pricesIn(table, "");
  const scenarios = SCENARIO_NAMES.flatMap((name) =>
    table.columns.some(({ key }) => key?.endsWith(` ${name}`)) ? [[name, pricesIn(table, ` ${name}`)] as const] : [],
  );
  const others = readColumns<Omit<PriceRow["year"], "year" | keyof Prices>>(table, YEAR_FIELDS);

  const read = table.rows.flatMap((row, i): PriceRow[] => {
    if (yearOfRow[i] === undefined)
      return (
        (yearsAreSound && complain(table, row, yearColumn, "this row has prices but no year. Enter its year.")) || []
      );
    const year = { year: yearOfRow[i], ...base[i], ...others[i] };
    return [{ row, year, scenarios: Object.fromEntries(scenarios.map(([name, prices]) => [name, prices[i]])) }];
  });
  read.sort((a, b) => a.year.year - b.year.year);
  if (yearsAreSound && read.length === table.rows.length) checkSequence(table, yearColumn, read);

  const firstPriced = read.findIndex(({ year }) => year.carbonPrice);
  const lapsed = firstPriced < 0 ? [] : read.slice(firstPriced).filter(({ year }) => year.carbonPrice === 0);
  warnOfRows(
    table,
    "carbonPrice",
    lapsed.map(({ row }) => row),
    (which) => `the carbon price is blank or 0 for ${which}, and counts as 0.`,
  );
  const past = read.filter(({ year }) => year.year > 1900 && year.year < thisYear).map(({ row }) => row);
  if (past.length > 0 && past.length === read.length && past.length > 1 && read[0].year.year < thisYear - 2) {
    warnOfRows(
      table,
      "year",
      past,
      () => "every year is in the past. A price history is not a forecast: the plan shows only what would have paid.",
    );
  } else {
    warnOfRows(table, "year", past, (which) => `the plan may fit ships in ${which}, which is in the past.`);
  }
  return read;
}

function checkSequence(table: Table, column: Column, rows: readonly PriceRow[]): void {
  rows.slice(1).forEach(({ row, year: { year } }, i) => {
    const before = rows[i].year.year;
    const missing =
      year - before > 4
        ? `${before + 1} to ${year - 1}`
        : listed(Array.from({ length: Math.max(0, year - before - 1) }, (_, k) => before + 1 + k));
    if (year === before)
      complain(table, row, column, `${year} stands twice, here and at ${rows[i].row.placeOf(column).label}. Keep one.`);
    else if (missing)
      complain(
        table,
        { ...row, subject: undefined },
        column,
        `there are no prices for ${missing}. Give every year from ${rows[0].year.year} to ${rows.at(-1)?.year.year}.`,
      );
  });
}

/** Takes the row headed "Weight" out of a Prices table. It has each scenario's weight under one of its prices. */
function takeWeights(table: Table, yearColumn: Column): void {
  const row = table.rows.find(({ cells }) =>
    /^(scenario )?(weights?|probability|likelihood)\b/i.test(textOf(cells[yearColumn.index])),
  );
  if (!row) return;
  table.rows = table.rows.filter((each) => each !== row);
  const weights: Record<string, number> = {};
  for (const column of table.columns) {
    const [field, cell] = [FIELDS.prices[column.key ?? ""], row.cells[column.index]];
    if (!isMarketPrice(column.key) || isBlank(cell)) continue;
    const written = parseNumberText(textOf(cell));
    const weight =
      (written?.value[table.grid.decimalMark ?? "."] ?? NaN) / (written?.unit.measure === "percent" ? 100 : 1);
    const name = field.scenario ?? BASE;
    if (weight >= 0 && weight === (weights[name] ??= weight)) continue;
    complain(table, row, column, `give the ${name} scenario one weight, such as 25%.`);
  }
  const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
  if (total > 0) table.weights = weights;
  if (total > 0 && [1, 100].every((whole) => Math.abs(total / whole - 1) > 0.011)) {
    const sum = total < 2 ? percent(total) : figure(total);
    table.warnings.push(
      remarkAt(
        row.placeOf(yearColumn),
        `the weights add up to ${sum}, so they are taken in proportion. A blank weight is 0.`,
      ),
    );
  }
}

export function scenariosOf(prices: readonly PriceRow[], weights: Table["weights"]): Scenario[] {
  const weightOf = (name: string): number => (weights ? (weights[name] ?? 0) : 1);
  const [low, high] = (["Low", "High"] as const).map((name): Scenario[] => {
    const years = prices.map(({ year: { year }, scenarios }) => ({ year, ...scenarios[name] }));
    return prices[0].scenarios[name] ? [{ name, weight: weightOf(name), years }] : [];
  });
  return low.length + high.length > 0 ? [...low, { name: BASE, weight: weightOf(BASE), years: [] }, ...high] : [];
}
