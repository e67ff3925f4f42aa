import { LifecycleStages } from "@univerjs/presets";
import type { CellMessages } from "./cell-messages";
import { cutOffCells } from "./cut-off";
import { areaAt } from "./excel/area";
import { gridRange, readValues, usedArea, writeValues } from "./excel/cells";
import type { CellValue } from "./excel/coercion";
import { type ExcelDocument, type Place, placeOf, type Quirk, sheetNamed } from "./excel/document";
import { found } from "./excel/errors";
import type { ExcelHost } from "./excel/host";
import { resetDocument } from "./excel/reset";
import { addSheet } from "./excel/worksheet";
import type { Blank, Platform } from "./function-arguments";
import { type SheetLooks, sheetLooks } from "./sheet-looks";

/** What a person at the grid can do and see, for the browser tests. */
export interface Driver {
  /** Writes from the address's top-left cell, and adds the sheet if it is missing. */
  setCells(sheet: string, address: string, rows: (CellValue | null)[][]): void;
  /** Without an address, reads the used range. */
  cells(sheet: string, address?: string): CellValue[][];
  errorMessage(sheet: string, address: string): string | null;
  /** Charts, conditional formats, validations, page layout, merges and frozen panes. */
  looks(sheet: string): SheetLooks;
  /** The colour that the grid paints a cell, conditional formats included. */
  shownFill(sheet: string, address: string): string | null;
  /** The cells whose text the grid does not show whole. */
  cutOff(sheet: string): string[];
  sheetNames(): string[];
  activeSheet(): string;
  select(sheet: string, address: string): void;
  protect(sheet: string, isProtected?: boolean): void;
  countDatesFrom1904(): void;
  addQuirk(quirk: Quirk): void;
  takeWrites: ExcelHost["takeWrites"];
  /** What the workbook itself holds, whatever the add-in's copy says. */
  savedSetting(key: string): unknown;
  saveAsCoAuthor(key: string, value: unknown): void;
  showPane(isShown: boolean): void;
  /** False until the grid has drawn itself and listens to the keyboard. */
  takesKeys(): boolean;
  isEditing(): boolean;
  startEditing(): void;
  stopEditing(): Promise<void>;
  /** Chooses what worksheet functions receive for a blank cell from now on. */
  sendBlanksAs(blank: Blank): void;
  resetWorkbook(): Promise<void>;
}

export function createDriver(
  excel: ExcelDocument,
  host: ExcelHost,
  messages: CellMessages,
  platform: Platform,
): Driver {
  const { protectedSheetIds } = excel;
  const place = (sheet: string, address = "A:XFD"): Place => placeOf(excel, address, found(sheetNamed(excel, sheet)));
  return {
    setCells(name, address, rows) {
      if (!sheetNamed(excel, name)) addSheet(excel, name);
      const { sheet, area } = place(name, address);
      const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
      const padded = rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? null));
      writeValues({ sheet, area: areaAt(area.startRow, area.startColumn, rows.length, width) }, padded);
    },
    cells(name, address) {
      const wanted = place(name, address);
      const area = address ? wanted.area : usedArea(wanted, true);
      return area ? readValues({ ...wanted, area }) : [];
    },
    errorMessage: (name, address) => messages.at(place(name, address)),
    looks: (name) => sheetLooks(excel, place(name).sheet),
    shownFill(name, address) {
      const { sheet, area } = place(name, address);
      const cell = sheet.getSheet().getCell(area.startRow, area.startColumn);
      return excel.grid.getWorkbook().getStyles().getStyleByCell(cell)?.bg?.rgb ?? null;
    },
    cutOff: (name) => cutOffCells(place(name).sheet),
    sheetNames: () => excel.grid.getSheets().map((sheet) => sheet.getSheetName()),
    activeSheet: () => excel.grid.getActiveSheet().getSheetName(),
    select(name, address) {
      place(name).sheet.activate();
      gridRange(place(name, address)).activate();
    },
    protect: (name, isProtected = true) =>
      void protectedSheetIds[isProtected ? "add" : "delete"](place(name).sheet.getSheetId()),
    countDatesFrom1904: () => void excel.options.add("dates1904"),
    addQuirk: (quirk) => void excel.quirks.add(quirk),
    takeWrites: () => host.takeWrites(),
    savedSetting: (key) => JSON.parse(excel.settings.get(key) ?? "null") as unknown,
    saveAsCoAuthor: (key, value) => void excel.settings.set(key, JSON.stringify(value)),
    showPane: (isShown) => host.showPane(isShown),
    takesKeys: () => excel.univer.getCurrentLifecycleStage() === LifecycleStages.Steady,
    isEditing: () => excel.grid.isCellEditing(),
    startEditing: () => void excel.grid.startEditing(),
    stopEditing: async () => void (await excel.grid.endEditingAsync(true)),
    sendBlanksAs: (blank) => void (platform.blank = blank),
    resetWorkbook: () => resetDocument(excel),
  };
}
