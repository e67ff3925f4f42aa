import { localAddress } from "./excel/area";
import { readValues } from "./excel/cells";
import type { FormulaResult } from "./excel/custom-functions";
import type { Place } from "./excel/document";

/** The messages that the add-in's functions gave with their errors. */
export interface CellMessages {
  readonly record: (cell: Place, result: FormulaResult) => void;
  /** Null unless the cell still shows the error that the message came with. */
  readonly at: (cell: Place) => string | null;
}

export function cellMessages(): CellMessages {
  const failures = new Map<string, { error: string; message?: string }>();
  const keyOf = ({ sheet, area }: Place): string => `${sheet.getSheetId()}!${localAddress(area)}`;
  return {
    record(cell, result) {
      if ("error" in result) failures.set(keyOf(cell), result);
      else failures.delete(keyOf(cell));
    },
    at(cell) {
      const failure = failures.get(keyOf(cell));
      return failure?.message && readValues(cell)[0][0] === failure.error ? failure.message : null;
    },
  };
}
