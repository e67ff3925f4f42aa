import { expect, test } from "vitest";
import { bridgeOfRuns } from "../../addin/pane/runs/bridge-of-runs";
import { fittingRows, inputRows } from "../../addin/pane/runs/comparison";
import { keepRun, keepUnasked, keptRunOf, loadKeptRuns, removeRun } from "../../addin/pane/runs/kept-runs";
import { parseTask } from "../../shared/studies/tasks";
import { stubSettings } from "./stub-settings";

const ship = (name: string, more = {}) => ({
  name,
  fuelTonnes: 1000,
  retrofits: [{ technology: "Air", saving: 0.05 }],
  ...more,
});
const runOf = (changes = {}, fittings = []) =>
  keptRunOf(
    "Run",
    { npv: 1, fittings },
    parseTask("plan", { years: [{ year: 2027, fuelPrice: 500 }], ships: [ship("Ægir")], ...changes }),
  );

test("inputs differ by their own names, and a ship that one run lacks is one row", () => {
  const other = runOf({
    interestRate: 0.1,
    loan: { share: 0.7, rate: 0.06, years: 7 },
    rules: { euEts: true },
    years: [{ year: 2027, fuelPrice: 500.001, budget: 2e6 }],
    ships: [ship("Ægir", { nextDock: 2027, retrofits: [{ technology: "Air", saving: 0.07 }] }), ship("Boreas")],
  });
  expect(inputRows(runOf({ interestRate: 0.08 }), other)).toEqual([
    ["Interest rate", "8%", "10%"],
    ["Loan share", "–", "70%"],
    ["Loan rate", "–", "6%"],
    ["Loan years", "–", "7"],
    ["EU ETS", "Off", "On"],
    ["Year 2027: Fuel price", "500", "500.001"],
    ["Year 2027: Budget", "–", "2,000,000"],
    ["Ægir: Next dock", "–", "2027"],
    ["Ægir, Air: Saving", "5%", "7%"],
    ["Boreas", "–", "Included"],
  ]);
  expect(inputRows(other, other)).toEqual([]);
});

test("only the fittings that differ are listed", () => {
  const first = runOf({}, [
    ["A", "Air", 2027],
    ["B", "Air", 2027],
    ["C", "Paint", 2027],
  ]);
  const second = runOf({}, [
    ["A", "Air", 2027],
    ["C", "Paint", 2027],
    ["C", "Paint", 2032, true],
  ]);
  expect(fittingRows(first, second)).toEqual([
    ["B: Air", "2027", "–"],
    ["C: Paint", "2027", "2027, 2032"],
  ]);
  const yearOn = runOf({ years: [{ year: 2028, fuelPrice: 500 }] }, [["C", "Paint", 2032, true]]);
  expect(fittingRows(second, yearOn)).toEqual([]);
  expect(fittingRows(first, { ...second, fittings: undefined })).toBeUndefined();
});

test("a double click keeps one run, and no other run takes its name", async () => {
  stubSettings();
  const run = runOf();
  await Promise.all([keepRun(run), keepRun(run)]);
  await expect(keepRun({ ...run, name: "RUN", npv: 2 })).rejects.toThrow("called “RUN” already");
  expect(loadKeptRuns()).toEqual([run]);
  await removeRun("Run");
  expect(loadKeptRuns()).toEqual([]);
});

test("a run that is kept unasked is kept once, and takes a free name", async () => {
  stubSettings();
  const [run, other] = [runOf(), runOf({ interestRate: 0.1 })];
  const names = [await keepUnasked(run), await keepUnasked({ ...run, name: "Again" }), await keepUnasked(other)];
  expect(names).toEqual(["Run", "Run", "Run (2)"]);
});

test("the bridge leads from the earlier year, and says when it cannot be drawn", () => {
  const years = [2027, 2028].map((year) => ({ year, fuelPrice: 500 }));
  const fitted = [["Ægir", "Air", 2028]];
  const older = { ...runOf({ interestRate: 0, years }, fitted), name: "Old" };
  const newer = runOf({ interestRate: 0, years: [{ year: 2028, fuelPrice: 600 }] }, fitted);
  const { bridge, names } = bridgeOfRuns(newer, older);
  expect([names, bridge.from, bridge.to]).toEqual([["Old", "Run"], 25_000, 30_000]);
  expect(bridge.steps.filter(({ value }) => value)).toMatchObject([{ label: "Prices and rules", value: 5000 }]);
  expect(bridgeOfRuns({ ...older, fittings: undefined }, newer).whyNot).toContain("“Old” has over 500 fittings");
  expect(bridgeOfRuns(runOf({ currency: "USD" }), runOf({ currency: "EUR" })).whyNot).toContain("one currency");
});

test("a run that an earlier release kept twice opens as one", () => {
  stubSettings().set("Bubbleplan.keptRuns", { version: 1, runs: [runOf(), runOf()] });
  expect(loadKeptRuns()).toHaveLength(1);
});

test("runs are never saved beyond Office's limit, or over those of a newer format", async () => {
  const stored = stubSettings();
  const run = runOf();
  await keepRun(run);
  await expect(keepRun({ ...run, name: "Huge", inputs: "x".repeat(500_000) })).rejects.toThrow("no room");
  expect(loadKeptRuns()).toEqual([run]);
  stored.set("Bubbleplan.keptRuns", { version: 2 });
  expect(loadKeptRuns()).toEqual([]);
  await expect(keepRun(run)).rejects.toThrow("newer Bubbleplan");
});
