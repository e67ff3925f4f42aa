import { isBlank, placeOf, type Spot, textOf } from "../../sheets/grid";
import { isFigure, isText, roughly } from "../cells/contents";
import { saysNotAvailable } from "../cells/number-text";
import { bareLabel, isTotalLabel, TOTAL } from "../layout/lines";
import { type Row, spotIn } from "../layout/list";
import { type Remark, remarkAt } from "../remark";
import { SKIPPED } from "../wording/warnings";
import type { Column, Described } from "./columns";

/** A row that is about something, with the lone label that heads its part of the list. */
export interface Entry extends Row {
  readonly section?: Spot;
}

export interface SortedRows {
  readonly entries: Entry[];
  /** The rows with nothing beside their label. */
  readonly bare: Row[];
  readonly notes: Spot[];
  readonly skipped: Remark[];
  /** Rows that are left out as summaries though they add up nothing, and rows that are kept though they may be totals. */
  readonly oddSummaries: Row[];
  readonly mayBeTotals: Row[];
}

const STATISTIC_ROWS = 6;
const MENTIONS_TOTAL = new RegExp(`^(${TOTAL})\\b|\\b(${TOTAL}):?$`, "i");
const WHOLE_FLEET = /^(all (ships|vessels)|(whole )?(fleet|portfolio|group))(:?$|,)/i;
const isStatistic = (text: string): boolean =>
  /^(average|avg|mean|median|min|minimum|max|maximum|count|cagr)$/.test(bareLabel(text));

/** Whether a row's figures add up those above it, and it lacks what they all have. Its label may then be anything. */
function closesSum({ columns }: Described, label: Column, above: readonly Row[], { cells }: Row): boolean {
  const others = columns.filter((column) => column !== label && column.sample.length >= Math.min(above.length, 50));
  const sums = ({ index }: Column): boolean => {
    const sum = above.reduce((all, row) => all + (roughly(row.cells[index])?.value ?? 0), 0);
    return sum > 0 && Math.abs(sum - (roughly(cells[index])?.value ?? 0)) <= 1e-3 * sum;
  };
  const isOdd = others.some(({ index }) => isBlank(cells[index])) || (!label.isText && isText(cells[label.index]));
  return above.length > 2 && isOdd && others.some(sums);
}

/**
 * Takes notes, section labels and totals out of a list's rows. `label` is the column that names a row, and `summed` one
 * that a total would add up. `isEntry` says whether a row is about something, whatever it looks like.
 */
export function sortRows(
  list: Described,
  label: Column,
  summed: Column | undefined,
  isEntry: (row: Row) => boolean,
): SortedRows {
  const sorted: SortedRows = { entries: [], bare: [], notes: [], skipped: [], oddSummaries: [], mayBeTotals: [] };
  let [all, part, inPart, hasEnded] = [0, 0, 0, false];
  const lastTotal = list.rows.findLastIndex(({ cells }) => MENTIONS_TOTAL.test(textOf(cells[label.index])));
  const lastFull = list.rows.findLastIndex(({ cells }) => cells.some(isFigure));
  let section: Spot | undefined;
  list.rows.forEach((row, index) => {
    const text = textOf(row.cells[label.index]);
    const skip = (column: number, what: string): void =>
      void sorted.skipped.push(remarkAt(placeOf(spotIn(list, row.line, column)), what));
    const first = row.cells.findIndex((cell) => !isBlank(cell));
    if (!text && row.cells.every((cell) => isBlank(cell) || saysNotAvailable(textOf(cell)))) return;
    if (
      row.cells.findLastIndex((cell) => !isBlank(cell)) === first &&
      !isFigure(row.cells[first]) &&
      !row.cells.includes(0) &&
      !isEntry(row)
    ) {
      sorted.notes.push((section = spotIn(list, row.line, first)));
      if (text) sorted.bare.push(row);
      return skip(first, SKIPPED.note(textOf(row.cells[first])));
    }
    const amount = (summed && roughly(row.cells[summed.index])?.value) ?? 0;
    const addsUp = [all, part].some((sum) => sum > 0 && Math.abs(sum - amount) <= 1e-3 * sum);
    const labels = text ? [text] : row.cells.map(textOf);
    const isTotal =
      (index === lastFull && !isEntry(row) && closesSum(list, label, sorted.entries, row)) ||
      labels.some(isTotalLabel) ||
      (WHOLE_FLEET.test(text) && (summed ?? text.includes(","))) ||
      (text ? MENTIONS_TOTAL.test(text) && (addsUp || !summed) : addsUp && sorted.entries.length > 1);
    // Real ships are called Max, so such a word counts only among the last rows, and never in silence.
    if ((isTotal || (index >= list.rows.length - STATISTIC_ROWS && labels.some(isStatistic))) && !isEntry(row)) {
      // What follows the one total of a table is more often a breakdown of it than another ship.
      [part, inPart, hasEnded] = [0, 0, all > 0 && !/sub/i.test(text) && isTotalLabel(text) && index === lastTotal];
      if (text && !addsUp && amount > 0) sorted.oddSummaries.push(row);
      return skip(label.index, SKIPPED.total(text));
    }
    sorted.entries.push(section ? { ...row, section } : row);
    const mayBeTotal = summed && (MENTIONS_TOTAL.test(text) || (addsUp && inPart > 1) || hasEnded) && !isEntry(row);
    if (mayBeTotal) sorted.mayBeTotals.push(row);
    [all, part, inPart] = mayBeTotal && addsUp ? [all, 0, 0] : [all + amount, part + amount, inPart + 1];
    hasEnded = false;
  });
  return sorted;
}
