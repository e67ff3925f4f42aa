import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { zipped } from "../../cli/workbook/package/zip";
import { openFile } from "../../playground/server/open-file";
import { savedWorkbook } from "../../playground/server/save-file";
import { MARK_KEY, markText } from "../../shared/sheets/report-mark";
import { newWorkbook } from "../../cli/workbook/write/workbook";
import { EVERY_FEATURE } from "../cli/every-feature";
import { partsOf, zipOf } from "../cli/workbooks";
import { ownWorkbook } from "../support/own-workbook";

const valuesOf = async (text: string) =>
  (await openFile("fleet.csv", Buffer.from(text))).sheets[0].cells.map(({ value }) => value);

test("a CSV file's numbers keep their meaning on a sheet, and its other text stays text", async () => {
  expect(await valuesOf("007;12.500;1,250;4,5 %;12.500 €;=1+1")).toEqual([
    "007",
    12_500,
    1.25,
    "4.5 %",
    "12500 €",
    "=1+1",
  ]);
  expect(await valuesOf('12.500,10.2030,"1,250"')).toEqual([12.5, "10.2030", "1,250"]);
});

test.each([
  ["empty.csv", Buffer.from(""), "the file is empty"],
  ["request.json", Buffer.from('{"ships":[]}'), "it is JSON"],
  [
    "far.xlsx",
    zipOf(partsOf({ Far: '<row r="9000"><c r="ZZ9000"><v>1</v></c></row>' })),
    'over 1,000,000 cells, the most on "Far"',
  ],
])("%s is refused with its cause", (name, bytes, cause) => expect(openFile(name, bytes)).rejects.toThrow(cause));

test("typed cells go into the visitor's sheet, and the rest of it stays", async () => {
  const cells = [
    { row: 1, column: 0, value: "A & <B>" },
    { row: 1, column: 1, value: null },
    { row: 1, column: 5, value: 0.5, numberFormat: "0.0%" },
    { row: 7, column: 0, value: "x", formula: '=IFS(TRUE,"x")' },
  ];
  const state = { settings: { rate: '{"a":"<&>"}' }, sheetIds: { Fleet: "first" } };
  const saved = savedWorkbook(
    "a.xlsx",
    { ...state, added: [], dropped: [], edits: [{ sheet: "Fleet", cells }] },
    ownWorkbook(),
  );
  const [before, after] = await Promise.all([ownWorkbook(), saved].map((bytes) => openFile("a.xlsx", bytes)));
  const inRow = ({ sheets }, row: number) => sheets[0].cells.filter((cell) => cell.row === row);

  expect(inRow(after, 1).map(({ column, value }) => [column, value])).toEqual([
    [0, "A & <B>"],
    [2, 5],
    [3, 400],
    [5, 0.5],
  ]);
  expect(after.workbook.styles[inRow(after, 1)[3].style].numberFormat).toBe("0.0%");
  expect(inRow(after, 7)).toMatchObject([{ value: "x", formula: '=IFS(TRUE,"x")' }]);
  expect(strFromU8(unzipSync(saved)["xl/worksheets/sheet0.xml"])).toContain("_xlfn.IFS(");
  expect(inRow(after, 2)).toEqual(inRow(before, 2));
  expect(after.sheets[0]).toMatchObject({ id: "first", merges: before.sheets[0].merges });
  expect(after.workbook.settings).toEqual(state.settings);
});

test("a report's sheet that has gained the planner's own chart is not offered for drawing over", async () => {
  const properties = { [MARK_KEY]: markText({ kind: "plan", fingerprint: "untouched" }) };
  const parts = newWorkbook([{ ...EVERY_FEATURE, properties }]);
  const mark = async () => (await openFile("a.xlsx", zipped(parts))).sheets[0].mark;
  expect(await mark()).toContain("untouched");
  const drawing = "/xl/drawings/drawing1.xml";
  parts.write(drawing, parts.text(drawing).replace("Bubbleplan chart 1", "My chart"));
  expect(await mark()).not.toContain("untouched");
});
