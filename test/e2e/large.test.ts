import { expect, test } from "vitest";
import { eventually, sharePlayground } from "./shared-playground";
import { enterSmallFleet, FLEET, npvAt } from "./small-fleet";

const excel = sharePlayground();

test("13,000 ships are read, planned and written", async () => {
  await enterSmallFleet(excel, [
    FLEET[0],
    ...Array.from({ length: 13_000 }, (_, v) => [`Ship ${v + 1}`, 1000, 0.1, 50_000]),
  ]);
  await excel.press("Plan");
  expect(await excel.pane.locator("main").innerText()).toContain("Retrofit 13,000 of 13,000 ships");
  await eventually(async () => (await excel.cells("Plan")).find(([first]) => first === "Total")).toEqual([
    "Total",
    "",
    expect.closeTo(13_000 * npvAt(0.045), 2),
    0,
    13_000,
  ]);
});
