import { FormulaDataModel, type FWorksheet } from "@univerjs/preset-sheets-core";
import { areaAt, WHOLE_SHEET } from "../excel/area";
import { numberFormatAt, readValues, usedArea } from "../excel/cells";
import type { CellEdit } from "../../../cli/workbook/edit/contents";

export interface HeldCell extends CellEdit {
  readonly numberFormat: string;
  /** The number of the shared formula that it takes or gives. */
  readonly shared?: string;
  /** Part of a formula's result that covers several cells. */
  readonly isSpilled: boolean;
}

/** What each filled cell of a sheet holds, by its position. */
export function heldCells(sheet: FWorksheet): Map<string, HeldCell> {
  const held = new Map<string, HeldCell>();
  const used = usedArea({ sheet, area: WHOLE_SHEET }, true);
  if (!used) return held;
  const formulas = sheet.getInject().get(FormulaDataModel);
  const [unitId, sheetId] = [sheet.getWorkbook().getUnitId(), sheet.getSheetId()];
  const spilled = formulas.getArrayFormulaCellData()[unitId]?.[sheetId];
  readValues({ sheet, area: areaAt(0, 0, used.endRow + 1, used.endColumn + 1) }).forEach((values, row) =>
    values.forEach((value, column) => {
      const { f, si, v } = sheet.getSheet().getCellRaw(row, column) ?? {};
      const formula =
        f ?? (si ? formulas.getFormulaStringByCell(row, column, sheetId, unitId) : undefined) ?? undefined;
      if (value === "" && !formula) return;
      held.set(`${row},${column}`, {
        row,
        column,
        value,
        formula,
        shared: si ?? undefined,
        numberFormat: numberFormatAt(sheet, row, column),
        isSpilled: (Boolean(formula) || (v ?? null) === null) && (spilled?.[row]?.[column]?.v ?? null) !== null,
      });
    }),
  );
  return held;
}

/** Without the add-in, Excel would show #NAME? for its functions. A new formula that spills is saved as values too. */
export const savedFormula = ({ formula, isSpilled }: HeldCell): string | undefined =>
  isSpilled || /\bBUBBLE[A-Z]*\(/i.test(formula ?? "") ? undefined : formula;
