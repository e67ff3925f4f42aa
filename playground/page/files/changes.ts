import type { CellEdit } from "../../../cli/workbook/edit/contents";
import type { SavedSheet } from "../../../cli/workbook/write/sheet";
import type { ExcelDocument } from "../excel/document";
import { type HeldCell, heldCells, savedFormula } from "./held-cells";
import { sheetLayout } from "./sheet-layout";
import type { Changes } from "./transfer";

type Cells = ReadonlyMap<string, HeldCell>;

/** The sheets of a file as they were opened, by id. */
export type Baseline = ReadonlyMap<string, { readonly name: string; readonly cells: Cells }>;

export const baselineOf = ({ grid }: ExcelDocument): Baseline =>
  new Map(
    grid.getSheets().map((sheet) => [sheet.getSheetId(), { name: sheet.getSheetName(), cells: heldCells(sheet) }]),
  );

export function changesSince(baseline: Baseline, excel: ExcelDocument): Changes {
  const sheets = excel.grid.getSheets();
  const isFromFile = (id: string): boolean =>
    excel.sheetIdsFromFile.has(id) && excel.grid.getSheetBySheetId(id) !== null;
  const added: SavedSheet[] = [];
  const edits = sheets.map((sheet) => {
    const [id, held] = [sheet.getSheetId(), heldCells(sheet)];
    if (isFromFile(id)) return { sheet: sheet.getSheetName(), cells: editsBetween(baseline.get(id)!.cells, held) };
    const properties = Object.fromEntries(excel.customPropertiesBySheetId.get(id) ?? []);
    added.push({ ...sheetLayout(excel, sheet, held), properties });
    return { sheet: sheet.getSheetName(), cells: beyondLayout(held) };
  });
  return {
    added,
    dropped: [...baseline].flatMap(([id, { name }]) => (isFromFile(id) ? [] : [name])),
    edits: edits.filter(({ cells }) => cells.length > 0),
    settings: Object.fromEntries(excel.settings),
    sheetIds: Object.fromEntries(sheets.map((sheet) => [sheet.getSheetName(), sheet.getSheetId()])),
  };
}

/** A layout has no place for TRUE and FALSE, or for a formula whose result is no number. */
const beyondLayout = (held: Cells): CellEdit[] =>
  [...held.values()].flatMap((cell) => {
    const [{ row, column, value }, formula] = [cell, savedFormula(cell)];
    return typeof value === "boolean" || (formula && typeof value !== "number")
      ? [{ row, column, value, formula }]
      : [];
  });

function editsBetween(before: Cells, now: Cells): CellEdit[] {
  // One cell holds a shared formula's text for all, so a change to any gives each its own.
  const broken = new Set(
    [...before].flatMap(([key, old]) => (old.formula === now.get(key)?.formula ? [] : (old.shared ?? []))),
  );
  const cleared = [...before].flatMap(([key, { row, column }]) => (now.has(key) ? [] : [{ row, column, value: null }]));
  const changed = [...now].flatMap(([key, cell]): CellEdit[] => {
    const [old, { row, column, value, formula }] = [before.get(key), cell];
    const numberFormat = cell.numberFormat === (old?.numberFormat ?? "General") ? undefined : cell.numberFormat;
    const keepsFormula = formula !== undefined && formula === old?.formula && !broken.has(old.shared ?? "");
    if (keepsFormula)
      return value === old.value && !numberFormat ? [] : [{ row, column, value, keepsFormula, numberFormat }];
    const isSame = old && !old.formula && !formula && value === old.value && !numberFormat;
    return isSame ? [] : [{ row, column, value, formula: savedFormula(cell), numberFormat }];
  });
  return [...cleared, ...changed];
}
