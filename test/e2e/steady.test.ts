import { beforeEach, expect, test } from "vitest";
import { flawsOf } from "./pane-looks";
import { askQuestion, reopenPane, showTab } from "./pane-helpers";
import { plannedNpv, reportedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";

const excel = sharePlayground();
const paneText = () => excel.pane.locator("body").innerText();
const near = (npv) => expect.closeTo(npv, 2);

/** The budget is for one ship. Each earns 200 a tonne that it burns, less 500,000. */
beforeEach(async () => {
  await excel.setCells("Fleet", "A1", [
    ["Ship", "Fuel (t/yr)", "Saving", "Upfront cost", "Install year"],
    ["Aurora", 10_000, 0.1, 500_000, null],
    ["Boreas", 9000, 0.1, 500_000, null],
  ]);
  await excel.setCells("Prices", "A1", [
    ["Year", "Fuel price", "Budget"],
    [2027, 1000, 500_000],
    [2028, 1000, 0],
  ]);
  await excel.pane.getByLabel("Interest rate").fill("0");
  await excel.setCells("Out", "A1", [["=BUBBLENPV(Fleet!A1:E3,Prices!A1:C3)"]]);
  expect(await plannedNpv(excel)).toEqual(near(1_500_000));
});

async function expectEverywhere(npv) {
  await eventually(() => reportedNpv(excel)).toEqual(near(npv));
  await eventually(() => excel.cells("Out", "A1")).toEqual([[near(npv)]]);
  expect(await excel.pane.locator(".npv dd").innerText()).toBe(npv.toLocaleString("en-US"));
}

test("a plan that gains next to nothing can be turned down, and the report and the formulas follow", async () => {
  await excel.setCells("Fleet", "B3", [[10_010]]);
  await eventually(paneText).toContain("The last plan would now have an NPV of 1,500,000.");
  await excel.press("Plan");
  expect(await paneText()).toContain("This one gains only 2,000 more, or 0.14%.");
  await expectEverywhere(1_502_000);

  await excel.press("Keep the last plan");
  await expectEverywhere(1_500_000);
  expect(await paneText()).toMatch(/kept by your choice.*You chose to keep the last plan.*over 2,00[01] more/s);
  expect((await excel.cells("Notes")).map(([label]) => label)).toContain("Earlier plan");

  await reopenPane(excel);
  await excel.press("Plan");
  await expectEverywhere(1_500_000);
  await showTab(excel, "What if");
  await askQuestion(excel, "What matters most?");
  await excel.press("Rank the inputs");
  await showTab(excel, "Plan");
  await excel.press("Plan afresh");
  await expectEverywhere(1_502_000);
  await showTab(excel, "What if");
  expect(await paneText()).toMatch(/The plan has changed.*Tornado.*Out of date/s);
});

test("the pane names the rule that the last plan now breaks", async () => {
  await excel.setCells("Prices", "C2", [[400_000], [500_000]]);
  const broken = "The last plan now breaks a rule: in 2027 the spend is 100,000 over the budget of 400,000.";
  await eventually(paneText).toContain(broken);
  await excel.press("Plan");
  expect(await paneText()).toContain(broken);
  await expectEverywhere(500_000);
});

test("an impossible request shows the values to type, above the last plan in grey", async () => {
  await excel.setCells("Fleet", "E2", [[2027], [2027]]);
  await excel.press("Plan");
  const row = excel.pane.getByRole("alert").getByRole("row").last();
  expect((await row.innerText()).split(/\s*[\t\n]\s*/)).toEqual([
    "Budget in 2027",
    "Prices!C2",
    "500,000",
    "1,000,000",
  ]);
  expect(await paneText()).not.toContain("Press Plan");
  expect(await excel.pane.locator(".result.outdated").count()).toBe(1);
  expect(await flawsOf(excel)).toEqual([]);
  await eventually(() => excel.errorMessage("Out", "A1")).toContain(
    "There is one with Budget in 2027 (Prices!C2) at 1,000,000.",
  );

  await excel.setCells("Prices", "C2", [["=300000*2"]]);
  await eventually(paneText).toMatch(/no plan before your changes.*600,000\s+1,000,000/s);
  await excel.press("Write this value");
  expect(await paneText()).toContain("Prices!C2 holds =300000*2, which would be lost");
  await excel.setCells("Prices", "C2", [[600_000]]);
  await excel.press("Try again");
  expect(await paneText()).toContain("All are in place");
  await excel.press("Plan");
  await expectEverywhere(2_800_000);
});
