import { isBlank, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { parseNumberText } from "../cells/number-text";
import { remarkAt } from "../remark";
import { type Column, columnFor, type Row, type Table } from "./table";

const TOTAL = "(sub[ -]?)?totals?|sum|summe|gesamt|totale|totalt|totaal|summa|overall|ttl|σ|∑|合计|合計|σύνολο";

const STATISTIC_ROWS = 6;

const bare = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\(.*\)|[:=*.]|\b(grand|fleet|all|of|per|ships?|vessels?|weighted|years)\b/g, "")
    .trim();

/** "Total", "Grand total:" or "Fleet total (4 ships)", but not the ship "Total Spirit". */
export function isTotalLabel(text: string): boolean {
  return new RegExp(`^(${TOTAL})$`).test(bare(text)) || /^(all (ships|vessels)|(whole )?fleet):?$/i.test(text);
}

const isStatisticLabel = (text: string): boolean =>
  /^(average|avg|mean|median|min|minimum|max|maximum|count)$/.test(bare(text));

const MENTIONS_TOTAL = new RegExp(`^(${TOTAL})\\b|\\b(${TOTAL}):?$`, "i");
const mentionsTotal = (text: string): boolean => MENTIONS_TOTAL.test(text);

const looksLikeNote = (text: string): boolean =>
  /^([*#†(`=_-]|(notes?|source|nb|n\.b|remarks?|comments?)\b)|[:.]$/i.test(text) || text.split(" ").length > 5;

/** Both readings of a cell, since the column's decimal mark is not known yet. */
function amountsOf(row: Row, column: Column): readonly [number, number] {
  const cell = row.cells[column.index];
  if (typeof cell === "number") return [cell, cell];
  const value = parseNumberText(textOf(cell))?.value;
  return [value?.["."] ?? 0, value?.[","] ?? 0];
}

/**
 * Takes notes and totals out of a table's rows. `label` is the column that names a row, `summed` one that a total
 * would add up, and `isEntry` says whether a label with nothing beside it still makes a row.
 */
export function skipNotesAndTotals(
  table: Table,
  label: Column,
  summed: Column | undefined,
  isEntry: (text: string) => boolean,
): void {
  const read = table.columns.filter(({ key }) => key);
  const imo = columnFor(table, "imo");
  const sums = { all: [0, 0], section: [0, 0], rows: 0, inSection: 0, hasEnded: false };
  const skip = (row: Row, what: string): false => (table.skipped.push(remarkAt(row.placeOf(label), what)), false);

  // Bare labels at the foot, set apart by an empty row, are notes or the next table's title.
  const lastFull = table.rows.findLastIndex(({ cells }) =>
    read.some(({ index }) => index !== label.index && !isBlank(cells[index])),
  );
  const apart = table.rows.findIndex(
    ({ number }, i) => i > Math.max(lastFull, 0) && number > table.rows[i - 1].number + 1,
  );
  const lastTotal = table.rows.findLastIndex(({ cells }) => mentionsTotal(textOf(cells[label.index])));
  const footStart = apart < 0 ? Infinity : apart;

  table.rows = table.rows.filter((row, index, rows) => {
    const text = textOf(row.cells[label.index]);
    const filled = read.filter((column) => column !== label && !isBlank(row.cells[column.index]));
    const hasFigures = filled.some(
      (column) => typeof row.cells[column.index] === "number" || parseNumberText(textOf(row.cells[column.index])),
    );
    if (!text && filled.every(({ index: at }) => /^[-–—]+$/.test(textOf(row.cells[at])))) return false;
    if (
      text
        ? filled.length === 0 && (looksLikeNote(text) || !isEntry(text) || index >= footStart)
        : !hasFigures && filled.length === 1
    ) {
      const column = text ? label : filled[0];
      table.notes.push({ place: row.placeOf(column), text: textOf(row.cells[column.index]) });
      return skip(row, `the note ${quoted(textOf(row.cells[column.index]))}`);
    }
    const amounts = summed ? amountsOf(row, summed) : [0, 0];
    const addsUp = [sums.all, sums.section].some((sum) =>
      sum.some((each, mark) => each > 0 && Math.abs(each - amounts[mark]) <= 1e-3 * each),
    );
    const labels = text ? [text] : row.cells.map(textOf);
    const hasImo = imo !== undefined && /\d{7}/.test(textOf(row.cells[imo.index]));
    // Real ships are called Max, so such a word counts only among the last rows, and never in silence.
    const isStatistic = labels.some(isStatisticLabel) && index >= rows.length - STATISTIC_ROWS;
    const isTotal = labels.some(isTotalLabel) || (addsUp && (text ? mentionsTotal(text) : sums.rows > 1));
    if (!hasImo && (isTotal || isStatistic)) {
      [sums.section, sums.inSection] = [[0, 0], 0];
      // What follows the one total of a table is more often a breakdown of it than another ship.
      sums.hasEnded = sums.rows > 0 && !/sub/i.test(text) && isTotalLabel(text) && index === lastTotal;
      if (summed && text && !addsUp && amounts[0] > 0) {
        table.warnings.push(
          remarkAt(
            row.placeOf(label),
            `${quoted(text)} is left out as a summary, though it is not the sum of the rows above. If it is a ship, add to its name.`,
          ),
        );
      }
      return skip(row, text ? `the row ${quoted(text)}` : "a row of totals");
    }
    const mayBeTotal = mentionsTotal(text) || (addsUp && sums.inSection > 1) || sums.hasEnded;
    sums.hasEnded = false;
    if (summed && !hasImo && (mayBeTotal || /\b(price|rate|budget)\b/i.test(text))) {
      const advice = mayBeTotal ? 'may be a total. If it is one, call it "Total"' : "does not look like one";
      table.warnings.push(remarkAt(row.placeOf(label), `${quoted(text)} is planned as a ship, but ${advice}.`));
      if (addsUp) {
        [sums.section, sums.inSection] = [[0, 0], 0];
        return true;
      }
    }
    for (const sum of [sums.all, sums.section]) amounts.forEach((amount, mark) => (sum[mark] += amount));
    sums.rows++;
    sums.inSection++;
    return true;
  });
}
