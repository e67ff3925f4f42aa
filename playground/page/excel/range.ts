import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/preset-sheets-core";
import type { ICellData } from "@univerjs/presets";
import {
  type Area,
  areaAt,
  boundingArea,
  contains,
  fullAddress,
  heightOf,
  intersection,
  isUnbounded,
  mapCells,
  WHOLE_SHEET,
  widthOf,
} from "./area";
import { gridRange, numberFormatAt, readValues, surroundingArea, usedArea, writeCells, writeValues } from "./cells";
import type { CellValue } from "./coercion";
import { clearConditionalFormats, conditionalFormats } from "./conditional-formats";
import { clearValidations, dataValidation } from "./data-validation";
import { type ExcelDocument, type Place, placeOf, refuseIfProtected } from "./document";
import { found, invalidArgument, notEmulated, sizeMismatch } from "./errors";
import { copyFormats, rangeFormat } from "./format";
import type { HostObject } from "./host-object";
import { reportedFormat, shownFormat } from "./local-currency";
import { cellProperties, columnsHidden, hide, rowsHidden } from "./marks";
import { merge, mergesAt, unmerge } from "./merges";
import { deleteTablesWithin } from "./tables";
import { worksheet } from "./worksheet";

const POSITION = ["address", "rowIndex", "columnIndex", "rowCount", "columnCount", "cellCount"];
const CONTENT = ["values", "valueTypes", "formulas", "text", "numberFormat"];

export function range(excel: ExcelDocument, place: Place): HostObject {
  const { sheet, area } = place;
  const { startRow, startColumn } = area;
  const [rowCount, columnCount] = [heightOf(area), widthOf(area)];
  const at = (other: Area | null): HostObject | null => other && range(excel, { sheet, area: other });
  /** Excel answers null for the contents of whole rows or columns. */
  const ifBounded = <T>(read: () => T): T | null => (isUnbounded(area) ? null : read());
  const write = (values: CellValue[][] | null): void => {
    refuseIfProtected(excel, sheet);
    writeValues(place, values ?? undefined);
  };
  const overlap = (other: string | { place: Place }): HostObject | null => {
    const otherPlace = placeOf(excel, other, sheet);
    return otherPlace.sheet.equalTo(sheet) ? at(intersection(area, otherPlace.area)) : null;
  };

  return {
    scalars: [...POSITION, ...CONTENT],
    keptByReference: true,
    place,
    rowIndex: startRow,
    columnIndex: startColumn,
    rowCount,
    columnCount,
    cellCount: rowCount * columnCount < 2 ** 31 ? rowCount * columnCount : -1,
    get address() {
      return fullAddress(sheet.getSheetName(), area);
    },
    get worksheet() {
      return worksheet(excel, sheet);
    },
    get format() {
      return rangeFormat(excel, place);
    },
    get conditionalFormats() {
      return conditionalFormats(excel, place);
    },
    get dataValidation() {
      return dataValidation(excel, place);
    },
    get values() {
      return ifBounded(() => readValues(place));
    },
    set values(values) {
      write(values);
    },
    get formulas() {
      return ifBounded(() => readFormulas(place));
    },
    set formulas(formulas) {
      write(formulas);
    },
    get valueTypes() {
      return ifBounded(() => readValues(place).map((row) => row.map(valueType)));
    },
    get text() {
      return ifBounded(() => gridRange(place).getDisplayValues());
    },
    get numberFormatLocal() {
      return ifBounded(() => mapCells(area, (row, column) => numberFormatAt(sheet, row, column)));
    },
    get numberFormat() {
      return ifBounded(() =>
        mapCells(area, (row, column) => reportedFormat(excel, numberFormatAt(sheet, row, column))),
      );
    },
    set numberFormat(patterns) {
      refuseIfProtected(excel, sheet);
      const toCell = (pattern: string): ICellData => ({
        s: { n: pattern === "General" ? null : { pattern: shownFormat(excel, pattern) } },
      });
      writeCells<string>(place, patterns ?? undefined, toCell, true);
    },
    get rowHidden() {
      return rowsHidden(place);
    },
    set rowHidden(isHidden) {
      refuseIfProtected(excel, sheet);
      hide(place, "rows", Boolean(isHidden));
    },
    get columnHidden() {
      return columnsHidden(place);
    },
    set columnHidden(isHidden) {
      refuseIfProtected(excel, sheet);
      hide(place, "columns", Boolean(isHidden));
    },
    getCellProperties: (wanted: object) => cellProperties(place, wanted),
    clear(applyTo = "All") {
      refuseIfProtected(excel, sheet);
      if (!["All", "Contents", "Formats"].includes(applyTo)) throw notEmulated(`clear("${applyTo}")`);
      if (applyTo === "All" && contains(area, WHOLE_SHEET)) excel.sheetIdsFromFile.delete(sheet.getSheetId());
      if (applyTo === "All") deleteTablesWithin(excel, place);
      if (applyTo === "All") clearValidations(excel, place);
      if (applyTo !== "Contents") {
        clearConditionalFormats(place);
        unmerge(place);
      }
      const used = usedArea(place, false);
      if (!used) return;
      if (applyTo !== "Formats") gridRange({ sheet, area: used }).clearContent();
      if (applyTo !== "Contents") gridRange({ sheet, area: used }).clearFormat();
    },
    copyFrom(reference: string | { place: Place }, copyType = "All") {
      refuseIfProtected(excel, sheet);
      if (copyType !== "Formats") throw notEmulated(`copying "${copyType}"`);
      copyFormats(placeOf(excel, reference, sheet), place);
    },
    merge(across = false) {
      refuseIfProtected(excel, sheet);
      if (across) throw notEmulated("merging across");
      merge(place);
    },
    unmerge() {
      refuseIfProtected(excel, sheet);
      unmerge(place);
    },
    getMergedAreasOrNullObject() {
      const items = mergesAt(place).map((merged) => range(excel, { sheet, area: merged }));
      return items.length > 0 ? { keptByReference: true, areas: { items } } : null;
    },
    select() {
      sheet.activate();
      gridRange(place).activate();
    },
    getCell: (down: number, across: number) => at(areaAt(startRow + down, startColumn + across)),
    getRow: (down: number) => at(areaAt(startRow + down, startColumn, 1, columnCount)),
    getColumn: (across: number) => at(areaAt(startRow, startColumn + across, rowCount, 1)),
    getOffsetRange: (down: number, across: number) =>
      at(areaAt(startRow + down, startColumn + across, rowCount, columnCount)),
    getResizedRange: (moreRows: number, moreColumns: number) =>
      at(areaAt(startRow, startColumn, rowCount + moreRows, columnCount + moreColumns)),
    getAbsoluteResizedRange: (height: number, width: number) => at(areaAt(startRow, startColumn, height, width)),
    getSurroundingRegion: () => at(surroundingArea(place)),
    getUsedRange: (valuesOnly = false) => found(at(usedArea(place, valuesOnly))),
    getUsedRangeOrNullObject: (valuesOnly = false) => at(usedArea(place, valuesOnly)),
    getIntersection: (other: string) => found(overlap(other)),
    getIntersectionOrNullObject: overlap,
    getBoundingRect(other: string | { place: Place }) {
      const otherPlace = placeOf(excel, other, sheet);
      if (!otherPlace.sheet.equalTo(sheet)) throw invalidArgument();
      return at(boundingArea(area, otherPlace.area));
    },
    /** office.js asks this before it cuts a write of over 1,500 cells into bands, so that a misfit writes nothing. */
    _ValidateArraySize(rows: number, columns: number) {
      if (rows !== rowCount || columns !== columnCount) throw sizeMismatch();
    },
  };
}

function readFormulas(place: Place): CellValue[][] {
  const formulas = gridRange(place).getFormulas();
  return readValues(place).map((row, down) => row.map((value, across) => formulas[down][across] || value));
}

function valueType(value: CellValue): string {
  if (typeof value === "number") return "Double";
  if (typeof value === "boolean") return "Boolean";
  if (value === "") return "Empty";
  return ERROR_TYPE_SET.has(value as ErrorType) ? "Error" : "String";
}
