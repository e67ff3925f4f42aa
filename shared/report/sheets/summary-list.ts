import type { PlanRequest } from "../../contract/request";
import { boardFormat } from "../figures/board-money";
import type { LayoutCell, Style } from "../layout/layout";
import type { SheetBuilder } from "../layout/sheet-builder";
import { ASIDE, COLOURS } from "../layout/theme";

/** A column of a list, across so many of the sheet's. */
type Span = readonly [heading: string, columns: number, style?: Style];

export function addList(
  sheet: SheetBuilder,
  spans: readonly Span[],
  rows: readonly (readonly LayoutCell[])[],
  total?: readonly LayoutCell[],
): void {
  const addRow = (cells: readonly LayoutCell[], look?: Style): void => {
    const row = sheet.nextRow;
    let column = 0;
    spans.forEach(([, columns, style], index) => {
      sheet.put(row, column, columns, cells[index], { ...style, lineBelow: COLOURS.line, ...look });
      column += columns;
    });
  };
  addRow(
    spans.map(([heading]) => heading),
    { ...ASIDE, bold: false },
  );
  for (const cells of rows) addRow(cells);
  if (total) addRow(total, { bold: true, fill: COLOURS.wash });
}

export const figures = (request: PlanRequest, values: readonly number[]): Style => ({
  align: "right",
  numberFormat: boardFormat(request, values),
});
