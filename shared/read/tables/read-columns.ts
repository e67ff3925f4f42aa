import { isBlank, textOf } from "../../sheets/grid";
import { counted, listed, quoted, whole } from "../../words";
import {
  agreedMark,
  type DecimalMark,
  isErrorText,
  parseNumberText,
  saysNoLimit,
  saysNotAvailable,
  saysZero,
} from "../cells/number-text";
import { withoutUse } from "../cells/heading";
import { dayAndMonthOf, fullYear, monthOf, yearOf } from "../cells/year-text";
import { errorAdvice, inSentence, readAmounts, tidy } from "../fields/amounts";
import { FIELDS } from "../fields/by-table";
import { type Field, fitsUnit } from "../fields/field";
import { type Column, columnFor, columnsFor, type Row, type Table } from "../layout/table";
import { remarkAt } from "../remark";

export function complain(table: Table, row: Row, column: Column, message: string): undefined {
  table.faults.push(remarkAt(row.placeOf(column), message, row.subject));
}

/** One warning for many rows, which points at the first. A cell with a fault has no value to warn of. */
export function warnOfRows(
  table: Table,
  key: string | Column,
  suspects: readonly Row[],
  say: (which: string) => string,
): void {
  const column = typeof key === "string" ? columnFor(table, key) : key;
  if (!column) return;
  const faulty = new Set(table.faults.map(({ place }) => place?.label));
  const rows = faulty.size > 0 ? suspects.filter((row) => !faulty.has(row.placeOf(column).label)) : suspects;
  if (rows.length === 0) return;
  const noun = { fleet: "ship", prices: "year", technologies: "row", changes: "row" }[table.kind];
  const names = listed(rows.map(({ subject, number }) => subject ?? number));
  table.warnings.push(
    remarkAt(rows[0].placeOf(column), say(rows.length > 1 ? `${counted(rows.length, noun)} (${names})` : names)),
  );
}

// Each of these reads one field for every row, and gives nothing if the table has no such column.

/** Blank and N/A are "". */
export function texts(table: Table, key: string): string[] | undefined {
  const column = columnFor(table, key);
  return (
    column &&
    table.rows.map((row) => {
      const text = textOf(row.cells[column.index]);
      if (isErrorText(text)) complain(table, row, column, errorAdvice(inSentence(FIELDS[table.kind][key].label), text));
      return text === "0" || (key !== "name" && (saysNotAvailable(text) || /^[-–—]+$/.test(text))) ? "" : text;
    })
  );
}

/** Text that must be one of some names. */
function choices<Choice>(
  table: Table,
  key: string,
  named: (text: string) => Choice | undefined,
  wanted?: string,
): (Choice | undefined)[] | undefined {
  const known = new Map<string, Choice | undefined>();
  return texts(table, key)?.map((text, i) => {
    if (!text || isErrorText(text)) return undefined;
    if (!known.has(text)) known.set(text, named(text));
    if (!wanted) return known.get(text);
    const message = `${inSentence(FIELDS[table.kind][key].label)} is ${quoted(text)}. Enter ${wanted}.`;
    return known.get(text) ?? complain(table, table.rows[i], columnFor(table, key)!, message);
  });
}

export function years(table: Table, key: string): (number | undefined)[] | undefined {
  const { blankWords } = FIELDS[table.kind][key];
  const named = (text: string): number | "none" | undefined => {
    if (saysNoLimit(text) || blankWords?.test(text)) return "none";
    const year = yearOf(text, table.grid.dates1904);
    return year && year >= 20 && year < 70 && table.inCalendarYears ? fullYear(year) : year;
  };
  return choices(table, key, named, "one year, such as 2029, or a date")?.map((year) =>
    year === "none" ? undefined : year,
  );
}

/** The month of each date in a column of years. A bare year has none, and one that is in doubt is a fault. */
export function months(table: Table, key: string): (number | undefined)[] | undefined {
  const column = columnFor(table, key);
  if (!column) return undefined;
  const dates = table.rows.map(({ cells }) => dayAndMonthOf(cells[column.index]));
  const [dayFirst, dayLast] = [0, 1].map((part) => dates.some((date) => date && date[part] > 12));
  return table.rows.map((row, i) => {
    const [cell, date] = [row.cells[column.index], dates[i]];
    if (date && dayFirst === dayLast && Math.max(...date) <= 12 && date[0] !== date[1]) {
      const message = `${quoted(textOf(cell))} could have the day or the month first. Write it as 2028-02-01, or as 1 Feb 2028.`;
      return complain(table, row, column, message);
    }
    const part = date && Math.max(...date) > 12 ? Number(date[0] > 12) : Number(dayFirst);
    return monthOf(cell, part, table.grid.dates1904);
  });
}

/** The decimal mark that the table's other numbers show, or else the file's, or else a point. */
function markOf({ rows, columns, grid, kind }: Table): DecimalMark {
  const numeric = columns.filter(({ key }) => key && !["text", "year"].includes(FIELDS[kind][key].holds));
  const cells = rows.flatMap((row) => numeric.map(({ index }) => row.cells[index]));
  const mark = agreedMark(cells.map((cell) => (typeof cell === "string" ? parseNumberText(cell) : undefined)));
  return mark && mark !== "mixed" ? mark : (grid.decimalMark ?? ".");
}

/** A blank and an N/A are 0, "none" in a limit is infinite, and a cell with a fault is NaN. Parts are added up. */
export function numbers(table: Table, key: string): number[] | undefined {
  const parts = columnsFor(table, key).map((column) => numbersIn(table, column));
  if (parts.length < 2) return parts.at(0);
  return table.rows.map((_, i) => parts.reduce((sum, part) => sum + part[i], 0));
}

/** One column's figures, a year's and in the plan's money. */
export function numbersIn(table: Table, column: Column): number[] {
  const key = column.key!;
  const field = FIELDS[table.kind][key];
  const { unit, text } = column.heading;
  const asides = field.isBurn ? withoutUse(column.heading.asides.join(" ")) : column.heading.asides.join(" ");
  if (!fitsUnit(field, unit)) {
    const wanted = {
      tonnes: "tonnes a year",
      money: "money for one ship or one year",
      price: "money a tonne",
      miles: "nautical miles a year",
      share: "per cent",
      count: key === "life" ? "years" : "a count",
      text: "",
      year: "",
    }[field.holds];
    table.faults.push(
      remarkAt(
        column.place,
        `${quoted(text)} is in a unit that cannot be converted. Give the ${inSentence(field.label)} as ${wanted}.`,
      ),
    );
    return table.rows.map(() => NaN);
  }
  if (asides) {
    table.warnings.push(
      remarkAt(
        column.place,
        `${quoted(text)} is read as the ${inSentence(field.label)}, with no regard to ${quoted(asides)}.`,
      ),
    );
  }
  let mark: DecimalMark | undefined;
  const read = readAmounts(
    field,
    unit,
    table.rows.map(({ cells }) => cells[column.index]),
    () => (mark ??= markOf(table)),
    table.rows.map((row) => row.formatOf(column)),
  );
  const { euro } = table;
  const isInEuros = !field.isEuro && [...read.currencies].join() === "EUR";
  if (isInEuros && euro && (euro.isForAll || key.startsWith("carbonPrice"))) column.euroRate = euro.rate;
  const days = column.days && numbersIn(table, column.days);
  column.unit = read.unit && `${read.unit}${days ? " a day" : column.euroRate ? ", converted at the euro rate" : ""}`;
  const amounts = read.amounts.filter((amount) => typeof amount === "number" && amount !== 0) as number[];
  if (
    (field.holds === "money" || field.holds === "price") &&
    !unit.scale &&
    columnsFor(table, key).length === 1 &&
    amounts.length > 0 &&
    amounts.every((amount) => amount < field.usual![0])
  ) {
    const advice =
      field.holds === "price"
        ? "It must be the price of a tonne."
        : `If these are thousands or millions, say so in the heading: "${field.label} (millions)".`;
    table.warnings.push(
      remarkAt(column.place, `every ${inSentence(field.label)} is under ${whole(field.usual![0])}. ${advice}`),
    );
  }
  if (key === "carbonShare") {
    const unknown = table.rows.filter((_, i) => read.amounts[i] === "unknown");
    warnOfRows(table, key, unknown, (which) => `the EU share is not known for ${which}, and counts as 0.`);
  }
  if (!field.isEuro && !column.euroRate) table.currencies.set(column, read.currencies);
  return read.amounts.map((amount, i) => {
    if (typeof amount === "object") return complain(table, table.rows[i], column, amount.fault) ?? NaN;
    if (typeof amount === "string") return amount === "none" ? Infinity : 0;
    const row = table.rows[i];
    if (amount && days?.[i] === 0 && !saysZero(String(row.cells[column.days!.index])))
      complain(table, row, column.days!, `there are no days to multiply ${quoted(text)} by. Enter them.`);
    const factor = days?.[i] ?? column.euroRate;
    return factor === undefined ? amount : tidy(amount * factor);
  });
}

/** A limit with nothing but blanks is unused. Elsewhere a blank allows nothing, which may be a slip. */
function limits(table: Table, key: string): (number | undefined)[] | undefined {
  const values = numbers(table, key);
  const column = columnFor(table, key);
  if (!values || !column) return undefined;
  const { label, zeroIsUnset } = FIELDS[table.kind][key];
  const cells = table.rows.map((row) => row.cells[column.index]);
  const hasTypedZero = !zeroIsUnset && cells.some((cell) => saysZero(String(cell)));
  const isUnsure = table.grid.zeroMayBeBlank && cells.every(isBlank);
  if (values.every((value) => value === 0) && (!hasTypedZero || isUnsure)) {
    column.unit = "unused: all blank";
    const text = `Excel does not tell this formula whether ${quoted(column.id)} is blank or 0, so it is not used. To allow nothing, type '0 in it, with the apostrophe.`;
    if (hasTypedZero) table.warnings.push(remarkAt(column.place, text));
    return undefined;
  }
  const zeros = zeroIsUnset ? [] : table.rows.filter((_, i) => values[i] === 0);
  warnOfRows(
    table,
    key,
    zeros,
    (which) => `${inSentence(label)} is blank or 0 for ${which}, which allows nothing. For no limit, type "none".`,
  );
  return values.map((value) => (value === Infinity ? undefined : value));
}

/** Where a blank leaves a figure out and a 0 does not, a grid that cannot tell them apart needs words for both. */
function withoutBlanks(table: Table, key: string): (number | undefined)[] | undefined {
  const column = columnFor(table, key)!;
  return numbers(table, key)?.map((value, i) => {
    const cell = table.rows[i].cells[column.index];
    if (value !== 0) return value;
    if (cell !== 0) return saysZero(String(cell)) ? 0 : undefined;
    if (!table.grid.zeroMayBeBlank) return 0;
    const message = `Excel does not tell this formula whether the ${inSentence(FIELDS[table.kind][key].label)} is 0 or blank. Type "none" for 0, or "N/A" for blank.`;
    return complain(table, table.rows[i], column, message);
  });
}

function valuesOf(table: Table, key: string): unknown[] | undefined {
  const { holds, isLimit, zeroIsUnset, blankIsUnset, parse = String, wanted } = FIELDS[table.kind][key];
  if (holds === "text") return choices(table, key, parse, wanted);
  if (holds === "year") return years(table, key);
  if (blankIsUnset) return withoutBlanks(table, key);
  const values = isLimit ? limits(table, key) : numbers(table, key);
  return zeroIsUnset ? values?.map((value) => value || undefined) : values;
}

/** Each row's values for those of `fields` that the table has. The request's schema checks their types later. */
export function readColumns<Values>(table: Table, fields: Record<keyof Values, Field>): Values[] {
  const columns = Object.keys(fields).flatMap((key) => {
    const values = valuesOf(table, key);
    return values ? [{ key, values }] : [];
  });
  return table.rows.map((_, i) => Object.fromEntries(columns.map(({ key, values }) => [key, values[i]])) as Values);
}
