import { type Area, type Cell, type Grid, isBlank, textOf } from "../../sheets/grid";
import { isFigure, isText } from "../cells/contents";
import { hasYearsInOrder, isQuantity, namesRows, namesSetting } from "./lines";

/** The filled columns of one row, from the left. */
export interface Line {
  readonly row: number;
  readonly columns: readonly number[];
}

export const cellsOf = ({ cells }: Grid, { row, columns }: Line): Cell[] => columns.map((column) => cells[row][column]);

export function linesIn({ cells }: Grid, area?: Area): Line[] {
  const { row: top = 0, rows = cells.length, column: left = 0, columns: width = Infinity } = area ?? {};
  return cells.slice(top, top + rows).flatMap((own, r) => {
    const columns: number[] = [];
    for (let column = left; column < Math.min(own.length, left + width); column++)
      if (!isBlank(own[column])) columns.push(column);
    return columns.length > 0 ? [{ row: top + r, columns }] : [];
  });
}

function splitAtBlankRows(lines: readonly Line[]): Line[][] {
  const bands: Line[][] = [];
  lines.forEach((line, i) => (line.row === lines[i - 1]?.row + 1 ? bands.at(-1)!.push(line) : bands.push([line])));
  return bands;
}

/** Parts lines into groups of columns. `groupOf` gives each column's group, counted from the left. */
function splitColumns(lines: readonly Line[], groupOf: ReadonlyMap<number, number>): Line[][] {
  const groups: { row: number; columns: number[] }[][] = [];
  for (const { row, columns } of lines)
    for (const column of columns) {
      const group = (groups[groupOf.get(column)!] ??= []);
      if (group.at(-1)?.row === row) group.at(-1)!.columns.push(column);
      else group.push({ row, columns: [column] });
    }
  return groups;
}

const TOP_LINES = 4;

/** Whether some lines say what their own rows are about, as a table does and a part of one does not. */
function hasLabels(grid: Grid, lines: readonly Line[]): boolean {
  return lines.slice(0, TOP_LINES).some((line) => {
    const cells = cellsOf(grid, line);
    const isPair =
      cells.length > 1 &&
      isText(cells[0]) &&
      (isFigure(cells[1])
        ? isQuantity(cells[0]) || namesSetting(cells[0])
        : cells.length === 2 && /^(on|off)$/i.test(textOf(cells[1])));
    return (
      isPair ||
      (cells.length > 1 && cells.some((cell) => isText(cell) && namesRows(cell))) ||
      (isText(cells[0]) && hasYearsInOrder(cells))
    );
  });
}

/** A blank column may lie inside a table or between two. It parts them where each has labels or rows of its own. */
function splitAtBlankColumns(grid: Grid, band: readonly Line[]): Line[][] {
  const used = [...new Set(band.flatMap(({ columns }) => columns))].sort((a, b) => a - b);
  if (used.at(-1)! - used[0] < used.length) return [[...band]];
  let count = -1;
  const runOf = new Map(used.map((column, i) => [column, (count += Number(column - 1 !== used[i - 1]))]));
  let [group, left] = [-1, { top: 0, bottom: -1, isLabelled: false }];
  const groups = splitColumns(band, runOf).map((run) => {
    const own = { top: run[0].row, bottom: run.at(-1)!.row, isLabelled: hasLabels(grid, run) };
    const isAlongside = own.top >= left.top - 1 && own.top <= left.top + 2 && own.bottom <= left.bottom;
    const isApart = !isAlongside || (own.isLabelled && (left.isLabelled || own.bottom < left.bottom));
    left = isApart ? own : { ...left, isLabelled: left.isLabelled || own.isLabelled };
    return (group += Number(isApart));
  });
  return splitColumns(band, new Map(used.map((column) => [column, groups[runOf.get(column)!]])));
}

/** Parts lines at blank rows, then at blank columns, until neither is left. */
export function piecesOf(grid: Grid, lines: readonly Line[]): Line[][] {
  return splitAtBlankRows(lines).flatMap((band) => {
    const sides = splitAtBlankColumns(grid, band);
    return sides.length === 1 ? sides : sides.flatMap((side) => piecesOf(grid, side));
  });
}
