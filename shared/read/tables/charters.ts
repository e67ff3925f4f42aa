import { type Cell, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { saysZero } from "../cells/number-text";
import { FLEET_FIELDS } from "../fields/ship-fields";
import { columnFor, type Table } from "../layout/table";
import { columnsHeaded } from "./match-columns";
import { months, numbers, warnOfRows, years } from "./read-columns";

export interface Charter {
  readonly ownerShare: number;
  /** The first year that is off charter. */
  readonly offFrom: number;
}

/** A year counts as on charter if more than half of it is. */
const LAST_MONTH_OFF = 6;

const isEmpty = (cell: Cell | undefined): boolean => cell !== 0 && textOf(cell) === "";

/** Either of a charter's two columns says too little by itself. */
export function setAsideHalfACharter(table: Table): void {
  const [ends, shares] = ["charterEnds", "charterShare"].map((key) => columnsHeaded(table, key));
  if (ends.length > 0 === shares.length > 0) return;
  const { label } = ends.length > 0 ? FLEET_FIELDS.charterShare : FLEET_FIELDS.charterEnds;
  for (const column of [...ends, ...shares]) {
    column.verdict = table.rows.every(({ cells }) => isEmpty(cells[column.index]))
      ? { state: "harmless", reason: "It is empty." }
      : { state: "unexplained", reason: `For charters to count, add "${label}" beside ${quoted(column.id)}.` };
  }
}

/** Each ship's charter, if it has one. A bare year is on charter to its end, as a last year is in service. */
export function readCharters(table: Table): (Charter | undefined)[] {
  const [ends, shares] = [years(table, "charterEnds"), numbers(table, "charterShare")];
  if (!ends || !shares) return [];
  const endMonths = months(table, "charterEnds")!;
  const { index } = columnFor(table, "charterShare")!;
  warnOfRows(
    table,
    "charterShare",
    table.rows.filter(({ cells }, i) => ends[i] && shares[i] === 0 && !saysZero(String(cells[index]))),
    (which) =>
      `the owner share on charter is blank for ${which}, so the owner keeps no savings until the charter ends.`,
  );
  warnOfRows(
    table,
    "charterEnds",
    table.rows.filter((_, i) => !ends[i] && shares[i]),
    (which) => `no charter end is given for ${which}, so the owner share on charter is not used.`,
  );
  return ends.map((year, i) =>
    year ? { ownerShare: shares[i], offFrom: year + Number((endMonths[i] ?? 12) > LAST_MONTH_OFF) } : undefined,
  );
}
