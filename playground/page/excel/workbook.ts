import { RANGE_TYPE } from "@univerjs/presets";
import { areaAt, WHOLE_SHEET } from "./area";
import type { Roots } from "./batch";
import type { ExcelDocument, Place } from "./document";
import type { HostObject } from "./host-object";
import { names } from "./names";
import { range } from "./range";
import { tables } from "./tables";
import { worksheets } from "./worksheet";

export function workbook(excel: ExcelDocument, references: Roots["references"]): HostObject {
  return {
    scalars: ["name"],
    name: excel.grid.getName(),
    worksheets: worksheets(excel),
    tables: tables(excel),
    names: names(excel),
    functions: {
      date(year: number, month: number, day: number): HostObject {
        const epoch = excel.options.has("dates1904") ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
        return { scalars: ["value"], value: (Date.UTC(year, month - 1, day) - epoch) / 86_400_000 };
      },
    },
    protection: {
      scalars: ["protected"],
      get protected() {
        return excel.workbookLocks.has("structure");
      },
      protect: () => void excel.workbookLocks.add("structure"),
      unprotect: () => void excel.workbookLocks.delete("structure"),
    },
    getSelectedRange: () => range(excel, selection(excel)),
    getActiveCell: () => range(excel, activeCell(excel)),
    _GetObjectByReferenceId: (id: string) => references.get(id),
    _RemoveReference: (id: string) => void references.delete(id),
  };
}

export function activeCell({ grid }: ExcelDocument): Place {
  const cell = grid.getActiveCell();
  return { sheet: grid.getActiveSheet(), area: areaAt(cell?.getRow() ?? 0, cell?.getColumn() ?? 0) };
}

/** Whole rows and columns reach to the edge of Excel's sheet, far beyond Univer's. */
function selection(excel: ExcelDocument): Place {
  const selected = excel.grid.getActiveRange()?.getRange();
  if (!selected) return activeCell(excel);
  const { startRow, startColumn, rangeType } = selected;
  const { endRow } = rangeType === RANGE_TYPE.COLUMN || rangeType === RANGE_TYPE.ALL ? WHOLE_SHEET : selected;
  const { endColumn } = rangeType === RANGE_TYPE.ROW || rangeType === RANGE_TYPE.ALL ? WHOLE_SHEET : selected;
  return { sheet: excel.grid.getActiveSheet(), area: { startRow, startColumn, endRow, endColumn } };
}
