import { expect, test } from "vitest";
import { flawsOf, setPaneWidth } from "./pane-looks";
import { sharePlayground } from "./shared-playground";
import { enterSmallFleet, FLEET } from "./small-fleet";

const excel = sharePlayground();

async function check(): Promise<string[]> {
  await excel.press("Check this Excel");
  return (await excel.pane.getByLabel("What the check found").inputValue()).split("\n");
}
const notHeld = async () => (await check()).slice(2).filter((line) => !line.startsWith("Held"));
const openHelp = () => excel.pane.getByRole("heading", { name: "Help" }).click();

test("every check holds, nothing of the planner's is touched, and only a tiny plan is sent", async () => {
  await enterSmallFleet(excel);
  await setPaneWidth(excel, 320);
  await excel.pane.getByLabel("Interest rate").fill("7");
  await openHelp();
  const sent = [];
  await excel.page.route("**/api/plan", (route) => (sent.push(route.request().postData()), route.continue()));

  const [version, summary, ...lines] = await check();
  expect(version).toMatch(/^Excel 16\.0\.\S+ on PC, ExcelApi 1\.12$/);
  expect(lines.filter((line) => !line.startsWith("Held"))).toEqual([]);
  expect(summary).toBe(`All ${lines.length} checks held.`);
  expect(await excel.sheetNames()).toEqual(["Sheet1", "Fleet", "Prices"]);
  expect([await excel.activeSheet(), await excel.cells("Sheet1"), await excel.cells("Fleet")]).toEqual([
    "Sheet1",
    [],
    FLEET,
  ]);
  expect(await excel.savedSetting("Bubbleplan.selfCheck")).toBeNull();
  expect(await excel.savedSetting("Bubbleplan.choices")).toMatchObject({ choices: { rateText: "7" } });
  expect(sent.map((body) => JSON.parse(body).ships.map(({ name }) => name))).toEqual([["Check"]]);
  expect(await flawsOf(excel)).toEqual([]);
});

test("each way in which Excel differs is named, and no other", async () => {
  await openHelp();
  await excel.pane.getByLabel("Interest rate").fill("7");
  for (const quirk of ["skipped arguments are 0", "does not spill", "charts throw", "counts in euros"] as const)
    await excel.addQuirk(quirk);
  await excel.sendBlanksAs(0);
  const lines = await check();
  expect(lines.slice(1).filter((line) => !line.startsWith("Held"))).toEqual([
    `${lines.length - 5} of ${lines.length - 2} checks held.`,
    "Differs: A skipped argument arrives as left out, and not as 0. Expected null, but saw 0.",
    expect.stringMatching(/^Differs: A result spills/),
    expect.stringMatching(/^Differs: Charts are drawn. Excel refused the chart/),
  ]);
  expect(lines.join("\n")).toMatch(/It arrives as 0[^]*A bare \$ shows 5 as €5/);

  await excel.reset();
  await openHelp();
  for (const quirk of ["drops further ranges", "freezing throws", "refreshing empties settings"] as const)
    await excel.addQuirk(quirk);
  await excel.page.route("**/api/plan", (route) =>
    route.fulfill({ status: 401, json: { detail: "No key.", errors: [] } }),
  );
  expect(await notHeld()).toEqual([
    expect.stringMatching(/^Differs: Further ranges arrive/),
    expect.stringMatching(/^Differs: Headings freeze/),
    expect.stringMatching(/^Differs: Settings are kept/),
    expect.stringMatching(/^Not tried: The server solves a tiny plan.*needs your key/),
  ]);
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);
});
