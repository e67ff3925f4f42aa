import { expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { writeWorkbook } from "../../cli/workbook/write-workbook";
import { FLEET, PRICES, withColumn } from "../support/sheets";
import { inProcess } from "./in-process";

const CAVEAT = 'Not read, and so not counted: "Trim"';
async function withBook(sheets) {
  const workspace = inProcess();
  const layouts = Object.entries({ Fleet: FLEET, Prices: PRICES, ...sheets });
  await writeWorkbook(
    workspace.path("book.xlsx"),
    layouts.map(([name, rows]) => ({ name, rows, styles: [], columnWidths: [] })),
  );
  return workspace;
}

const WIDE = { Fleet: withColumn(FLEET, "Trim", 1.5, 2, 0.5) };

test.each(["plan", "tornado", "sweep --vary saving", "risk --futures 100"])(
  "%s says what was not read, on the screen and on its first sheet",
  async (command) => {
    const { run, path } = await withBook(WIDE);
    const { stdout, stderr } = await run(`${command} book.xlsx --out out.xlsx`);
    expect(stdout).toContain(CAVEAT);
    expect(stderr).toContain("--ignore-unread");
    expect((await readGrids(path("out.xlsx")))[2].cells.flat().join()).toContain(CAVEAT);
  },
);

test("a column, a setting and a block are ignored together or one by one", async () => {
  const { json } = await withBook({
    ...WIDE,
    Settings: [
      ["Interest rate", 0.08],
      ["Inflation", 0.02],
    ],
    Loans: [["Bank", 5e6, 2031]],
  });
  expect((await json("plan book.xlsx")).warnings).toEqual([expect.stringMatching(/Trim.*Inflation.*Loans/)]);
  expect((await json("plan book.xlsx --ignore-unread")).warnings).toEqual([]);
  const flags = "--column Trim=ignore --column Inflation=ignore --column Loans=ignore";
  expect((await json(`plan book.xlsx ${flags}`)).warnings).toEqual([]);
});

test("a question comes with the flags that answer it, and --ignore-unread is no answer", async () => {
  const { run } = await withBook({
    Technologies: [
      ["Technology", "Saving", "Annual cost", "Nordvik (USD)"],
      ["Duct", 0.03, 1000, 200_000],
    ],
  });
  const { code, stderr } = await run("plan book.xlsx --ignore-unread");
  expect(code).not.toBe(0);
  const [, answer] = /add --column "(Nordvik[^"]*Upfront[^"]*)"/.exec(stderr)!;
  const { stdout } = await run(["read", "book.xlsx", "--column", answer, "--json"]);
  expect(JSON.parse(stdout).ships[0].retrofits[1]).toMatchObject({ technology: "Duct", upfrontCost: 200_000 });
});

test("Inputs has the figures as used beside their cells, and Why what was ruled out", async () => {
  const { run, path } = await withBook({
    Fleet: [
      ["Ship", "Fuel (kt)", "Duct"],
      ["Aurora", 12.5, null],
      ["Boreas", 8, "never"],
    ],
    Technologies: [
      ["Technology", "Saving", "Equipment (USD)", "Installation (USD)"],
      ["Duct", 0.03, 110_000, 40_000],
    ],
  });
  await run("plan book.xlsx --rate 8% --out out.xlsx");
  const grids = await readGrids(path("out.xlsx"));
  const rowOf = (name: string, first: string) =>
    grids.find(({ sheet }) => sheet === name)!.cells.find(([cell]) => cell === first);
  expect(rowOf("Inputs", "Aurora")).toEqual(["Aurora", expect.stringMatching(/^Fleet!B2/), 12_500]);
  expect(rowOf("Inputs", "Duct: Aurora")).toEqual([
    "Duct: Aurora",
    "Technologies!B2:D2. Upfront cost: 110,000 + 40,000",
    0.03,
    150_000,
  ]);
  expect(rowOf("Inputs", "Interest rate")?.[2]).toBe(0.08);
  expect(rowOf("Why", "Boreas")).toEqual(["Boreas", "Duct", "Excluded", null, null, "You ruled it out, in Fleet!C3."]);
});
