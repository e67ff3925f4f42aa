import * as z from "zod";
import type { ReadonlyOutput } from "./result";

/** One thing wrong with a request. `path` reads like JavaScript: `ships[2].retrofits[0].saving`. */
const faultSchema = z.object({ path: z.string(), message: z.string() });

/** The body of every error answer (RFC 9457). */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  errors: z.array(faultSchema),
});

export type Fault = ReadonlyOutput<typeof faultSchema>;
export type ProblemDetails = ReadonlyOutput<typeof problemSchema>;

/** The caller's fault, as opposed to ours: HTTP 400, exit code 2. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("\n"));
  }
}

export function pathText(keys: readonly PropertyKey[]): string {
  return keys
    .map((key, depth) => (typeof key === "number" ? `[${key}]` : `${depth ? "." : ""}${String(key)}`))
    .join("");
}
