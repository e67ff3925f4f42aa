import { type Area, type Cell, crop, type Grid, isBlank, overlap, textOf } from "../../sheets/grid";

/** The filled columns of one row, from the left. */
interface Line {
  readonly row: number;
  readonly columns: readonly number[];
}

function splitAtBlankRows(lines: readonly Line[]): Line[][] {
  const bands: Line[][] = [];
  lines.forEach((line, i) => (line.row === lines[i - 1]?.row + 1 ? bands.at(-1)!.push(line) : bands.push([line])));
  return bands;
}

/** Parts lines at blank rows, then at blank columns, until neither is left. */
function cut(lines: readonly Line[]): Line[][] {
  return splitAtBlankRows(lines).flatMap((band) => {
    const used = new Set(band.flatMap(({ columns }) => columns));
    const starts = [...used].filter((column) => !used.has(column - 1)).sort((a, b) => a - b);
    if (starts.length === 1) return [band];
    return starts.flatMap((start, i) => {
      const isOwn = (column: number): boolean => column >= start && column < (starts[i + 1] ?? Infinity);
      const own = band.map(({ row, columns }) => ({ row, columns: columns.filter(isOwn) }));
      return cut(own.filter(({ columns }) => columns.length > 0));
    });
  });
}

const TITLE_ROWS = 5;

/** A title's rows hold text alone. A row with a number ends the table above. */
export function titleOf(grid: Grid, area: Area): Grid {
  const above = crop(grid, { ...area, row: Math.max(0, area.row - TITLE_ROWS), rows: Math.min(area.row, TITLE_ROWS) });
  const isOfTable = (cells: readonly Cell[]): boolean =>
    cells.filter((cell) => !isBlank(cell)).length > 2 || cells.some((cell) => Number(cell));
  return crop(above, {
    row: 1 + above.cells.findLastIndex(isOfTable),
    column: 0,
    rows: TITLE_ROWS,
    columns: area.columns,
  });
}

/** A grid with some areas emptied. */
export function without(grid: Grid, areas: readonly Area[]): Grid {
  if (areas.length === 0) return grid;
  const cells = grid.cells.map((own, row) => {
    const here = areas.filter((area) => area.row <= row && row < area.row + area.rows);
    if (here.length === 0) return own;
    if (here.some(({ column, columns }) => column === 0 && columns >= own.length)) return [];
    return own.map((cell, column) =>
      here.some((area) => overlap(area, { row, column, rows: 1, columns: 1 })) ? null : cell,
    );
  });
  return { ...grid, cells };
}

/** A grid's cells in blocks, with blank rows or columns between them. */
export function blocksOf(grid: Grid): Grid[] {
  const lines = grid.cells.flatMap((cells, row) => {
    const columns = cells.flatMap((cell, column) => (isBlank(cell) ? [] : [column]));
    return columns.length > 0 ? [{ row, columns }] : [];
  });
  return cut(lines).map((block) => {
    const column = block.reduce((least, { columns }) => Math.min(least, columns[0]), Infinity);
    const end = block.reduce((most, { columns }) => Math.max(most, columns.at(-1)! + 1), 0);
    const area = { row: block[0].row, column, rows: block.length, columns: end - column };
    return { ...crop(grid, area), title: titleOf(grid, area) };
  });
}

/** How the first row of each of our worksheet functions' answers starts, with "|" between its cells. */
const SPILL_HEADINGS = [
  /^Topic\|Note(\||$)/,
  /^Ship\|(Technology\|)?(\d+\|)+NPV(\||$)/,
  /^Year\|Ship\|Technology\|Docking\|Cost\|First full/,
  /^Ship\|Technology\|Fitted in\|Gain\|/,
  /^Ship\|Year\|Required\|Attained/,
  /^Year\|([^|]+\|)+Present value(\||$)/,
  /^\|?Bad \(P10\)\|/,
  /^([^|]+\|){1,4}NPV\|Final balance\|/,
  /^[^|]+ \\ [^|]+\|-?\d/,
];
const IN_A_SPILL = /^(Note|NPV|Gain|Required|Present value|Bad \(P10\))$| \\ /;

/** Where a sheet holds what our own formulas answered. That is no input. */
export function spillsOn({ cells: rows }: Grid): Area[] {
  return rows.flatMap((cells, row) => {
    if (!cells.some((cell) => typeof cell === "string" && IN_A_SPILL.test(cell))) return [];
    const texts = cells.map((cell) => (cell === 0 ? "0" : textOf(cell)));
    return texts.flatMap((text, column): Area[] => {
      const isFirst = text ? !texts[column - 1] && text !== "Bad (P10)" : texts[column + 1] === "Bad (P10)";
      const columns = isFirst ? [...texts.slice(column + 1), ""].indexOf("") + 1 : 0;
      const headings = texts.slice(column, column + columns).join("|");
      if (!SPILL_HEADINGS.some((pattern) => pattern.test(headings))) return [];
      const isEmpty = (each: readonly Cell[]): boolean =>
        each.slice(column, column + columns).every((cell) => cell !== 0 && isBlank(cell));
      return [{ row, column, columns, rows: [...rows.slice(row), []].findIndex(isEmpty) }];
    });
  });
}
