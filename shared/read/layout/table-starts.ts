import type { Grid } from "../../sheets/grid";
import { blocksOn } from "./blocks";
import { namesRows } from "./lines";
import { cellsOf } from "./pieces";

/** The rows of a grid that head a table of ships, devices or years. */
export function findTableStarts(grid: Grid): { row: number; complete: boolean }[] {
  return blocksOn({ grid, regions: [] }).flatMap(({ headings, body }) =>
    headings.some((line) => cellsOf(grid, line).some((cell) => namesRows(String(cell))))
      ? headings.map(({ row }) => ({ row, complete: body.length > 0 }))
      : [],
  );
}
