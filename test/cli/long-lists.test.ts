import { expect, test } from "vitest";
import { SIZE_LIMITS } from "../../cli/files/unreadable";
import { FLEET, PRICES } from "../support/sheets";
import { inProcess } from "./in-process";
import { partsOf, rowsXml, zipOf } from "./workbooks";

const LONG = rowsXml([["Ship", "Fuel (t/yr)"]]) + rowsXml([[1]]).repeat(SIZE_LIMITS.rows);
const bookOf = (sheets: Record<string, string>) => zipOf(partsOf({ Prices: rowsXml(PRICES), ...sheets }));

test.each([
  ["long.csv", `Ship,Fuel (t/yr)\n${"A,1\n".repeat(SIZE_LIMITS.rows)}`],
  ["long.xlsx", bookOf({ Fleet: LONG })],
])("%s is refused by its name and the limit", async (name, content) => {
  const { code, stderr } = await inProcess({ [name]: content }).run(`plan ${name}`);
  expect(code).not.toBe(0);
  expect(stderr).toMatch(new RegExp(`${name}: .* over the limit of 100,000 rows`));
});

test("a long log beside the tables is a warning, and no refusal", async () => {
  const { json } = inProcess({ "book.xlsx": bookOf({ Fleet: rowsXml(FLEET), Log: LONG }) });
  const { ships, warnings } = await json("plan book.xlsx");
  expect(ships).toHaveLength(3);
  expect(warnings).toContainEqual(expect.stringContaining('the sheet "Log" is over the limit'));
});

test("--gap 0.5 is not taken for a half", async () => {
  const { run, json } = inProcess({ "book.xlsx": bookOf({ Fleet: rowsXml(FLEET) }) });
  expect((await run("plan book.xlsx --gap 0.5")).stderr).toContain("Write 0.5% or 0.005");
  expect((await json("read book.xlsx --gap 0.01")).solver.gap).toBe(0.01);
});

test("a fleet of too many ships is refused at its own cell", async () => {
  const files = {
    "ships.csv": `Ship,Fuel (t/yr)\n${Array.from({ length: 25_001 }, (_, v) => `S${v},${5000 + v}\n`).join("")}`,
  };
  expect((await inProcess(files).run("plan ships.csv")).stderr).toMatch(
    /ships\.csv!A1: .*25,001 ships.* limit is 25,000/,
  );
});
