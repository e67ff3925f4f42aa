import { expect, test } from "vitest";
import { loadExcelize } from "../support/excelize";
import { Parts } from "../../cli/workbook/package/parts";
import { workbookGrids } from "../../cli/workbook/read/workbook";
import { shownValue } from "../../shared/report/layout/layout";
import { xlsxOf } from "../../cli/workbook/write/workbook";
import { EVERY_FEATURE } from "./every-feature";

const { name } = EVERY_FEATURE;
const bytes = Buffer.from(xlsxOf([EVERY_FEATURE]));
const parts = new Parts(bytes);
const book = (await loadExcelize()).OpenReader(bytes);

test("text stays text, and a formula has its value", () => {
  expect(workbookGrids(bytes)[0].cells).toEqual(EVERY_FEATURE.rows.map((row) => row.map(shownValue)));
  expect(["C3", "A5"].map((cell) => book.GetCellFormula(name, cell).formula)).toEqual(["IF(B3<2,B3*2,0)", ""]);
});

test("a later style overrides an earlier one property by property", () => {
  expect(book.GetRows(name).result[1]).toEqual(["1", "-0.500", "25.0%"]);
  expect(book.GetStyle(book.GetCellStyle(name, "C2").style).style).toMatchObject({
    Font: { Bold: true, Italic: true },
    Alignment: { WrapText: true },
    Border: [{ Type: "bottom" }],
  });
  expect(parts.text("xl/styles.xml")).toContain('<bottom style="thin"><color rgb="FF112233"/>');
});

test.each([
  'width="30"',
  'ht="26"',
  'mergeCell ref="A6:C6"',
  'topLeftCell="B2"',
  'showGridLines="0"',
  "<formula>B2&lt;0</formula>",
  "&quot;R&amp;D,B&quot;",
  'fitToWidth="1"',
])("the sheet holds %s", (xml) => expect(parts.text("xl/worksheets/sheet1.xml")).toContain(xml));

test("each chart is of its type", () => {
  const kinds = [1, 2, 3, 4].map((n) => parts.text(`xl/charts/chart${n}.xml`).match(/(?<=<)[a-z]+(?=Chart>)/g));
  expect(kinds).toEqual([["bar", "line"], ["line"], ["bar"], ["scatter"]]);
});

test("a chart holds its names, categories and values, for viewers that do not calculate", () => {
  const caches = [...parts.text("xl/charts/chart1.xml").matchAll(/Cache>(<.*?)<\/\w+Cache>/g)];
  expect(caches.map(([, points]) => points.match(/(?<=<v>)[^<]*/g)?.join())).toEqual([
    ...["Low", "1,2,4", "-0.5,1,2"],
    ...["High", "1,2,4", "0.25,2,3"],
  ]);
});

test("text that XML would refuse or alter comes back as it was", () => {
  const rows = [["<a & b>", " padded ", "bell\x07\r\n", "_x0041_", "$& 🚢", "lone \ud800"]];
  const written = xlsxOf([{ name, rows, styles: [], columnWidths: [] }]);
  expect(workbookGrids(Buffer.from(written))[0].cells).toEqual(rows);
});
