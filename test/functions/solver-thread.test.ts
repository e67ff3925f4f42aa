import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { type Host, startHost } from "../../cli/host/server";
import { FILES } from "../cli/command";

/** The real thread, with a hook before each reply through which marker files hold it or crash it. */
const WATCHED_THREAD = `
import "./real-thread.mjs";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { parentPort, threadId } from "node:worker_threads";
const marker = (name) => new URL(name, import.meta.url);
const take = (name) => existsSync(marker(name)) && (rmSync(marker(name)), true);
const reply = parentPort.postMessage.bind(parentPort);
parentPort.postMessage = (message) => {
  writeFileSync(marker("thread-id"), String(threadId));
  if (take("throw")) throw new Error("secret detail");
  if (take("exit")) process.exit(1);
  if (take("hold")) while (!take("release")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  while (existsSync(marker("hold-all"))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  reply(message);
};`;

const appFolder = mkdtempSync(join(tmpdir(), "bubbleplan-app-"));
const inApp = (name: string) => join(appFolder, name);
const mark = (name: string) => writeFileSync(inApp(name), "");
let host: Host;

beforeAll(async () => {
  cpSync("dist/app", appFolder, { recursive: true });
  renameSync(inApp("solver-thread.mjs"), inApp("real-thread.mjs"));
  writeFileSync(inApp("solver-thread.mjs"), WATCHED_THREAD);
  host = await startHost({ appFolder, port: 0 });
});
afterAll(async () => {
  await host.close();
  rmSync(appFolder, { recursive: true });
});

const post = (body = FILES["request.json"]) => fetch(`${host.origin}/api/plan`, { method: "POST", body });

async function solvingThread() {
  expect((await post()).status).toBe(200);
  return readFileSync(inApp("thread-id"), "utf8");
}

test("one thread serves solve after solve, and outlives bad input", async () => {
  const first = await solvingThread();
  expect((await post("{}")).status).toBe(400);
  expect(await solvingThread()).toBe(first);
});

test("health answers while the solver thread is busy", async () => {
  mark("hold");
  const solve = post();
  await expect.poll(() => existsSync(inApp("hold")), { timeout: 60_000 }).toBe(false);
  const first = await Promise.race([solve, fetch(`${host.origin}/api/health`)]).finally(() => mark("release"));
  expect([first.url, first.status]).toEqual([`${host.origin}/api/health`, 200]);
  expect((await solve).status).toBe(200);
});

test("while the solver is busy, bad input is refused at once, and a full queue gives a 503", async () => {
  mark("hold-all");
  const calls = Array.from({ length: 17 }, () => post());
  const refused = await Promise.race(calls);
  expect((await post("{}").finally(() => rmSync(inApp("hold-all")))).status).toBe(400);
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "1"]);
  expect(refused.headers.get("access-control-expose-headers")).toBe("Retry-After");
  expect((await Promise.all(calls)).filter(({ ok }) => ok)).toHaveLength(16);
});

test.each(["throw", "exit"])("a crash by %s fails one solve, and a new thread serves the next", async (crash) => {
  const log = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const before = await solvingThread();
  mark(crash);
  const [failed, served] = [await post(), await post()];
  expect([failed.status, served.status]).toEqual([500, 200]);
  expect(await failed.text()).not.toContain("secret detail");
  expect(log).toHaveBeenCalled();
  expect(String(log.mock.calls)).not.toContain("secret detail");
  expect(await solvingThread()).not.toBe(before);
  log.mockRestore();
});
