import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { openStorage } from "../../functions/storage/open-storage";
import { startAzurite } from "../../scripts/azurite";
import { issueKey, KEYS_PARTITION } from "../../shared/service/keys";
import { toRow } from "../../shared/service/stored";
import { coupledFleet } from "../bench/fleets";
import { FILES, npvAt } from "../cli/command";
import { startProxy } from "./proxy";

export const POLLING = { timeout: 90_000, interval: 200 };

export const LEASE_SECONDS = 2;

/** A one-ship request that differs with `n`, and the NPV that it must have. */
export function numbered(n: number) {
  const interestRate = n / 10_000;
  return {
    request: { ...JSON.parse(FILES["request.json"]), interestRate },
    npv: expect.closeTo(npvAt(interestRate), 3),
  };
}

export const planJob = (n) => ({ kind: "plan", body: numbered(n).request });

/** A request that searches for as long as it may. */
export const hardRequest = (timeLimitSeconds) => ({
  ...coupledFleet({ ships: 100, years: 25, technologies: 4, seed: 1, docking: false }),
  solver: { timeLimitSeconds },
});
export const hardJob = (timeLimitSeconds) => ({ kind: "plan", body: hardRequest(timeLimitSeconds) });

/** A budget that never binds makes each point a batch, which is proven at once. */
export function wideJob(points) {
  const { request } = numbered(0);
  const years = request.years.map((year) => ({ ...year, budget: 1e9 }));
  const values = Array.from({ length: points }, (_, n) => n / 10_000);
  return {
    kind: "sweep",
    body: {
      request: { ...request, years, solver: { timeLimitSeconds: 10 } },
      vary: [{ parameter: "interestRate", values }],
    },
  };
}

/** `bubbleplan serve` in a process of its own. */
export async function startServer(storage = "", nodeFlags = [], settings = {}) {
  const flags = ["serve", "--port", "0", "--log", ...(storage ? ["--require-keys"] : [])];
  const env = {
    ...process.env,
    BUBBLEPLAN_LEASE_SECONDS: String(LEASE_SECONDS),
    ...settings,
    AzureWebJobsStorage: storage,
  };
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

/** Azurite, and hosts that ask for keys. They reach it through a proxy, and the test directly. */
export async function startCluster(hostCount = 2) {
  const azurite = await startAzurite();
  const { connectionString } = azurite;
  const storage = await openStorage({ connectionString });
  const proxy = await startProxy(connectionString);
  const startHost = (settings = {}) => startServer(proxy.connectionString, [], settings);
  const hosts = await Promise.all(Array.from({ length: hostCount }, () => startHost()));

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
    startHost,
    cut: proxy.cut,
    mend: proxy.mend,
    newCustomer,
    rowsOf,
    billed: async ({ id }) => (await rowsOf(storage.usage, id)).filter(({ rowKey }) => rowKey.startsWith("solve-")),
    held: async ({ id }) => (await rowsOf(storage.usage, id)).find(({ rowKey }) => rowKey.startsWith("month-")).held,
    send: (message) => storage.queue.sendMessage(Buffer.from(JSON.stringify(message)).toString("base64")),
    drained: () =>
      expect.poll(async () => (await storage.queue.getProperties()).approximateMessagesCount, POLLING).toBe(0),
    events: () => hosts.flatMap((host) => host.events()),
    stop: () =>
      Promise.all(hosts.map((host) => host.kill()))
        .then(proxy.stop)
        .then(azurite.stop),
  };
}
