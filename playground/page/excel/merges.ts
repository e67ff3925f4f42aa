import { AddWorksheetMergeMutation, RemoveWorksheetMergeMutation } from "@univerjs/preset-sheets-core";
import { type Area, intersection } from "./area";
import { gridRange, readValues } from "./cells";
import type { Place } from "./document";
import { notEmulated } from "./errors";
import { mutate } from "./mutate";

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
  mutate(place.sheet, AddWorksheetMergeMutation.id, { ranges: [gridRange(place).getRange()] });
}

export function unmerge(place: Place): void {
  const ranges = mergesAt(place);
  if (ranges.length > 0) mutate(place.sheet, RemoveWorksheetMergeMutation.id, { ranges });
}
