import { afterAll, expect, test } from "vitest";
import { estimatedCost } from "../../shared/service/cost";
import { TASK_KINDS } from "../../shared/studies/tasks";
import { workspace } from "../cli/command";
import { hardRequest, numbered, POLLING, startCluster } from "./cluster";

const cluster = await startCluster();
afterAll(() => cluster.stop());
const { hosts, newCustomer, connectionString } = cluster;
const { request, npv } = numbered(450);
const atOnce = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)));

test("the command creates, lists and revokes a key, and missing, wrong and revoked keys get nothing", async () => {
  const { run } = workspace();
  const keys = (line) => run(`keys ${line} --storage "${connectionString}"`);
  const key = (await keys('create "Aurora Lines" --quota 50 --rate-limit 7 --expires 2999-12-31')).stdout.trim();
  const [, id, secret] = key.split("_");
  expect((await hosts[0].call("POST", "plan", key, request)).body.npv).toEqual(npv);
  expect((await keys("list")).stdout).toContain(
    `${id}  Aurora Lines: 50 seconds a month, 7 calls a minute, until 2999-12-31`,
  );
  expect(JSON.stringify(await cluster.rowsOf(cluster.storage.keys, "key"))).not.toContain(secret);
  expect((await keys(`revoke ${id}`)).stdout).toContain("revoked on");
  expect((await keys("revoke nobody")).code).toBe(2);

  const wrongSecret = `bp_${(await newCustomer()).id}_${secret}`;
  const routes = [
    ...[...TASK_KINDS, "jobs"].map((route) => ["POST", route, request]),
    ...["GET", "DELETE"].flatMap((method) => ["jobs", "solves"].map((route) => [method, `${route}/${"0".repeat(32)}`])),
    ["GET", "usage"],
  ];
  for (const bad of [undefined, "bp_short", wrongSecret, key]) {
    for (const [method, route, body] of routes) {
      const { status, headers } = await hosts[1].call(method, route, bad, body);
      expect([route, status, headers.get("www-authenticate")]).toEqual([route, 401, 'Bearer realm="Bubbleplan"']);
    }
  }
  expect((await hosts[0].call("GET", "health")).body).toMatchObject({ needsKey: true, jobs: true });
});

test("a key works through its last day, and then says why it does not", async () => {
  const day = (hours) => new Date(Date.now() + hours * 3600_000).toISOString().slice(0, 10);
  // Today, unless the test would run over midnight.
  const [today, yesterday] = [day(0.1), day(-24)];
  expect(await (await newCustomer({ expires: today })).usage()).toMatchObject({ expires: today });
  const { status, body } = await (await newCustomer({ expires: yesterday })).call("POST", "plan", request);
  expect([status, body.detail]).toEqual([401, expect.stringContaining(`its last day was ${yesterday}`)]);
});

test("only its owner can see or stop a solve, from either host, and a cancelled one is billed but not kept", async () => {
  const [owner, other] = [await newCustomer(), await newCustomer()];
  const long = hardRequest(55);
  for (const solves of [1, 2]) {
    const id = crypto.randomUUID();
    const status = async (method, { key }) => (await hosts[solves - 1].call(method, `solves/${id}`, key)).status;
    const answer = hosts[0].call("POST", "plan", owner.key, long, { "bubbleplan-solve-id": id });
    await expect.poll(() => status("GET", owner), POLLING).toBe(200);
    expect([await status("GET", other), await status("DELETE", other), await status("DELETE", owner)]).toEqual([
      404, 404, 202,
    ]);
    expect((await answer).body.solver.stopReason).toBe("cancelled");
    expect(await owner.usage()).toMatchObject({ solves });
    expect(await cluster.rowsOf(cluster.storage.calls, owner.id)).toEqual([]);
  }
});

test("an unchanged request is neither solved nor billed again, on any host, but another customer's is", async () => {
  const [first, second] = [await newCustomer(), await newCustomer()];
  const { body } = await first.call("POST", "plan", request);
  const spent = await first.usage();
  expect(spent).toMatchObject({ metered: true, solves: 1, cost: estimatedCost(spent.seconds), currency: "USD" });
  const reordered = Object.fromEntries(Object.entries(request).reverse());
  for (const again of [request, reordered]) expect((await first.call("POST", "plan", again)).body).toEqual(body);
  expect((await first.call("POST", "jobs", { kind: "plan", body: request })).body).toMatchObject({
    status: "done",
    result: body,
  });
  expect(await first.usage()).toEqual(spent);
  await second.call("POST", "plan", request);
  expect(await second.usage()).toMatchObject({ solves: 1 });
});

test("equal calls that overlap on two hosts are billed once", async () => {
  const { call, usage } = await newCustomer();
  const answers = await atOnce(6, () => call("POST", "plan", request));
  expect(answers.map(({ body }) => body.npv)).toEqual(Array(6).fill(npv));
  expect(await usage()).toMatchObject({ solves: 1 });
});

test("a quota holds under parallel calls to two hosts", async () => {
  const { call, usage } = await newCustomer({ quotaSeconds: 5 });
  const answers = await atOnce(16, (n) => call("POST", "plan", numbered(n).request));
  const served = answers.filter(({ status }) => status === 200).length;
  expect([1, 2, 3, 4, 5]).toContain(served);
  expect(answers.filter(({ status, headers }) => status === 429 && headers.get("retry-after") > 0)).toHaveLength(
    16 - served,
  );
  expect(await usage()).toMatchObject({ solves: served, quotaSeconds: 5 });
  const { status, body } = await call("POST", "jobs", { kind: "plan", body: numbered(99).request });
  expect([status, body.detail]).toEqual([429, expect.stringContaining("left this month")]);
});

test("a rate limit holds under parallel calls to two hosts, and polling does not use it up", async () => {
  const { call, usage } = await newCustomer({ callsPerMinute: 4 });
  await atOnce(5, usage);
  const answers = await atOnce(12, () => call("POST", "plan", request));
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(4).fill(200), ...Array(8).fill(429)]);
  expect(await usage()).toMatchObject({ metered: true });
});

test("50 callers at once each get a right answer or a clean refusal, and only answers are billed", async () => {
  const { call, usage } = await newCustomer({ callsPerMinute: 45 });
  const answers = await atOnce(50, (n) => call("POST", "plan", numbered(n).request));
  answers.forEach(({ status, headers, body }, n) => {
    if (status === 200) return expect(body.npv).toEqual(numbered(n).npv);
    expect([429, 503]).toContain(body.status);
    expect(headers.get("retry-after")).toMatch(/^[1-9]\d*$/);
  });
  const solves = answers.filter(({ status }) => status === 200).length;
  expect(solves).toBeGreaterThanOrEqual(16);
  expect(await usage()).toMatchObject({ solves });
});

test("logs hold ids, sizes and timings, and no fleet data or key", async () => {
  const { call, id, ended } = await newCustomer();
  await call("POST", "plan", request);
  await ended((await call("POST", "jobs", { kind: "plan", body: numbered(1).request })).body.id);
  await call("POST", "plan", { ...request, Aurora: 1 });
  await expect.poll(() => cluster.events().filter(({ customer }) => customer === id), POLLING).toHaveLength(4);
  const number = expect.any(Number);
  const line = {
    id: expect.any(String),
    customer: id,
    status: 200,
    bytesIn: number,
    bytesOut: number,
    seconds: number,
    ms: number,
  };
  expect(cluster.events()).toContainEqual(expect.objectContaining(line));
  expect(hosts.map((host) => host.log()).join()).not.toMatch(/Aurora|lubrication|fuelTonnes|bp_|AccountKey/);
});
