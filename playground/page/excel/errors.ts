/** A refusal that office.js hands to the add-in as an `OfficeExtension.Error` with this code. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export const invalidArgument = (message = "The argument is invalid or missing or has an incorrect format."): Error =>
  new ExcelError("InvalidArgument", message);

export const internalError = (): Error => new ExcelError("GeneralException", "There was an internal error.");

export const sizeMismatch = (): Error =>
  invalidArgument(
    "The number of rows or columns in the input array doesn't match the size or dimensions of the range.",
  );

const itemNotFound = (): Error => new ExcelError("ItemNotFound", "The requested resource doesn't exist.");

export const itemAlreadyExists = (): Error =>
  new ExcelError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");

export const notEmulated = (api: string): Error =>
  new ExcelError("NotEmulated", `The playground does not emulate ${api}. Add it under playground/page/excel.`);

/** Turns the answer of an `…OrNullObject` method into that of its throwing twin. */
export function found<T>(item: T | null | undefined): T {
  if (item === null || item === undefined) throw itemNotFound();
  return item;
}
