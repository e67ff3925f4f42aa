import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber } from "@univerjs/presets";
import { areaAt, fullAddress, intersection } from "./excel/area";
import type { CellValue } from "./excel/coercion";
import type { CustomFunctionsRuntime, FormulaResult } from "./excel/custom-functions";
import type { ExcelDocument, Place } from "./excel/document";
import { onEdit } from "./excel/edits";
import {
  isErrorArgument,
  isReference,
  type Operand,
  type ParameterMetadata,
  type Platform,
  toArgument,
} from "./function-arguments";

/** The add-in's functions.json. */
export interface FunctionsMetadata {
  readonly allowErrorForDataTypeAny?: boolean;
  readonly functions: readonly FunctionMetadata[];
}

interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly parameters: readonly ParameterMetadata[];
  readonly options?: { readonly cancelable?: boolean; readonly requiresParameterAddresses?: boolean };
}

export interface WorksheetFunctionOptions {
  readonly metadata: FunctionsMetadata;
  readonly runtime: CustomFunctionsRuntime;
  readonly platform: Platform;
  readonly onResult: (cell: Place, result: FormulaResult) => void;
}

/** Lets the grid's formulas call the add-in's functions. */
export function registerWorksheetFunctions(excel: ExcelDocument, options: WorksheetFunctionOptions): void {
  const { metadata, runtime, platform, onResult } = options;
  const takesErrors = metadata.allowErrorForDataTypeAny ?? false;
  const inputsOfRunningCalls = new Map<AbortController, Place[]>();

  // Univer recalculates only after a running call has ended, so an edit to a call's inputs must end it.
  onEdit(excel, (edited) => {
    for (const [call, inputs] of inputsOfRunningCalls) {
      if (inputs.some(({ sheet, area }) => sheet.equalTo(edited.sheet) && intersection(area, edited.area)))
        call.abort();
    }
  });

  async function evaluate(definition: FunctionMetadata, cell: Place, operands: Operand[]): Promise<FormulaResult> {
    const { quirks } = excel;
    const parameters = definition.parameters.map((parameter, index) => {
      if (quirks.has("drops further ranges") && parameter.name.startsWith("more")) return null;
      const argument = toArgument(operands[index], parameter, platform.blank);
      return argument === null && index < operands.length && quirks.has("skipped arguments are 0") ? 0 : argument;
    });
    const inputError = takesErrors ? undefined : parameters.flat(2).find(isErrorArgument);
    if (inputError) return { error: inputError.code };

    const call = new AbortController();
    const sources = operands.map((operand) =>
      isReference(operand)
        ? { sheet: excel.grid.getSheetBySheetId(operand.getSheetId()) ?? cell.sheet, area: operand.getRangePosition() }
        : undefined,
    );
    inputsOfRunningCalls.set(call, [cell, ...sources.filter((source) => source !== undefined)]);
    const address = fullAddress(cell.sheet.getSheetName(), cell.area);
    // Microsoft does not say what stands for an argument that is no reference.
    const noAddress = quirks.has("skipped arguments have addresses") ? address : "";
    const parameterAddresses = definition.options?.requiresParameterAddresses
      ? sources.map((source) => (source ? fullAddress(source.sheet.getSheetName(), source.area) : noAddress))
      : undefined;
    const cancelable = definition.options?.cancelable ?? false;
    const result = await runtime.call(
      { functionId: definition.id, parameters, address, parameterAddresses, cancelable, takesErrors },
      call.signal,
    );
    inputsOfRunningCalls.delete(call);
    const isCut = quirks.has("does not spill") && "value" in result && Array.isArray(result.value);
    return isCut ? { value: (result.value as CellValue[][])[0][0] } : result;
  }

  // Univer's `registerAsyncFunction` would hide the calling cell, and pass blanks and omitted arguments as 0.
  class AddInFunction extends BaseFunction {
    override needsReferenceObject = true;

    constructor(private readonly definition: FunctionMetadata) {
      super(definition.name);
      this.minParams = definition.parameters.filter(({ optional }) => !optional).length;
      this.maxParams = definition.parameters.length;
    }

    override isAsync(): boolean {
      return true;
    }

    override calculate(...operands: BaseValueObject[]): AsyncObject {
      const sheet = excel.grid.getSheetBySheetId(this.subUnitId ?? "");
      // A formula may wait its turn until its sheet is gone, and to throw would stall all later calculation.
      if (!sheet) return new AsyncObject(Promise.resolve(toGridValue({ error: "#REF!" })));
      const cell = { sheet, area: areaAt(this.row, this.column) };
      return new AsyncObject(
        evaluate(this.definition, cell, operands)
          .then((result) => {
            onResult(cell, result);
            return toGridValue(result);
          })
          // A rejection would stall all of Univer's later calculation.
          .catch((error: unknown) => {
            reportError(error);
            return toGridValue({ error: "#VALUE!" });
          }),
      );
    }
  }

  const services = excel.grid.getActiveSheet().getInject();
  services.get(IFunctionService).registerExecutors(...metadata.functions.map((each) => new AddInFunction(each)));
  services.get(IDescriptionService).registerDescriptions(metadata.functions.map(helpFor));
}

function toGridValue(result: FormulaResult): BaseValueObject {
  if ("error" in result) return ErrorValueObject.create(result.error as ErrorType);
  if (!Array.isArray(result.value)) return toCell(result.value);
  const rows = result.value;
  if (rows.length === 0 || rows.some((row) => row.length !== rows[0].length)) return toGridValue({ error: "#VALUE!" });
  return ArrayValueObject.create({
    calculateValueList: rows.map((row) => row.map(toCell)),
    rowCount: rows.length,
    columnCount: rows[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/** Excel shows a returned null as 0. */
function toCell(value: CellValue | null): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  return typeof value === "boolean" ? BooleanValueObject.create(value) : NumberValueObject.create(value ?? 0);
}

const helpFor = ({ name, description = "", parameters }: FunctionMetadata): IFunctionInfo => ({
  functionName: name,
  functionType: FunctionType.User,
  description,
  abstract: description,
  functionParameter: parameters.map((parameter) => ({
    name: parameter.name,
    detail: parameter.description ?? "",
    example: "",
    require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    repeat: BooleanNumber.FALSE,
  })),
});
