import { expect, test } from "vitest";
import { QUIET_MS } from "../../addin/pane/use-workbook";
import { inExcel, reopenPane } from "./pane-helpers";
import { plannedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";
import { enterSmallFleet, npvAt } from "./small-fleet";

const excel = sharePlayground();

const CHOICES = "Bubbleplan.choices";
const FORMULA = "=BUBBLENPV(Fleet!A1:D3,Prices!A1:B3)";
const withRate = (rateText: string) => ({ version: 1, choices: { rateText } });
const rateField = () => excel.pane.getByLabel("Interest rate").first();
const shown = (address = "A1") => eventually(async () => (await excel.cells("Out", address))[0][0]);

test("following an edit, or a co-author's choice, sends Excel nothing that can clear undo", async () => {
  await excel.addQuirk("tells of merges");
  await enterSmallFleet(excel);
  await excel.setCells("Out", "A1", [[FORMULA]]);
  await inExcel(
    excel,
    `const prices = workbook.worksheets.getItem("Prices");
     prices.tables.add("A1:B3", true);
     workbook.names.add("Outlook", prices.getRange("A1:B3"));`,
  );
  await reopenPane(excel);
  await plannedNpv(excel);
  expect((await excel.takeWrites()).flat()).toEqual(
    expect.arrayContaining(["Date", "GetMergedAreasOrNullObject", "saveAsync"]),
  );

  await excel.saveAsCoAuthor(CHOICES, withRate("8"));
  await excel.setCells("Fleet", "A4", [["Calypso", 1000, 0.1, 0]]);
  await eventually(() => excel.pane.locator("main").innerText()).toContain("3 ships");
  expect(await rateField().inputValue()).toBe("8");
  await excel.page.waitForTimeout(3 * QUIET_MS);
  expect(await excel.takeWrites()).toEqual([]);
});

test("a change in the pane recalculates the sheets with our formulas, and no other", async () => {
  await enterSmallFleet(excel);
  await excel.setCells("Out", "A1", [[`=1*${FORMULA.slice(1)}`]]);
  await excel.setCells("Theirs", "A1", [["=RAND()"]]);
  // First, since a reload ends any call that is under way.
  await shown().toBeCloseTo(npvAt(0.045), 2);
  await reopenPane(excel);
  await excel.pane.evaluate(`window.calculated = [];
    const { calculate } = Excel.Worksheet.prototype;
    void (Excel.Worksheet.prototype.calculate = function (all) { calculated.push(this.name); calculate.call(this, all) })`);
  await rateField().evaluate((field) => field.closest("details")?.setAttribute("open", ""));
  await rateField().fill("8");
  await shown().toBeCloseTo(npvAt(0.08), 2);
  expect(await excel.pane.evaluate("calculated")).toEqual(["Out"]);
});

test("a formula and a plan follow a co-author's rate, which no save undoes, even where a refresh comes back empty", async () => {
  await enterSmallFleet(excel);
  await reopenPane(excel);
  await excel.showPane(false);
  await excel.saveAsCoAuthor(CHOICES, withRate("8"));
  await excel.saveAsCoAuthor("Bubbleplan.job", { version: 1 });
  await excel.setCells("Out", "A1", [[FORMULA]]);
  await shown().toBeCloseTo(npvAt(0.08), 2);

  await excel.addQuirk("refreshing empties settings");
  await excel.setCells("Out", "A2", [[FORMULA]]);
  await shown("A2").toBeCloseTo(npvAt(0.08), 2);
  expect(await plannedNpv(excel)).toBeCloseTo(npvAt(0.08), 2);
  await eventually(() => excel.savedSetting("Bubbleplan.lastRun")).not.toBeNull();
  expect(await excel.savedSetting(CHOICES)).toEqual(withRate("8"));
  expect(await excel.savedSetting("Bubbleplan.job")).toEqual({ version: 1 });
});
