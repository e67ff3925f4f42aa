import { expect, test } from "vitest";
import { SOLVE_ID_HEADER } from "../../shared/service/client";
import { SUPERSEDED_NOTE } from "../../shared/sheets/report-mark";
import { whole } from "../../shared/words";
import { reopenPane, selectedAddress } from "./pane-helpers";
import { reportedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";
import { enterSmallFleet, FLEET, npvAt, PRICES } from "./small-fleet";

const AIR = "Air lubrication";

const excel = sharePlayground();

const button = (name: string) => excel.pane.getByRole("button", { name, exact: true });
const paneText = () => excel.pane.locator("main").innerText();
const rowOf = async (sheet: string, label: string) => (await excel.cells(sheet)).find(([first]) => first === label);
const focused = () => excel.pane.locator(":focus").innerText();
const press = (name: string) => excel.press(name);

const enterTables = (fleet = FLEET) => enterSmallFleet(excel, fleet);

test("the paper's example is planned in two key presses, and focus is never lost", async () => {
  await button("The paper's example").press("Enter");
  await excel.pane.locator("button.primary:focus:not([aria-disabled=true])").waitFor();
  await excel.page.keyboard.press("Enter");
  await excel.pane.getByRole("img", { name: /^Balance at each year/ }).waitFor();
  expect(await focused()).toBe("Plan");

  const shipNpv = (250_000 * (1 - 1.045 ** -20)) / 0.045;
  expect(await excel.activeSheet()).toBe("Summary");
  expect(await rowOf("Plan", "Ship 10")).toEqual(["Ship 10", AIR, expect.closeTo(shipNpv, 2), 1, ...Array(19).fill(0)]);
  expect(await reportedNpv(excel)).toBeCloseTo(10 * shipNpv, 2);
  expect(await paneText()).toMatch(/Fleet 10 ships.*Prices 20 years/s);
  expect(await paneText()).toContain(whole(10 * shipNpv));
  await eventually(async () => (await rowOf("Summary", "Final balance"))[1]).toBeCloseTo(10 * shipNpv * 1.045 ** 20, 2);
});

test("an edit marks the report as old, and a rerun replaces it and tells the change, also after a reload", async () => {
  await enterTables();
  await press("Plan");
  const sheets = await excel.sheetNames();
  const rows = (await excel.cells("Plan")).length;
  const stale = excel.pane.getByText("Your inputs have changed");
  await excel.setCells("Prices", "B2", [[900]]);
  await stale.waitFor();
  await excel.setCells("Prices", "B2", [[400]]);
  await stale.waitFor({ state: "detached" });

  await excel.setCells("Fleet", "A3", [["", "", "", ""]]);
  await excel.setCells("Prices", "B2", [[500.1]]);
  await reopenPane(excel);
  expect(await stale.count()).toBe(1);
  await excel.pane.getByLabel("Interest rate").fill("8");
  await press("Plan");
  const npv = npvAt(0.08) + 10 / 1.08;
  expect(await excel.sheetNames()).toEqual(sheets);
  expect(await excel.cells("Plan")).toHaveLength(rows - 1);
  expect(await reportedNpv(excel)).toBeCloseTo(npv, 2);

  await reopenPane(excel);
  await excel.pane.getByText("1 device moved").click();
  expect(await paneText()).toContain(`Down ${whole(npvAt(0.045) - npv)} since the last run`);
  expect(await paneText()).toContain("Aurora: Air lubrication moved from 2028 to 2027");
  expect(await stale.count()).toBe(0);
});

test("blank fields show the Settings table's values, and typed ones take their place", async () => {
  await enterTables();
  await excel.setCells("Settings", "A1", [
    ["Interest rate", 0.07],
    ["Time limit", 20],
  ]);
  await eventually(() => excel.pane.getByLabel("Interest rate").getAttribute("placeholder")).toBe("7");
  const time = excel.pane.getByLabel("Time limit");
  expect(await time.getAttribute("placeholder")).toBe("20");
  await time.fill("soon");
  expect(await button("Plan").isEnabled()).toBe(false);
  await time.fill("5");
  const [call] = await Promise.all([excel.page.waitForRequest("**/api/plan"), press("Plan")]);
  expect(call.postDataJSON()).toMatchObject({ interestRate: 0.07, solver: { timeLimitSeconds: 5 } });
});

test("an example beside the planner's tables is used alone, and leaves their sheets untouched", async () => {
  await enterTables();
  const devices = [
    ["Technology", "Saving", "Annual cost"],
    ["Duct", 0.01, 500],
  ];
  await excel.setCells("Technologies", "A1", devices);
  await excel.setCells("plan", "A1", [["My plan"]]);
  await excel.pane.getByRole("heading", { name: "Examples" }).click();
  await press("The paper's example");
  await press("Plan");
  expect(await paneText()).toMatch(/Retrofit 10 of 10 ships.*Plan 2/s);

  await press("Back to my tables");
  await press("Plan");
  expect(await paneText()).toMatch(/Not searched: “Fleet 2”.*Fit 3 devices on 2 of 2 ships/s);
  expect(await excel.cells("plan")).toEqual([["My plan"]]);
  expect(await excel.cells("Fleet")).toEqual(FLEET);
  expect((await excel.sheetNames()).filter((name) => /^plan/i.test(name))).toEqual(["plan", "Plan 2"]);
});

test("a report that was typed on, protected or renamed is kept, and is never input", async () => {
  await enterTables();
  await press("Plan");
  await excel.setCells("Plan", "H1", FLEET);
  await press("Plan");
  await excel.protect("Plan 2");
  await press("Plan");
  await excel.pane.evaluate(
    `Excel.run(async ({ workbook }) => void (workbook.worksheets.getItem("Plan 3").name = "Board"))`,
  );
  await press("Plan");

  expect(await excel.cells("Plan", "H1:K3")).toEqual(FLEET);
  expect(await excel.sheetNames()).toEqual(expect.arrayContaining(["Plan", "Plan 2", "Board", "Plan 3"]));
  expect(await excel.sheetNames()).not.toContain("Plan 4");
  expect((await excel.sheetNames()).join()).toContain("Orders,Plan,Plan 2,");
  expect(await excel.cells("Plan", "A2")).toEqual([[SUPERSEDED_NOTE]]);
  expect(await excel.cells("Board", "A2")).not.toEqual([[SUPERSEDED_NOTE]]);
  expect(await paneText()).toContain("Not replaced, as yours, protected, or read by a sheet that is: “Plan”");
});

test("a selection settles which fleet is meant, is saved, and tells when its table outgrows it", async () => {
  await excel.setCells("Owned", "A1", FLEET);
  await excel.setCells("Prices", "A1", PRICES);
  await excel.setCells("Bid", "C5", [FLEET[0], ["Castor", 1000, 0.1, 50_000]]);
  await press("Plan");
  expect(await paneText()).toMatch(/Review.*Bid.*no plan until the review is answered/s);

  await excel.select("Bid", "C5:F6");
  await press("Use selection as Fleet");
  await excel.select("Prices", "A:B");
  await press("Use selection as Prices");
  await excel.setCells("Bid", "C7", [["Pollux", 1000, 0.1, 0]]);
  await excel.reloadPane();
  await excel.pane.getByText("Bid!C5:F6", { exact: true }).waitFor();
  await press("Plan");

  expect(await rowOf("Plan", "Castor")).toEqual(["Castor", AIR, expect.closeTo(npvAt(0.045), 2), 0, 1]);
  expect(await rowOf("Plan", "Aurora")).toBeUndefined();
  expect(await paneText()).toContain("Bid!C7 is just below");
});

test("every bad cell is listed, a click goes to it, and mended names that look like formulas stay text", async () => {
  await enterTables([FLEET[0], ["Aurora", 1000, "150%", 0], ["Boreas", "lots", 0.1, 0]]);
  await press("Plan");
  expect(await excel.pane.getByRole("alert").innerText()).toMatch(/Fleet!C2.*150%.*Fleet!B3.*lots/s);
  expect(await excel.sheetNames()).not.toContain("Plan");

  await button("Fleet!C2").click();
  await eventually(() => excel.activeSheet()).toBe("Fleet");
  expect(await selectedAddress(excel)).toBe("Fleet!C2");

  const names = ["=1+1", "+A1", "@home", "007", "<b>"];
  await enterTables([FLEET[0], ...names.map((name) => [`'${name}`, 1000, 0.1, 0])]);
  await press("Plan");
  expect((await excel.cells("Plan")).map(([first]) => first)).toEqual(expect.arrayContaining(names));
});

test("a lost connection is retried, then told, and Try again works once it is back", async () => {
  await enterTables();
  await excel.stopServer();
  await button("Plan").click();
  await excel.pane.getByText("No connection to the server. Trying again").waitFor();
  expect(await excel.pane.getByRole("alert").innerText()).toContain("Cannot reach the Bubbleplan server");

  await excel.startServer();
  await press("Try again");
  expect(await paneText()).toContain(whole(npvAt(0.045)));
});

test("Plan waits for a cell that is being edited, and for a server that is waking", async () => {
  await enterTables();
  await excel.page.route("**/api/plan", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await reopenPane(excel);
  await excel.startEditing();
  // A real click would take the grid's focus, which ends its editing.
  await button("Plan").dispatchEvent("click");
  await excel.pane.getByText("Finish editing the cell").waitFor();
  await excel.stopEditing();
  await excel.pane.getByText("The server is waking up").waitFor();
  expect(await excel.pane.getByRole("region", { name: "Result" }).innerText()).toContain(whole(npvAt(0.045)));
});

test("a solve shows its progress, and Cancel drops the call, stops the server and writes nothing", async () => {
  await enterTables();
  await excel.page.route("**/api/plan", () => {});
  await excel.page.route("**/api/solves/*", (route) =>
    route.fulfill({ json: { npv: 1234.4, bound: 2000, done: 0.25 } }),
  );
  const [solve] = await Promise.all([excel.page.waitForRequest("**/api/plan"), button("Plan").click()]);
  await excel.pane.getByText("Best NPV so far: 1,234").waitFor();
  expect(await excel.pane.getByRole("progressbar").getAttribute("value")).toBe("0.25");
  expect([await focused(), await button("Plan").isEnabled()]).toEqual(["Plan", false]);

  const [stop] = await Promise.all([
    excel.page.waitForRequest((call) => call.method() === "DELETE"),
    excel.page.waitForEvent("requestfailed", (call) => call === solve),
    press("Cancel"),
  ]);
  expect(stop.url()).toContain(solve.headers()[SOLVE_ID_HEADER]);
  expect(await paneText()).not.toContain("Best NPV");
  expect([await focused(), await button("Plan").isEnabled()]).toEqual(["Plan", true]);
  expect(await excel.pane.getByRole("alert").count()).toBe(0);
  expect(await excel.sheetNames()).not.toContain("Plan");
});

test("inserted formulas follow the typed rate, grow with their tables, and never cover a cell", async () => {
  await excel.setCells("Our ships", "A1", FLEET);
  await excel.setCells("Prices", "A1", PRICES);
  await excel.pane.getByLabel("Interest rate").fill("8");
  await excel.pane.getByRole("heading", { name: "Insert formulas" }).click();
  await excel.pane.getByLabel("BUBBLECASH").check();
  await press("On a new sheet");
  await eventually(() => excel.cells("Live cash flow", "I6")).toEqual([[expect.closeTo(npvAt(0.08), 2)]]);

  await excel.pane.getByLabel("BUBBLENPV").check();
  await excel.protect("Sheet1");
  for (const [sheet, address, cause] of [
    ["Prices", "B2", "Prices!B2 is not empty"],
    ["Prices", "A9", "could run into one of your tables"],
    ["Sheet1", "B2", "“Sheet1” is protected"],
  ]) {
    await excel.select(sheet, address);
    await press("At the selected cell");
    expect(await excel.pane.getByRole("alert").innerText()).toContain(cause);
  }
  expect(await excel.cells("Prices")).toEqual(PRICES);

  await excel.protect("Sheet1", false);
  await press("Try again");
  expect(await paneText()).toContain("BUBBLENPV is in Sheet1!B2");
  await excel.setCells("Our ships", "A4", [["Castor", 1000, 0.1, 50_000]]);
  await eventually(() => excel.cells("Sheet1", "B2")).toEqual([[expect.closeTo(2 * npvAt(0.08), 2)]]);
});
