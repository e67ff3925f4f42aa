import { placeIn, type Grid, textOf } from "../../sheets/grid";
import { counted } from "../../words";
import { type Remark, remarkAt } from "../remark";

/** Starts the source on each row of the catalogue. Workbooks hold it, until a planner types a quote over it. */
export const TYPICAL = "Typical, not a quote";

export function warnOfTypicalFigures(technologies: Grid | undefined): Remark[] {
  const marks = (technologies?.cells ?? []).flatMap((cells, row) => {
    const column = cells.findIndex((cell) => textOf(cell).startsWith(TYPICAL));
    return column < 0 ? [] : [placeIn(technologies!, row, column)];
  });
  if (marks.length === 0) return [];
  const text = `these are typical figures and not quotes, on ${counted(marks.length, "row")}. As quotes come in, type them over the figures and the source.`;
  return [{ ...remarkAt(marks[0], text), caveat: "The devices have typical figures, not quotes." }];
}
