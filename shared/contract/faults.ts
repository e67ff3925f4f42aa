/** One thing wrong with a request. `path` reads like JavaScript: `ships[2].retrofits[0].saving`. */
export interface Fault {
  readonly path: string;
  readonly message: string;
}

/** The body of every error answer (RFC 9457). */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly errors: readonly Fault[];
}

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
