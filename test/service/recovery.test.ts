import { afterAll, afterEach, expect, test } from "vitest";
import { runTask } from "../../shared/studies/run-task";
import { parseTask } from "../../shared/studies/tasks";
import { highs } from "../support/solver";
import { hardJob, hardRequest, LEASE_SECONDS, numbered, planJob, POLLING, startCluster } from "./cluster";
import WRITTEN from "./written-by-0.1.0.json";

const cluster = await startCluster(1);
afterAll(() => cluster.stop());
afterEach(() => cluster.mend());
const { hosts, storage, newCustomer, rowsOf, billed, held } = cluster;

const CLOSELY = { ...POLLING, interval: 20 };
const untilHeld = (customer) =>
  expect.poll(async () => Object.keys(await held(customer).catch(() => ({}))), CLOSELY).toHaveLength(1);
const untilRunning = (customer, id) =>
  expect.poll(async () => (await customer.job(id)).status, CLOSELY).toBe("running");

test("keys take turns: another key's job goes before the rest of the first key's", async () => {
  const [busy, other] = [await newCustomer(), await newCustomer()];
  const submit = async (customer, job) => (await customer.call("POST", "jobs", job)).body.id;
  const first = await submit(busy, hardJob(600));
  await untilRunning(busy, first);
  const rest = [];
  for (const n of [1, 2, 3, 4]) rest.push(await submit(busy, planJob(n)));
  const tiny = await submit(other, planJob(5));
  await busy.call("DELETE", `jobs/${first}`);
  const order = () => cluster.events().flatMap(({ event, job }) => (event === "step" ? [job] : []));
  await expect.poll(order, POLLING).toEqual([first, tiny, ...rest]);
});

test("a job that is sent while the queue is down holds nothing, and its retry runs", async () => {
  const customer = await newCustomer({ quotaSeconds: 1 });
  const submit = () => customer.call("POST", "jobs", planJob(1), { "idempotency-key": "retried" });
  cluster.cut("Queue");
  expect([(await submit()).status, await held(customer)]).toEqual([503, {}]);
  cluster.mend();
  expect((await customer.ended((await submit()).body.id)).result.npv).toEqual(numbered(1).npv);
  expect([(await customer.usage()).solves, await held(customer)]).toEqual([1, {}]);
});

test("when the tables fail as a call ends, its retry is billed once and frees the quota", async () => {
  const customer = await newCustomer();
  const call = () => customer.call("POST", "plan", hardRequest(1));
  const first = call();
  await untilHeld(customer);
  // Once it is solving, and no longer waiting to hear that its hold was stored.
  await expect
    .poll(async () => Object.values(await held(customer))[0][1], CLOSELY)
    .not.toBe(Object.values(await held(customer))[0][1]);
  cluster.cut("Table");
  expect((await first).status).toBe(503);
  cluster.mend();
  for (let retries = 0; retries < 2; retries++) {
    expect((await call()).body.npv).toBeGreaterThan(0);
    expect([(await billed(customer)).length, await held(customer)]).toEqual([1, {}]);
  }
  expect(cluster.events().filter((line) => line.customer === customer.id && line.stored).length).toBeGreaterThan(0);
});

test.each(["Table", "Blob"])("a job finishes after a %s outage so long that its message was given up", async (name) => {
  const customer = await newCustomer();
  const { id } = (await customer.call("POST", "jobs", hardJob(0.5))).body;
  await untilRunning(customer, id);
  cluster.cut(name);
  // On Azure it is a fresh instance that takes a message which was given up.
  if (name === "Table") hosts[0] = await hosts[0].kill().then(() => cluster.startHost());
  await expect
    .poll(() => cluster.events(), POLLING)
    .toContainEqual(expect.objectContaining({ event: "poison", job: id }));
  cluster.mend();
  expect((await customer.ended(id)).result.npv).toBeGreaterThan(0);
  expect([(await billed(customer)).length, await held(customer)]).toEqual([1, {}]);
});

test("a call's hold lasts while it runs, and lapses within Retry-After once its host is killed", async () => {
  const customer = await newCustomer({ quotaSeconds: 55 });
  const id = crypto.randomUUID();
  customer.call("POST", "plan", hardRequest(55), { "bubbleplan-solve-id": id }).catch(() => undefined);
  await untilHeld(customer);
  const [[, firstEnd]] = Object.values(await held(customer));
  await expect.poll(() => Date.now(), POLLING).toBeGreaterThan(firstEnd);
  const small = () => customer.call("POST", "plan", numbered(1).request);
  const refused = await small();
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, String(LEASE_SECONDS)]);

  await hosts.pop().kill();
  const retryAt = Date.now() + 1000 * LEASE_SECONDS;
  hosts.push(await cluster.startHost());
  await expect.poll(() => Date.now(), POLLING).toBeGreaterThan(retryAt);
  expect((await small()).status).toBe(200);
  expect((await customer.call("GET", `solves/${id}`)).status).toBe(404);
  expect([(await rowsOf(storage.calls, customer.id)).length, await held(customer)]).toEqual([1, {}]);
});

/** Only the day on which a job expires is moved, so that the fixture does not grow old. */
const unexpired = (row) =>
  row.expires ? JSON.parse(JSON.stringify(row).replaceAll(row.expires, `3${row.expires.slice(1)}`)) : row;
const untimed = (result) => JSON.parse(JSON.stringify(result), (name, value) => (name === "seconds" ? 0 : value));

test("what release 0.1.0 stored still opens: its key works, and its half-done jobs finish and are billed once", async () => {
  for (const { table, ...row } of WRITTEN.rows) await storage[table].createEntity(unexpired(row));
  for (const { container, name, metadata, content } of WRITTEN.blobs)
    await storage[container].getBlockBlobClient(name).uploadData(Buffer.from(content), { metadata });
  for (const message of WRITTEN.messages) await cluster.send(message);

  for (const { id, kind, body, state } of WRITTEN.jobs) {
    const job = async () => (await hosts[0].call("GET", `jobs/${id}`, WRITTEN.key)).body;
    await expect.poll(async () => (await job()).status, POLLING).toBe("done");
    const expected = runTask(highs, kind, parseTask(kind, body));
    const { result } = await job();
    if (state === "done")
      expect(result).toMatchObject({ npv: expected.npv, installs: { length: expected.installs.length } });
    else expect(untimed(result), `${kind}, ${state}`).toEqual(untimed(expected));
  }

  await cluster.drained();
  const [{ customer: id }] = WRITTEN.messages;
  const months = (await cluster.rowsOf(storage.usage, id)).filter(({ rowKey }) => rowKey.startsWith("month-"));
  const steps = WRITTEN.rows
    .filter(({ table }) => table === "jobs")
    .map(({ record }) => JSON.parse(record).batches.length)
    .reduce((sum, batches) => sum + batches + Number(batches > 1), 0);
  // One more of each is a direct call's.
  expect(await cluster.billed({ id })).toHaveLength(steps + 1);
  expect(months).toMatchObject([{ solves: WRITTEN.jobs.length + 1 }]);
  expect(months[0].held).toEqual({});
});
