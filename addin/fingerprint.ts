import type { TaskBodies, TaskKind } from "../shared/studies/tasks";

/** Saved workbooks hold these, so a change to the text or to a length makes their reports look edited or stale. */
export async function fingerprintOf(content: unknown, bytes = 32): Promise<string> {
  // Excel keeps 15 digits, so the last bits of a number need not survive saving and opening.
  const text = JSON.stringify(content, (_, value: unknown) =>
    typeof value === "number" ? Number(value.toPrecision(12)) : value,
  );
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest, 0, bytes)));
}

export const requestFingerprint = (body: TaskBodies[TaskKind]): Promise<string> => fingerprintOf(body, 12);
