import { expect, test } from "vitest";
import { askQuestion, reopenPane, showTab } from "./pane-helpers";
import { flawsOf, setPaneWidth } from "./pane-looks";
import { plannedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";
import { enterPartlyKnown, PRICES } from "./small-fleet";

const excel = sharePlayground();
const result = () => excel.pane.getByRole("region", { name: "Result" });
const textOn = async (sheet: string) => (await excel.cells(sheet)).flat().join("\n");

test("a doubt stops the plan until it is answered, and one click ignores the rest", async () => {
  await enterPartlyKnown(excel);
  await excel.setCells("Out", "A1", [["=BUBBLEPLAN(Fleet!A1:E3,Prices!A1:B3,,Technologies!A1:D2)"]]);
  await setPaneWidth(excel, 320);
  await reopenPane(excel);
  await excel.press("Plan");
  expect(await excel.pane.getByRole("alert").innerText()).toContain("Nordvik");
  expect(await excel.sheetNames()).not.toContain("Summary");
  await eventually(() => excel.errorMessage("Out", "A1")).toContain("Nordvik");
  expect(await flawsOf(excel)).toEqual([]);

  await excel.press("Read as Upfront cost");
  const npv = expect.closeTo(-200_000 + 350_000 / 1.045 + 950_000 / 1.045 ** 2, 2);
  expect(await plannedNpv(excel)).toEqual(npv);
  expect(await result().innerText()).toMatch(/proven.*\s+Not read, and so not counted: "Speed loss"/);
  expect(await textOn("Summary")).toMatch(/proven.*\s+Not read, and so not counted: "Speed loss"/);
  expect(await textOn("Inputs")).toMatch(/Fleet!C1\s+Speed loss\s+Unexplained[^]*Duct: Aurora[^]*200000/);
  await eventually(() => excel.cells("Out", "A4:D5")).toEqual([
    ["Total", 1, 0, npv],
    [expect.stringMatching(/^Warning: .*Speed loss.*Trim.*Fouling/), "", "", ""],
  ]);
  expect(await flawsOf(excel)).toEqual([]);

  await showTab(excel, "What if");
  await askQuestion(excel, "What matters most?");
  await excel.press("Rank the inputs");
  expect(await excel.pane.getByRole("region", { name: "Answer" }).innerText()).toContain("not counted");
  expect(await textOn("Tornado")).toContain("not counted");

  await excel.press("Ignore all 3");
  await eventually(() => textOn("Out")).not.toContain("Warning");
  await reopenPane(excel);
  expect(await result().innerText()).not.toContain("not counted");
  expect(await excel.pane.getByText("Worth a look").count()).toBe(0);
});

test("typical devices give a first plan, which says that they are no quotes", async () => {
  await excel.setCells("Prices", "A1", PRICES);
  await excel.setCells("Fleet", "A1", [
    ["Ship", "Type", "Fuel (t/yr)"],
    ["Aurora", "Capesize", 11_000],
  ]);
  await reopenPane(excel);
  await excel.press("Add typical devices");
  expect((await excel.cells("Technologies", "A2:F2"))[0]).toEqual([
    "Air lubrication",
    "Capesize",
    0.04,
    "propulsion",
    2e6,
    30_000,
  ]);
  expect(await plannedNpv(excel)).toBeGreaterThan(0);
  expect(await result().innerText()).toContain("typical figures, not quotes");
  expect(await textOn("Summary")).toContain("typical figures, not quotes");
});
