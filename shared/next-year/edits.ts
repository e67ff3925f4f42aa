import type { SheetLayout } from "../report/layout/layout";
import { type Area, type Grid, overlap } from "../sheets/grid";

/** A value for one cell of the planner's, at its zero-based position on its sheet. */
export interface Edit {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly value: string | number;
  readonly numberFormat?: string;
  /** For a new cell of a table: the one whose looks it takes. */
  readonly like?: { readonly row: number; readonly column: number };
}

export interface Changes {
  readonly edits: readonly Edit[];
  readonly added: readonly SheetLayout[];
}

/** Whether a table can grow into `area` and still stand clear of all else. An Excel table or a name would not grow with it. */
export function hasRoom(grids: readonly Grid[], sheet: string, table: Area, area: Area): boolean {
  const grid = grids.find((each) => each.sheet === sheet);
  if (!grid?.origin) return false;
  const { origin, cells, regions = [], merges = [] } = grid;
  const [top, left] = [area.row - origin.row, area.column - origin.column];
  const isEmpty = cells
    .slice(top, top + area.rows + 1)
    .every((row) => row.slice(left, left + area.columns + 1).every((cell) => cell === null || cell === ""));
  return (
    isEmpty && !regions.some((region) => overlap(region.area, table)) && !merges.some((merge) => overlap(merge, area))
  );
}
