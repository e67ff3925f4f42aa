import { inconsistencies } from "./consistency";
import { InputError } from "./faults";
import { beyondThePaper, tooLargeForThePaper } from "./paper-scope";
import { MAXIMA } from "./ranges";
import { type PlanRequest, requestSchema } from "./request";
import { faultsOf } from "./schema-parts";
import { refuseIfVast } from "./size-limits";

/** Checks a request and fills in its defaults. Throws an `InputError` that lists every fault. */
export function parseRequest(draft: unknown): PlanRequest {
  refuseIfVast(draft);
  const { data, error } = requestSchema.safeParse(draft);
  const faults = [
    ...(error ? faultsOf(error) : []),
    ...inconsistencies(draft),
    ...(data?.solver?.formulation === "paper"
      ? [...beyondThePaper(data), ...tooLargeForThePaper(data, MAXIMA.paperShipYears)]
      : []),
  ];
  if (!data || faults.length) throw new InputError(faults);
  return data;
}

export function parseJson(bytes: ArrayBuffer | Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError([{ path: "", message: `The request is not JSON in UTF-8: ${(error as Error).message}` }]);
  }
}
