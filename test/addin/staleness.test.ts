import { beforeEach, expect, test } from "vitest";
import { requestFingerprint } from "../../addin/fingerprint";
import { asInTheReport, saveStart, startingFrom } from "../../addin/office/storage/plan-start";
import { lastRunOf, loadLastRun, saveLastRun } from "../../addin/pane/plan/last-run";
import { startFor } from "../../addin/pane/plan/start";
import { basisOfStudy, presentOf, stalenessOf } from "../../addin/pane/staleness/staleness";
import { parseRequest } from "../../shared/contract/parse-request";
import { solve } from "../support/solver";
import { stubSettings } from "./stub-settings";

/** The budget is for one ship. Each earns 100 a tonne that it burns, less 500,000. */
async function inputsWith(boreas: number, aurora = 10_000, scenarios = []) {
  const retrofits = [{ technology: "Air", saving: 0.1, upfrontCost: 500_000 }];
  const request = parseRequest({
    interestRate: 0,
    years: [{ year: 2027, fuelPrice: 1000, budget: 500_000 }],
    ships: Object.entries({ aurora, boreas }).map(([name, fuelTonnes]) => ({ name, fuelTonnes, retrofits })),
  });
  return { request, scenarios, fingerprint: await requestFingerprint(request) };
}

async function plan(inputs, order = null) {
  const start = await startFor(order, inputs);
  const request = startingFrom(inputs.request, start);
  const written = { fingerprint: inputs.fingerprint, sheets: [], firstOrders: start.firstOrders };
  const run = lastRunOf(request, solve(request), written, loadLastRun());
  await Promise.all([saveLastRun(run), saveStart(inputs.request, start)]);
  return run;
}

const judged = async (basis, inputs) => stalenessOf(basis, await presentOf(inputs, [basis]));

beforeEach(async () => {
  stubSettings();
  await plan(await inputsWith(9000));
});

test("a plan that is kept says so for as long as it stands, and blames its fall on the inputs", async () => {
  const inputs = await inputsWith(9510, 9500);
  expect((await plan(inputs)).earlier.text).toContain("gains only 1,000 more");
  const kept = await plan(inputs, "keep");
  expect([kept.earlier.text, kept.quality].join(" ")).toMatch(
    /You chose to keep the last plan.*by choice.*gain over 1,00[01] more/,
  );
  expect(kept.change).toMatchObject({ npv: expect.closeTo(-50_000), devices: { added: 0, dropped: 0, moved: 0 } });
  expect((await plan(inputs)).earlier).toEqual(kept.earlier);
  expect(await plan(inputs, "afresh")).toMatchObject({ npv: expect.closeTo(451_000), earlier: undefined });
});

test("a plan that stays though another gains 13 more is not called the best", async () => {
  const { earlier, quality } = await plan(await inputsWith(1_000_000.13, 1_000_000));
  expect(earlier).toMatchObject({ isKept: true, text: expect.not.stringContaining("best") });
  expect(quality).toMatch(/No plan can gain over 1[34] more/);
});

test.each(["tornado", "sweep", "scenarios", "risk"])("a %s outlives Plan, but not another plan", async (kind) => {
  const inputs = await inputsWith(10_010);
  const before = await basisOfStudy(kind, inputs);
  await plan(inputs);
  expect(await judged(before, inputs)).toBeUndefined();
  await plan(inputs, "keep");
  const after = await basisOfStudy(kind, inputs);
  expect([await judged(before, inputs), await judged(after, inputs)]).toEqual(["plan", undefined]);
  await plan(inputs, "afresh");
  expect(await judged(after, inputs)).toBe("plan");
});

test("a trial's first orders hold through edits and Plan afresh, until the planner drops them", async () => {
  const installs = [{ ship: "boreas", technology: "Air", year: 2027 }];
  const shipsIn = ({ fittings }) => fittings.map(([ship]) => ship);
  const trial = await basisOfStudy("trial", await inputsWith(9000));
  expect(shipsIn(await plan(await inputsWith(9000), { technology: "Air", knownFrom: 2029, installs }))).toEqual([
    "boreas",
  ]);
  expect(await judged(trial, await inputsWith(9000))).toBeUndefined();
  const edited = await inputsWith(8000);
  for (const order of [null, null, "afresh"]) expect(shipsIn(await plan(edited, order))).toEqual(["boreas"]);
  expect(solve(await asInTheReport(edited.request)).installs).toEqual(installs);
  expect(shipsIn(await plan(edited, "without the trial"))).toEqual(["aurora"]);
});

test("a run of the last release that offered to keep a plan still does", () => {
  stubSettings().set("Bubbleplan.lastRun", { version: 1, run: { earlier: { text: "", gapToKeep: 0.002 } } });
  expect(loadLastRun().earlier.canKeep).toBe(true);
});

test("other inputs outdate all but the paper's figures, and other scenarios only their own study", async () => {
  const inputs = await inputsWith(9000);
  const studies = await Promise.all(["sweep", "scenarios", "paper"].map((kind) => basisOfStudy(kind, inputs)));
  const under = (now) => Promise.all([{ inputs: inputs.fingerprint }, ...studies].map((basis) => judged(basis, now)));
  expect(await under(await inputsWith(9001))).toEqual(["inputs", "inputs", "inputs", undefined]);
  expect(await under({ scenarios: [] })).toEqual(["inputs", "inputs", "inputs", undefined]);
  expect(await under(await inputsWith(9000, 10_000, ["High"]))).toEqual([undefined, undefined, "inputs", undefined]);
});

test("a trial holds the plan until its result is entered", async () => {
  const inputs = await inputsWith(9000);
  const orders = { technology: "Air", knownFrom: 2029, installs: [{ ship: "aurora", technology: "Air", year: 2027 }] };
  await plan(inputs, orders);
  expect((await startFor(null, await inputsWith(9100))).firstOrders).toEqual(orders);
  const { request } = await inputsWith(9100);
  Object.assign(request.ships[0].retrofits[0], { fittedYear: 2026, promisedSaving: 0.2 });
  expect(
    (await startFor(null, { request, fingerprint: await requestFingerprint(request) })).firstOrders,
  ).toBeUndefined();
});
