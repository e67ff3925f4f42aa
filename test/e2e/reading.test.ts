import { beforeEach, expect, test } from "vitest";
import { QUIET_MS } from "../../addin/pane/use-workbook";
import { inExcel, reopenPane, selectedAddress } from "./pane-helpers";
import { solvedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";

const HEADINGS = ["Ship", "Fuel (t/yr)", "Saving", "Annual cost"];
const fleetBurning = (tonnes: number) => [HEADINGS, ["Aurora", tonnes, 0.1, 0], ["Boreas", tonnes, 0.1, 0]];
/** Of a fleet that saves a tenth of `tonnes`, at no cost. */
const npvOf = (tonnes: number) => expect.closeTo(tonnes * 0.1 * (400 / 1.045 + 1000 / 1.045 ** 2), 2);

const excel = sharePlayground();

const review = () => excel.pane.getByRole("region", { name: "Review" });
const openReview = () => excel.pane.getByRole("heading", { name: "Review" }).click();
const columns = () => review().getByRole("list", { name: "Columns" }).getByRole("listitem");
const openColumns = () => review().getByText("Columns, one by one").click();
const alert = () => excel.pane.getByRole("alert");

beforeEach(() =>
  excel.setCells("Prices", "A1", [
    ["Year", "Fuel price"],
    [2027, 400],
    [2028, 1000],
  ]),
);

test("a messy fleet plans like a clean one, and the review, unasked, stays folded but tells how it was read", async () => {
  await excel.setCells("Our ships", "B2", [
    ["Fleet list, spring review"],
    [],
    ["Vessel name", "Flag", "Fuel consumption", "Net saving", "Opex"],
    [null, null, "kt", "%", "USD"],
    ["Aurora", "NO", 1.5, 10, 0],
    [],
    ["Boreas", "DK", 0.5, 10, 0],
    ["Total", null, 2, null, 0],
  ]);
  await reopenPane(excel);
  expect(await review().count()).toBe(0);
  await openReview();
  await review().getByText("1 row skipped").click();
  await openColumns();
  await eventually(() => review().innerText()).toMatch(
    /Our ships!B\d:F\d.*Our ships!B9.*Flag.*?Not read.*Fuel consumption.*?Read as Fuel, (kt|thousand)/s,
  );
  expect(await solvedNpv(excel)).toEqual(npvOf(2000));
});

test("an answer that hides a table can be undone", async () => {
  await excel.setCells("Owned", "A1", fleetBurning(1000));
  await reopenPane(excel);
  await openReview();
  await openColumns();
  await columns().filter({ hasText: "Fuel (t/yr)" }).getByRole("button", { name: "Change" }).click();
  await review().getByLabel("Ignore it").click();
  await alert().waitFor();
  await excel.press("Forget all answers");
  expect(await solvedNpv(excel)).toEqual(npvOf(2000));
});

test("the faults of all tables show before any Plan, and a click selects the cell", async () => {
  await excel.setCells("Our ships", "C5", [HEADINGS, ["Aurora", "lots", 0.1, 0]]);
  await excel.setCells("Prices", "B3", [["dear"]]);
  await reopenPane(excel);
  await alert().getByRole("button", { name: "Our ships!D6" }).click();
  await eventually(() => selectedAddress(excel)).toBe("'Our ships'!D6");
  await alert().getByRole("button", { name: "Prices!B3" }).click();
  await eventually(() => selectedAddress(excel)).toBe("Prices!B3");
});

test.each([
  ["an Excel table", `const table = bid.tables.add("C5:F7", true); table.name = "Fleet"; table.showTotals = true;`],
  ["a workbook's name", `workbook.names.add("Fleet", bid.getRange("C5:F7")); workbook.names.add("Margin", "=0.1");`],
  ["a sheet's name", `bid.names.add("Fleet", bid.getRange("C5:F7"));`],
])("%s settles which of two fleets is meant", async (_, naming) => {
  await excel.setCells("Owned", "A1", fleetBurning(1000));
  await excel.setCells("Our bid", "C5", fleetBurning(2000));
  await eventually(() => review().innerText()).toMatch(/Needs your answer.*Owned!B1.*Our bid!D5/s);

  await inExcel(excel, `const bid = workbook.worksheets.getItem("Our bid"); ${naming}`);
  expect(await solvedNpv(excel)).toEqual(npvOf(4000));
  await excel.addQuirk("another workbook is in front");
  expect(await solvedNpv(excel)).toEqual(npvOf(4000));
  expect(await excel.pane.locator("main").innerText()).toContain('the sheet "Owned" is not read');
  expect(await review().innerText()).toContain("Our bid!C5:F");
});

test("1,000 rows of 60 long columns are read within the payload limit", async () => {
  const others = Array.from({ length: 56 }, (_, index) => `Remark ${index + 1}`);
  const ships = Array.from({ length: 1000 }, (_, v) => [
    `Ship ${v + 1}`,
    1000,
    0.1,
    0,
    ...others.map(() => "x".repeat(110)),
  ]);
  expect(JSON.stringify(ships).length).toBeGreaterThan(5 * 1024 * 1024);
  await excel.setCells("Fleet", "A1", [[...HEADINGS, ...others], ...ships]);
  await reopenPane(excel);
  expect(await alert().count()).toBe(0);
  await openReview();
  expect(await review().innerText()).toMatch(/1,000 ships.*Fleet!A1:BH1001/s);
});

test("the pane and the formulas read dates in a workbook that counts them from 1904", async () => {
  const newYear = (year: number) => (Date.UTC(year, 0, 1) - Date.UTC(1904, 0, 1)) / 86_400_000;
  await excel.countDatesFrom1904();
  await excel.setCells("Fleet", "A1", [
    [...HEADINGS, "Next dock"],
    ["Aurora", 1000, 0.1, 0, newYear(2027)],
  ]);
  await excel.setCells("Out", "A1", [["=BUBBLENPV(Fleet!A1:E2,Prices!A1:B3)"]]);
  await reopenPane(excel);
  expect(await solvedNpv(excel)).toEqual(npvOf(1000));
  await eventually(() => excel.cells("Out", "A1")).toEqual([[npvOf(1000)]]);
});

test("a closed pane reads nothing, and catches up when it is opened", async () => {
  await excel.setCells("Fleet", "A1", fleetBurning(1000));
  await reopenPane(excel);
  await excel.showPane(false);
  await excel.setCells("Fleet", "A4", [["Calypso", 1000, 0.1, 0]]);
  await excel.page.waitForTimeout(3 * QUIET_MS);
  expect(await excel.pane.locator("main").innerText()).toContain("2 ships");
  await excel.showPane(true);
  await eventually(() => excel.pane.locator("main").innerText()).toContain("3 ships");
});

test("a chosen range is found by its sheet's name if Excel has given the sheet another id", async () => {
  await excel.setCells("Ships", "A1", [...fleetBurning(1000), [], ["Calypso", 1000, 0.1, 0]]);
  const fleet = { sheetId: "earlier", sheetName: "Ships", area: { row: 0, column: 0, rows: 3, columns: 4 } };
  await excel.pane.evaluate(`new Promise((saved) => {
    Office.context.document.settings.set("Bubbleplan.choices", ${JSON.stringify({ version: 1, choices: { ranges: { fleet } } })});
    Office.context.document.settings.saveAsync(() => saved());
  })`);
  await reopenPane(excel);
  expect(await solvedNpv(excel)).toEqual(npvOf(2000));
});

test("a unit that stands only in a number format is read", async () => {
  await excel.setCells("Fleet", "A1", fleetBurning(1.5));
  await inExcel(
    excel,
    `workbook.worksheets.getItem("Fleet").getRange("B2:B3").numberFormat = [['0.0" kt"'], ['0.0" kt"']];`,
  );
  await reopenPane(excel);
  expect(await solvedNpv(excel)).toEqual(npvOf(3000));
});

test.each([
  ["names no currency", undefined, undefined],
  ["is the sign that Excel shows for it", "counts in euros", "EUR"],
] as const)("a bare $ in a number format %s", async (_, quirk, currency) => {
  if (quirk) await excel.addQuirk(quirk);
  await excel.setCells("Fleet", "A1", fleetBurning(1000));
  await inExcel(excel, `workbook.worksheets.getItem("Prices").getRange("B2:B3").numberFormat = [["$#,##0"]];`);
  const asked = excel.page.waitForRequest("**/api/plan");
  expect(await solvedNpv(excel)).toEqual(npvOf(2000));
  expect((await asked).postDataJSON().currency).toBe(currency);
});
