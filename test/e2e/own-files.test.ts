import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { workbookGrids } from "../../cli/workbook/read/workbook";
import { ownWorkbook } from "../support/own-workbook";
import { partsOf, relationships, rowsXml, zipOf } from "../cli/workbooks";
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

function markedWorkbook(): Buffer {
  const run = (text: string, font = "") => `<r><rPr>${font}</rPr><t>${text}</t></r>`;
  const rich = (...runs: string[]) => `<c t="inlineStr"><is>${runs.join("")}</is></c>`;
  const parts = partsOf({
    Marks:
      rowsXml(Array.from({ length: 40 }, (_, row) => [row, 1, 2])) +
      '<row><c s="1"><v>1</v></c><c s="1"><v>2</v></c><c><v>3</v></c></row><row hidden="1"><c><v>4</v></c></row>' +
      `<row>${rich(run("7600"), run("2", '<vertAlign val="superscript"/>'))}${rich(run("500", "<strike/>"), run("650"))}</row>`,
    Old: rowsXml([[1]]),
  });
  const sheets = [0, 1].map((index): [string, string] => ["worksheet", `worksheets/sheet${index}.xml`]);
  return zipOf({
    ...parts,
    "xl/workbook.xml": parts["xl/workbook.xml"].replace('name="Old"', '$& state="hidden"'),
    "xl/_rels/workbook.xml.rels": relationships([...sheets, ["styles", "styles.xml"]]),
    "xl/worksheets/sheet0.xml": parts["xl/worksheets/sheet0.xml"].replace(
      "<sheetData>",
      '<cols><col min="3" max="3" hidden="1"/></cols>$&',
    ),
    "xl/styles.xml":
      '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs></styleSheet>',
  });
}

test("the pane sees an opened file's marks, and below ExcelApi 1.18 knows which cells it cannot see into", async () => {
  await excel.openFile("marked.xlsx", markedWorkbook());
  await excel.pane.getByRole("button", { name: "Plan", exact: true }).waitFor();
  const entryPoints = ["addin/office/read/read-workbook.ts"];
  const [{ text: reader }] = (await build({ entryPoints, bundle: true, write: false, globalName: "reader" }))
    .outputFiles;
  const seen = (setUp = "") =>
    excel.pane.evaluate(`(() => { ${reader}; ${setUp}
      return reader.readWorkbook(async (sheets) => {
        const grids = [await sheets[0].read(sheets[0].used), await sheets[1].read(sheets[1].used)];
        return JSON.parse(JSON.stringify(grids, (_, value) => (value instanceof Set ? [...value] : value)));
      });
    })()`);
  const cell = (row: number, column: number) => ({ row, column, rows: 1, columns: 1 });

  const [marks, old] = await seen();
  expect(marks).toMatchObject({
    struck: [cell(40, 0), cell(40, 1)],
    hiddenRows: [41],
    hiddenColumns: [2],
    unseenMarks: [],
  });
  expect([marks.isHidden, old.isHidden, marks.cells[42]]).toEqual([false, true, ["76002", "500650", ""]]);
  expect(marks.marked.sort((a, b) => a.column - b.column)).toMatchObject([
    {
      row: 42,
      column: 0,
      runs: [
        { text: "7600", isRaised: false },
        { text: "2", isRaised: true },
      ],
    },
    {
      row: 42,
      column: 1,
      runs: [
        { text: "500", isStruck: true },
        { text: "650", isStruck: false },
      ],
    },
  ]);

  const [older] = await seen(`Office.context.requirements.isSetSupported = (_, version) => version !== "1.18";`);
  expect(older).toMatchObject({ marked: [], unseenMarks: [cell(42, 1), cell(42, 0)] });
});
