import { type Cell, textOf } from "../../sheets/grid";
import { isFigure, isText, shareOf } from "../cells/contents";
import { hasAny, isUnitText, isWording, parseHeading } from "../cells/heading";
import type { Idea } from "../cells/lexicon";
import { saysNotAvailable } from "../cells/number-text";
import { calendarYear, onwardsOf, spanOf } from "../cells/year-text";
import { currenciesIn } from "../fields/setting-fields";
import { fieldNamed } from "../fields/guess";

// What one line of cells is, by what it holds.

const OF_ROWS: readonly Idea[] = [
  "ship",
  "name",
  "imo",
  "class",
  "type",
  "segment",
  "device",
  "item",
  "equipment",
  "year",
  "date",
  "period",
];

const BESIDE_THEM: readonly Idea[] = ["id", "hull", "fleet", "net", "remark", "quote", "share", "dock", "schedule"];

/** Whether a text heads the column that says what each row is about. */
export function namesRows(text: string): boolean {
  const heading = parseHeading(text);
  return (
    isWording(text) &&
    hasAny(heading, ...OF_ROWS) &&
    [...heading.ideas].every((idea) => OF_ROWS.includes(idea) || BESIDE_THEM.includes(idea)) &&
    !/\d/.test(text.replace(/\.{3}\d+$/, "")) &&
    !isQuantity(text)
  );
}

const QUANTITIES: readonly Idea[] = [
  "price",
  "cost",
  "rate",
  "burn",
  "carbon",
  "allowance",
  "spend",
  "capex",
  "share",
  "interval",
  "balance",
  "limit",
  "saving",
];

/** Whether a label names a figure, such as "Bunker price" or "EUAs due", and so is no ship, class or device. */
export function isQuantity(text: string): boolean {
  const heading = parseHeading(text);
  if (hasAny(heading, "discount", "budget", "exchange") || (heading.unit.currency && currenciesIn(text).length === 2))
    return true;
  return heading.unknown.length === 0 && (hasAny(heading, ...QUANTITIES) || /\b(average \w+|speed|days)\b/i.test(text));
}

export const namesSetting = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && cell.length <= 80 && isWording(cell) && fieldNamed("settings", cell) !== undefined;

/** Whether the filled cells of a line hold years in order, as the top of an outlook or a calendar does. */
export function hasYearsInOrder(cells: readonly Cell[]): boolean {
  const figures = cells.filter((cell) => isFigure(cell) && !isUnitText(textOf(cell)));
  const counts = /^years?$/i.test(textOf(cells[0])) || cells[0] === figures[0];
  if (counts && figures.length > 1 && figures.every((cell, i) => Number(cell) === i + 1)) return true;
  const years = figures.map((cell) => calendarYear(cell) ?? spanOf(cell)?.[0] ?? onwardsOf(cell) ?? NaN);
  const steps = years.slice(1).map((year, i) => year - years[i]);
  // Under each of several groups, the same years may start again.
  const isStep = (step: number, i: number): boolean => Math.abs(step) <= 10 || years[i + 1] === years[0];
  return (
    new Set(years).size > 1 &&
    steps.every(isStep) &&
    Math.max(
      shareOf(steps, (step) => step >= 0),
      shareOf(steps, (step) => step <= 0),
    ) > 0.6
  );
}

const isWords = (cell: Cell): boolean => isUnitText(textOf(cell)) || (isText(cell) && !saysNotAvailable(textOf(cell)));

/** Whether the filled cells of a line could head columns. */
export function mayBeHeadings(cells: readonly Cell[]): boolean {
  if (
    cells.length < 2 ||
    !cells.every(
      (cell) =>
        isWords(cell) || calendarYear(cell) || (spanOf(cell) ?? onwardsOf(cell)) || Number(cell) <= cells.length,
    )
  )
    return false;
  return (
    cells.every(isWords) ||
    hasYearsInOrder(cells) ||
    (namesRows(textOf(cells[0])) && cells.every((cell) => isWords(cell) || calendarYear(cell)))
  );
}

/** "Total", "Grand total:" or "Fleet total (4 ships)", but not the ship "Total Spirit". */
export const TOTAL = "(sub[ -]?)?totals?|sum|summe|gesamt|totale|totalt|totaal|summa|overall|ttl|σ|∑|合计|合計|σύνολο";

export const bareLabel = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\(.*\)|[:=*.]|\b(grand|fleet|all|of|per|ships?|vessels?|weighted|years|20\d\d ?[-–] ?\d+)\b/g, "")
    .trim();

const IS_TOTAL = new RegExp(`^(${TOTAL})$`);

export const isTotalLabel = (text: string): boolean => IS_TOTAL.test(bareLabel(text));

export const looksLikeNote = (text: string): boolean =>
  /^([*#†(`=_¹²³●-]|(notes?|source|nb|n\.b|remarks?|comments?|legend|key)\b)|\.$| = /i.test(text) ||
  text.split(" ").length > 9;
