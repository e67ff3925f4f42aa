import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { openStorage } from "../../functions/storage/open-storage";
import { startAzurite } from "../../scripts/azurite";
import { issueKey, KEYS_PARTITION } from "../../shared/service/keys";
import { toRow } from "../../shared/service/stored";
import { FILES, npvAt } from "../cli/command";

export const POLLING = { timeout: 90_000, interval: 200 };

/** A one-ship request that differs with `n`, and the NPV that it must have. */
export function numbered(n: number) {
  const interestRate = n / 10_000;
  return {
    request: { ...JSON.parse(FILES["request.json"]), interestRate },
    npv: expect.closeTo(npvAt(interestRate), 3),
  };
}

/** `bubbleplan serve` in a process of its own. */
export async function startServer(storage = "", nodeFlags = []) {
  const flags = ["serve", "--port", "0", "--log", ...(storage ? ["--require-keys"] : [])];
  const env = { ...process.env, AzureWebJobsStorage: storage };
  const child = spawn(process.execPath, [...nodeFlags, "dist/cli/bubbleplan.mjs", ...flags], { env });
  const ended = once(child, "close");
  let log = "";
  await new Promise((ready, fail) => {
    const note = (text) => (log += text).includes("Ctrl+C") && ready(undefined);
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", note);
    ended.then(() => fail(new Error(log)));
  });
  const origin = /http:\S+/.exec(log)![0];

  async function call(method: string, route: string, key?: string, body?: unknown, headers = {}) {
    const response = await fetch(`${origin}/api/${route}`, {
      method,
      headers: { ...headers, ...(key && { authorization: `Bearer ${key}` }) },
      body: JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  return {
    origin,
    call,
    log: () => log,
    events: () => (log.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line)),
    kill: () => (child.kill("SIGKILL"), ended),
  };
}

/** Azurite, and two hosts that ask for keys. */
export async function startCluster() {
  const azurite = await startAzurite();
  const { connectionString } = azurite;
  const storage = await openStorage({ connectionString });
  const hosts = await Promise.all([startServer(connectionString), startServer(connectionString)]);

  async function newCustomer(terms = {}) {
    const { key, record } = await issueKey({ name: "Test", quotaSeconds: null, callsPerMinute: 10_000, ...terms });
    await storage.keys.createEntity(toRow(KEYS_PARTITION, record.id, record));
    let turn = 0;
    /** Calls each host in turn. */
    const call = (method, route, body?, headers?) =>
      hosts[turn++ % hosts.length].call(method, route, key, body, headers);
    const job = async (id) => (await call("GET", `jobs/${id}`)).body;
    async function ended(id) {
      let last;
      await expect.poll(async () => (last = await job(id)).status, POLLING).not.toMatch(/queued|running/);
      return last;
    }
    return { key, id: record.id, record, call, job, ended, usage: async () => (await call("GET", "usage")).body };
  }

  async function rowsOf(table, partition) {
    const rows = [];
    for await (const row of table.listEntities({ queryOptions: { filter: `PartitionKey eq '${partition}'` } })) {
      rows.push({ rowKey: row.rowKey, ...JSON.parse(row.record) });
    }
    return rows;
  }

  return {
    connectionString,
    storage,
    hosts,
    newCustomer,
    rowsOf,
    send: (message) => storage.queue.sendMessage(Buffer.from(JSON.stringify(message)).toString("base64")),
    drained: () =>
      expect.poll(async () => (await storage.queue.getProperties()).approximateMessagesCount, POLLING).toBe(0),
    events: () => hosts.flatMap((host) => host.events()),
    stop: () => Promise.all(hosts.map((host) => host.kill())).then(azurite.stop),
  };
}
