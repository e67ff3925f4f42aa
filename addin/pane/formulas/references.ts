import type { TableKind } from "../../../shared/read/fields/by-table";
import { quotedSheet, SHEET_SIZE } from "../../../shared/sheets/addresses";
import { type Area, areaAddress, type Grid, widthOf } from "../../../shared/sheets/grid";
import type { SheetContents } from "../../office/read/read-workbook";

/** Whole columns would also grow, but Excel would hand over a million rows at each edit. */
const SPARE_ROWS = { least: 50, most: 500 };
/** Excel on the web gives #CALC! for a function that refers to too many cells, so these add up to under 10,000. */
const CELLS_FOR: Record<TableKind, number> = {
  fleet: 7000,
  prices: 900,
  technologies: 1200,
  settings: 150,
  changes: 600,
};

function rowsWithRoom(kind: TableKind, { row, rows, columns }: Area): number {
  const spare = Math.floor(CELLS_FOR[kind] / columns) - rows;
  return Math.min(rows + Math.max(SPARE_ROWS.least, Math.min(spare, SPARE_ROWS.most)), SHEET_SIZE.rows - row);
}

export interface TableReference {
  /** As a formula on any sheet writes it. */
  readonly text: string;
  readonly sheet: string;
  readonly area: Area;
}

/** Refers to a table by its name where it has one, or else with room to grow where nothing lies below it. */
export function referenceTo(
  kind: TableKind,
  table: Grid,
  { name: sheet, used, regions }: Pick<SheetContents, "name" | "used" | "regions">,
  chosen?: Area,
): TableReference {
  const own = chosen ?? { row: 0, column: 0, ...table.origin, rows: table.cells.length, columns: widthOf(table) };
  const region = regions.find(({ area }) => areaAddress(area) === areaAddress(own));
  if (region) return { text: region.reference, sheet, area: own };
  const canGrow = !chosen && used && own.row + own.rows >= used.row + used.rows;
  const area = canGrow ? { ...own, rows: rowsWithRoom(kind, own) } : own;
  const address = area.rows === SHEET_SIZE.rows ? areaAddress(area).replace(/\d/g, "") : areaAddress(area);
  return { text: `${quotedSheet(sheet)}!${address.replace(/[A-Z]+|\d+/g, "$$$&")}`, sheet, area };
}

/** `own` are the function's arguments between prices and rate. The rate is left out, so that it follows the pane. */
export function formulaText(
  name: string,
  tables: Partial<Record<TableKind, TableReference>>,
  own: readonly string[] = [],
): string {
  const { fleet, prices, technologies, settings, changes } = tables;
  // BUBBLERISK had its four options before there were changes.
  const options = name === "BUBBLERISK" ? ["", "", "", ""] : [];
  const all = [fleet?.text, prices?.text, ...own, "", technologies?.text, settings?.text, ...options, changes?.text];
  return `=${name}(${all.slice(0, all.findLastIndex(Boolean) + 1).join(",")})`;
}
