import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { workspace } from "./command";
import { partsOf, rowsXml, workbookOf, zipOf } from "./workbooks";

const gridOf = async (content: string | Buffer, name = "file.csv") =>
  (await readGrids(workspace({ [name]: content }).path(name)))[0];
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("text", () => {
  const text = "Ship,Cost €\nCôte,1\n";
  test.each([
    ["UTF-8", text],
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["UTF-16 LE", utf16(text)],
    ["UTF-16 LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16 BE", utf16(text).swap16()],
    ["UTF-16 BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
  ])("in %s", async (_, content) => {
    expect((await gridOf(content)).cells).toEqual([
      ["Ship", "Cost €"],
      ["Côte", "1"],
    ]);
  });

  test.each([
    ["Prices, draft\nBy A, B\nYear;Price, USD\n2027;560,5", ["2027", "560,5"], ","],
    ["Rate;4,5%", ["Rate", "4,5%"], ","],
    ["Year\tPrice\tNote\r2027\t\t1,5", ["2027", "", "1,5"], undefined],
    ["Year|Price\r\n2027|1,010", ["2027", "1,010"], undefined],
    ['Ship,Fuel,Note\nA, "1,200",a;b;c;d 12" pipe', ["A", "1,200", 'a;b;c;d 12" pipe'], undefined],
  ])("the separator of %j", async (content, last, mark) => {
    const { cells, decimalMark } = await gridOf(content);
    expect([cells.at(-1), decimalMark]).toEqual([last, mark]);
  });

  test("a long run of empty cells is cut at a row's end, and nowhere else", async () => {
    const { cells } = await gridOf(`a${",".repeat(5000)}\nb${",".repeat(5000)}c`);
    expect([cells[0].length, cells[1].indexOf("c")]).toEqual([101, 5000]);
  });

  test("rows are numbered as Excel shows them", async () => {
    expect((await gridOf('sep=;\r\n\r\n"a\nb";c,d\n\ne')).cells).toEqual([[""], ["a\nb", "c,d"], [""], ["e"]]);
  });
});

test("content tells the format, whatever the name", async () => {
  expect((await gridOf(workbookOf({ Fleet: [[1]] }), "book.csv")).cells).toEqual([[1]]);
  expect((await gridOf("a\tb", "export.xls")).cells).toEqual([["a", "b"]]);
});

describe("refusals", () => {
  const compound = (stream: string) => Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), utf16(stream)]);
  const sound = zipOf(partsOf({ Fleet: rowsXml([[12500]]) }), 0);
  const packed = workbookOf({ Fleet: [[1]] });
  const wide = Array.from({ length: 2000 }, (_, r) => `<row><c r="XFD${r + 1}"><v>1</v></c></row>`).join("");
  const padded = zipOf({ ...partsOf({ Fleet: "" }), "padding.bin": " ".repeat(400_000) }, 0);
  const entry = padded.lastIndexOf("PK\x01\x02");
  padded.writeUInt32LE(301 * 2 ** 20, entry + 24);

  test.each([
    ["old .xls", compound("Workbook")],
    ["encrypted", compound("EncryptedPackage")],
    [".xlsb", zipOf({ "xl/workbook.bin": "" })],
    [".ods", zipOf({ "content.xml": "" })],
    ["Numbers", zipOf({ "Index/Document.iwa": "" })],
    ["no workbook", zipOf({ "fleet.csv": "" })],
    ["cut short", packed.subarray(0, -40)],
    ["damaged", Buffer.from(sound.toString("latin1").replace("12500", "12900"), "latin1")],
    ["limit of 300 MB", padded],
    ["limit of 30,000,000 cells", zipOf(partsOf({ Fleet: wide }))],
    ["row 2 is over the limit of 16,384 columns", `Ship,Fuel\n${",".repeat(16_384)}`],
    ["it is over the limit of 1,048,576 rows", `Ship,Fuel${"\r\n".repeat(1_048_577)}`],
    ["row 1,876 takes it over the limit of 30,000,000 cells", `a${`${";".repeat(15_999)}\n`.repeat(1900)}`],
    ["empty", ""],
    ["line 2 has a character that is not UTF-8", Buffer.concat([Buffer.from("Bjørnøya\n"), Buffer.of(0xe9)])],
    ["web page", "<html><table>"],
    ["neither a workbook", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
    ["row 2 has a quotation mark", 'Ship,Fuel\n"Aurora,1\n"Borealis",2\n'],
    ["row 3 has 3 values under 2 headings", "Year,Fuel price\n2027,905\n2028,1,010\n"],
  ])("%s", (advice, content) => expect(gridOf(content)).rejects.toThrow(advice));

  test("a file past the limit", async () => {
    const path = workspace().path("fleet.csv");
    truncateSync(path, 51 * 2 ** 20);
    await expect(readGrids(path)).rejects.toThrow("limit of 50 MB");
  });
});
