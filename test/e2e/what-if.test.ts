import { expect, test } from "vitest";
import { whole } from "../../shared/words";
import { mockJobs } from "./mock-service";
import { askQuestion, reopenPane, selectedAddress, showTab } from "./pane-helpers";
import { reportedNpv } from "./reported-npv";
import { eventually, sharePlayground } from "./shared-playground";
import { enterSmallFleet, npvAt } from "./small-fleet";

const NPV = npvAt(0.045);
const about = (value: number) => expect.closeTo(value, 2);

const excel = sharePlayground();

const answer = () => excel.pane.getByRole("region", { name: "Answer" }).innerText();
const field = (label: string) => excel.pane.getByLabel(label, { exact: true });
const rowOf = async (sheet: string, label: unknown) => (await excel.cells(sheet)).find(([first]) => first === label);

test("the paper's figures need no tables, and each question writes its report and shows its answer", async () => {
  await showTab(excel, "What if");
  await excel.pane.getByRole("heading", { name: "The paper", exact: true }).click();
  await excel.press("Draw the paper’s five figures");
  expect((await excel.looks("Paper figures")).charts).toHaveLength(5);
  expect(await excel.pane.getByRole("alert").count()).toBe(0);

  await enterSmallFleet(excel);
  await excel.press("Try these values");
  expect(await answer()).toContain(`The NPV runs from 0 to ${whole(10_000 / 1.045 + 2 * NPV)}`);
  expect((await rowOf("Sweep", 1))[1]).toEqual(about(NPV));

  await excel.press("Add a second input");
  await field("Given as").last().selectOption("Own values");
  await field("To").last().fill("200");
  await excel.pane.getByText("To must be at most 100%.").waitFor();
  await field("To").last().fill("6");
  await excel.press("Try these values");
  expect((await rowOf("Sweep", 1)).slice(1, 3)).toEqual([0, about(NPV / 5)]);

  await askQuestion(excel, "What matters most?");
  await excel.press("Rank the inputs");
  expect((await rowOf("Tornado", "Fuel price"))[4]).toEqual(about(0.4 * NPV));
  expect(await answer()).toContain("moves the NPV most");

  await askQuestion(excel, "What if prices are low or high?");
  await field("Low fuel prices").fill("10");
  await excel.press("Compare the scenarios");
  expect((await rowOf("Scenarios", "Best if Base")).slice(1, 4)).toEqual([0.8, 1, 1.6].map((k) => about(k * NPV)));
  await excel.setCells("Prices", "C1", [
    ["Fuel price Low", "Fuel price High"],
    [300, 450],
    [800, 1200],
  ]);
  await field("Low fuel prices").waitFor({ state: "detached" });
  await excel.press("Compare the scenarios");
  expect(await answer()).toContain("All plans agree on 1 install");
  expect((await rowOf("Scenarios", "Best if Base")).slice(1, 4)).toEqual([0.6, 1, 1.4].map((k) => about(k * NPV)));
  await excel.setCells("Prices", "C3", [[700]]);
  await excel.pane.getByText("Your inputs have changed").waitFor();

  await askQuestion(excel, "How risky is the plan?");
  await excel.setCells("History", "A1", [
    ["Date", "Price"],
    ...[500, 600, 500, 600].map((p, t) => [`'${2020 + t}-01-01`, p]),
  ]);
  await excel.select("History", "A1");
  await excel.press("Estimate from a price history");
  expect(await field("Fuel volatility").inputValue()).toBe("18.2");
  await field("Seed").fill("7");
  const [call] = await Promise.all([excel.page.waitForRequest("**/api/risk"), excel.press("Work out the risk")]);
  expect(call.postDataJSON()).toMatchObject({ fuelVolatility: 0.182, savingSpread: 0.5, seed: 7 });
  expect((await rowOf("Risk", "Fuel prices"))[1]).toContain("in History, 2020 to 2023");
  expect(await answer()).toContain("The chance of a loss is");
});

test("a pane that is reopened during a long sweep restores the question with its answer", async () => {
  await enterSmallFleet(excel);
  await excel.setCells("Prices", "C1", [["Yard slots"], [1], [1]]);
  const jobs = await mockJobs(excel.page, excel.origin);
  await field("Time limit").fill("600");
  await showTab(excel, "What if");
  await field("Input").selectOption("Interest rate");
  await field("Step").fill("5");
  jobs.isDone = false;
  await excel.pane.getByRole("button", { name: "Try these values" }).click();
  await excel.pane.getByText("Best NPV so far: 777").waitFor();
  await reopenPane(excel);
  jobs.isDone = true;
  expect(await answer()).toContain("Highest at");
  expect([await field("Input").inputValue(), await field("Step").inputValue()]).toEqual(["interestRate", "5"]);
  expect(await excel.pane.locator(".outdated").count()).toBe(0);
});

test("Check my plan reads the active Plan sheet, links its faults, and leaves it as it was", async () => {
  await enterSmallFleet(excel);
  await excel.press("Plan");
  const row = (await excel.cells("Plan")).findIndex(([first]) => first === "Aurora") + 1;
  await excel.setCells("Plan", `D${row}`, [["soon", 0]]);
  await excel.press("Plan");
  await showTab(excel, "What if");
  await askQuestion(excel, "How good is my own plan?");
  await excel.press("Check my plan");
  await excel.press(`Plan!D${row}`);
  await eventually(() => selectedAddress(excel)).toBe(`Plan!D${row}`);

  await excel.setCells("Plan", `D${row}`, [[1]]);
  await eventually(async () => (await rowOf("Plan", "Total"))[3]).toBe(1);
  const edited = await excel.cells("Plan");
  await excel.press("Check my plan");
  expect(await answer()).toContain(`gains ${whole(10_000 / 1.045)} less than the best`);
  expect(await excel.cells("Plan")).toEqual(edited);

  await excel.setCells("Plan", `D${row}`, [[0, 1]]);
  await excel.pane.getByText("Your plan has changed").waitFor();
  expect((await excel.cells("Check"))[1][0]).toMatch(/^Bubbleplan report · \d+ \w+ 20\d\d/);
  await excel.press("Clear the old ones");
  await excel.press("Delete 1 sheet");
  expect(await excel.sheetNames()).not.toContain("Check");
  await excel.pane.getByRole("region", { name: "Answer" }).waitFor({ state: "detached" });

  await excel.select("Plan 2", "A1");
  await excel.press("Check my plan");
  expect(await answer()).toMatch(/No better plan.*“Plan 2”/s);
});

test("the rules show the Settings table's values, and a change reaches report and formulas alike", async () => {
  await enterSmallFleet(excel);
  await excel.setCells("Fleet", "E1", [["EU share"], [1], [1]]);
  await excel.setCells("Settings", "A1", [["FuelEU", "on"]]);
  await excel.setCells("Sheet1", "A1", [["=BUBBLENPV(Fleet!A1:E3,Prices!A1:B3,,,Settings!A1:B1)"]]);
  await eventually(async () => (await excel.cells("Sheet1"))[0][0]).toSatisfy((npv) => npv > NPV + 1);
  await excel.pane.getByRole("heading", { name: "Rules" }).click();
  const fuelEu = excel.pane.getByRole("checkbox", { name: /^FuelEU/ });
  await eventually(() => fuelEu.isChecked()).toBe(true);

  await fuelEu.uncheck();
  await field("Lowest CII rating").selectOption("C");
  await field("Interest rate").fill("8");
  const [call] = await Promise.all([excel.page.waitForRequest("**/api/plan"), excel.press("Plan")]);
  expect(call.postDataJSON().rules.minCii).toBe("C");
  expect(await reportedNpv(excel)).toEqual(about(npvAt(0.08)));
  await eventually(() => excel.cells("Sheet1", "A1")).toEqual([[about(npvAt(0.08))]]);

  await excel.press("Follow my Settings table");
  expect([await fuelEu.isChecked(), await field("Lowest CII rating").inputValue()]).toEqual([true, "off"]);
});

test("the sweep, risk and CII formulas are offered, share the plan's solve, and name a bad argument", async () => {
  await enterSmallFleet(excel);
  const calls = [];
  await excel.page.route(/api\/(plan|risk|sweep)$/, (route) => {
    calls.push(route.request().url().split("/").at(-1));
    return route.continue();
  });
  await excel.pane.getByRole("heading", { name: "Insert formulas" }).click();
  for (const name of ["BUBBLESWEEP", "BUBBLECII", "BUBBLERISK"]) {
    await excel.pane.getByLabel(name).check();
    await excel.press("On a new sheet");
  }
  await eventually(() => excel.cells("Live risk", "E4")).toEqual([[about(NPV)]]);
  expect(await excel.cells("Live sweep", "A6:B6")).toEqual([[1, about(NPV)]]);
  expect(await excel.cells("Live CII", "A4:B4")).toEqual([["Aurora", expect.stringContaining("Not rated")]]);
  expect(calls).toEqual(["sweep", "plan", "risk"]);

  await excel.setCells("Sheet1", "A1", [
    ['=BUBBLESWEEP(Fleet!A1:D3,Prices!A1:B3,"Luck",{1,2})', "=BUBBLERISK(Fleet!A1:D3,Prices!A1:B3,,,,25)"],
    ['=BUBBLESWEEP(Fleet!A1:D3,Prices!A1:B3,"Saving ×",{1,2},"Interest rate",{0,0.08})'],
  ]);
  await eventually(() => excel.cells("Sheet1", "A3:C3")).toEqual([[1, about(npvAt(0)), about(npvAt(0.08))]]);
  await eventually(() => excel.errorMessage("Sheet1", "A1")).toContain('"Luck" cannot be varied');
  await eventually(() => excel.errorMessage("Sheet1", "B1")).toMatch(/^Fuel volatility is 25/);
});
