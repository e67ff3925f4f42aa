import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { workbookGrids } from "../../cli/workbook/read/workbook";
import { ownWorkbook } from "../support/own-workbook";
import { flawsOf } from "./pane-looks";
import { eventually, sharePlayground } from "./shared-playground";

const excel = sharePlayground();
const notice = () => excel.page.locator("#notice");
const npv = () => excel.pane.locator(".npv dd").innerText();

async function open(name: string, buffer: Buffer) {
  await excel.page.locator("#file").setInputFiles({ name, mimeType: "", buffer });
  await notice().filter({ hasText: name }).waitFor();
}

async function save() {
  const download = excel.page.waitForEvent("download");
  await excel.page.getByRole("button", { name: "Save as xlsx" }).click();
  return readFileSync(await (await download).path());
}

test("a visitor's workbook is opened, planned, saved and opened again", async () => {
  await open("cut.xlsx", ownWorkbook().subarray(0, 500));
  expect(await notice().innerText()).toMatch(/^Cannot open cut.xlsx: the workbook is damaged/);

  await excel.setCells("Sheet1", "A1", [["Not saved"]]);
  const question = excel.page.waitForEvent("dialog").then(async (dialog) => (await dialog.accept(), dialog.message()));
  await open("ours.xlsx", ownWorkbook());
  expect(await question).toBe("Open ours.xlsx, and lose the changes that you have not saved?");
  // The grid cannot follow a link to another file, so this is the saved result.
  expect(await excel.cells("Notes", "A1:B1")).toEqual([[42, 46_388]]);
  await excel.setCells("Prices", "B2", [[600]]);
  await eventually(() => excel.cells("Prices", "B3:B4")).toEqual([[610], [620]]);
  await excel.pane.getByLabel("Interest rate").fill("0");
  await excel.press("Plan");
  // Each ship saves 500 t in each of three years, for 400,000 that the format shows as thousands.
  expect(await npv()).toBe("1,030,000");
  await excel.pane.getByLabel("Name of this run").fill("Base");
  await excel.press("Keep");
  const sheets = await excel.sheetNames();

  const saved = await save();
  const [before, after] = [ownWorkbook(), saved].map((zip) => unzipSync(zip));
  for (const part of ["xl/worksheets/sheet0.xml", "xl/worksheets/sheet2.xml", "docProps/own.xml"])
    expect(strFromU8(after[part])).toBe(strFromU8(before[part]));
  expect(strFromU8(after["xl/worksheets/sheet1.xml"])).toContain('<f t="shared" si="0"/><v>620</v>');
  expect(workbookGrids(saved).map(({ sheet }) => sheet)).toEqual(sheets);
  expect(Object.keys(after).some((part) => part.startsWith("xl/charts/"))).toBe(true);

  await open("ours planned.xlsx", saved);
  await excel.pane.getByRole("button", { name: "Remove Base" }).waitFor();
  expect(await excel.pane.getByLabel("Interest rate").inputValue()).toBe("0");
  await excel.setCells("Prices", "B2", [[700]]);
  await eventually(() => excel.cells("Prices", "B4")).toEqual([[720]]);
  await excel.press("Plan");
  expect(await excel.pane.getByRole("table", { name: "Two runs side by side" }).innerText()).toMatch(
    /NPV\s+1,030,000\s+1,330,000.*2027: Fuel price\s+600\s+700/s,
  );
  expect(await flawsOf(excel)).toEqual([]);
  expect(workbookGrids(await save()).map(({ sheet }) => sheet)).toEqual(sheets);
});
