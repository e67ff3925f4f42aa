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
