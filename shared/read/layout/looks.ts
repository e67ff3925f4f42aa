import { type Cell, countedFrom, formatIn, type Grid, type Run, type Spot } from "../../sheets/grid";
import { parseHeading } from "../cells/heading";
import { shownBy } from "../cells/number-format";
import type { Looks } from "../review";

// What a person sees in a cell beyond its value. A formula sees none of it, so all of it passes through an eye that
// notes it under the words around the cell, and recalls it for a grid that has values alone.

export interface Eye {
  readonly learnt: Looks;
  /** Whether a grid may have any looks at all. */
  mayHave(grid: Grid): boolean;
  see(grid: Grid, key: string, look: string | undefined): string | undefined;
}

export function newEye(saved: Looks = {}): Eye {
  const learnt: Record<string, string> = {};
  const remembers = Object.keys(saved).length > 0;
  return {
    learnt,
    mayHave: ({ valuesOnly, formats, merges, struck, hiddenRows, hiddenColumns }) =>
      valuesOnly
        ? remembers
        : [formats?.size, merges?.length, struck?.length, hiddenRows?.size, hiddenColumns?.size].some(Boolean),
    see(grid, key, look) {
      if (grid.valuesOnly) return Object.hasOwn(saved, key) ? saved[key] : undefined;
      return look === undefined ? undefined : (learnt[key] = look);
    },
  };
}

/** A struck figure is no part of its correction, and a raised mark is no digit, unless it is a unit's power. */
const seenText = (runs: readonly Run[]): string =>
  runs
    .map(({ text, isRaised, isStruck }, i) => {
      if (isStruck) return " ";
      if (!isRaised || /^(st|nd|rd|th)$/.test(text)) return text;
      return /\b10$/.test(runs[i - 1]?.text ?? "") && /^[36]$/.test(text) && i < runs.length - 1
        ? `^${text}`
        : /\bm$/.test(runs[i - 1]?.text ?? "")
          ? text
          : "";
    })
    .join("")
    .trim();

export function withMarksSeen(grid: Grid, eye: Eye): Grid {
  const { marked = [], origin = { row: 0, column: 0 }, valuesOnly } = grid;
  if (valuesOnly ? !eye.mayHave(grid) : marked.length === 0) return grid;
  const texts = new Map(
    marked.map(({ row, column, runs }) => [`${row - origin.row},${column - origin.column}`, seenText(runs)]),
  );
  const seen = (cell: Cell, row: number, column: number): Cell =>
    typeof cell === "string" ? (eye.see(grid, `text|${cell}`, texts.get(`${row},${column}`)) ?? cell) : cell;
  return { ...grid, cells: grid.cells.map((cells, row) => cells.map((cell, column) => seen(cell, row, column))) };
}

type Index = Map<number, { row: number; column: number; rows: number; columns: number }[]>;
const indexes = new WeakMap<object, Index>();

/** The one of a grid's merges, or of its struck areas, that holds a cell. */
export function areaAround(
  { grid, row, column }: Spot,
  which: "merges" | "struck",
): ReturnType<typeof countedFrom>[number] | undefined {
  const areas = grid[which];
  if (!areas?.length) return undefined;
  if (!indexes.has(areas)) {
    const byRow: Index = new Map();
    for (const area of countedFrom(grid, areas))
      for (let each = Math.max(0, area.row); each < Math.min(area.row + area.rows, grid.cells.length); each++)
        if (!byRow.get(each)?.push(area)) byRow.set(each, [area]);
    indexes.set(areas, byRow);
  }
  return indexes
    .get(areas)!
    .get(row)
    ?.find((area) => area.column <= column && column < area.column + area.columns);
}

/** A number's format, where it says what the number and its `heading` do not. */
export function tellingFormat({ grid, row, column }: Spot, value: number, heading: string): string | undefined {
  const own = formatIn(grid, row, column);
  if (!own) return undefined;
  const format = grid.dollarIsLocal && shownBy(own).isBareDollar ? own.replaceAll("$", "") : own;
  const { currency, scale, measure, period, divisor } = shownBy(format);
  const { unit } = parseHeading(heading);
  if (measure === "fraction") return value > 1 || (value > 0.3 && unit.measure === "percent") ? format : undefined;
  return (scale ?? measure ?? period) || divisor > 1 || (currency && currency !== unit.currency) ? format : undefined;
}
