import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { fullAddress, parseAddress } from "./area";
import { type ExcelDocument, type Place, placeOf } from "./document";
import { ExcelError, itemAlreadyExists } from "./errors";
import { collection, type HostObject, sameName } from "./host-object";
import { range } from "./range";

type DefinedName = ReturnType<FWorksheet["getDefinedNames"]>[number];

/** The names scoped to one sheet, or to the workbook. They are Univer's own, so formulas can use them. */
export function names(excel: ExcelDocument, home?: FWorksheet): HostObject {
  function list(): DefinedName[] {
    if (home && excel.quirks.has("another workbook is in front"))
      throw new ExcelError("InvalidSelection", "The current selection is invalid for this operation.");
    return home?.getDefinedNames() ?? excel.grid.getDefinedNames().filter((defined) => defined.isWorkbookScope());
  }
  const named = (name: string): DefinedName[] => list().filter((defined) => sameName(defined.getName(), name));

  return collection(
    list,
    (defined) => [defined.getName()],
    (defined) => namedItem(excel, defined),
    {
      add(name: string, reference: string | { place: Place }) {
        if (named(name).length > 0) throw itemAlreadyExists();
        const formula =
          typeof reference === "string"
            ? reference
            : fullAddress(reference.place.sheet.getSheetName(), reference.place.area, "$");
        (home ?? excel.grid).insertDefinedName(name, formula);
        return namedItem(excel, named(name)[0]);
      },
    },
  );
}

function namedItem(excel: ExcelDocument, defined: DefinedName): HostObject {
  const reference = defined.getFormulaOrRefString().replace(/^=/, "");
  const isRange = parseAddress(reference) !== null;
  const getRangeOrNullObject = (): HostObject | null => (isRange ? range(excel, placeOf(excel, reference)) : null);
  return {
    scalars: ["name", "formula", "scope", "type", "visible"],
    itemKey: defined.getName(),
    name: defined.getName(),
    formula: `=${reference}`,
    scope: defined.isWorkbookScope() ? "Workbook" : "Worksheet",
    type: isRange ? "Range" : constantType(reference),
    visible: true,
    getRangeOrNullObject,
    getRange() {
      if (!isRange) throw new ExcelError("InvalidOperation", "This operation is not permitted for the current object.");
      return getRangeOrNullObject();
    },
    delete: () => defined.delete(),
  };
}

function constantType(formula: string): string {
  if (formula.includes("#REF!")) return "Error";
  return Number.isNaN(Number(formula)) ? "String" : "Double";
}
