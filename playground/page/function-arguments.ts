import type { BaseReferenceObject, BaseValueObject, ArrayValueObject } from "@univerjs/preset-sheets-core";
import type { CellValue } from "./excel/coercion";

/** What a blank cell becomes on its way to a function. Excel's platforms differ. */
export type Blank = 0 | null | "";

/** The habits of the Excel that is emulated. */
export interface Platform {
  blank: Blank;
}

export type Operand = BaseValueObject | BaseReferenceObject;

export interface ParameterMetadata {
  readonly name: string;
  readonly description?: string;
  readonly dimensionality?: "scalar" | "matrix";
  readonly optional?: boolean;
}

interface ErrorArgument {
  readonly type: "CustomFunctionError";
  readonly code: string;
}

type Argument = CellValue | ErrorArgument | null;

export const isReference = (operand: Operand): operand is BaseReferenceObject => operand.isReferenceObject();

export const isErrorArgument = (value: Argument): value is ErrorArgument => typeof value === "object" && value !== null;

/** Converts one of Univer's operands to what Excel would pass. An omitted one is null. */
export function toArgument(
  operand: Operand | undefined,
  parameter: ParameterMetadata,
  blank: Blank,
): Argument | Argument[][] {
  if (!operand) return null;
  const value = isReference(operand) ? operand.toArrayValueObject(false) : operand;
  if (!value.isArray() && value.isNull()) return null;
  const rows = cellsOf(value).map((row) =>
    row.map((cell): Argument => {
      if (!cell || cell.isNull()) return blank;
      return cell.isError() ? { type: "CustomFunctionError", code: String(cell.getValue()) } : cell.getValue();
    }),
  );
  return parameter.dimensionality === "matrix" ? rows : rows[0][0];
}

function cellsOf(value: BaseValueObject): (BaseValueObject | null)[][] {
  if (!value.isArray()) return [[value]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column) ?? null),
  );
}
