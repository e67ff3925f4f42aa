import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bytesOf, checked, loadExcelize } from "../support/excelize";
import { Parts } from "../../cli/workbook/package/parts";
import { writeReport } from "../../cli/workbook/write-report";
import { zipped } from "../../cli/workbook/package/zip";
import { workbookGrids } from "../../cli/workbook/read/workbook";
import { xlsxOf } from "../../cli/workbook/write/workbook";
import { workspace } from "./command";
import { planned } from "./reports";

const excelize = await loadExcelize();
const { report: large } = await planned("examples/fleet.xlsx");
const { report: small } = await planned("examples/request.json");
const namesIn = (book: Buffer) => workbookGrids(book).map(({ sheet }) => sheet);

async function written(report = small, input?: Buffer, name = "out.xlsx") {
  const path = workspace().path(name);
  await writeReport(path, report, input);
  return readFileSync(path);
}

function edited(
  bytes: Buffer | undefined,
  edit: (book: ReturnType<typeof excelize.NewFile>) => { error: string | null }[],
) {
  const book = bytes ? excelize.OpenReader(bytes) : excelize.NewFile();
  edit(book).forEach(checked);
  return bytesOf(book);
}

const own = edited(undefined, (book) => [
  book.NewSheet("plan"),
  book.SetSheetRow("plan", "A1", ["Ship", "Fuel"]),
  book.SetSheetRow("plan", "A2", ["Aurora", 1.5]),
  book.SetCellFormula("plan", "D1", "B2*2"),
  book.SetCellStyle("plan", "B2", "B2", book.NewStyle({ CustomNumFmt: "0.0000" }).style),
  book.AddTable("plan", { Name: "Ships", Range: "A1:B2" }),
  book.AddComment("plan", { Cell: "A2", Author: "Bo", Text: "Sold?" }),
  book.AddChart("plan", "F1", { Type: excelize.Pie, Series: [{ Values: "plan!$B$2:$B$2" }] }),
  book.SetDefinedName({ Name: "Burn", RefersTo: "plan!$B$2", Scope: "plan" }),
]);

const LAST = ["CO2", "Abatement", "Notes"];

test("the planner's parts keep their bytes, and a sheet with a report's name is left alone", async () => {
  const output = await written(small, own);
  const [before, after] = [new Parts(own), new Parts(output)];
  const changed = before.names().filter((name) => !Buffer.from(before.read(name)).equals(after.read(name)));
  expect(changed.sort()).toEqual([
    "[Content_Types].xml",
    "xl/_rels/workbook.xml.rels",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/worksheets/sheet1.xml",
  ]);
  expect(after.text("xl/worksheets/sheet1.xml")).toBe(
    before.text("xl/worksheets/sheet1.xml").replace(/ tabSelected="\w+"/, ""),
  );
  expect(namesIn(output)).toEqual(["Sheet1", "plan", "Summary", "Orders", "Plan 2", "Cash flow", "Why", ...LAST]);
  const book = excelize.OpenReader(output);
  expect([book.GetCellValue("plan", "B2").value, book.GetActiveSheetIndex().index]).toEqual(["1.5000", 2]);
  expect(after.text("xl/workbook.xml")).toMatch(/localSheetId="1" name="Burn"/);
});

test("a rerun leaves nothing of the earlier report", async () => {
  const [once, twice] = [await written(small, own), await written(small, await written(large, own))];
  expect(workbookGrids(twice)).toEqual(workbookGrids(once));
  expect(new Parts(twice).names().sort()).toEqual(new Parts(once).names().sort());
  expect(new Parts(twice).text("xl/workbook.xml")).not.toContain("Limits");
  expect(new Parts(await written(small, once)).text("xl/styles.xml")).toBe(new Parts(once).text("xl/styles.xml"));
});

test("a report that has lost its marks is still replaced", async () => {
  const unmarked = Buffer.from(xlsxOf(large.sheets));
  expect(workbookGrids(await written(small, unmarked))).toEqual(workbookGrids(await written()));
});

test("formulas that point into the report survive, and so does a renamed sheet", async () => {
  const input = edited(await written(large, own), (book) => [
    book.SetCellFormula("Sheet1", "A1", "Summary!B4+Limits!C5"),
    book.SetSheetName("Why", "Why in May"),
  ]);
  const output = await written(small, input);
  expect(excelize.OpenReader(output).GetCellFormula("Sheet1", "A1").formula).toBe("Summary!B4+Limits!C5");
  expect(namesIn(output).slice(2)).toEqual([
    "Summary",
    "Orders",
    "Plan 2",
    "Cash flow",
    "Why in May",
    "Limits",
    ...LAST,
    "Why",
  ]);
  expect(workbookGrids(output)[7].cells.slice(3)).toEqual([]);
});

test("a report of another kind stays", async () => {
  const output = await written({ kind: "other", sheets: [small.sheets[4]] }, await written());
  expect(namesIn(output)).toEqual(["Summary", "Orders", "Plan", "Cash flow", "Why", ...LAST, "Why 2"]);
});

test("macros are kept in an .xlsm, and never dropped", async () => {
  const parts = new Parts(own);
  parts.write("/xl/vbaProject.bin", "macros");
  parts.link("/xl/workbook.xml", "vbaProject", "/xl/vbaProject.bin");
  const output = new Parts(await written(small, zipped(parts), "out.xlsm"));
  expect(output.text("xl/vbaProject.bin")).toBe("macros");
  expect(output.text("[Content_Types].xml")).toContain("macroEnabled.main");
  await expect(written(small, zipped(parts))).rejects.toThrow("ends in .xlsm");
});

test("a protected workbook is refused", async () => {
  const locked = edited(own, (book) => [book.ProtectWorkbook({ LockStructure: true })]);
  await expect(written(small, locked)).rejects.toThrow("Protect Workbook");
});
