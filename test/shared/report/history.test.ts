import { expect, test } from "vitest";
import { decisionInWords } from "../../../shared/report/figures/headlines";
import { figureIn, fitted, fleetOf, sheetsOf, tableIn } from "./sheets-of";

const near = (value) => expect.closeTo(value, 3);
const air = { technology: "Air", saving: 0.1, upfrontCost: 100_000 };

const request = fleetOf({
  Alder: { retrofits: [{ ...air, fittedYear: 2025, saving: 0.03, promisedSaving: 0.1 }] },
  Birch: { retrofits: [{ ...air, installYear: 2028, ordered: true, paid: 30_000 }] },
  Cedar: { retrofits: [air] },
  Elm: { retrofits: [{ ...air, saving: 0.07 }] },
});
const installs = [...fitted("Birch", "Air", 2028), ...fitted("Cedar", "Air", 2027), ...fitted("Elm", "Air", 2027)];
const { Summary, Orders, Plan, Progress, Why } = sheetsOf(request, installs);

test("approval is asked only for what is not signed, with what is committed beside it", () => {
  expect(Summary.cells[0][0]).toMatch(/^Approve USD 200,000 of retrofit orders/);
  expect(figureIn(Summary, "Already committed")).toBe(70_000);
  expect(Summary.text).not.toContain("Birch");
  expect(decisionInWords(request, { installs })).toBe("Retrofit 2 of 4 ships, beside 1 signed order");
  expect(tableIn(Orders, "Year")[2]).toMatchObject({ "Order by": "Signed", "Already paid": 30_000, Cost: 70_000 });
});

test("the whole programme is worth the NPV and what is on board", () => {
  const npv = figureIn(Summary, "Net present value (NPV)");
  expect(figureIn(Summary, "Whole programme")).toBeCloseTo(npv + 75_000, 3);
});

test("Plan and Why tell what is on board and what is signed from what is proposed", () => {
  expect(tableIn(Plan, "Ship").slice(0, 3)).toMatchObject([
    { "On board since": 2025, "Signed for": null },
    { "On board since": null, "Signed for": 2028, 2028: 1 },
    { "On board since": null, "Signed for": null, 2027: 1 },
  ]);
  expect(Why.cells.find(([ship]) => ship === "Alder")[2]).toBe("On board");
});

test("Progress prices a broken promise, and names the orders that rest on it", () => {
  expect(tableIn(Progress, "Measured saving")).toMatchObject([
    { Ship: "Alder", "Promised saving": 0.1, "The difference is worth": near(-175_000), Finding: "Well under" },
    { Ship: "Birch", Status: "Signed", "Measured saving": null },
  ]);
  expect(tableIn(Progress, "Measured on")).toMatchObject([
    { Ship: "Cedar", Status: "Proposed", "Gain if it does as poorly": near(-25_000), "Measured on": "Alder" },
    { Ship: "Birch", Status: "Signed", "Gain if it does as poorly": near(-10_000) },
  ]);
});

test("Orders counts back from the docking month", () => {
  const ship = { nextDock: 2028, dockMonth: 3, retrofits: [{ ...air, leadMonths: 9 }] };
  const { Orders } = sheetsOf(fleetOf({ A: ship }), fitted("A", "Air", 2028));
  expect(tableIn(Orders, "Year")[0]).toMatchObject({ "Docking month": "Mar 2028", "Order by": "Jul 2027" });
});

test("a renewal that only reaches into the years after the plan is explained", () => {
  const coated = fleetOf({ A: { retrofits: [{ ...air, life: 3, upfrontCost: 1000 }] } }, { tailYears: 10 });
  const { Orders } = sheetsOf(coated, fitted("A", "Air", 2027, 2030, 2031));
  expect(tableIn(Orders, "Year").map(({ Note }) => Note)).toEqual([null, null, "End effect", null]);
  expect(Orders.text).toContain("nothing can be fitted in the years after the plan");
});

test("Why has a row for a ship with no device, and a kept plan is said to be kept by choice", () => {
  const kept = { status: "feasible", bound: 1e6, gap: 1, keptByChoice: true };
  const report = sheetsOf(fleetOf({ A: { retrofits: [air] }, B: { retrofits: [] } }), [], undefined, kept);
  expect(report.Why.cells.slice(-2).map((row) => row[5])).toEqual([
    expect.stringContaining("kept by choice"),
    "No device applies to this ship.",
  ]);
  expect(report.Summary.text).toContain("kept by choice");
});
