import { isFormula, type LayoutCell } from "../../../shared/report/layout/layout";

/** Excel on the web refuses a request over 5 MB. */
const BYTES_PER_REQUEST = 3_500_000;
/** Generous for a range and a dozen properties set on it. */
const BYTES_PER_STEP = 4000;

/** Queues a step's Office.js calls, after sending the earlier ones if the request would grow too large. */
export type Enqueue = (step: () => void, bytes?: number) => Promise<void>;

/** The caller sends the last request, with `context.sync()`. */
export function requestQueue(context: Excel.RequestContext): Enqueue {
  let queued = 0;
  return async (step, bytes = BYTES_PER_STEP) => {
    if (queued > 0 && queued + bytes > BYTES_PER_REQUEST) {
      await context.sync();
      queued = 0;
    }
    step();
    queued += bytes;
  };
}

/** A character takes at most 3 bytes, so a band stays well under the 5 MB that Excel on the web accepts. */
const CHARACTERS_PER_BAND = 1_000_000;

export interface ValueBand {
  readonly row: number;
  readonly values: (string | number)[][];
  /** The most that it adds to a request. */
  bytes: number;
}

/** Cuts a layout's rows into rectangles that are safe to assign to `Range.formulas`, and fit a request. */
export function valueBands(rows: readonly (readonly LayoutCell[])[]): ValueBand[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const bands: ValueBand[] = [];
  let room = 0;
  rows.forEach((cells, row) => {
    const values = Array.from({ length: width }, (_, column) => asTyped(cells[column]));
    const size = JSON.stringify(values).length;
    if (size > room) {
      bands.push({ row, values: [], bytes: 0 });
      room = CHARACTERS_PER_BAND;
    }
    bands[bands.length - 1].values.push(values);
    bands[bands.length - 1].bytes += 3 * size;
    room -= size;
  });
  return bands;
}

/** Excel reads a value as if it were typed: without an apostrophe "=1+1" is a formula, "007" is 7 and "1-2" a date. */
function asTyped(cell: LayoutCell | undefined): string | number {
  if (cell === null || cell === undefined) return "";
  if (isFormula(cell)) return cell.formula;
  if (typeof cell === "string") return cell === "" ? "" : `'${cell}`;
  // NaN and Infinity would travel as null, which means "leave the cell as it is".
  return Number.isFinite(cell) ? cell : "#NUM!";
}
