import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { askQuestion, inExcel, reopenPane, showTab } from "./pane-helpers";
import { flawsOf, setPaneWidth } from "./pane-looks";
import { plannedNpv, reportedNpv, solvedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";
import { enterPartlyKnown, enterSmallFleet, PRICES } from "./small-fleet";

const excel = sharePlayground();
const result = () => excel.pane.getByRole("region", { name: "Result" });
const review = () => excel.pane.getByRole("region", { name: "Review" });
const textOn = async (sheet: string) => (await excel.cells(sheet)).flat().join("\n");
const cell = async (sheet: string, address: string) => (await excel.cells(sheet, address))[0][0];

async function insertNpv() {
  await excel.pane.getByRole("heading", { name: "Insert formulas" }).click();
  await excel.pane.getByLabel(/=BUBBLENPV$/).check();
  await excel.press("On a new sheet");
}

test("an owner's workbook plans with one press, and a formula that waited for it gives the same", async () => {
  await setPaneWidth(excel, 320);
  await excel.openFile("tanker.xlsx", readFileSync("test/inputs/workbooks/tanker.xlsx"));
  await eventually(() => review().innerText()).toMatch(
    /Proposed.*charter.*T\/C.*keeps nothing.*7 ships.*Fleet Status!A4:J11/s,
  );
  expect(await flawsOf(excel)).toEqual([]);
  await insertNpv();
  await eventually(() => excel.errorMessage("Live NPV", "A3")).toMatch(/^Answer this in Bubbleplan's pane.*charter/);

  await excel.press("Accept and plan");
  const npv = expect.closeTo(6_686_408.87, 1);
  expect(await reportedNpv(excel)).toEqual(npv);
  await eventually(() => cell("Live NPV", "A3")).toEqual(npv);
  expect(await review().count()).toBe(0);

  await excel.press("Count 10 more years");
  await eventually(() => cell("Live NPV", "A3")).toBeGreaterThan(7e6);
});

test("a question with no proposal waits for the planner, whose answer is saved, reaches formulas and can be changed", async () => {
  await enterSmallFleet(excel, [
    ["Ship", "Fuel (t/yr)", "Consumption (t)", "Saving", "Annual cost"],
    ["Aurora", 1000, 3000, 0.1, 50_000],
  ]);
  await excel.setCells("Out", "A1", [["=BUBBLENPV(Fleet!A1:E2,Prices!A1:B3)"]]);
  await reopenPane(excel);
  await excel.press("Plan");
  expect(await excel.pane.getByRole("alert").innerText()).toContain("no plan until the review is answered");
  expect(await excel.sheetNames()).not.toContain("Summary");
  await eventually(() => excel.errorMessage("Out", "A1")).toContain("Consumption (t)");
  expect(await flawsOf(excel)).toEqual([]);

  const npvBurning = (tonnes: number) =>
    expect.closeTo(Math.max(0, tonnes * 40 - 50_000) / 1.045 + (tonnes * 100 - 50_000) / 1.045 ** 2, 2);
  await review()
    .getByRole("radio", { name: /Consumption/ })
    .press("Space");
  await eventually(() => cell("Out", "A1")).toEqual(npvBurning(3000));
  expect(await excel.pane.locator("input:focus").isChecked()).toBe(true);

  await reopenPane(excel);
  expect(await solvedNpv(excel)).toEqual(npvBurning(3000));
  await excel.pane.getByRole("heading", { name: "Review" }).click();
  await excel.press("Change");
  await review()
    .getByRole("radio", { name: /Fuel \(t/ })
    .click();
  await eventually(() => cell("Out", "A1")).toEqual(npvBurning(1000));
});

test("what is left unread stands beside every result, until it is ignored", async () => {
  await enterPartlyKnown(excel);
  await excel.setCells("Out", "A1", [["=BUBBLEPLAN(Fleet!A1:E3,Prices!A1:B3,,Technologies!A1:D2)"]]);
  await reopenPane(excel);
  await review()
    .getByRole("radio", { name: /Upfront cost/ })
    .click();
  const npv = expect.closeTo(-200_000 + 350_000 / 1.045 + 950_000 / 1.045 ** 2, 2);
  expect(await plannedNpv(excel)).toEqual(npv);
  expect(await result().innerText()).toMatch(/proven[^]*Not read, and so not counted: .*"Trim"/);
  expect(await textOn("Summary")).toMatch(/Not read, and so not counted: .*"Trim"/);
  expect(await textOn("Inputs")).toMatch(/Fleet!D1\s+Trim\s+Unexplained[^]*Duct: Aurora[^]*200000/);
  await eventually(() => excel.cells("Out", "A4:D5")).toEqual([
    ["Total", 1, 0, npv],
    [expect.stringMatching(/^Warning: .*Trim.*Fouling/), "", "", ""],
  ]);
  expect(await flawsOf(excel)).toEqual([]);

  await showTab(excel, "What if");
  await askQuestion(excel, "What matters most?");
  await excel.press("Rank the inputs");
  expect(await excel.pane.getByRole("region", { name: "Answer" }).innerText()).toContain("not counted");
  expect(await textOn("Tornado")).toContain("not counted");

  await excel.pane.getByRole("button", { name: /^Ignore all/ }).click();
  await eventually(() => textOn("Out")).not.toContain("Warning");
  await reopenPane(excel);
  expect(await result().innerText()).not.toContain("not counted");
  expect(await excel.pane.getByText("Worth a look").count()).toBe(0);
});

test("an inserted formula that misses a new budget and a struck ship is named, and one press mends it", async () => {
  await enterSmallFleet(excel, [
    ["Ship", "Fuel (t/yr)", "Saving", "Upfront cost"],
    ["Aurora", 9000, 0.1, 400_000],
    ["Boreas", 8000, 0.1, 400_000],
    ["Calypso", 7000, 0.1, 400_000],
  ]);
  await reopenPane(excel);
  await insertNpv();
  await eventually(() => cell("Live NPV", "A3")).toBeGreaterThan(1.5e6);

  await inExcel(excel, `workbook.worksheets.getItem("Fleet").getRange("A2:D2").format.font.strikethrough = true;`);
  await excel.setCells("Capex", "A1", [["Budget in USD '000"], ["Year", "Budget"], [2027, 400], [2028, 0]]);
  await excel.pane.getByRole("button", { name: /^Accept/ }).click();
  const npv = expect.closeTo(-400_000 + 320_000 / 1.045 + 800_000 / 1.045 ** 2, 2);
  expect(await reportedNpv(excel)).toEqual(npv);
  await excel.pane.getByRole("heading", { name: "A formula no longer agrees with the pane" }).waitFor();
  await excel.press("Mend the formula");
  await eventually(() => cell("Live NPV", "A3")).toEqual(npv);
  expect(await excel.pane.getByText("no longer agrees").count()).toBe(0);
});

test("typical devices give a first plan, which says that they are no quotes", async () => {
  await excel.setCells("Prices", "A1", PRICES);
  await excel.setCells("Fleet", "A1", [
    ["Ship", "Type", "Fuel (t/yr)"],
    ["Aurora", "Capesize", 11_000],
  ]);
  await reopenPane(excel);
  await excel.press("Add typical devices");
  const [first] = await excel.cells("Technologies", "A2:K2");
  expect(first).toEqual(expect.arrayContaining(["Air lubrication", "Capesize", 0.04, "propulsion", 2e6, 30_000]));
  expect(await plannedNpv(excel)).toBeGreaterThan(0);
  expect(await result().innerText()).toContain("typical figures, not quotes");
  expect(await textOn("Summary")).toContain("typical figures, not quotes");
});
