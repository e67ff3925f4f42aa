import { once } from "node:events";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Host, startHost } from "../../cli/host/server";
import { version } from "../../package.json";
import { MAXIMA } from "../../shared/contract/ranges";
import { plainFleet } from "../bench/fleets";
import { FILES, npvAt } from "../cli/command";

let host: Host;
beforeAll(async () => void (host = await startHost({ appFolder: "dist/app", port: 0 })));
afterAll(() => host.close());

const REQUEST = FILES["request.json"];
const post = (body: string, route = "plan") => fetch(`${host.origin}/api/${route}`, { method: "POST", body });

async function problemOf(response: Response, status: number) {
  expect([response.status, response.headers.get("content-type")]).toEqual([status, "application/problem+json"]);
  const problem = await response.json();
  expect(problem.status).toBe(status);
  return problem;
}

/** `fetch` will not set these headers. */
async function healthStatusWith(headers: Record<string, string>) {
  const [response] = await once(get(`${host.origin}/api/health`, { headers }), "response");
  return response.resume().statusCode;
}

/** The answer as it crosses the network. */
async function raw(route: string, headers = {}) {
  const [response] = await once(get(`${host.origin}/api/${route}`, { headers }), "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test.each(["openapi.json", "addin/functions.json"])("%s is compressed for a caller who accepts that", async (route) => {
  const [plain, packed] = [await raw(route), await raw(route, { "accept-encoding": "br, GZIP;q=0.5" })];
  expect(packed.headers).toMatchObject({ "content-encoding": "gzip", vary: "Accept-Encoding" });
  expect(gunzipSync(packed.body).equals(plain.body)).toBe(true);
  expect((await raw(route, { "accept-encoding": "gzip; q=0.0, br" })).body.equals(plain.body)).toBe(true);
});

test("a large plan is compressed, and never cached", async () => {
  const response = await post(JSON.stringify(plainFleet({ ships: 50, years: 10, seed: 1 })));
  expect(["content-encoding", "etag"].map((name) => response.headers.get(name))).toEqual(["gzip", null]);
  expect((await response.json()).status).toBe("optimal");
});

test("an add-in's file is sent again only if it has changed", async () => {
  const { etag } = (await raw("addin/taskpane.html")).headers;
  const unchanged = await raw("addin/taskpane.html", { "if-none-match": `"old", ${etag}` });
  expect([unchanged.status, unchanged.body.length, unchanged.headers.etag]).toEqual([304, 0, etag]);
  expect(unchanged.headers).toHaveProperty("content-security-policy");
  expect((await raw("addin/functions.json", { "if-none-match": etag })).status).toBe(200);
});

test("a request gets its plan", async () => {
  expect(await (await post(REQUEST)).json()).toMatchObject({
    status: "optimal",
    npv: expect.closeTo(npvAt(0.045), 4),
    finalBalance: expect.closeTo(304_500, 4),
    installs: [{ ship: "Aurora", technology: "Air lubrication", year: 2027 }],
    solver: { name: "HiGHS" },
  });
});

test("health gives the version", async () => {
  expect(await (await fetch(`${host.origin}/api/health`)).json()).toEqual({
    status: "ok",
    version,
    needsKey: false,
    jobs: false,
  });
});

test("a 400 lists every fault with its path", async () => {
  const bad = REQUEST.replace("0.05", "5").replace("10000", '"lots"').replace("2028", "2030");
  const { errors } = await problemOf(await post(bad), 400);
  const paths = ["ships[0].fuelTonnes", "ships[0].retrofits[0].saving", "years[1].year"];
  expect(errors.map(({ path }) => path).sort()).toEqual(paths);
});

test("an unknown field is a fault that suggests the right name", async () => {
  const { errors } = await problemOf(await post(REQUEST.replace('"year":2027', '"year":2027,"budgt":1')), 400);
  expect(errors).toEqual([{ path: "years[0].budgt", message: expect.stringContaining('Did you mean "budget"?') }]);
});

test.each(["", "{", "null", "[]"])("the body %j gets a 400", async (body) => {
  expect((await problemOf(await post(body), 400)).errors).toHaveLength(1);
});

test.each(["/api/plans", "/api/addin/absent.js", "/"])("%s gets a 404", async (path) => {
  expect((await problemOf(await fetch(host.origin + path), 404)).title).toBe("Not Found");
});

test("the wrong method gets a 405 that names the right one", async () => {
  const response = await fetch(`${host.origin}/api/plan`);
  await problemOf(response, 405);
  expect(response.headers.get("allow")).toBe("POST");
});

test("a body at the limit is solved, and one byte more gets a 413", async () => {
  expect((await post(REQUEST.padEnd(MAXIMA.bodyBytes))).status).toBe(200);
  expect((await problemOf(await post(REQUEST.padEnd(MAXIMA.bodyBytes + 1)), 413)).detail).toContain("32 MB");
});

test("a foreign Host or Origin is refused, and the server's own is not", async () => {
  expect(await healthStatusWith({ host: "other.example" })).toBe(403);
  expect(await healthStatusWith({ origin: "https://other.example" })).toBe(403);
  expect(await healthStatusWith({ origin: host.origin })).toBe(200);
});

test.each([
  ["[".repeat(1e6), "nested more than 16 deep"],
  [`{"ships":[${"0,".repeat(1e6)}0]}`, "more than 600,000 entries"],
  [`{${'"a":0,'.repeat(200)}"a":0}`, "more than 100 fields"],
  [`[${'{"a":{},"b":{}},'.repeat(3e5)}0]`, "more than 700,000 objects"],
  [JSON.stringify(Array.from({ length: 6000 }, (_, n) => ({ [`field ${n}`]: 0 }))), "5,000 different fields"],
])("costly shape %# is refused before it is parsed", async (body, message) => {
  expect((await problemOf(await post(body), 400)).errors).toEqual([
    { path: "", message: expect.stringContaining(message) },
  ]);
});

test("brackets and quotes in a name are no nesting", async () => {
  expect((await post(REQUEST.replace("Aurora", `\\"${"[".repeat(50)}`))).status).toBe(200);
});

test("a 400 lists at most 1,000 faults, and counts all", async () => {
  const { errors, detail } = await problemOf(
    await post(JSON.stringify({ ...JSON.parse(REQUEST), ships: Array(1500).fill(0) })),
    400,
  );
  expect([errors.length, detail]).toEqual([1000, expect.stringContaining("1,500 faults")]);
});

test("a huge body that is wrong all through is refused at its first fault", async () => {
  const request = JSON.parse(REQUEST);
  const ships = Array(20_000).fill({ ...request.ships[0], fuelTonnes: "lots" });
  const { errors } = await problemOf(await post(JSON.stringify({ ...request, ships })), 400);
  expect(errors.map(({ path }) => path)).toEqual(["ships[0].fuelTonnes", ""]);
});

test("a study too long for a call is pointed to jobs, which need storage", async () => {
  const request = { ...plainFleet({ ships: 2, years: 3, seed: 1 }), solver: { timeLimitSeconds: 40 } };
  const body = { request, vary: [{ parameter: "budget", values: [1, 2] }] };
  expect((await problemOf(await post(JSON.stringify(body), "sweep"), 422)).detail).toContain("/api/jobs");
  const asJob = await post(JSON.stringify({ kind: "sweep", body }), "jobs");
  expect((await problemOf(asJob, 501)).detail).toContain("Jobs need storage");
});

test("an open host counts nothing", async () => {
  expect(await (await fetch(`${host.origin}/api/usage`)).json()).toMatchObject({
    metered: false,
    solves: 0,
    quotaSeconds: null,
  });
});

test("the pane is served under a content security policy that allows no inline script", async () => {
  const policy = (await fetch(`${host.origin}/api/addin/taskpane.html`)).headers.get("content-security-policy");
  expect(policy).toMatch(/script-src [^;]*https:\/\/appsforoffice\.microsoft\.com/);
  expect(policy).not.toMatch(/script-src[^;]*unsafe-inline/);
});
