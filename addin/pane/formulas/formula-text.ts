import { TABLE_KINDS } from "../../../shared/read/fields/by-table";
import { byName } from "../../functions/arguments";
import {
  FUNCTION_NAMES,
  type FunctionName,
  FURTHER_RANGES,
  type ParameterName,
  parametersOf,
} from "../../functions/signatures";
import { WorkbookError } from "../../office/host";
import type { References } from "./references";

/** A formula that is one call of ours. An argument that is skipped is absent. */
export interface Call {
  readonly name: FunctionName;
  readonly args: Partial<Record<ParameterName, string>>;
}

export const RANGE_PARAMETERS = [...TABLE_KINDS, ...FURTHER_RANGES];

/** The call on these ranges, in place of any that it had. */
export function formulaText({ name, args }: Call, { tables, further }: References): string {
  if (!tables.fleet || !tables.prices)
    throw new WorkbookError("A formula needs a Fleet table and a Prices table. Add them, or use a selection.");
  if (further.length > FURTHER_RANGES.length)
    throw new WorkbookError(
      `Beside its tables, the plan reads ${further.length} sheets, and a formula takes ${FURTHER_RANGES.length}. Put some of them on one sheet.`,
    );
  const ranges = [...TABLE_KINDS.map((kind) => tables[kind]), ...further].map((each) => each?.text);
  const given = { ...args, ...byName(RANGE_PARAMETERS, ranges) };
  const all = parametersOf(name).map((parameter) => given[parameter]);
  return `=${name}(${all.slice(0, all.findLastIndex(Boolean) + 1).join(",")})`;
}

/** Quotes, a table's brackets and an array's braces may hold commas. A bracket that is round ends the match. */
const ARGUMENT = /((?:"[^"]*"|'[^']*'|\[\[.*?\]\]|\{[^}]*\}|[^,()"'{])*)(?:,|\)$)/gy;

/** Nothing for a formula that does more than call one of our functions on references and constants. */
export function parseCall(formula: string): Call | undefined {
  const name = FUNCTION_NAMES.find((each) => formula.toUpperCase().startsWith(`=${each}(`));
  const matches = name ? [...formula.slice(`=${name}(`.length).matchAll(ARGUMENT)] : [];
  if (!name || !matches.at(-1)?.[0].endsWith(")")) return undefined;
  const texts = matches.map(([, text]) => text.trim() || undefined);
  return { name, args: byName(parametersOf(name), texts) };
}
