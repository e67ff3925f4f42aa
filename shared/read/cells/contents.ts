import { type Cell, isBlank, textOf } from "../../sheets/grid";
import { isErrorText, parseNumberText, parseRange, saysNotAvailable, withoutAbout } from "./number-text";
import { remembering } from "./remembering";
import { yesOrNo } from "./trade-names";
import type { Unit } from "./units";
import { yearOf } from "./year-text";

// A first look at a cell, before it is known what its column is.

/** Classes go by their size: "1,700 TEU", or "174k X-DF". */
const SIZE_CLASS = /^\d[\d,. ]*k? ?(teu|ceu|rt|cbm|cbft|dwt|lm|pax)\b/i;

/** "12 kn", "4-6%", "approx. 1.5m" and "15/03/2028" are figures. A sentence with a number in it is not. */
export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  if (cell.length > 60 || !/[\p{Nd}#]/u.test(cell)) return false;
  const text = withoutAbout(textOf(cell));
  if (SIZE_CLASS.test(text) || (/^\d+ ?k \p{L}/iu.test(text) && !parseNumberText(text))) return false;
  return (
    isErrorText(text) ||
    /^(?!\(?\d+[.)] \p{L})(?:(?:max|min|up to)\.? ?|[^\p{L}\p{Nd}]+)?\p{Nd}[^\p{L}]*(?:\p{L}\S{0,5}(?: \p{L}\S{0,5})?)?$/iu.test(
      text,
    ) ||
    (parseNumberText(text) ?? parseRange(text) ?? yearOf(text)) !== undefined
  );
}

export const isText = (cell: Cell | undefined): cell is string =>
  typeof cell === "string" && !isBlank(cell) && !isFigure(cell);

/** Whether a cell of a calendar says that something happens. A dash, a dot, a 0 or a "no" only fills the grid. */
export function isMark(cell: Cell): boolean {
  const text = textOf(cell);
  return !/^[0.·]?$/.test(text) && !saysNotAvailable(text) && yesOrNo(text) !== false;
}

interface Rough {
  readonly value: number;
  readonly unit: Unit;
}

const roughlyIn = remembering((whole): Rough | undefined => {
  const text = withoutAbout(whole);
  const written = parseNumberText(parseRange(text)?.likely ?? text);
  return written && { value: Math.max(written.value["."], written.value[","]), unit: written.unit };
});

/** A cell's number and the unit that it states, whichever decimal mark is meant. */
export const roughly = (cell: Cell | undefined): Rough | undefined =>
  typeof cell === "number" ? { value: cell, unit: {} } : roughlyIn(textOf(cell));

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The share of some things that pass a test. Of none, it is 0. */
export const shareOf = <Each>(all: readonly Each[], test: (each: Each) => unknown): number =>
  all.filter(test).length / Math.max(1, all.length);
