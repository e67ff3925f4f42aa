import type { Area, Cell } from "../../../shared/sheets/grid";
import { rangeAt } from "../areas";

/** Excel on the web refuses an answer over 5 MB. This allows 100 bytes a cell. */
const CELLS_PER_READ = 50_000;

interface ReadOptions {
  readonly content?: "values" | "formulas" | "numberFormat";
  readonly signal?: AbortSignal;
}

/** Reads an area a band of rows at a time, in thinner bands where long texts make an answer too large. */
export async function readCells(
  sheet: Excel.Worksheet,
  area: Area,
  { content = "values", signal }: ReadOptions = {},
): Promise<Cell[][]> {
  const cells: Cell[][] = [];
  let bandRows = Math.ceil(CELLS_PER_READ / area.columns);
  for (let done = 0; done < area.rows;) {
    signal?.throwIfAborted();
    const rows = Math.min(bandRows, area.rows - done);
    const band = rangeAt(sheet, { ...area, row: area.row + done, rows }).load(content);
    try {
      await sheet.context.sync();
    } catch (error) {
      if (rows === 1 || !isTooLarge(error)) throw error;
      bandRows = Math.ceil(rows / 4);
      continue;
    }
    for (const row of band[content] as Cell[][]) cells.push(row);
    done += rows;
  }
  return cells;
}

function isTooLarge(error: unknown): boolean {
  return error instanceof OfficeExtension.Error && error.code === "ResponsePayloadSizeLimitExceeded";
}
