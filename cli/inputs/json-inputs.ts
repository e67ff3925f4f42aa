import { InputError } from "../../shared/contract/faults";
import { withSettings } from "../../shared/contract/inputs";
import { refuseCostlyShape } from "../../shared/contract/json-shape";
import { parseJson, parseRequest } from "../../shared/contract/parse-request";
import type { PlanRequest } from "../../shared/contract/request";
import { badInput } from "../exit";
import { FIGURE_FLAGS, flagName, type InputFlags, TABLE_FLAGS } from "./flags";
import type { InputReading } from "./input-reading";
import { flagAt, idleSettingFlags, loanFaults, settingsForRequest } from "./setting-flags";

/** Reads a plan's request, or the whole body of a what-if route, which holds one. */
export function fromJson(file: string, json: string, flags: InputFlags): InputReading {
  const idle = (
    [...TABLE_FLAGS, ...FIGURE_FLAGS, "catalogue", "sheet", "answer", "column", "ignoreUnread"] as const
  ).filter((key) => flags[key] !== undefined);
  if (idle.length) {
    throw badInput(
      idle.map((key) => `${flagName(key)} has no effect on a JSON request. Put the values in ${file} instead.`),
    );
  }
  const bytes = Buffer.from(json);
  refuseCostlyShape(bytes);
  const { own, study } = splitBody(parseJson(bytes));
  const halfALoan = loanFaults(flags, () => own.loan !== undefined);
  if (halfALoan.length) throw badInput(halfALoan);
  const request = parsedAt(withSettings(own, settingsForRequest(flags)), (path) => flagAt(flags, path) ?? path);
  const faults = idleSettingFlags(flags, request);
  if (faults.length) throw badInput(faults);
  return { request, study, faults, hints: [], locate: (fault) => fault };
}

function splitBody(body: unknown): { own: PlanRequest; study: InputReading["study"] } {
  if (typeof body !== "object" || body === null || !("request" in body)) return { own: parseRequest(body), study: {} };
  const { request, ...study } = body;
  return { own: parsedAt(request, (path) => `request${path && "."}${path}`), study };
}

/** `placeOf` turns a path in the request into the place that its fault names. */
function parsedAt(draft: unknown, placeOf: (path: string) => string): PlanRequest {
  try {
    return parseRequest(draft);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map(({ path, message }) => ({ path: placeOf(path), message })));
  }
}
