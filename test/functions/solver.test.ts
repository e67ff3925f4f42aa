import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkTask } from "../../functions/solver/check-task";
import { doWork } from "../../functions/solver/do-work";
import { Solver } from "../../functions/solver/solver";
import { withCutWarning } from "../../functions/solver/time-limit";
import { Watch } from "../../functions/solver/watch";
import loadHighs from "highs";
import { TASK_KINDS } from "../../shared/studies/tasks";
import { coupledFleet, plainFleet } from "../bench/fleets";

/** A thread that never ends on "spin", and otherwise answers with its id and the heap size that it is told. */
const THREAD = `
import { parentPort, threadId } from "node:worker_threads";
parentPort.on("message", ({ body }) => {
  while (body === "spin");
  parentPort.postMessage({ reply: { json: String(threadId), heapBytes: Number(body) } });
});`;
const LIMITS = {
  inHand: 4,
  secondsInHand: 100,
  cancelSeconds: 0.1,
  overrunSeconds: 1000,
  heapBytes: 100,
  spareThreads: 0,
};

function solverWith(limits = {}) {
  const solver = new Solver(new URL(`data:text/javascript,${encodeURIComponent(THREAD)}`), { ...LIMITS, ...limits });
  return (body, watch = new Watch(), estimate = 0) => solver.solve({ kind: "plan", body }, estimate, watch);
}

test("a solve that ignores its cancellation is ended, and the next is served", async () => {
  const [solve, watch] = [solverWith(), new Watch()];
  const [stuck, next] = [solve("spin", watch, 60), solve("0")];
  await expect(solve("0", new Watch(), 60)).rejects.toMatchObject({ status: 503, retryAfterSeconds: 15 });
  watch.cancel();
  expect(await stuck).toMatchObject({ stopped: "cancelled" });
  expect(await next).toHaveProperty("json");
});

test("a solve that overruns its time is ended", async () => {
  expect(await solverWith({ overrunSeconds: 0.1 })("spin")).toMatchObject({ stopped: "overran" });
});

test("a plan that overruns is cut short with its best so far, and is billed no more than its estimate", async () => {
  const limits = { ...LIMITS, overrunSeconds: 0.3, cancelSeconds: 60 };
  const solver = new Solver(pathToFileURL("dist/app/solver-thread.mjs"), limits);
  const work = check({ ...FLEET, solver: { timeLimitSeconds: 55 } }, "plan");
  const { json, seconds, repeatable } = await solver.solve(work, 0.1, new Watch());
  expect([seconds, repeatable]).toEqual([0.1, true]);
  expect(JSON.parse(json)).toMatchObject({
    status: "feasible",
    solver: { stopReason: "time" },
    warnings: expect.arrayContaining([expect.stringContaining("the server stopped it")]),
  });
});

test("a search's second try is reserved, where there can be one", () => {
  const capped = { ...FLEET, years: FLEET.years.map((year) => ({ ...year, co2Cap: 1e6 })) };
  const { years, ships } = plainFleet({ ships: 100, years: 3, seed: 1 });
  const budgeted = { ships, years: years.map((year) => ({ ...year, budget: 1e6 })) };
  const times = (request) => check(request, "plan").mostSeconds / check(request, "plan").seconds;
  expect([capped, { ...capped, solver: { timeLimitSeconds: 5 } }, budgeted].map(times)).toEqual([4, 1, 1]);
});

test("a job whose batches were laid out by another release is solved whole, at its merge", async () => {
  const highs = await loadHighs();
  const request = plainFleet({ ships: 2, years: 3, seed: 1 });
  const work = check({ request, vary: [{ parameter: "interestRate", values: [0.01, 0.05] }] }, "sweep");
  const batches = [{ json: "[]" }, doWork(highs, { ...work, part: { batch: 1, of: work.batchCount + 1 } }, {})];
  expect(doWork(highs, { ...work, part: { batches } }, {})).toEqual(doWork(highs, work, {}));
});

test("a thread whose heap has grown large is replaced", async () => {
  const solve = solverWith();
  const [small, large, after] = await Promise.all([solve("1"), solve("101"), solve("1")]);
  expect([large.json === small.json, after.json === small.json]).toEqual([true, false]);
});

const FLEET = coupledFleet({ ships: 100, years: 25, technologies: 4, seed: 1, docking: false });
const check = (draft, kind?) =>
  checkTask({ bytes: new TextEncoder().encode(JSON.stringify(draft)).buffer, kind }, "build");

test("a long time limit is cut for a call and kept for a job, and a warning says when the cut ended the search", () => {
  const body = { ...FLEET, solver: { timeLimitSeconds: 600 } };
  expect(check(body, "plan")).toMatchObject({ seconds: 55, wasCut: true });
  expect(check({ kind: "plan", body })).toMatchObject({ seconds: 600, wasCut: false });
  const warnings = (stopReason) => withCutWarning({ warnings: [], solver: { stopReason } }, body).warnings.length;
  expect(["work", "time", "proof", "gap", "cancelled"].map(warnings)).toEqual([1, 1, 0, 0, 0]);
});

test("at the longest time limit, no job has a batch of half the hour that Azure allows one", () => {
  const { years, ships } = plainFleet({ ships: 2, years: 3, seed: 1 });
  const at = (timeLimitSeconds) => ({
    ships,
    years: years.map((year) => ({ ...year, budget: 1e6 })),
    solver: { timeLimitSeconds },
  });
  const request = at(3600);
  const bodies = {
    plan: request,
    sweep: { request, vary: [{ parameter: "interestRate", values: [0.01, 0.02] }] },
    tornado: { request: at(600) },
    scenarios: { request, scenarios: ["Low", "High"].map((name) => ({ name, years: [] })) },
    risk: { request },
    check: { request, installs: [] },
    trial: { request, technology: request.ships[0].retrofits[0].technology, outcomes: [{ scale: 0.2 }, { scale: 1 }] },
  };
  expect(Object.keys(bodies)).toEqual(TASK_KINDS);
  for (const [kind, body] of Object.entries(bodies)) {
    const { seconds, batchCount } = check({ kind, body });
    expect(seconds / batchCount, kind).toBeLessThan(1800);
  }
  const { wasCut, body } = check({ kind: "plan", body: request });
  const { warnings } = withCutWarning({ warnings: [], solver: { stopReason: "work" } }, JSON.parse(body));
  expect([wasCut, warnings]).toEqual([true, [expect.stringContaining("cut to 20 minutes")]]);
});

test("a result that the clock stopped may answer the same request again, and a cancelled one may not", async () => {
  const highs = await loadHighs();
  const hurried = { ...FLEET, solver: { timeLimitSeconds: 0.01 } };
  const sweep = { request: hurried, vary: [{ parameter: "interestRate", values: [0.05] }] };
  expect(doWork(highs, check(sweep, "sweep"), {}).repeatable).toBe(true);
  expect(doWork(highs, check(FLEET, "plan"), { isCancelled: () => true }).repeatable).toBe(false);
});
