import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { ICommandService, type IExecutionOptions } from "@univerjs/presets";

/** Makes one change and no more. Univer's commands also prepare an undo, measure rows, and may turn to the sheet. */
export function mutate(sheet: FWorksheet, id: string, parameters: object, options?: IExecutionOptions): void {
  const place = { unitId: sheet.getWorkbook().getUnitId(), subUnitId: sheet.getSheetId() };
  sheet
    .getInject()
    .get(ICommandService)
    .syncExecuteCommand(id, { ...place, ...parameters }, options);
}
