import * as z from "zod";
import { figure, listed, nearlyEqual, quoted } from "../words";
import { type Fault, pathText } from "./faults";
import { MAXIMA, type Range } from "./ranges";

function found(value: unknown): string {
  if (value === undefined) return "is missing";
  if (typeof value === "string") return `is the text ${quoted(value)}`;
  if (Array.isArray(value)) return value.length ? `is a list of ${figure(value.length)}` : "is an empty list";
  if (typeof value === "number" || typeof value === "boolean") return `is ${value}`;
  return value === null ? "is null" : "is an object";
}

/** Every way that a field can be wrong gets the same two sentences: what it is, and what to give. */
function advice(wanted: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => `${found(input)}. Give ${wanted}.` };
}

export function numberIn({ min, max, whole, fraction }: Range): z.ZodNumber {
  const noun = whole ? "a whole number" : fraction ? "a fraction (0.05 is 5%)" : "a number";
  const text = (end: number): string => (Math.abs(end) < 1e4 ? String(end) : figure(end));
  const mend = { ...advice(`${noun} from ${text(min)} to ${text(max)}`), abort: true };
  const schema = z.number(mend).min(min, mend).max(max, mend);
  return whole ? schema.int(mend) : schema;
}

export function name(): z.ZodString {
  const mend = { ...advice(`a name of 1 to ${MAXIMA.nameLength} characters`), abort: true };
  return z.string(mend).max(MAXIMA.nameLength, mend).regex(/\S/, mend);
}

export function month(): z.ZodString {
  const mend = { ...advice('a year and a month, such as "2026-10"'), abort: true };
  return z.string(mend).regex(/^\d{1,4}-(0[1-9]|1[0-2])$/, mend);
}

export function oneOf<const Names extends readonly string[]>(names: Names): z.ZodEnum<z.util.ToEnum<Names[number]>> {
  return z.enum(names, advice(listed(names.map(quoted), names.length, "or")));
}

export const flag = (): z.ZodBoolean => z.boolean(advice("true or false"));

/** One of some names, in any case and with any punctuation. */
export function anyCaseOf<const Names extends readonly string[]>(
  names: Names,
): z.ZodPipe<z.ZodString, z.ZodEnum<z.util.ToEnum<Names[number]>>> {
  const bare = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, "");
  const wanted = listed(names.map(quoted), names.length, "or");
  const spelt = z.string(advice(wanted)).overwrite((text) => names.find((each) => bare(each) === bare(text)) ?? text);
  return spelt
    .describe(`${wanted}, in any case`)
    .pipe(oneOf(names) as z.ZodEnum<z.util.ToEnum<Names[number]>> & z.ZodType<unknown, string>);
}

export function listOf<Item extends z.ZodType>(item: Item, noun: string, min: number, max: number): z.ZodArray<Item> {
  const mend = advice(`a list of ${min} to ${figure(max)} ${noun}`);
  return z.array(item, mend).min(min, mend).max(max, mend);
}

/** An object that refuses unknown fields, so that a misspelt limit cannot be dropped in silence. */
export function record<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    // `faultsOf` needs the known names to suggest one, and a message is all that an issue carries.
    error: (issue) =>
      issue.code === "unrecognized_keys" ? Object.keys(shape).join(" ") : advice("an object").error(issue),
  });
}

function unknownField(key: string, known: readonly string[]): string {
  const meant = known.find((field) => nearlyEqual(field.toLowerCase(), key.toLowerCase()));
  const hint = meant ? `Did you mean "${meant}"?` : `The fields here are ${listed(known, known.length)}.`;
  return `${quoted(key)} is not a known field. ${hint}`;
}

export function faultsOf(error: z.ZodError): Fault[] {
  return error.issues.flatMap((issue): Fault[] => {
    if (issue.code === "unrecognized_keys") {
      const known = issue.message.split(" ");
      return issue.keys.map((key) => ({ path: pathText([...issue.path, key]), message: unknownField(key, known) }));
    }
    const field = issue.path.at(-1) ?? "The request";
    return [
      { path: pathText(issue.path), message: `${typeof field === "string" ? field : "This entry"} ${issue.message}` },
    ];
  });
}
