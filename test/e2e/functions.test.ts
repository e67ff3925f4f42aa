import { beforeEach, expect, test } from "vitest";
import { reopenPane } from "./pane-helpers";
import { solvedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";

const TABLES = "Fleet!A1:D6,Prices!A1:B6";
const about = (value: number) => expect.closeTo(value, 2);
/** Aurora gains 50,000 in the second year. Boreas has no annual cost, so gains from the first. */
const npvAt = (rate: number) => 4000 / (1 + rate) + 60_000 / (1 + rate) ** 2;

const excel = sharePlayground();

beforeEach(async () => {
  await excel.setCells("Fleet", "A1", [
    ["Ship", "Fuel (t/yr)", "Saving", "Annual cost"],
    ["Aurora", 1000, 0.1, 50_000],
    ["Boreas", 100, 0.1, 0],
  ]);
  await excel.setCells("Prices", "A1", [
    ["Year", "Fuel price"],
    [2027, 400],
    [2028, 1000],
  ]);
  await excel.setCells("Out", "A1", [["Results"]]);
});

test("BUBBLEPLAN spills the matrix and follows an edited price", async () => {
  await excel.typeFormula("Out", "A2", `=BUBBLEPLAN(${TABLES})`);
  await eventually(() => excel.cells("Out", "A2:D5")).toEqual([
    ["Ship", 2027, 2028, "NPV"],
    ["Aurora", 0, 1, about(50_000 / 1.045 ** 2)],
    ["Boreas", 1, 0, about(4000 / 1.045 + 10_000 / 1.045 ** 2)],
    ["Total", 1, 1, about(npvAt(0.045))],
  ]);

  await excel.setCells("Prices", "B2", [[900]]);
  await eventually(() => excel.cells("Out", "A3:C3")).toEqual([["Aurora", 1, 0]]);
});

test("a formula that waits as the add-in starts is answered, though its script arrives after Office is ready", async () => {
  await excel.page.route("**/taskpane.js", async (route) => {
    await excel.setCells("Out", "A2", [[`=BUBBLENPV(${TABLES})`]]);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await route.continue();
  });
  await excel.reloadPane();
  await eventually(() => excel.cells("Out", "A2")).toEqual([[about(npvAt(0.045))]]);
});

test("all four functions share one solve, and another rate gets its own", async () => {
  const rates = [];
  await excel.page.route("**/api/plan", (route) => {
    rates.push(route.request().postDataJSON().interestRate);
    return route.continue();
  });

  await excel.setCells("Out", "A2", [[`=BUBBLENPV(${TABLES},8%)`, `=BUBBLEPLAN(${TABLES},8%)`]]);
  await excel.setCells("Out", "A10", [[`=BUBBLECASH(${TABLES},8%)`]]);
  await excel.setCells("Out", "A20", [[`=BUBBLEWHY(${TABLES},8%)`]]);
  await eventually(() => excel.cells("Out", "I10:I13")).toEqual([
    ["Present value"],
    [about(4000 / 1.08)],
    [about(60_000 / 1.08 ** 2)],
    [about(npvAt(0.08))],
  ]);
  await eventually(() => excel.cells("Out", "A21:E21")).toEqual([
    ["Aurora", "Air lubrication", 2028, about(50_000 / 1.08 ** 2), expect.stringContaining("2027")],
  ]);
  await eventually(() => excel.cells("Out", "A2:B2")).toEqual([[about(npvAt(0.08)), "Ship"]]);
  await excel.setCells("Out", "A3", [[`=BUBBLENPV(${TABLES},0)`]]);
  await eventually(() => excel.cells("Out", "A3")).toEqual([[about(npvAt(0))]]);
  expect(rates).toEqual([0.08, 0]);
});

test("BUBBLEORDERS lists the fittings, and the pane takes no formula's answer for an input", async () => {
  await excel.setCells("Out", "A2", [["Our gain", `=BUBBLENPV(${TABLES})`, `=BUBBLENPV(Prices!A1:B3,Prices!A1:B3)`]]);
  await excel.setCells("Out", "A5", [[`=BUBBLEORDERS(${TABLES})`]]);
  await eventually(() => excel.cells("Out", "A5:C7")).toEqual([
    ["Year", "Ship", "Technology"],
    [2027, "Boreas", "Air lubrication"],
    [2028, "Aurora", "Air lubrication"],
  ]);
  await eventually(() => excel.cells("Out", "B2:C2")).toEqual([[about(npvAt(0.045)), "#VALUE!"]]);
  await reopenPane(excel);
  const pane = () => excel.pane.locator("main").innerText();
  expect(await pane()).not.toContain("is not read");
  await excel.setCells("Out", "B2", [[5_000_000]]);
  await eventually(pane).toMatch(/Out.*is not read/);
});

test("BUBBLENOTES shows the warnings and the rate behind a formula's figure", async () => {
  await excel.setCells("Fleet", "A4", [["Calypso", null, 0.1, 0]]);
  await excel.setCells("Out", "A2", [[`=BUBBLENOTES(${TABLES},8%)`]]);
  await eventually(() => excel.cells("Out", "A2:B12")).toEqual(
    expect.arrayContaining([
      ["Topic", "Note"],
      ["Warning", expect.stringContaining("Calypso")],
      ["Quality", expect.stringContaining("best possible plan")],
      ["Interest rate", "8% a year."],
    ]),
  );
});

test("blanks give the same plan however they arrive, and only a 0 is a rate of 0%", async () => {
  for (const [index, blanks] of ([0, null, ""] as const).entries()) {
    const cell = `A${index + 2}`;
    await excel.sendBlanksAs(blanks);
    await excel.setCells("Out", cell, [[`=BUBBLENPV(${TABLES})`, `=BUBBLENPV(${TABLES},Prices!Z1)`]]);
    await eventually(() => excel.cells("Out", `${cell}:B${index + 2}`)).toEqual([
      [about(npvAt(0.045)), about(npvAt(blanks === 0 ? 0 : 0.045))],
    ]);
  }
  await excel.addQuirk("skipped arguments have addresses");
  await excel.setCells("Out", "A5", [[`=BUBBLENPV(${TABLES},,Prices!Y1:Z2)`]]);
  await eventually(() => excel.cells("Out", "A5")).toEqual([[about(npvAt(0.045))]]);
});

test("a Changes table counts alike in the pane and in a formula, which never takes a blank for 0", async () => {
  await excel.setCells("Changes", "A1", [
    ["Ship", "From year", "Fuel (t/yr)", "Owner share"],
    ["Aurora", 2028, 2000, null],
  ]);
  const npv = npvAt(0.045) + 100_000 / 1.045 ** 2;
  const formula = [[`=BUBBLENPV(${TABLES},,,,Changes!A1:D9)`]];
  await excel.setCells("Out", "A2", formula);
  await eventually(() => excel.cells("Out", "A2")).toEqual([[about(npv)]]);
  expect(await solvedNpv(excel)).toEqual(about(npv));

  await excel.sendBlanksAs(0);
  await excel.setCells("Out", "A3", formula);
  await eventually(() => excel.errorMessage("Out", "A3")).toMatch(/Changes!D2.*0 or blank/);
  await excel.setCells("Changes", "D2", [["N/A"]]);
  await eventually(() => excel.cells("Out", "A3")).toEqual([[about(npv)]]);
});

test("a bad cell gives #VALUE! with its place and cause", async () => {
  await excel.setCells("Fleet", "C2", [[1.5]]);
  await excel.setCells("Out", "A2", [[`=BUBBLEPLAN(${TABLES})`]]);
  await eventually(() => excel.errorMessage("Out", "A2")).toMatch(/Fleet!C2.*150%/);
  expect(await excel.cells("Out", "A2")).toEqual([["#VALUE!"]]);

  await excel.setCells("Fleet", "C2", [["=1/0"]]);
  await eventually(() => excel.errorMessage("Out", "A2")).toMatch(/Fleet!C2.*#DIV\/0!/);
});

test("a bad cell of a computed array is named by its row and column", async () => {
  await excel.setCells("Fleet", "C2", [[1.5]]);
  await excel.setCells("Out", "A2", [["=BUBBLENPV(TRANSPOSE(TRANSPOSE(Fleet!A1:D3)),Prices!A1:B3)"]]);
  await eventually(() => excel.errorMessage("Out", "A2")).toMatch(/fleet, row 2, column 3.*150%/);
});

test("a stopped server gives #N/A with a useful message, and is tried again", async () => {
  await excel.pane.getByRole("button", { name: "Plan", exact: true }).waitFor();
  await excel.stopServer();
  await excel.setCells("Out", "A2", [[`=BUBBLENPV(${TABLES})`]]);
  await eventually(() => excel.errorMessage("Out", "A2")).toContain("Cannot reach the Bubbleplan server");
  expect(await excel.cells("Out", "A2")).toEqual([["#N/A"]]);

  await excel.startServer();
  await excel.setCells("Out", "A3", [[`=BUBBLENPV(${TABLES})`]]);
  await eventually(() => excel.cells("Out", "A3")).toEqual([[about(npvAt(0.045))]]);
});

test("an edit during a solve cancels it", async () => {
  await excel.page.route("**/api/plan", () => {}, { times: 1 });
  await Promise.all([
    excel.page.waitForRequest("**/api/plan"),
    excel.setCells("Out", "A2", [[`=BUBBLENPV(${TABLES})`]]),
  ]);
  await Promise.all([excel.page.waitForEvent("requestfailed"), excel.setCells("Prices", "B3", [[400]])]);
  await eventually(() => excel.cells("Out", "A2")).toEqual([[about(4000 / 1.045 + 4000 / 1.045 ** 2)]]);
});
