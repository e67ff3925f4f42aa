import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { editCells } from "../../cli/workbook/edit/edit-cells";
import { sheetsOf } from "../../cli/workbook/graft/sheet-list";
import { Parts } from "../../cli/workbook/package/parts";
import { zipped } from "../../cli/workbook/package/zip";
import { xlsxOf } from "../../cli/workbook/write/workbook";
import { rows } from "../support/sheets";
import { inProcess } from "./in-process";

const SHEETS = {
  Fleet: rows("Ship|Fuel (t/yr)|Next dock|Owner share;Alder|10000|2027|1;Birch|9000|2028|1;Cedar|100|2027|0.5"),
  Technologies: rows(
    "Technology|Saving|Upfront cost|Lead time (months)|Charterer pays;Duct|0.05|200000|3|0.4;Sails|0.1|900000|12|0",
  ),
  Prices: rows("Year|Fuel price;2027|600;2028|600;2029|600;2030|600;2031|600"),
};
const bookOf = (more = {}) =>
  xlsxOf(Object.entries({ ...SHEETS, ...more }).map(([name, rows]) => ({ name, rows, styles: [], columnWidths: [] })));
const sheetIn = async (path: string, name: string) =>
  (await readGrids(path)).find(({ sheet }) => sheet === name)?.cells;

test("a workbook with no Order book gains one, keeps its own sheets, and plans the rest of its plan", async () => {
  const { run, json, path } = inProcess({ "a.xlsx": bookOf() });
  expect(await run("roll a.xlsx --out b.xlsx")).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining("b.xlsx"),
  });
  expect((await sheetIn(path("b.xlsx"), "Order book"))!.slice(1)).toEqual([
    ["Alder", "Duct", 2027, "On board", null, 0.05, null, 0],
    ["Birch", "Sails", 2028, "Ordered", null, 0.1],
    ["Cedar", "Duct", null, "Open", null, null, null, 0],
  ]);
  expect((await readGrids(path("b.xlsx"))).slice(0, 3)).toEqual(await readGrids(path("a.xlsx")));
  const [before, after] = [await json("plan a.xlsx"), await json("plan b.xlsx")];
  expect(after.installs).toEqual(before.installs.filter(({ year }) => year > 2027));

  const { from, to, steps } = await json("compare a.xlsx b.xlsx");
  expect([from, to]).toEqual([before.npv, after.npv + after.onBoardNpv].map((npv) => expect.closeTo(npv, 1)));
  expect(steps.filter(({ value }) => value !== 0)).toMatchObject([{ step: "time" }]);

  await run("roll b.xlsx --out c.xlsx");
  expect((await readGrids(path("c.xlsx"))).map(({ sheet }) => sheet)).toEqual([
    ...Object.keys(SHEETS),
    "Order book",
    "Settings",
  ]);
  expect((await json("read c.xlsx")).ships[1].retrofits).toMatchObject([{ fittedYear: 2028 }, { fittedYear: 2028 }]);
});

test("an order that was fitted changes in its own row, and a table with no room gets a second", async () => {
  const book = rows("Ship|Technology|Year|Status|Paid;Alder|Sails|2027|Ordered|100000;;Checked by Bo");
  const { run, json, path } = inProcess({
    "a.xlsx": bookOf({ "Order book": book, Settings: rows("Order date|2026-10") }),
  });
  await run("roll a.xlsx --out b.xlsx");
  expect((await sheetIn(path("b.xlsx"), "Order book"))!.slice(1)).toEqual([
    ["Alder", "Sails", 2027, "On board", 100_000],
    [],
    ["Checked by Bo"],
  ]);
  const { orderDate, years, ships } = await json("read b.xlsx");
  expect([orderDate, years[0].year]).toEqual(["2027-10", 2028]);
  expect(ships[0].retrofits).toMatchObject([{ fittedYear: 2027 }, { fittedYear: 2027 }]);
});

test("the plan is the Plan sheet's, whose 1s the planner may have moved", async () => {
  const { run, path } = inProcess({ "a.xlsx": bookOf() });
  await run("plan a.xlsx --out p.xlsx");
  const plan = (await sheetIn(path("p.xlsx"), "Plan"))!;
  const row = plan.findIndex(([ship, device]) => ship === "Alder" && device === "Duct");
  const column = plan.find(([first]) => first === "Ship")!.indexOf(2027);
  const parts = new Parts(readFileSync(path("p.xlsx")));
  editCells(parts, sheetsOf(parts).find(({ name }) => name === "Plan")!.part, [{ row, column, value: 0 }]);
  const { stdout } = await inProcess({ "p.xlsx": zipped(parts) }).run("roll p.xlsx --out b.xlsx");
  expect(stdout).toMatch(/Birch +Sails +Ordered/);
  expect(stdout).not.toContain("On board");
});

test("a request is rolled to a request", async () => {
  const { run, json } = inProcess();
  await run("roll request.json --out next.json");
  expect(await json("read next.json")).toMatchObject({
    years: [{ year: 2028 }],
    ships: [{ retrofits: [{ fittedYear: 2027 }] }],
  });
  expect(await run("roll next.json --out last.json")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no next year"),
  });
});

test.each([
  ["roll formula.xlsx --out b.xlsx", "Settings!B1 must become 2028, but holds a formula"],
  ["roll fleet.csv --prices prices.csv --out b.xlsx", "save it as .xlsx"],
  ["roll a.xlsx --out a.xlsx", "would replace the input"],
  ["compare a.xlsx fleet.csv", "fleet.csv:\n"],
])("%s is refused", async (line, advice) => {
  const formula = bookOf({ Settings: [["First year", { formula: "=2026+1", value: 2027 }]] });
  const { run } = inProcess({ "a.xlsx": bookOf(), "formula.xlsx": formula });
  expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
});

test("compare prints bars, and writes a sheet with a chart", async () => {
  const dearer = { Prices: rows("Year|Fuel price;2027|700;2028|700;2029|700;2030|700;2031|700") };
  const { run, path } = inProcess({ "a.xlsx": bookOf(), "b.xlsx": bookOf(dearer) });
  const { stdout } = await run("compare a.xlsx b.xlsx --out c.xlsx");
  expect(stdout).toMatch(/^Prices and rules +\+[\d,.]+ +│█+$/m);
  expect(stdout).toMatch(/^Savings +0.00 +│$/m);
  const sheet = (await sheetIn(path("c.xlsx"), "Bridge"))!;
  const worthAt = (label: string) => sheet.find(([first]) => first === label)!.at(-1) as number;
  expect(worthAt("Planning afresh")).toBeCloseTo(worthAt("Newer run"), 4);
  expect(new Parts(readFileSync(path("c.xlsx"))).text("xl/charts/chart1.xml")).toContain('barDir val="bar"');
});
