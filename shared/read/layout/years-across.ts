import { type Cell, type Grid, isBlank } from "../../sheets/grid";
import { yearOf } from "../cells/year-text";
import type { TableStart } from "./table-starts";

/** How far below the years a price may stand, and how far to their left its heading. */
const REACH = { rows: 15, columns: 3 };

/** Says whether a cell heads the years, a fuel price, or neither. */
export type LabelOf = (cell: Cell | undefined) => "year" | "price" | undefined;

function isSequence(years: readonly number[]): boolean {
  return (
    years.length > 1 &&
    new Set(years).size === years.length &&
    Math.max(...years) - Math.min(...years) < 2 * years.length
  );
}

/** Price tables whose years run across the top: a row of years, with a fuel price's heading below and to its left. */
export function startsAcross({ cells }: Grid, labelOf: LabelOf): TableStart[] {
  const found = new Map<number, TableStart>();
  cells.forEach((priceRow, below) =>
    priceRow.forEach((label, column) => {
      if (
        typeof label !== "string" ||
        !priceRow.slice(column + 1, column + 1 + REACH.columns).some((cell) => /\d/.test(String(cell || ""))) ||
        labelOf(label) !== "price"
      )
        return;
      const above = Array.from({ length: Math.min(below, REACH.rows) }, (_, up) => below - 1 - up);
      const yearsIn = (row: number): number[] =>
        cells[row].slice(column + 1).flatMap((cell) => (isBlank(cell) ? [] : (yearOf(cell) ?? [])));
      // With no "Year" beside them, a row of slots or prices could pass for years. The farthest such row is the head.
      const row =
        above.find((each) => labelOf(cells[each][column]) === "year" && yearsIn(each).length > 0) ??
        above.findLast(
          (each) =>
            labelOf(cells[each][column]) !== "price" &&
            isSequence(yearsIn(each)) &&
            (yearsIn(each)[0] > 1900 || isBlank(cells[each][column])),
        );
      if (row !== undefined)
        found.set(row, { kind: "prices", row, column, end: cells[row].length, across: true, complete: true });
    }),
  );
  return [...found.values()];
}
