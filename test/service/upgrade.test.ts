import { afterAll, expect, test } from "vitest";
import { POLLING, startCluster } from "./cluster";
import WRITTEN from "./written-by-0.1.0.json";

const cluster = await startCluster(1);
afterAll(() => cluster.stop());
const { hosts, storage } = cluster;

/** Only the day on which a job expires is moved, so that the fixture does not grow old. */
const unexpired = (row) =>
  row.expires ? JSON.parse(JSON.stringify(row).replaceAll(row.expires, `3${row.expires.slice(1)}`)) : row;
const untimed = (result) => JSON.parse(JSON.stringify(result), (name, value) => (name === "seconds" ? 0 : value));

test("what release 0.1.0 stored still opens: its key works, and its half-done jobs finish and are billed once", async () => {
  for (const { table, ...row } of WRITTEN.rows) await storage[table].createEntity(unexpired(row));
  for (const { container, name, metadata, content } of WRITTEN.blobs)
    await storage[container].getBlockBlobClient(name).uploadData(Buffer.from(content), { metadata });
  for (const message of WRITTEN.messages) await cluster.send(message);

  const afresh = await cluster.newCustomer();
  for (const { id, kind, body, state } of WRITTEN.jobs) {
    const job = async () => (await hosts[0].call("GET", `jobs/${id}`, WRITTEN.key)).body;
    await expect.poll(async () => (await job()).status, POLLING).toBe("done");
    const expected = (await afresh.ended((await afresh.call("POST", "jobs", { kind, body })).body.id)).result;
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
