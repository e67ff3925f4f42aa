import { type FWorksheet, InsertSheetMutation } from "@univerjs/preset-sheets-core";
import { mergeWorksheetSnapshotWithDefault } from "@univerjs/presets";
import { SHEET_FONT } from "../sheet-font";
import { type Area, areaAt, heightOf, WHOLE_SHEET, widthOf } from "./area";
import { calculate } from "./calculate";
import { usedArea } from "./cells";
import { charts, chartsOn } from "./charts";
import { customProperties } from "./custom-properties";
import { type ExcelDocument, type Place, placeOf, refuseIfLocked, sheetNamed } from "./document";
import { ExcelError, internalError, invalidArgument, itemAlreadyExists } from "./errors";
import { collection, freeName, type HostObject } from "./host-object";
import { mutate } from "./mutate";
import { names } from "./names";
import { horizontalPageBreaks, pageLayout } from "./page-layout";
import { range } from "./range";
import { deleteTablesWithin, tables } from "./tables";

/** A sheet starts at this size, and grows when the add-in reaches beyond it. */
export const NEW_SHEET = { rowCount: 1000, columnCount: 52, defaultRowHeight: 21, defaultStyle: { ff: SHEET_FONT } };

/** office.js subscribes before it listens. Every edit is sent anyway, and it drops those that have no handler. */
const CHANGE_SUBSCRIPTION = { _RegisterDataChangedEvent: () => null, _UnregisterDataChangedEvent: () => null };

export function worksheets(excel: ExcelDocument): HostObject {
  const { grid } = excel;
  return collection(
    () => grid.getSheets(),
    (sheet) => [sheet.getSheetId(), sheet.getSheetName()],
    (sheet) => worksheet(excel, sheet),
    {
      add(name?: string) {
        refuseIfLocked(excel);
        return worksheet(excel, addSheet(excel, name));
      },
      getActiveWorksheet: () => worksheet(excel, grid.getActiveSheet()),
      getFirst: () => worksheet(excel, grid.getSheets()[0]),
      ...CHANGE_SUBSCRIPTION,
    },
  );
}

export function addSheet(excel: ExcelDocument, wantedName?: string): FWorksheet {
  const { grid } = excel;
  const name =
    wantedName ??
    freeName(
      "Sheet",
      grid.getSheets().map((sheet) => sheet.getSheetName()),
    );
  checkSheetName(excel, name);
  const sheet = mergeWorksheetSnapshotWithDefault({ ...NEW_SHEET, name, id: crypto.randomUUID() });
  // Univer turns to a new sheet unless a co-author added it, and Excel does not.
  mutate(grid.getActiveSheet(), InsertSheetMutation.id, { index: grid.getNumSheets(), sheet }, { fromCollab: true });
  return grid.getSheetBySheetId(sheet.id)!;
}

function checkSheetName(excel: ExcelDocument, name: string): void {
  if (!/^[^\\/?*:[\]]{1,31}$/.test(name) || /^'|'$/.test(name)) throw invalidArgument();
  if (sheetNamed(excel, name)) throw itemAlreadyExists();
}

export function worksheet(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  const id = sheet.getSheetId();
  const everything = { sheet, area: WHOLE_SHEET };
  const at = (area: Area | null): HostObject | null => area && range(excel, { sheet, area });
  return {
    scalars: ["id", "name", "position", "visibility", "showGridlines", "tabColor"],
    id,
    get name() {
      return sheet.getSheetName();
    },
    set name(name) {
      if (!sheetNamed(excel, name)?.equalTo(sheet)) checkSheetName(excel, name);
      sheet.setName(name);
    },
    get position() {
      return sheet.getIndex();
    },
    set position(index) {
      excel.grid.moveSheet(sheet, index);
    },
    get visibility() {
      return sheet.isSheetHidden() ? "Hidden" : "Visible";
    },
    set visibility(visibility) {
      if (visibility === "Visible") sheet.showSheet();
      else sheet.hideSheet();
    },
    get showGridlines() {
      return !sheet.hasHiddenGridLines();
    },
    // office.js sets `showGridlines` under this older name.
    set gridlines(shown: boolean) {
      sheet.setHiddenGridlines(!shown);
    },
    get tabColor() {
      return sheet.getTabColor() ?? "";
    },
    set tabColor(color) {
      sheet.setTabColor(color);
    },
    get charts() {
      return charts(excel, sheet);
    },
    get pageLayout() {
      return pageLayout(excel, sheet);
    },
    get horizontalPageBreaks() {
      return horizontalPageBreaks(excel, sheet);
    },
    customProperties: customProperties(excel, sheet),
    freezePanes: freezePanes(excel, sheet),
    names: names(excel, sheet),
    protection: protection(excel, id),
    tables: tables(excel, sheet),
    calculate: (markAllDirty: boolean) => calculate(sheet, markAllDirty),
    activate: () => void sheet.activate(),
    /** As in Excel, the copy has none of the custom properties. Unlike there, it has no charts. */
    copy: () => worksheet(excel, excel.grid.duplicateSheet(sheet)),
    delete() {
      refuseIfLocked(excel);
      if (excel.grid.getNumSheets() === 1) throw new ExcelError("InvalidOperation", "A workbook needs one sheet.");
      deleteTablesWithin(excel, everything);
      for (const chart of chartsOn(excel, sheet)) excel.charts.delete(chart);
      excel.grid.deleteSheet(sheet);
    },
    getRange: (address?: string) => range(excel, address ? placeOf(excel, address, sheet) : everything),
    getRangeByIndexes: (row: number, column: number, height: number, width: number) =>
      at(areaAt(row, column, height, width)),
    getCell: (row: number, column: number) => at(areaAt(row, column)),
    getUsedRange: (valuesOnly = false) => at(usedArea(everything, valuesOnly) ?? areaAt(0, 0)),
    getUsedRangeOrNullObject: (valuesOnly = false) => at(usedArea(everything, valuesOnly)),
    ...CHANGE_SUBSCRIPTION,
  };
}

function freezePanes(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  const freeze = (rows: number, columns: number): void => {
    if (excel.quirks.has("freezing throws")) throw internalError();
    sheet.setFreeze({ ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 });
  };
  return {
    freezeRows: (count = 1) => freeze(count, 0),
    freezeColumns: (count = 1) => freeze(0, count),
    freezeAt(reference: string | { place: Place }) {
      const { area } = placeOf(excel, reference, sheet);
      freeze(area.endRow + 1, area.endColumn + 1);
    },
    unfreeze: () => freeze(0, 0),
    getLocationOrNullObject() {
      const { ySplit, xSplit } = sheet.getFreeze();
      const area = areaAt(0, 0, ySplit || heightOf(WHOLE_SHEET), xSplit || widthOf(WHOLE_SHEET));
      return ySplit + xSplit > 0 ? range(excel, { sheet, area }) : null;
    },
  };
}

const protection = ({ protectedSheetIds }: ExcelDocument, sheetId: string): HostObject => ({
  scalars: ["protected"],
  get protected() {
    return protectedSheetIds.has(sheetId);
  },
  protect: () => void protectedSheetIds.add(sheetId),
  unprotect: () => void protectedSheetIds.delete(sheetId),
});
