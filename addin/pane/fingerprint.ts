import type { TaskBodies, TaskKind } from "../../shared/studies/tasks";

export async function fingerprintOf(body: TaskBodies[TaskKind]): Promise<string> {
  // Excel keeps 15 digits, so the last bits of a number need not survive saving and opening.
  const text = JSON.stringify(body, (_, value: unknown) =>
    typeof value === "number" ? Number(value.toPrecision(12)) : value,
  );
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest, 0, 12)));
}
