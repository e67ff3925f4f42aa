import { expect, test } from "vitest";
import { TEMPLATES } from "../../shared/templates/templates";
import { inExcel } from "./pane-helpers";
import { plannedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";
import { enterSmallFleet, npvAt } from "./small-fleet";

const excel = sharePlayground();

const REPORT = ["Summary", "Orders", "Plan", "Cash flow", "Why", "Limits", "CO2", "Abatement", "Notes"];
const UNLIMITED = REPORT.filter((name) => name !== "Limits");
const FLEET = [
  ["Ship", "Fuel (t/yr)", "Saving", "Annual cost", "Upfront cost"],
  ["Aurora", 9000, 0.1, 10_000, 500_000],
  ["Borealis", 8000, 0.1, 10_000, 500_000],
];
const PRICES = [["Year", "Fuel price"], ...[2027, 2028, 2029].map((year) => [year, 600])];

async function enter(fleet = FLEET) {
  await excel.setCells("Fleet", "A1", fleet);
  await excel.setCells("Prices", "A1", PRICES);
  await excel.setCells("Settings", "A1", [
    ["Setting", "Value"],
    ["Interest rate", 0.08],
  ]);
  await excel.reloadPane();
}

const button = (name: string | RegExp) => excel.pane.getByRole("button", { name }).first();
const PLAN = /^Plan( again)?$/;

/** Presses Plan, and waits for the report, whose last step is to turn to its first sheet. */
async function plan() {
  await excel.select("Sheet1", "A1");
  await button(PLAN).click();
  await eventually(() => excel.activeSheet()).toMatch(/^Summary/);
  await excel.pane.getByRole("progressbar").waitFor({ state: "detached" });
}

async function insertFleet() {
  await button("Example fleet").click();
  await eventually(() => excel.activeSheet()).toBe("Fleet");
}

async function npvAddress(sheet = "Summary") {
  return `B${(await excel.cells(sheet)).findIndex(([label]) => String(label).includes("(NPV)")) + 1}`;
}
const npv = async (sheet = "Summary") => (await excel.cells(sheet, await npvAddress(sheet)))[0][0];

const formulas = (sheet: string) =>
  inExcel(
    excel,
    `const range = workbook.worksheets.getItem("${sheet}").getUsedRange().load("formulas, numberFormat");
     await context.sync();
     return { cells: range.formulas, formats: range.numberFormat };`,
  );

async function everythingOn(sheet: string) {
  const looks = await excel.looks(sheet);
  return { ...(await formulas(sheet)), ...looks };
}

test("the example fleet has hints and drop-downs, and its report agrees with the solver", async () => {
  await insertFleet();
  for (const { name, prompts } of TEMPLATES.fleet.sheets()) {
    const { validations } = await excel.looks(name);
    expect(validations.map(({ prompt, rule }) => [prompt.message, rule?.list.source])).toEqual(
      prompts.map(({ hint, choices }) => [hint, choices?.join(",")]),
    );
    expect(validations.filter(({ rule, errorAlert }) => rule && errorAlert?.showAlert !== false)).toEqual([]);
  }
  await excel.select("Fleet", "C2");
  await eventually(() => excel.page.locator("main > output").textContent()).toMatch(/^Fuel type: /);

  let solved;
  await excel.page.route("**/api/plan", async (route) => {
    const response = await route.fetch();
    solved = await response.json();
    await route.fulfill({ response });
  });
  await plan();
  expect((await excel.sheetNames()).slice(-12)).toEqual([
    ...REPORT.slice(0, 6),
    "Charters",
    "CO2",
    "Abatement",
    "CII",
    "Notes",
    "Inputs",
  ]);
  expect(solved.npv).toBeGreaterThan(1e6);
  await eventually(npv).toBeCloseTo(solved.npv, 2);
  expect(await excel.pane.getByRole("region", { name: "Result" }).innerText()).toMatch(
    /\(IRR\)\s+41.4%\s+Deepest debt, in 2030\s+18,6\d\d,\d\d\d/,
  );

  const cash = await excel.cells("Cash flow");
  const heading = cash.findIndex(([first]) => first === "Year");
  const { charts, pageLayout } = await excel.looks("Summary");
  expect(pageLayout.zoom).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 1 });
  expect(charts.map((chart) => chart["legend.visible"])).toEqual([false, true]);
  const [top, foot] = [heading + 2, heading + 1 + solved.years.length];
  expect(charts[0].series).toMatchObject([
    { name: "Balance, discounted", values: `'Cash flow'!Q${top}:Q${foot}`, categories: `'Cash flow'!A${top}:A${foot}` },
  ]);
  expect(charts[1].series.map(({ name }) => name)).toEqual(["Without", "With the plan"]);
  expect(charts[1]["axes.valueAxis.minimum"]).toBe(0);
  expect((await excel.looks("Charters")).pageLayout.pageBreaks).toHaveLength(4);
  const [curve] = (await excel.looks("Abatement")).charts;
  expect(curve.series[0]).toMatchObject({ name: "In the plan", chartType: "XYScatterLines", markerStyle: "None" });
  await eventually(() => excel.page.locator("#charts > div").count()).toBe(2);
  expect(await excel.looks("Orders")).toMatchObject({
    gridlines: false,
    frozen: { rows: 5, columns: 3 },
    pageLayout: { orientation: "Landscape", paperSize: "A4", printTitleRows: "5:5" },
  });

  const matrix = await excel.cells("Plan");
  const row = matrix.findIndex((cells) => cells.includes(1));
  const fitted = `${String.fromCharCode(65 + matrix[row].indexOf(1))}${row + 1}`;
  await excel.select("Plan", fitted);
  await eventually(() => excel.shownFill("Plan", fitted)).toMatch(/#0F6CBD|15, ?108, ?189/i);
  expect(await excel.cells("Plan")).toEqual(matrix);
  for (const name of await excel.sheetNames()) expect([name, await excel.cutOff(name)]).toEqual([name, []]);
});

test("a rerun with fewer ships and no limits leaves nothing stale, and keeps formulas that point into it", async () => {
  // The summary tells of an earlier plan and of a sheet that is not read, so both come before it is noted.
  await enter(FLEET.with(1, FLEET[1].with(1, 9500)));
  await excel.setCells("Sheet1", "C3", [[1]]);
  await plan();
  await excel.setCells("Sheet1", "C3", [[`=Summary!${await npvAddress()}`]]);
  await excel.setCells("Fleet", "A1", FLEET);
  await plan();
  const fresh = await Promise.all(UNLIMITED.map(everythingOn));
  const small = await npv();

  await excel.setCells("Fleet", "A4", [["Corona", 7000, 0.1, 10_000, 500_000]]);
  await excel.setCells("Prices", "A5", [[2030, 600]]);
  await excel.setCells("Prices", "C1", [["Yard slots"], [1], [1], [1], [1]]);
  await plan();
  expect((await excel.sheetNames()).slice(4).sort()).toEqual([...REPORT, "Inputs"].sort());
  await eventually(npv).toBeGreaterThan(small);

  await excel.setCells("Fleet", "A4", [["", "", "", "", ""]]);
  await excel.setCells("Prices", "A5", [["", ""]]);
  await excel.setCells("Prices", "C1", [[""], [""], [""], [""], [""]]);
  await plan();
  expect((await excel.sheetNames()).slice(4)).toEqual([...UNLIMITED, "Inputs"]);
  expect(await Promise.all(UNLIMITED.map(everythingOn))).toEqual(fresh);
  await eventually(() => excel.cells("Sheet1", "C3")).toEqual([[expect.closeTo(small, 2)]]);
});

test("the planner's sheets and the command's report are left alone, and names stay text", async () => {
  const commands = [["Why"], ["Bubbleplan report · 2 ships"], [""], ...FLEET.map(([first]) => [first])];
  await excel.setCells("Cash flow", "A1", [["Mine", 7]]);
  await excel.setCells("Why", "A1", commands);
  await enter([FLEET[0], ["'=1+1", ...FLEET[1].slice(1)], ["<b>", ...FLEET[2].slice(1)]]);
  await plan();

  expect((await excel.sheetNames()).slice(-9, -4)).toEqual(["Summary", "Orders", "Plan", "Cash flow 2", "Why 2"]);
  expect(await excel.cells("Cash flow")).toEqual([["Mine", 7]]);
  expect(await excel.cells("Why")).toEqual(commands);
  expect((await formulas("Summary")).cells.flat()).toContainEqual(expect.stringMatching(/^='Cash flow 2'!/));
  expect((await excel.looks("Summary")).charts[0].series[0].values).toMatch(/^'Cash flow 2'!/);
  await eventually(npv).toBeGreaterThan(0);
  for (const sheet of ["Plan", "Why 2"]) {
    expect((await excel.cells(sheet)).flat()).toEqual(expect.arrayContaining(["=1+1", "<b>"]));
  }
});

test("a protected summary keeps its figures, and a protected workbook gets no half report", async () => {
  await enter();
  await plan();
  await eventually(npv).toBeGreaterThan(0);
  const [kept, names, matrix] = [await npv(), await excel.sheetNames(), await excel.cells("Plan")];
  await excel.protect("Summary");
  await excel.setCells("Fleet", "B2", [[20_000]]);

  await inExcel(excel, "workbook.protection.protect();");
  await button(PLAN).click();
  await excel.pane.getByText("The workbook is protected").first().waitFor();
  expect([await excel.sheetNames(), await excel.cells("Plan")]).toEqual([names, matrix]);

  await inExcel(excel, "workbook.protection.unprotect();");
  await plan();
  expect(await excel.sheetNames()).toEqual(
    names.flatMap((name) => (/^(Summary|Cash flow|CO2)$/.test(name) ? [name, `${name} 2`] : name)),
  );
  await eventually(() => npv("Summary 2")).toBeGreaterThan(kept);
  expect(await npv()).toBe(kept);
});

test("a report whose looks Excel refuses has every figure, says what it lacks, and is replaced by the next", async () => {
  await enterSmallFleet(excel);
  await excel.addQuirk("freezing throws");
  await excel.pane.evaluate(`Excel.PageLayout.prototype.setPrintTitleRows = Excel.PageLayout.prototype.setPrintMargins;
    void (Excel.ChartSeries.prototype.setXAxisValues = Excel.ChartSeries.prototype.setBubbleSizes)`);
  await plannedNpv(excel);
  const sheets = await excel.sheetNames();
  expect(await plannedNpv(excel)).toBeCloseTo(npvAt(0.045), 2);
  expect(await excel.sheetNames()).toEqual(sheets);
  expect((await excel.cells("Why")).flat()).toContain("Boreas");
  expect(await excel.looks("Summary")).toMatchObject({ gridlines: false, charts: [] });
  await excel.pane.getByText("Excel refused to draw frozen headings, page set-up").waitFor();
});

test("a copy of the summary keeps its figures through later plans", async () => {
  await enter();
  await plan();
  await eventually(npv).toBeGreaterThan(0);
  const kept = await npv();
  await inExcel(excel, `workbook.worksheets.getItem("Summary").copy().name = "Board";`);
  for (const fuel of [20_000, 30_000]) {
    await excel.setCells("Fleet", "B2", [[fuel]]);
    await plan();
  }
  await eventually(npv).toBeGreaterThan(kept);
  expect(await npv("Board")).toBe(kept);
  expect((await excel.sheetNames()).filter((name) => name.startsWith("Cash"))).toEqual(["Cash flow", "Cash flow 2"]);
});
