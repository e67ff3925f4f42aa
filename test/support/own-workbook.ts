import { partsOf, relationships, rowsXml, zipOf } from "../cli/workbooks";

const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value: number, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const row = (...cells: string[]) => `<row>${cells.join("")}</row>`;

/** A planner's workbook whose plan comes out right only if its merged cells, formats and formulas are all read. */
export function ownWorkbook(): Buffer {
  const parts = partsOf(
    {
      Fleet:
        rowsXml([["Ship", "Fuel (t/year)", "Saving (%)", "Upfront cost"]]) +
        row(text("Aurora"), number(10_000), number(5), number(400, 1)) +
        row(text("Borealis"), number(10_000), "<c/>", number(400, 1)),
      Prices:
        rowsXml([
          ["Year", "Fuel price"],
          [2027, 500],
        ]) +
        row(number(2028), '<c><f t="shared" ref="B3:B4" si="0">B2+Rise</f><v>510</v></c>') +
        row(number(2029), '<c><f t="shared" si="0"/><v>520</v></c>'),
      Notes: row("<c><f>[1]Other!A1</f><v>42</v></c>", number(46_388, 2)),
    },
    { workbook: '<definedNames><definedName name="Rise">10</definedName></definedNames>' },
  );
  const sheets = [0, 1, 2].map((index): [string, string] => ["worksheet", `worksheets/sheet${index}.xml`]);
  return zipOf({
    ...parts,
    "[Content_Types].xml": "<Types/>",
    "docProps/own.xml": "<own>Kept as it is</own>",
    "xl/_rels/workbook.xml.rels": relationships([...sheets, ["styles", "styles.xml"]]),
    "xl/worksheets/sheet0.xml": parts["xl/worksheets/sheet0.xml"].replace(
      "</sheetData>",
      '$&<mergeCells><mergeCell ref="C2:C3"/></mergeCells>',
    ),
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot; kUSD&quot;"/></numFmts>
      <fonts><font/></fonts><fills><fill/></fills><borders><border/></borders>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  });
}
