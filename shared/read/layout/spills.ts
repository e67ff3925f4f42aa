import { type Area, type Cell, type Grid, isBlank, overlap, textOf } from "../../sheets/grid";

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
