import { type LayoutCell, MOST_ROW_POINTS, type Style } from "./layout";

const USUAL_SIZE = 11;
export const POINTS_A_LINE = 15;
/** Widths count digits. Text is narrower. */
export const CHARACTERS_A_WIDTH = 1.1;

export function linesOf(cell: LayoutCell, width: number): number {
  const room = Math.floor(width * CHARACTERS_A_WIDTH);
  if (typeof cell !== "string" || cell.length <= room) return 1;
  return (
    cell.match(new RegExp(`\\S.{0,${Math.max(0, room - 1)}}(?=\\s|$)|\\S{1,${Math.max(1, room)}}`, "g"))?.length ?? 1
  );
}

export function heightOf(cell: LayoutCell, width: number, { size = USUAL_SIZE }: Style = {}): number {
  const scale = size / USUAL_SIZE;
  return Math.min(MOST_ROW_POINTS, Math.ceil(POINTS_A_LINE * scale * linesOf(cell, width / scale)) + 4);
}

/** Widths for a table whose headings wrap, so that a wide one still prints at a size that can be read. */
export const tightWidths = (
  columns: readonly { readonly heading: string | number }[],
  rows: readonly (readonly LayoutCell[])[],
): number[] =>
  columns.map(({ heading }, column) => {
    const longest = rows.reduce(
      (most, { [column]: cell }) => Math.max(most, typeof cell === "string" ? cell.length : 0),
      0,
    );
    const words = String(heading).split(" ");
    return Math.min(
      30,
      Math.max(7, longest + 1.5, ...words.map((word) => word.length + 2), String(heading).length / 2),
    );
  });
