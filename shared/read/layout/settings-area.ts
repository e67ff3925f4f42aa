import { type Area, type Cell, type Grid, isBlank, overlap, textOf } from "../../sheets/grid";
import { parseNumberText } from "../cells/number-text";
import { headsSettingNames, settingInOneCell, settingMisspelt, settingNamed, SETTINGS } from "../fields/setting-fields";

const OWN_NAME = /setting|assumption|parameter/i;
/** A loan's rate is not the plan's. */
const OF_A_LOAN = /loan|debt|mortgage|lease|bond|bank/i;
const MOST = { rows: 500, columns: 6 };

const isNumber = (cell: Cell): boolean => !isBlank(cell) && parseNumberText(textOf(cell)) !== undefined;

/** Many a title and many a list has a "Currency", so that word alone does not show where the settings are. */
const namesCurrency = (cell: Cell): boolean => (settingNamed(cell)?.[1] ?? settingMisspelt(cell)) === SETTINGS.currency;

/** The cells that name a setting, outside the plan's `tables`. */
function namesOn({ cells: rows, sheet }: Grid, tables: readonly Area[]): Area[] {
  return rows.slice(0, MOST.rows).flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const spot = { row, column, rows: 1, columns: 1 };
      const table = tables.find((area) => overlap(area, spot));
      // Under a table, a blank row sets settings apart from a ship that happens to be called "Gap".
      if (table && rows.slice(table.row, row).every((above) => !isBlank(above[column]))) return [];
      if (!(settingNamed(cell) ?? settingMisspelt(cell) ?? settingInOneCell(cell))) return [];
      if (namesCurrency(cell) && !/^settings$/i.test(sheet.trim())) return [];
      // "EU ETS" with a figure for each year is still a row of the prices.
      const figures = table ? cells.slice(column + 1, table.column + table.columns).filter(isNumber) : [];
      return figures.length > 1 ? [] : [spot];
    }),
  );
}

/**
 * Where a sheet holds settings. They are strays unless they are on a sheet or in a range named for them, under a
 * "Setting" heading, or beside one of the plan's `tables`.
 */
export function settingsArea(
  grid: Grid,
  tables: readonly Area[],
  regions: readonly { name: string; area: Area }[],
): { area?: Area; isStray?: boolean } {
  const hits = namesOn(grid, tables);
  if (hits.length === 0) return {};
  const { cells } = grid;
  const { column } = hits[0];
  const dedicated = OWN_NAME.test(grid.sheet);
  let [top, bottom] = [hits[0].row, hits.findLast((hit) => hit.column === column)!.row];
  const continues = (row: number): boolean =>
    !isBlank(cells[row]?.[column]) && !tables.some((area) => area.row === row);
  const leadsIn = (cell: Cell): boolean => dedicated || headsSettingNames(cell) || namesCurrency(cell);
  while (continues(top - 1) && leadsIn(cells[top - 1][column])) top--;
  const named =
    dedicated ||
    /^settings?$/i.test(textOf(cells[top][column])) ||
    regions.some(({ name, area }) => OWN_NAME.test(name) && overlap(area, hits[0]));
  const isStray = !named && tables.length === 0;
  // Among the headings of some other table, "Rate" or "CII" has text beside it.
  const hasValue = ({ row, column: at }: Area): boolean =>
    settingInOneCell(cells[row][at]) !== undefined ||
    (settingNamed(cells[row][at]) !== undefined &&
      !/^(rate|cii|gap|(eu )?ets|fuel ?eu|interest|return)$/i.test(textOf(cells[row][at])) &&
      cells[row].slice(at + 1, at + MOST.columns).filter(isNumber).length === 1);
  if (isStray && (OF_A_LOAN.test(grid.sheet) || !hits.some(hasValue))) return {};
  while (isStray && continues(top - 1)) top--;
  while (continues(bottom + 1)) bottom++;
  if (dedicated && tables.length === 0)
    bottom = Math.max(
      bottom,
      cells.findLastIndex((row) => !isBlank(row[column])),
    );

  // Beside the values may stand their units, or other cases.
  const area = { row: top, column, rows: bottom - top + 1, columns: 2 };
  const isOwn = (next: Area): boolean =>
    cells.slice(top, bottom + 1).some((row) => !isBlank(row[next.column])) &&
    ![...hits, ...tables.filter((table) => table.column > column)].some((other) => overlap(other, next));
  while (area.columns < MOST.columns && isOwn({ ...area, column: column + area.columns, columns: 1 })) area.columns++;
  return { area, isStray };
}
