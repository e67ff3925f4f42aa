import { parseArea, parsePosition, SHEET_SIZE } from "../../../shared/sheets/addresses";
import type { Area, Cell, Grid } from "../../../shared/sheets/grid";
import { isOurFormula, isReport } from "../../../shared/sheets/report-mark";
import { quoted } from "../../../shared/words";
import { brokenWorkbook, Overlong, SIZE_LIMITS } from "../../files/unreadable";
import { cellValue, type StoredCell, type WorkbookFacts } from "./cell-value";
import { type Looks, SheetLooks } from "./sheet-looks";
import { type StoredText, stringCollector } from "./strings";
import { visitXml, type Xml } from "../package/xml";

/** Shared by all empty rows, of which a stray cell can leave a million. */
const EMPTY_ROW: Cell[] = [];

/**
 * A sheet's values from A1, its merged cells, its looks and our formulas. Each row ends at its last value.
 * `reserve` is told of cells before they take memory.
 */
export function sheetCells(
  sheet: string,
  xml: Xml,
  workbook: WorkbookFacts,
  reserve: (cells: number) => void,
): Pick<Grid, "cells" | "merges" | "answers"> & Looks {
  const rows: Cell[][] = [];
  const merges: Area[] = [];
  const answers: Area[] = [];
  const looks = new SheetLooks();
  const inline = stringCollector();
  let [row, column, inData, inValue] = [-1, -1, false, false];
  let filledRows = 0;
  let cell: StoredCell = {};
  let formula: string | undefined;

  const put = (value: Cell | StoredText): void => {
    if (value === null || value === "") return;
    if (!(row >= 0 && row < SHEET_SIZE.rows && column < SHEET_SIZE.columns)) throw brokenWorkbook();
    reserve(Math.max(0, row + 1 - rows.length) + Math.max(0, column + 1 - (rows[row]?.length ?? 0)));
    while (rows.length <= row) rows.push(EMPTY_ROW);
    if (rows[row] === EMPTY_ROW) {
      // Our own report has a row for each ship and device.
      if (++filledRows === SIZE_LIMITS.rows + 1 && !isReport({ sheet, cells: rows }))
        throw new Overlong(`the sheet ${quoted(sheet)}`);
      rows[row] = [];
    }
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = looks.noteCell(row, column, value, workbook.looks[cell.style ?? 0]);
  };

  visitXml(xml, {
    open: (tag, attributes) => {
      if (tag === "sheetData") inData = true;
      if (tag === "mergeCell") merges.push(parseArea(attributes().ref ?? "A1"));
      if (tag === "col") looks.noteColumns(attributes());
      if (!inData) return;
      // A row or a cell that states no position follows the one before it.
      if (tag === "c") {
        const { r = "", t, s = 0 } = attributes();
        ({ row = row, column = column + 1 } = parsePosition(r));
        cell = { type: t, style: Number(s) };
      } else if (tag === "row") {
        [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
        looks.noteRow(row, attributes());
      } else if (tag === "v") [cell.value, inValue] = ["", true];
      else if (tag === "f") [cell.hasFormula, formula] = [true, "="];
      else inline.open(tag, attributes);
    },
    text: (text) => (inValue ? (cell.value += text) : formula ? (formula += text) : inline.text(text)),
    close: (tag) => {
      if (!inData) return;
      if (tag === "c") put(cellValue(cell, workbook));
      else if (tag === "v") inValue = false;
      else if (tag === "f") {
        if (isOurFormula(formula)) answers.push({ row, column, rows: 1, columns: 1 });
        formula = undefined;
      } else if (tag === "is") cell.inline = inline.take();
      else if (tag === "sheetData") inData = false;
      else inline.close(tag);
    },
  });
  return {
    cells: rows,
    ...(merges.length > 0 && { merges }),
    ...looks.all(),
    ...(answers.length > 0 && { answers }),
  };
}
