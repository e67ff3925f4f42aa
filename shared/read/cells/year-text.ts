import { RANGES } from "../../contract/ranges";
import { type Cell, textOf } from "../../sheets/grid";
import { withoutFootnote } from "./number-text";

const DAY_MS = 86_400_000;
/** Excel holds a date as a count of days. These are the years 1954 to 2200. */
const SERIAL_DATES = { min: 20_000, max: 109_900 };
const MONTH_NAMES = "january february march april may june july august september october november december".split(" ");
const MONTHS = MONTH_NAMES.map((name) => name.slice(0, 3));
const MONTH = `(${MONTHS.join("|")})[a-z]*\\.?`;

function dateOfSerial(days: number, dates1904 = false): Date | undefined {
  if (!(days >= SERIAL_DATES.min && days <= SERIAL_DATES.max)) return undefined;
  return new Date(Date.UTC(1899, 11, dates1904 ? 30 + 1462 : 30) + Math.floor(days) * DAY_MS);
}

/** The year of 2027, "FY2027", "2027E", "Year 3", "Mar 2027", "31/12/2027" or an Excel date. */
export function yearOf(cell: Cell | undefined, dates1904 = false): number | undefined {
  const text = withoutFootnote(String(cell).trim())
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^'| ?\([^\d)]*\)$/g, "");
  const monthAndYear = /^(?:0?[1-9]|1[0-2])\.(20\d\d)$/.exec(typeof cell === "string" ? text : "");
  if (monthAndYear) return Number(monthAndYear[1]);
  const yearAndMonth = /^(20\d\d)\.?(0[1-9]|1[0-2])$/.exec(text);
  if (yearAndMonth) return Number(yearAndMonth[1]);
  const number = Number(text.replace(/^([12])[,. ](\d{3})(?!\d)/, "$1$2").replace(/,0+$/, ""));
  const date = dateOfSerial(number, dates1904);
  if (date) return date.getUTCFullYear();
  const year = Number.isNaN(number) ? yearInText(text) : typeof cell === "number" ? cell : number;
  return Number.isInteger(year) && year >= RANGES.year.min && year <= RANGES.year.max ? year : undefined;
}

/** "2027/28" is the year that starts in 2027. Any longer span is no year, but "2027-12" is a month. */
function startOfSpan(text: string): number | undefined {
  const [, prefix, from, to] = /^(fy|cy)? ?((?:20)?\d\d) ?[-–/] ?((?:20)?\d\d)$/.exec(text) ?? [];
  if (from === undefined || (from.length === 2 && !prefix)) return undefined;
  const [start, end] = [from, to].map((year) => 2000 + (Number(year) % 100));
  return end === start + 1 || (Number(to) <= 12 && from.length === 4) ? start : NaN;
}

/** A ship may have been built in 98, but no plan reaches 2070. */
export const fullYear = (twoDigits: number): number => twoDigits + (twoDigits < 70 ? 2000 : 1900);

function yearInText(text: string): number {
  const start = startOfSpan(text);
  if (start !== undefined) return start;
  const counted = /^(?:year|yr|y|t)[ .=_-]*(\d{1,2})$/.exec(text);
  if (counted) return Number(counted[1]);
  const short = new RegExp(
    `^(?:fy|cy|cal|[qh][1-4]|[1-4][qh]|(?:0[1-9]|1[0-2])(?=/)|(?:\\d{1,2}[ ./-])?${MONTH}|\\d{1,2}[./-]\\d{1,2}(?=[./-]))[ ./'-]*(?<year>\\d\\d)$`,
  ).exec(text);
  if (short?.groups) return fullYear(Number(short.groups.year));
  const packed = /^(20\d\d)[01]\d[0-3]\d$/.exec(text);
  // A year that is typed into a cell with a date's format comes out as a day in 1905, so that decade is no year.
  const years = packed
    ? [packed[1]]
    : (text.replace(/[t ]\d+:\d\d.*$/, "").match(/\d+/g) ?? []).filter((run) => /^(19[1-9]|2[01]\d)\d$/.test(run));
  const words = text.replace(new RegExp(MONTH, "g"), " ").match(/\p{L}+/gu) ?? [];
  // "after 2030" and "2030+" stand for many years, and a sentence that holds a year is a note.
  const harmless =
    /^(fy|cy|cal|y|yr|year|jahr|q|h|e|f|a|b|p|t|z|am|pm|st|nd|rd|th|est|estimate|forecast|fcst|plan|budget|proj|act|actual|due|early|mid|late|end|of|年|月|日|\w+day)$/u;
  return years.length === 1 && !/[+<>≥≤]\s*($|20)/.test(text) && words.every((word) => harmless.test(word))
    ? Number(years[0])
    : NaN;
}

/** From 1 to 12, for 9, "Sep" or "September". */
export function monthNamed(text: string): number | undefined {
  const name = /^([a-z]{3,9})\.?$/.exec(text.toLowerCase())?.[1];
  const month = name ? MONTH_NAMES.findIndex((each) => each.startsWith(name)) + 1 : Number(text);
  return Number.isInteger(month) && month >= 1 && month <= 12 ? month : undefined;
}

/** The first two numbers of a date such as 01/02/2024. Either may be the month. */
export const dayAndMonthOf = (cell: Cell | undefined): number[] | undefined =>
  /^(\d{1,2})[./-](\d{1,2})[./-]\d{2,4}\b/.exec(textOf(cell))?.slice(1).map(Number);

/** A date's month, from 1 to 12, or a quarter's first. `part` says which of 01/02/2024's numbers it is. */
export function monthOf(cell: Cell | undefined, part: number, dates1904?: boolean): number | undefined {
  const text = textOf(cell).toLowerCase();
  const date = dateOfSerial(Number(text), dates1904);
  if (date) return date.getUTCMonth() + 1;
  const quarter = /^([1-4])q|q([1-4])/.exec(text)?.slice(1).find(Boolean);
  const named = MONTHS.findIndex((name) => text.includes(name)) + 1 || (quarter ? 3 * Number(quarter) - 2 : 0);
  const numbered = /^\d{4}[-/.](\d{1,2})\b|^(\d{1,2})(?:[-/.]\d{4}|\/\d\d)$|^20\d\d([01]\d)(?:[0-3]\d)?$/.exec(text);
  return monthNamed(String(named || (dayAndMonthOf(cell)?.[part] ?? numbered?.slice(1).find(Boolean))));
}

const DATE_IN_WORDS = new RegExp(
  String.raw`\b\d{4}([-/.]\d\d?){2}\b|\b20\d\d[-/.](0[1-9]|1[0-2])\b|\b(\d{1,2}[./]){1,2}\d{4}|\b(\d{1,2}[./]){2}\d\d\b|\b(${MONTH}|[qh][1-4]|[1-4][qh])[ ./'-]*(\d\d?,? )?(20)?\d\d\b|\b((early|mid)[ -])?20\d\d\b`,
  "gi",
);

/** The dates in a phrase such as "T/C to Dec 2030" or "15 Sep 2030 - 20 Nov 2030". */
export const datesIn = (text: string): string[] =>
  (text.match(DATE_IN_WORDS) ?? []).filter((date) => yearOf(date) !== undefined);

/** The year of a cell that could head or name a year of a plan. An amount such as 46,500 is none. */
export function calendarYear(cell: Cell | undefined): number | undefined {
  const isAmount =
    typeof cell === "number" &&
    (cell < 1990 || (cell > 2200 && (cell % 50 === 0 || cell < SERIAL_DATES.min)) || cell > 300_000);
  const year = !isAmount && /\d\d/.test(String(cell)) ? yearOf(cell) : undefined;
  return year !== undefined && year >= 1990 && year <= 2100 ? year : undefined;
}

/** The years of "2031-2035" or "2031-35". */
export function spanOf(cell: Cell | undefined): number[] | undefined {
  const [from, to] =
    /^(?:fy ?)?(20\d\d) ?(?:[-–]|to) ?(?:fy ?)?(?:20)?(\d\d)\b[ ,(]*(?:(?:each|per|a) year|p\.?a\.?)?\)?$/i
      .exec(textOf(cell))
      ?.slice(1)
      .map(Number) ?? [];
  const count = 2000 + to - from + 1;
  return count > 1 && count <= 60 && !/^\d{4}-\d\d$/.test(count === 2 ? textOf(cell) : "")
    ? Array.from({ length: count }, (_, i) => from + i)
    : undefined;
}

/** The year of "2031+", "2031 onwards" or "from 2031". */
export function onwardsOf(cell: Cell | undefined): number | undefined {
  const [, year, from] =
    /^(20\d\d) ?(?:\+|[-–]$|on\b|onwards?|and (?:later|after|beyond)|ff)|^from (20\d\d)\b/i.exec(textOf(cell)) ?? [];
  return Number(year ?? from) || undefined;
}

/** A cell as text, with a date as a date. */
export const dateInWords = (cell: Cell): string =>
  dateOfSerial(Number(cell))?.toISOString().slice(0, 10) ?? textOf(cell);
