import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bytesOf, checked, loadExcelize, type Workbook } from "../support/excelize";
import { readGrids } from "../../cli/files/read-content";
import { writeWorkbook } from "../../cli/workbook/write-workbook";
import { paperExample } from "../../shared/templates/paper-example";
import { inProcess } from "./in-process";

const IN_PLACE = "book.xlsx --out book.xlsx --overwrite";

/** The paper's example, planned in place, with its first ship then put off by a year. */
async function editedWorkbook() {
  const space = inProcess();
  const book = space.path("book.xlsx");
  async function edit(change: (workbook: Workbook) => { error: string | null }[]) {
    const workbook = (await loadExcelize()).OpenReader(readFileSync(book));
    change(workbook).forEach(checked);
    writeFileSync(book, bytesOf(workbook));
  }
  await writeWorkbook(book, paperExample());
  await space.run(`plan ${IN_PLACE}`);
  await edit((workbook) => [workbook.SetSheetRow("Plan", "D6", [0, 1])]);
  return { ...space, book, edit };
}

test("check reads the edited Plan sheet, and its report leaves that sheet alone", async () => {
  const { run, json, book } = await editedWorkbook();
  const before = await readGrids(book);
  expect((await json(`check ${IN_PLACE}`)).shortfall).toBeCloseTo(250_000 / 1.045, 2);
  expect((await run(`check ${IN_PLACE}`)).code).toBe(0);
  expect(await readGrids(book)).toEqual([...before, expect.objectContaining({ sheet: "Check" })]);
});

test("a renamed Plan sheet is kept, and check then asks which is meant", async () => {
  const { run, json, edit } = await editedWorkbook();
  await edit((workbook) => [workbook.SetSheetName("Plan", "Mine")]);
  expect((await run(`plan ${IN_PLACE}`)).code).toBe(0);
  expect((await run("check book.xlsx")).stderr).toContain('"Mine" and "Plan". Which is your plan?');
  expect((await json("check book.xlsx --plan-sheet Mine")).shortfall).toBeCloseTo(250_000 / 1.045, 2);
});

test("an untouched Plan sheet falls short by nothing, though a ship is named Total", async () => {
  const { run, json } = inProcess({ "total.json": readFileSync("test/cases/stress/ship-total.json") });
  await run("plan total.json --out plan.xlsx");
  expect(await json("check total.json --plan plan.xlsx")).toMatchObject({
    breaches: [],
    shortfall: expect.closeTo(0, 2),
  });
});

test("--plan takes a list of ships and years", async () => {
  const files = {
    "two.json": readFileSync("test/cases/stress/two-ships.json"),
    "list.csv": "Ship name,Year\nA,2027\nB,2027\n",
  };
  expect((await inProcess(files).json("check two.json --plan list.csv")).shortfall).toBeCloseTo(0, 2);
});
