import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { deleteExpired } from "../../functions/jobs/expiry";
import { KEPT_MS } from "../../functions/jobs/job-record";
import { toRow } from "../../shared/service/stored";
import { parseTask } from "../../shared/studies/tasks";
import { workspace } from "../cli/command";
import { hardJob, numbered, planJob, POLLING, startCluster, wideJob } from "./cluster";
import TWELVE_LIVES from "./twelve-lives.json";
import FORMAT_1 from "./format-1.json";

const cluster = await startCluster();
afterAll(() => cluster.stop());
const { hosts, storage, newCustomer, rowsOf, billed, held } = cluster;

const expire = () => deleteExpired({ storage: async () => storage }, { log() {} });
const stepsOf = (id) => cluster.events().filter(({ event, job }) => event === "step" && job === id);

test("bad input is refused at once, with paths under body", async () => {
  const { call } = await newCustomer();
  const paths = async (job) => (await call("POST", "jobs", job)).body.errors.map(({ path }) => path);
  expect(await paths({ kind: "plan", body: { ...planJob(0).body, interestRate: 9 } })).toEqual(["body.interestRate"]);
  expect(await paths({ kind: "plan" })).toEqual(["body"]);
  expect(await paths({ kind: "plot", body: {} })).toEqual(["kind"]);
});

test("an idempotency key gives one job to parallel calls, and is refused for another body", async () => {
  const customer = await newCustomer();
  const submit = (n) => customer.call("POST", "jobs", planJob(n), { "idempotency-key": "once" });
  const answers = await Promise.all([1, 1, 1, 1].map(submit));
  const { id } = answers[0].body;
  expect(answers.map(({ status, body }) => [status, body.url])).toEqual(Array(4).fill([202, `/api/jobs/${id}`]));
  expect((await submit(2)).status).toBe(422);
  expect((await customer.ended(id)).result.npv).toEqual(numbered(1).npv);
  expect([(await customer.usage()).solves, await held(customer)]).toEqual([1, {}]);
});

test("a wide study fans out, and is merged and billed once though its messages come twice", async () => {
  const customer = await newCustomer();
  const { id } = (await customer.call("POST", "jobs", wideJob(12))).body;
  for (let batch = 0; batch < 12; batch++) await cluster.send({ format: 1, customer: customer.id, id, batch });
  const { result, progress } = await customer.ended(id);
  await cluster.drained();
  expect(result.points.map(({ npv }) => npv)).toEqual(Array.from({ length: 12 }, (_, n) => numbered(n).npv));
  const rows = await billed(customer);
  expect([progress.done, rows.length, await held(customer)]).toEqual([1, 13, {}]);
  const seconds = expect.closeTo(
    rows.reduce((sum, row) => sum + row.seconds, 0),
    6,
  );
  expect(await customer.usage()).toMatchObject({ solves: 1, seconds });
});

test("a tornado runs as a batch for each side, and gives what it gave as the one batch of the first release", async () => {
  const customer = await newCustomer();
  const body = { request: wideJob(1).body.request, swing: 0.2 };
  const { id } = (await customer.call("POST", "jobs", { kind: "tornado", body })).body;
  const { result } = await customer.ended(id);
  expect(await billed(customer)).toHaveLength(2 * result.bars.length + 2);

  const old = { ...FORMAT_1.rows.at(-1).record, customer: customer.id, kind: "tornado", batches: "0", sent: 1 };
  await storage.jobs.createEntity(toRow(customer.id, old.id, old));
  const input = Buffer.from(JSON.stringify(parseTask("tornado", body)));
  await storage.jobBlobs
    .getBlockBlobClient(`${customer.id}/run/input`)
    .uploadData(input, { metadata: { format: "1" } });
  await cluster.send({ format: 1, customer: customer.id, id: old.id, batch: 0 });
  expect((await customer.ended(old.id)).result).toEqual(result);
});

test("the command moves long work to a job by itself", async () => {
  const customer = await newCustomer();
  vi.stubEnv("BUBBLEPLAN_KEY", customer.key);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { run } = workspace({ "long.json": JSON.stringify(wideJob(1).body.request) });
  const { stdout } = await run(`plan long.json --time-limit 300 --json --server ${hosts[0].origin}`);
  expect(JSON.parse(stdout).npv).toEqual(numbered(0).npv);
  expect(await rowsOf(storage.jobs, customer.id)).toMatchObject([{ kind: "plan", status: "done" }]);
});

test("a running job shows progress, only its owner can see or cancel it, and it can then be run afresh", async () => {
  const [owner, other] = [await newCustomer(), await newCustomer()];
  const submit = async () => (await owner.call("POST", "jobs", hardJob(600))).body.id;
  const id = await submit();
  expect(await submit()).toBe(id);
  await expect.poll(async () => (await owner.job(id)).progress.npv, POLLING).toBeGreaterThan(0);
  for (const method of ["GET", "DELETE"]) expect((await other.call(method, `jobs/${id}`)).status).toBe(404);
  expect((await owner.call("DELETE", `jobs/${id}`)).body.status).toBe("cancelled");
  await expect.poll(() => stepsOf(id), POLLING).toHaveLength(1);
  expect([(await owner.job(id)).status, await held(owner)]).toEqual(["cancelled", {}]);
  const again = await submit();
  expect(again).not.toBe(id);
  await owner.call("DELETE", `jobs/${again}`);
  await cluster.drained();
});

test("records of format 1 are read: a job that a crash left half billed is finished", async () => {
  for (const { table, record, ...keys } of FORMAT_1.rows) {
    await storage[table].createEntity({ ...keys, format: 1, record: JSON.stringify(record) });
  }
  for (const { name, metadata, content } of FORMAT_1.blobs) {
    await storage.jobBlobs.getBlockBlobClient(name).uploadData(Buffer.from(JSON.stringify(content)), { metadata });
  }
  for (const message of FORMAT_1.messages) await cluster.send(message);
  await cluster.drained();
  const [{ id, customer }] = FORMAT_1.messages;
  expect((await hosts[0].call("GET", `jobs/${id}`, FORMAT_1.key)).body.result.points).toMatchObject([
    { npv: 20 },
    { npv: 10 },
  ]);
  expect(stepsOf(id).filter(({ step }) => step === "merge")).toHaveLength(1);
  const month = (await rowsOf(storage.usage, customer)).find(({ rowKey }) => rowKey === "month-2026-01");
  const [, , merge] = await billed({ id: customer });
  expect([month.solves, month.seconds, month.held]).toEqual([1, 3 + 2 + merge.seconds, {}]);
  expect((await hosts[0].call("POST", "plan", FORMAT_1.key, {})).status).toBe(429);

  await storage.keys.updateEntity({ partitionKey: "key", rowKey: customer, format: 2 });
  expect((await hosts[0].call("GET", "usage", FORMAT_1.key)).status).toBe(500);
});

test("expiry deletes an expired job and its blobs, and keeps the others", async () => {
  const customer = await newCustomer();
  const ids = await Promise.all(
    [1, 2].map(async (n) => (await customer.ended((await customer.call("POST", "jobs", planJob(n))).body.id)).id),
  );
  const [{ rowKey, ...old }, kept] = await rowsOf(storage.jobs, customer.id);
  await storage.jobs.updateEntity(toRow(customer.id, rowKey, { ...old, expires: new Date(0).toISOString() }));
  expect((await customer.call("GET", `jobs/${old.id}`)).status).toBe(404);

  await storage.calls.createEntity(toRow(customer.id, "left-by-a-crash", { expires: new Date(0).toISOString() }));

  await expire();
  const blobs = [];
  for await (const { name } of storage.jobBlobs.listBlobsFlat({ prefix: customer.id })) blobs.push(name.split("/")[1]);
  expect(blobs).toEqual([kept.reservation.id, kept.reservation.id]);
  expect([ids.length, await rowsOf(storage.jobs, customer.id)]).toEqual([2, [kept]]);
  expect(await rowsOf(storage.calls, customer.id)).toEqual([]);
});

test("one body is billed once under three idempotency keys, and as a call beside an equal job", async () => {
  for (const [job, steps] of [
    [planJob(7), 1],
    [wideJob(3), 4],
  ]) {
    const customer = await newCustomer();
    const submit = (key) => customer.call("POST", "jobs", job, { "idempotency-key": key });
    const [answer, ...jobs] = await Promise.all([
      customer.call("POST", job.kind, job.body),
      ...["a", "b", "c"].map(submit),
    ]);
    const npvs = ({ npv, points }) => npv ?? points.map(({ npv }) => npv);
    for (const { body } of jobs) expect(npvs((await customer.ended(body.id)).result)).toEqual(npvs(answer.body));
    expect(new Set(jobs.map(({ body }) => body.id)).size).toBe(3);
    expect((await billed(customer)).length).toBeLessThanOrEqual(steps);
    await cluster.drained();
    expect([(await customer.usage()).solves, await held(customer)]).toEqual([1, {}]);
  }
});

test("a solve that needs a search though no limit binds is refused at once by a quota that cannot cover it", async () => {
  const customer = await newCustomer({ quotaSeconds: 2 });
  const body = { ...TWELVE_LIVES, solver: { timeLimitSeconds: 300 } };
  const { status, body: problem } = await customer.call("POST", "jobs", { kind: "plan", body });
  expect([status, problem.detail]).toEqual([429, expect.stringContaining("could take 300 seconds")]);
});

test("200 jobs all finish with the right answers, while one that cannot run is failed after five tries", async () => {
  const unlucky = await newCustomer();
  const broken = { ...FORMAT_1.rows.at(-1).record, customer: unlucky.id, batches: "0" };
  await storage.jobs.createEntity(toRow(unlucky.id, broken.id, broken));
  await cluster.send({ format: 1, customer: unlucky.id, id: broken.id, batch: 0 });

  const customers = await Promise.all(Array.from({ length: 4 }, () => newCustomer()));
  const submitted = await Promise.all(
    customers.map(async ({ call }, c) => {
      const jobs = [];
      for (let n = c; n < 200; n += 4) jobs.push({ n, c, id: (await call("POST", "jobs", planJob(n))).body.id });
      return jobs;
    }),
  );
  await cluster.drained();
  for (const { n, c, id } of submitted.flat()) expect((await customers[c].job(id)).result.npv).toEqual(numbered(n).npv);
  for (const { usage } of customers) expect(await usage()).toMatchObject({ solves: 50 });
  const ids = new Set(submitted.flat().map(({ id }) => id));
  const shares = hosts.map((host) => host.events().filter(({ event, job }) => event === "step" && ids.has(job)).length);
  expect(Math.min(...shares)).toBeGreaterThan(0);

  expect(await unlucky.ended(broken.id)).toMatchObject({ status: "failed", problem: { status: 500 } });
  expect(await unlucky.usage()).toMatchObject({ solves: 0 });
});

test("a request whose result has expired is billed afresh", async () => {
  const { call, usage } = await newCustomer();
  await call("POST", "plan", numbered(3).request);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + KEPT_MS + 1000);
  await expire().finally(() => clock.mockRestore());
  await call("POST", "plan", numbered(3).request);
  expect(await usage()).toMatchObject({ solves: 2 });
});

test("a host killed in the middle of a job loses nothing, and the job is billed once", async () => {
  const customer = await newCustomer();
  // With one host left, it is known which holds the job.
  await hosts.pop().kill();
  const { id } = (await customer.call("POST", "jobs", hardJob(4))).body;
  await expect
    .poll(async () => (await customer.job(id)).progress.done, { ...POLLING, interval: 20 })
    .toBeGreaterThan(0);
  await hosts.pop().kill();
  expect([(await rowsOf(storage.jobs, customer.id))[0].status, await billed(customer)]).toEqual(["running", []]);

  hosts.push(await cluster.startHost());
  expect((await customer.ended(id)).result.npv).toBeGreaterThan(0);
  const rows = await billed(customer);
  expect([rows.length, await held(customer)]).toEqual([1, {}]);
  expect(await customer.usage()).toMatchObject({ solves: 1, seconds: rows[0].seconds });
});
