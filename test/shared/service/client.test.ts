import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { KeyError, requestPlan } from "../../../shared/service/client";

const REQUEST = parseRequest({
  years: [{ year: 1, fuelPrice: 1, budget: 1 }],
  ships: [{ name: "A", fuelTonnes: 1, retrofits: [] }],
});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const status =
  (code, headers = {}) =>
  () =>
    new Response("{}", { status: code, headers });
const offline = () => Promise.reject(new TypeError("fetch failed"));

/** The last answer repeats. Gives the call's end, and the seconds on the fake clock at which it tried. */
async function call(answers, options = {}) {
  const [start, tries, delays] = [Date.now(), [], []];
  vi.stubGlobal("fetch", async (url) => {
    if (!url.endsWith("/plan")) return offline();
    tries.push((Date.now() - start) / 1000);
    return answers[Math.min(tries.length, answers.length) - 1]();
  });
  const end = requestPlan("http://localhost", REQUEST, { onDelay: (delay) => delays.push(delay), ...options }).then(
    () => "answered",
    (error) => error.message,
  );
  await vi.runAllTimersAsync();
  return { end: await end, tries, delays };
}

test("a waking server and a dropped connection are tried again", async () => {
  expect(await call([status(502), offline, status(504), status(200)])).toEqual({
    end: "answered",
    tries: [0, 1, 2, 6],
    delays: ["waking", "unreachable", "waking"],
  });
});

test("Retry-After is honoured, in seconds or as a date", async () => {
  vi.setSystemTime(0);
  const answers = [status(503, { "retry-after": "7" }), status(503, { "retry-after": new Date(20_000).toUTCString() })];
  expect((await call([...answers, status(200)])).tries).toEqual([0, 7, 20]);
});

test.each([
  ["stays asleep", status(503), 6, "still waking"],
  ["asks for a long wait", status(503, { "retry-after": "600" }), 1, "still waking"],
  ["stays out of reach", offline, 4, "Cannot reach"],
  ["fails", status(500), 1, "HTTP 500"],
])("a server that %s is given up", async (_, answer, count, words) => {
  const { end, tries } = await call([answer]);
  expect([end, tries.length]).toEqual([expect.stringContaining(words), count]);
});

test("a silent server is said to be waking", async () => {
  const slow = () => new Promise((resolve) => setTimeout(() => resolve(status(200)()), 10_000));
  expect(await call([slow], { onProgress: () => {} })).toEqual({ end: "answered", tries: [0], delays: ["waking"] });
});

test("cancelling between tries makes no more", async () => {
  const cancel = new AbortController();
  setTimeout(() => cancel.abort(new Error("cancelled")), 500);
  expect(await call([status(503)], { signal: cancel.signal })).toMatchObject({ end: "cancelled", tries: [0] });
});

const json =
  (code, body, headers = {}) =>
  () =>
    new Response(JSON.stringify(body), { status: code, headers });

test("a rate limit is waited out, and a spent quota or missing storage is told at once", async () => {
  expect((await call([json(429, { detail: "Slow down." }, { "retry-after": "3" }), status(200)])).tries).toEqual([
    0, 3,
  ]);
  expect(await call([json(429, { detail: "Quota spent." }, { "retry-after": "90000" })])).toMatchObject({
    end: "Quota spent.",
    tries: [0],
  });
  expect(await call([json(503, { detail: "No storage." })])).toMatchObject({ end: "No storage.", tries: [0] });
});

/** Plans with a time limit too long for one call, against answers given in turn. */
async function longPlan(answers, options = {}) {
  const calls = [];
  vi.stubGlobal("fetch", async (url, { method = "GET", headers }) => {
    calls.push({ route: `${method} ${new URL(url).pathname}`, ...headers });
    return answers[Math.min(calls.length, answers.length) - 1]();
  });
  const end = requestPlan("http://localhost", { ...REQUEST, solver: { timeLimitSeconds: 300 } }, options).catch(
    (error) => error,
  );
  await vi.runAllTimersAsync();
  return { end: await end, calls, routes: calls.map(({ route }) => route) };
}

const running = json(202, { id: "j1", status: "running", progress: { done: 0.5 } });

test("long work moves to a job, which a lost answer does not start twice", async () => {
  const seen = [];
  const options = { key: "bp_secret", onJob: (id) => seen.push(id), onProgress: ({ done }) => seen.push(done) };
  const { end, calls, routes } = await longPlan(
    [offline, running, running, json(200, { status: "done", result: { npv: 7 } })],
    options,
  );
  expect({ end, seen }).toEqual({ end: { npv: 7 }, seen: ["j1", 0.5] });
  expect(routes).toEqual(["POST /api/jobs", "POST /api/jobs", "GET /api/jobs/j1", "GET /api/jobs/j1"]);
  // With a key of its own, it could not join the job of an equal request.
  expect(calls.filter((headers) => "idempotency-key" in headers)).toEqual([]);
  expect(new Set(calls.map(({ authorization }) => authorization))).toEqual(new Set(["Bearer bp_secret"]));
});

test("a job outlasts a poll that meets storage trouble, and starts again if another caller cancels it", async () => {
  const trouble = json(503, { detail: "No storage." }, { "retry-after": "3" });
  const [cancelled, done] = [json(200, { status: "cancelled" }), json(200, { status: "done", result: { npv: 7 } })];
  const { end, routes } = await longPlan([running, trouble, cancelled, running, done]);
  expect([end, routes.map((route) => route.split(" ")[0])]).toEqual([
    { npv: 7 },
    ["POST", "GET", "GET", "POST", "GET"],
  ]);
  expect((await longPlan([cancelled])).end.message).toContain("was cancelled");
});

test("aborting cancels the job", async () => {
  const cancel = new AbortController();
  const { end, routes } = await longPlan([running], {
    signal: cancel.signal,
    onProgress: () => cancel.abort(new Error("enough")),
  });
  expect([end.message, routes.at(-1)]).toEqual(["enough", "DELETE /api/jobs/j1"]);
});

test("a server with no jobs still plans, and one that refuses the key says so", async () => {
  const { end, routes } = await longPlan([json(501, { detail: "Jobs need storage." }), json(200, { npv: 7 })]);
  expect([end, routes]).toEqual([{ npv: 7 }, ["POST /api/jobs", "POST /api/plan"]]);
  expect((await longPlan([json(401, { detail: "Give a key." })])).end).toBeInstanceOf(KeyError);
});
