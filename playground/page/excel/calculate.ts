import { type FWorksheet, SetTriggerFormulaCalculationStartMutation } from "@univerjs/preset-sheets-core";
import { ICommandService } from "@univerjs/presets";
import { WHOLE_SHEET } from "./area";
import { usedArea } from "./cells";
import { notEmulated } from "./errors";

/** Recalculates one sheet's formulas, and those that depend on them. */
export function calculate(sheet: FWorksheet, markAllDirty: boolean): void {
  if (!markAllDirty) throw notEmulated("calculate(false)");
  const range = usedArea({ sheet, area: WHOLE_SHEET }, true);
  if (!range) return;
  const dirtyRanges = [{ unitId: sheet.getWorkbook().getUnitId(), sheetId: sheet.getSheetId(), range }];
  const commands = sheet.getInject().get(ICommandService);
  commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
}
