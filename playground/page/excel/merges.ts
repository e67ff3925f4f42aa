import { AddWorksheetMergeMutation, RemoveWorksheetMergeMutation } from "@univerjs/preset-sheets-core";
import { ICommandService } from "@univerjs/presets";
import { type Area, intersection } from "./area";
import { gridRange, readValues } from "./cells";
import type { Place } from "./document";
import { notEmulated } from "./errors";

/** Univer's own commands would also select the cells, and so turn to their sheet. */
function mutate({ sheet }: Place, id: string, ranges: readonly Area[]): void {
  const parameters = { unitId: sheet.getWorkbook().getUnitId(), subUnitId: sheet.getSheetId(), ranges };
  if (ranges.length > 0) sheet.getInject().get(ICommandService).syncExecuteCommand(id, parameters);
}

export const mergesAt = ({ sheet, area }: Place): Area[] =>
  sheet
    .getSheet()
    .getMergeData()
    .filter((merged) => intersection(merged, area));

export function merge(place: Place): void {
  const [, ...covered] = readValues(place).flat();
  if (covered.some((value) => value !== "") || mergesAt(place).length > 0) {
    throw notEmulated("merging over values or other merges");
  }
  mutate(place, AddWorksheetMergeMutation.id, [gridRange(place).getRange()]);
}

export function unmerge(place: Place): void {
  mutate(place, RemoveWorksheetMergeMutation.id, mergesAt(place));
}
