import { vi } from "vitest";

/** Gives the add-in a workbook that has settings and nothing else. Returns what it stores. */
export function stubSettings() {
  const stored = new Map();
  const settings = {
    get: (key) => stored.get(key),
    set: (key, value) => stored.set(key, JSON.parse(JSON.stringify(value))),
    saveAsync: (done) => done({ status: "ok" }),
    refreshAsync: (done) => done({ status: "ok" }),
  };
  vi.stubGlobal("Office", { context: { document: { settings } }, AsyncResultStatus: { Succeeded: "ok" } });
  return stored;
}
