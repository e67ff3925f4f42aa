import { expect, test } from "vitest";
import { askQuestion, reopenPane, showTab } from "./pane-helpers";
import { flawsOf } from "./pane-looks";
import { sharePlayground } from "./shared-playground";

const excel = sharePlayground();
const paneText = () => excel.pane.locator("main").innerText();

async function startYear(year: number) {
  await excel.press("Start next year");
  await excel.pane.getByRole("button", { name: `Start ${year}` }).dblclick();
  await excel.pane.getByText(`Your tables now start in ${year}`).waitFor();
  await excel.pane.getByRole("progressbar").waitFor({ state: "detached" });
}

/** In cents, by label, with the two runs at its ends. */
async function bridge() {
  const lines = await excel.pane.getByRole("region", { name: "Bridge" }).getByRole("row").allInnerTexts();
  const rows = lines.map((line) => line.split("\t")).map(([label, sum]) => [label, Number(sum.replace(/[,.]/g, ""))]);
  expect(rows.slice(0, -1).reduce((sum, [, cents]) => sum + cents, 0)).toBe(rows.at(-1)[1]);
  return Object.fromEntries(rows);
}

test("the example goes from a trial through three years, with a sale, a late order and a poor device", async () => {
  await excel.press("Example fleet");
  await showTab(excel, "What if");
  await askQuestion(excel, "Should we try it first?");
  await excel.press("Weigh a trial");
  expect(await paneText()).toMatch(/Try Air lubrication on .* first.*What result means go\?/s);
  expect(await flawsOf(excel)).toEqual([]);
  await excel.press("Make these first orders the plan");
  expect((await excel.cells("Summary")).join()).toContain("The plan follows a trial of Air lubrication");

  const fleet = await excel.cells("Fleet");
  await startYear(2028);
  expect(await excel.cells("Fleet")).toEqual(fleet);
  expect(await flawsOf(excel)).toEqual([]);
  await excel.press("Plan");
  expect(await paneText()).toMatch(/signed orders.*The same devices.*Whole programme.*follows a trial/s);
  expect(Object.keys(await bridge())).toEqual(["Plan of 2027", "Time gone by", "Latest plan"]);

  const book = await excel.cells("Order book");
  const rowOf = (device, status) => book.findIndex((row) => row[1] === device && row[3] === status) + 1;
  await excel.setCells("Order book", `G${rowOf("Air lubrication", "On board")}`, [[0.008]]);
  await excel.setCells("Order book", `C${rowOf("Rotor sails", "Ordered")}`, [[2033, "Ordered", 500_000]]);
  await excel.setCells("Fleet", `G${fleet.findIndex(([name]) => name === "Polar Mist") + 1}`, [[2028]]);
  await excel.press("Plan");
  const steps = await bridge();
  for (const loss of ["Ships in and out", "Savings"]) expect(steps[loss]).toBeLessThan(0);
  expect(steps["Prices and rules"]).toBeUndefined();
  expect(await paneText()).toMatch(/Down [\d,]+ since the last run.*measures well under its promise/s);
  expect(await flawsOf(excel)).toEqual([]);
  await excel.press("Put it on a sheet");
  expect((await excel.cells("Bridge"))[0][0]).toBe("From Plan of 2027 to Latest plan");

  await reopenPane(excel);
  await startYear(2029);
  await excel.press("Plan");
  expect(await paneText()).not.toContain("follows a trial");
  expect(Object.keys(await bridge())).toEqual(["Plan of 2028", "Time gone by", "Latest plan"]);
}, 300_000);
