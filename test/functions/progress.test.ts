import { afterAll, expect, test } from "vitest";
import { startHost } from "../../cli/host/server";
import { parseRequest } from "../../shared/contract/parse-request";
import { requestPlan, SOLVE_ID_HEADER } from "../../shared/service/client";
import { coupledFleet, plainFleet } from "../bench/fleets";

const host = await startHost({ appFolder: "dist/app", port: 0 });
afterAll(() => host.close());

const LONG = {
  ...coupledFleet({ ships: 100, years: 25, technologies: 4, seed: 1, docking: false }),
  solver: { timeLimitSeconds: 55 },
};
const POLLING = { timeout: 30_000 };

function startSolve(signal?) {
  const id = crypto.randomUUID();
  const init = { method: "POST", headers: { [SOLVE_ID_HEADER]: id }, body: JSON.stringify(LONG), signal };
  const status = (method = "GET") => fetch(`${host.origin}/api/solves/${id}`, { method });
  const hasPlan = () => expect.poll(async () => (await (await status()).json()).npv > 0, POLLING).toBe(true);
  return { answer: fetch(`${host.origin}/api/plan`, init), status, hasPlan };
}

test("a cancelled solve answers with its best plan so far", async () => {
  const { answer, status, hasPlan } = startSolve();
  await hasPlan();
  const { npv } = await (await status("DELETE")).json();
  const result = await (await answer).json();
  expect(result).toMatchObject({ status: "feasible", solver: { stopReason: "cancelled" } });
  expect(result.npv).toBeGreaterThan(npv - 0.01);
  expect((await status()).status).toBe(404);
});

test("small plans do not wait for three long ones, which are then searched in full", async () => {
  const long = [startSolve()];
  await long[0].hasPlan();
  long.push(startSolve(), startSolve());
  for (const { status } of long) await expect.poll(async () => (await status()).status, POLLING).toBe(200);
  const small = coupledFleet({ ships: 2, years: 3, technologies: 1, seed: 1, docking: false });
  for (const solver of [{}, { timeLimitSeconds: 50 }]) {
    const plan = requestPlan(host.origin, parseRequest({ ...small, solver }));
    expect(await Promise.race([plan, long[0].answer])).toMatchObject({ status: "optimal" });
  }

  await Promise.all([long[0].status("DELETE"), long[2].status("DELETE")]);
  await long[1].hasPlan();
  expect((await long[1].status("DELETE")).status).toBe(202);
  await Promise.all(long.map(({ answer }) => answer));
});

test("a solve stops when its caller leaves", async () => {
  const caller = new AbortController();
  const { answer, status, hasPlan } = startSolve(caller.signal);
  await hasPlan();
  caller.abort();
  await expect(answer).rejects.toThrow("aborted");
  await expect.poll(async () => (await status()).status, { timeout: 20_000 }).toBe(404);
});

test("the client reports progress, and frees the solver when it is aborted", async () => {
  const caller = new AbortController();
  const onProgress = ({ npv, bound }) => npv > 0 && bound > npv && caller.abort(new Error("enough"));
  await expect(requestPlan(host.origin, parseRequest(LONG), { signal: caller.signal, onProgress })).rejects.toThrow(
    "enough",
  );
  expect((await requestPlan(host.origin, parseRequest(plainFleet({ ships: 2, years: 3, seed: 1 })))).status).toBe(
    "optimal",
  );
}, 40_000);
