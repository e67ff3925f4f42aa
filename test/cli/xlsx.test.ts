import { expect, test } from "vitest";
import { loadExcelize } from "../support/excelize";
import { workbookGrids } from "../../cli/workbook/read/workbook";
import { readBook } from "../../shared/read/read-book";
import { formatIn } from "../../shared/sheets/grid";
import { partsOf, relationships, zipOf } from "./workbooks";

const cellsOf = (rows: string, more = {}) => workbookGrids(zipOf(partsOf({ Fleet: rows }, more)))[0].cells;

test.each([
  ['<c s="14"><v>46388</v></c>', 46388],
  ["<c><v>4.4999999999999998E-2</v></c>", 0.045],
  ['<c t="d"><v>2027-01-01T12:00:00</v></c>', 46388.5],
  ['<c t="b"><v>0</v></c>', false],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
  ['<c t="str"><f>A9</f><v>007</v></c>', "007"],
  ['<c t="str"><f>""</f><v></v></c>', undefined],
  ["<c><f>1-1</f><v>0</v></c>", 0],
  ["<c><f>1+1</f></c>", "#UNCALCULATED!"],
  ['<c><f t="shared" si="0"/><v/></c>', "#UNCALCULATED!"],
  ['<c t="inlineStr"><is><t>A &amp;lt; &#x1F6A2;<![CDATA[&amp;]]></t></is></c>', "A &lt; 🚢&amp;"],
  ['<c t="inlineStr"><is><t>a_x000D_b_x005F_x000D_</t></is></c>', "a\rb_x000D_"],
])("%s is %j", (xml, value) => expect(cellsOf(`<row>${xml}</row>`)[0]?.[0]).toBe(value));

test("a 0 that a library saved in place of a result is not taken for one", () => {
  const cells = cellsOf("<row><c><f>1+1</f><v>0</v></c><c><v>0</v></c></row>", {
    workbook: '<calcPr fullCalcOnLoad="1"/>',
  });
  expect(cells).toEqual([["#UNCALCULATED!", 0]]);
});

test("a shared string joins its runs without their phonetic guides", () => {
  const strings =
    '<si/><si>\n<r><t>日本</t></r>\n<r><t xml:space="preserve"> </t></r><r><t>丸</t></r><rPh><t>マル</t></rPh></si>';
  expect(cellsOf('<row><c t="s"><v>1</v></c></row>', { strings })).toEqual([["日本 丸"]]);
});

test("a row or cell with no position follows the one before, hidden or not", () => {
  const rows = '<row r="2" hidden="1"><c r="B2"><v>1</v></c><c/><c><v>2</v></c></row><row/><row><c><v>3</v></c></row>';
  expect(cellsOf(rows)).toEqual([[], [null, 1, null, 2], [], [3]]);
});

test("a stray cell in the last corner fills nothing in between", () => {
  const cells = cellsOf('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
  expect([cells.length, cells.at(-1)?.[16383], new Set(cells).size]).toEqual([1048576, 1, 2]);
});

test("strict files, prefixes, absolute targets, hidden sheets and chart sheets", () => {
  const strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  const zip = zipOf({
    "_rels/.rels": relationships([["officeDocument", "/book/main.xml"]], strict),
    "book/main.xml":
      '<x:workbook><x:workbookPr date1904="true"/><x:sheet name="Chart" q:id="r0"/><x:sheet name="R&amp;D" state="veryHidden" q:id="r1"/></x:workbook>',
    "book/_rels/main.xml.rels": relationships(
      [
        ["chartsheet", "chart.xml"],
        ["worksheet", "/Data/One.xml"],
      ],
      strict,
    ),
    "data/one.xml":
      '<x:worksheet><x:sheetData><x:row><x:c t="d"><x:v>1904-01-03</x:v></x:c></x:row></x:sheetData></x:worksheet>',
  });
  expect(workbookGrids(zip)).toMatchObject([{ sheet: "R&D", cells: [[2]], dates1904: true }]);
});

test("regions are tables without their totals, and the planner's plain names", () => {
  const names = {
    Whole: "'Bo''s ships'!$B:$D",
    "_xlnm.Print_Area": "'Bo''s ships'!$A$1:$B$2",
    Two: "'Bo''s ships'!$A$1,'Bo''s ships'!$B$2",
    Moving: "OFFSET('Bo''s ships'!$A$1,0,0)",
    Lost: "#REF!",
  };
  const workbook = Object.entries(names)
    .map(([name, to]) => `<definedName name="${name}">${to}</definedName>`)
    .join("");
  const zip = zipOf({
    ...partsOf({ "Bo's ships": "", Other: "" }, { workbook }),
    "xl/worksheets/_rels/sheet0.xml.rels": relationships([["table", "../tables/table1.xml"]]),
    "xl/tables/table1.xml": '<table name="Table1" displayName="Ships" ref="B2:C6" totalsRowCount="1"/>',
  });
  expect(workbookGrids(zip).map(({ regions }) => regions)).toEqual([
    [
      { name: "Ships", area: { row: 1, column: 1, rows: 4, columns: 2 } },
      { name: "Whole", area: { row: 0, column: 1, rows: 1048576, columns: 3 } },
    ],
    [],
  ]);
});

test("a workbook that another library wrote", async () => {
  const book = (await loadExcelize()).NewFile();
  book.SetSheetRow("Sheet1", "A1", ["Ship", "Fuel", "Sold"]);
  book.SetSheetRow("Sheet1", "A2", ["Bjørnøya", 8200.5, true]);
  book.SetCellFormula("Sheet1", "B3", "B2*2");
  book.AddTable("Sheet1", { Name: "Ships", Range: "A1:C3" });
  const [{ cells, regions }] = workbookGrids(Buffer.from(book.WriteToBuffer().buffer as Uint8Array));
  expect(cells.slice(1)).toEqual([
    ["Bjørnøya", 8200.5, true],
    [null, "#UNCALCULATED!"],
  ]);
  expect(regions).toEqual([{ name: "Ships", area: { row: 0, column: 0, rows: 3, columns: 3 } }]);
});

test("our own formula's answer is no unread input, but another figure is", () => {
  const unreadWith = (formula: string) => {
    const row = (...cells) =>
      `<row>${cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join("")}</row>`;
    const sheets = {
      Fleet: row("Ship", "Fuel (t/yr)", "Saving") + row("Aurora", 1000, "10%"),
      Prices: row("Year", "Fuel price") + row(2027, 400),
      Board: `<row r="3"><c r="B3" t="str"><v>Our gain</v></c><c><f>${formula}</f><v>38277</v></c></row>`,
    };
    const { account } = readBook({ grids: workbookGrids(zipOf(partsOf(sheets))) });
    return account.filter(({ state }) => state === "unexplained").map(({ id }) => id);
  };
  expect(unreadWith("ROUND(_xldudf_BUBBLENPV(Fleet!A1:C2,Prices!A1:B2),0)")).toEqual([]);
  expect(unreadWith("38000+277")).toEqual(["Board"]);
});

test("a grid has what a person sees: struck cells and runs, raised marks, what is hidden, and per cents", () => {
  const run = (text: string, font?: string) => `<r>${font === undefined ? "" : `<rPr>${font}</rPr>`}<t>${text}</t></r>`;
  const rich = (style: number, ...runs: string[]) => `<c s="${style}" t="inlineStr"><is>${runs.join("")}</is></c>`;
  const rows = [
    '<c s="1"><v>1</v></c><c s="1" t="s"><v>0</v></c><c s="2"><v>0.25</v></c><c s="3"><v>0.25</v></c>',
    '<c t="s"><v>1</v></c>' + rich(1, run("600"), run(" 640", "<b/>")) + rich(0, run("Sold", "<strike/>")),
    rich(1, run("Kept", '<strike val="0"/>')) + rich(0, run("CO"), run("2", '<vertAlign val="subscript"/>')),
  ];
  const strings = `<si><t>Aurora</t></si><si>${run("7600")}${run("2", '<vertAlign val="superscript"/>')}</si>`;
  const parts = partsOf({ Fleet: "" }, { strings });
  const [grid] = workbookGrids(
    zipOf({
      ...parts,
      "xl/workbook.xml": parts["xl/workbook.xml"].replace("<sheet ", '<sheet state="hidden" '),
      "xl/_rels/workbook.xml.rels": relationships([
        ["worksheet", "sheet.xml"],
        ["sharedStrings", "sharedStrings.xml"],
        ["styles", "styles.xml"],
      ]),
      "xl/sheet.xml": `<worksheet><cols><col min="1" max="1" width="9"/><col min="2" max="3" hidden="1"/></cols><sheetData>
        <row>${rows[0]}</row><row hidden="1">${rows[1]}</row><row ht="0">${rows[2]}</row></sheetData></worksheet>`,
      "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00&quot;%&quot;"/></numFmts>
        <fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellStyleXfs><xf fontId="1"/></cellStyleXfs>
        <cellXfs><xf/><xf fontId="1"/><xf numFmtId="164"/><xf numFmtId="9"/></cellXfs>
        <dxfs><dxf><font><strike/></font><numFmt numFmtId="164" formatCode="0"/></dxf></dxfs></styleSheet>`,
    }),
  );
  expect(grid).toMatchObject({
    cells: [
      [1, "Aurora", 0.25, 0.25],
      ["76002", "600 640", "Sold"],
      ["Kept", "CO2"],
    ],
    struck: [
      { row: 0, column: 0, columns: 2 },
      { row: 1, column: 2, columns: 1 },
    ],
    marked: [
      { row: 1, column: 0, runs: [{ text: "7600" }, { text: "2", isRaised: true }] },
      { row: 1, column: 1, runs: [{ isStruck: true }, { text: " 640", isStruck: false }] },
    ],
    hiddenRows: new Set([1, 2]),
    hiddenColumns: new Set([1, 2]),
    isHidden: true,
  });
  expect([2, 3].map((column) => formatIn(grid, 0, column))).toEqual(['0.00"%"', "0%"]);
});
