import type { OpenedCell, OpenedSheet } from "../page/files/transfer";
import { type Attributes, isTrue, visitXml } from "../../cli/workbook/package/xml";
import { parseArea, parsePosition } from "../../shared/sheets/addresses";
import { type Area, type Grid, overlap, UNCALCULATED, widthOf } from "../../shared/sheets/grid";
import { shownFormula } from "../../cli/workbook/edit/formula-text";

/** Formats often run to the sheet's edge. Those this far beyond the last value are not shown. */
const MARGIN = 50;

type Contents = Pick<OpenedSheet, "cells" | "columnWidths" | "rowHeights" | "freeze" | "hideGridlines">;

/** Joins the values that the command reads to their formulas and looks. */
export function sheetContents(xml: Uint8Array, grid: Grid): Contents {
  const [lastRow, lastColumn] = [grid.cells.length + MARGIN, widthOf(grid) + MARGIN];
  const cells: OpenedCell[] = [];
  const columnWidths: Record<number, number> = {};
  const rowHeights: Record<number, number> = {};
  const view: { freeze?: Contents["freeze"]; hideGridlines?: boolean } = {};
  const spills: Area[] = [];
  const runsByCell = new Map(grid.marked?.map((cell) => [`${cell.row} ${cell.column}`, cell.runs]));
  let [row, column, style, inFormula] = [-1, -1, 0, false];
  let formula: { attributes: Attributes; text: string } | undefined;

  function endCell(): void {
    const { t: type, ref, si } = formula?.attributes ?? {};
    if (type === "array" && ref?.includes(":")) spills.push(parseArea(ref));
    // The grid spills an array formula afresh, and its old results would be in the way.
    const isSpilled = spills.some((area) => overlap(area, { row, column, rows: 1, columns: 1 }));
    const stored = grid.cells[row]?.[column] ?? null;
    const value = isSpilled || stored === UNCALCULATED ? null : stored;
    if (value === null && !formula && (style === 0 || row > lastRow || column > lastColumn)) return;
    const shown = formula?.text ? shownFormula(formula.text) : undefined;
    cells.push({
      row,
      column,
      value,
      style,
      runs: runsByCell.get(`${row} ${column}`),
      formula: shown,
      shared: type === "shared" ? si : undefined,
    });
  }

  visitXml(xml, {
    open(tag, read) {
      if (tag === "v" || tag === "t") return;
      const attributes = read();
      if (tag === "c") {
        ({ row = row, column = column + 1 } = parsePosition(attributes.r ?? ""));
        [style, formula] = [Number(attributes.s ?? 0), undefined];
      } else if (tag === "f") [formula, inFormula] = [{ attributes, text: "" }, true];
      else if (tag === "row") {
        [row, column] = [Number(attributes.r ?? row + 2) - 1, -1];
        if (isTrue(attributes.customHeight) && row <= lastRow) rowHeights[row] = Number(attributes.ht);
      } else if (tag === "col" && attributes.width) {
        const last = Math.min(Number(attributes.max), lastColumn);
        for (let each = Number(attributes.min); each <= last; each++) columnWidths[each - 1] = Number(attributes.width);
      } else if (tag === "pane" && attributes.state?.startsWith("frozen")) {
        view.freeze ??= { rows: Number(attributes.ySplit ?? 0), columns: Number(attributes.xSplit ?? 0) };
      } else if (tag === "sheetView") view.hideGridlines = !isTrue(attributes.showGridLines ?? "1");
    },
    text: (text) => inFormula && (formula!.text += text),
    close(tag) {
      if (tag === "f") inFormula = false;
      else if (tag === "c") endCell();
    },
  });
  return { cells, columnWidths, rowHeights, ...view };
}
