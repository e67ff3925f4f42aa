import { type ISetRangeValuesMutationParams, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import { ICommandService, ObjectMatrix } from "@univerjs/presets";
import { type Area, areaAt, boundingArea } from "./area";
import type { ExcelDocument, Place } from "./document";

/** Reports changes to what cells hold, by the user or the add-in. Formats and recalculation are not edits. */
export function onEdit(excel: ExcelDocument, listener: (place: Place) => void): void {
  const commands = excel.grid.getActiveSheet().getInject().get(ICommandService);
  commands.onCommandExecuted(({ id, params }, options) => {
    if (id !== SetRangeValuesMutation.id || options?.onlyLocal) return;
    const { subUnitId, cellValue } = params as ISetRangeValuesMutationParams;
    const sheet = excel.grid.getSheetBySheetId(subUnitId);
    let area: Area | undefined;
    new ObjectMatrix(cellValue ?? {}).forValue((row, column, cell) => {
      if (!cell || "v" in cell || "f" in cell) area = boundingArea(area ?? areaAt(row, column), areaAt(row, column));
    });
    if (sheet && area) listener({ sheet, area });
  });
}
