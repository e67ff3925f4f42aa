import { FormulaDataModel, type FRange, type FWorksheet, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type Nullable,
  ObjectMatrix,
} from "@univerjs/presets";
import {
  type Area,
  areaAt,
  boundingArea,
  contains,
  heightOf,
  intersection,
  isUnbounded,
  mapCells,
  widthOf,
} from "./area";
import { type CellValue, coerce } from "./coercion";
import type { Place } from "./document";
import { invalidArgument, sizeMismatch } from "./errors";
import { mutate } from "./mutate";

type Cell = Nullable<ICellData>;

/** Univer keeps what formulas have spilled apart from the sheet's own cells. */
function spillsOn(sheet: FWorksheet): IObjectMatrixPrimitiveType<Cell> {
  const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaCellData();
  return spills[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()] ?? {};
}

function cellReader(sheet: FWorksheet): (row: number, column: number) => Cell {
  const spilled = new ObjectMatrix(spillsOn(sheet));
  return (row, column) => {
    const own = sheet.getSheet().getCellRaw(row, column);
    return hasContent(own) ? own : (spilled.getValue(row, column) ?? own);
  };
}

function valueOf(cell: Cell): CellValue {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "");
  if (cell?.v === undefined || cell.v === null) return "";
  return cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v;
}

const hasContent = (cell: Cell): boolean => valueOf(cell) !== "" || Boolean(cell?.f ?? cell?.si);

export function readValues({ sheet, area }: Place): CellValue[][] {
  const cellAt = cellReader(sheet);
  return mapCells(area, (row, column) => valueOf(cellAt(row, column)));
}

/** Univer's sheets are smaller than Excel's: they grow to hold a bounded area, and cut an unbounded one. */
export function gridRange({ sheet, area }: Place): FRange {
  const held = isUnbounded(area) ? areaAt(area.startRow, area.startColumn) : area;
  if (held.endRow >= sheet.getMaxRows()) sheet.setRowCount(held.endRow + 1);
  if (held.endColumn >= sheet.getMaxColumns()) sheet.setColumnCount(held.endColumn + 1);
  return sheet.getRange(intersection(area, gridArea(sheet)) ?? held);
}

const gridArea = (sheet: FWorksheet): Area => areaAt(0, 0, sheet.getMaxRows(), sheet.getMaxColumns());

/** A single value fills the whole area. Null leaves a cell as it is. A write that `keepsHeight` fits no row anew. */
export function writeCells<T>(
  place: Place,
  input: T | (T | null)[][] | undefined,
  toCell: (value: T, row: number, column: number) => ICellData,
  keepsHeight = false,
): void {
  const rows = Array.isArray(input) ? input : [[input ?? null]];
  const isSingle = rows.length === 1 && rows[0].length === 1;
  const { startRow, startColumn } = place.area;
  if (!isSingle && (rows.length !== heightOf(place.area) || rows.some((row) => row.length !== widthOf(place.area)))) {
    throw sizeMismatch();
  }

  const range = gridRange(place);
  const cells: Record<number, Record<number, ICellData>> = {};
  mapCells(range.getRange(), (row, column) => {
    const value = isSingle ? rows[0][0] : rows[row - startRow][column - startColumn];
    if (value !== null) (cells[row] ??= {})[column] = toCell(value, row, column);
  });
  if (Object.keys(cells).length === 0) return;
  if (keepsHeight) mutate(place.sheet, SetRangeValuesMutation.id, { cellValue: cells });
  else range.setValues(cells);
}

export function writeValues(place: Place, values: CellValue | (CellValue | null)[][] | undefined): void {
  if (isUnbounded(place.area)) throw invalidArgument();
  writeCells(place, values, (value, row, column) => coerce(value, numberFormatAt(place.sheet, row, column) === "@"));
}

export const numberFormatAt = (sheet: FWorksheet, row: number, column: number): string =>
  sheet.getSheet().getCellStyle(row, column)?.n?.pattern ?? "General";

/** The smallest area around the cells that hold something or, unless `valuesOnly`, have a format. */
export function usedArea({ sheet, area }: Place, valuesOnly: boolean): Area | null {
  let used: Area | null = null;
  for (const cells of [sheet.getSheet().getCellMatrix(), new ObjectMatrix(spillsOn(sheet))]) {
    cells.forValue((startRow, startColumn, cell) => {
      const own = { startRow, startColumn, endRow: startRow, endColumn: startColumn };
      if (contains(area, own) && (hasContent(cell) || (!valuesOnly && cell?.s))) used = boundingArea(used ?? own, own);
    });
  }
  return used;
}

/** Grows from the top-left cell until only blank cells touch the area. */
export function surroundingArea({ sheet, area }: Place): Area {
  let region = areaAt(area.startRow, area.startColumn);
  const cellAt = cellReader(sheet);
  for (;;) {
    const { startRow, startColumn, endRow, endColumn } = region;
    let grown = region;
    const absorb = (row: number, column: number): void => {
      if (hasContent(cellAt(row, column))) grown = boundingArea(grown, areaAt(row, column));
    };
    for (let column = startColumn - 1; column <= endColumn + 1; column++) {
      absorb(startRow - 1, column);
      absorb(endRow + 1, column);
    }
    // The sides are long in a tall table, so they are searched only once it has stopped growing up and down.
    for (let row = startRow; grown === region && row <= endRow; row++) {
      absorb(row, startColumn - 1);
      absorb(row, endColumn + 1);
    }
    if (grown === region) return region;
    region = grown;
  }
}
