import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { questionLines } from "../../cli/inputs/printed-review";
import { keepPaneState } from "../../cli/workbook/edit/pane-state";
import { choicesIn } from "../../cli/workbook/edit/saved-choices";
import type { Parts } from "../../cli/workbook/package/parts";
import { zipped } from "../../cli/workbook/package/zip";
import { escaped } from "../../cli/workbook/write/markup";
import { newWorkbook } from "../../cli/workbook/write/workbook";
import { FLEET, PRICES, replacing, withColumn } from "../support/sheets";
import { inProcess } from "./in-process";

function bookOf(sheets, change?: (parts: Parts) => void) {
  const parts = newWorkbook(
    Object.entries(sheets).map(([name, rows]) => ({ name, rows, styles: [], columnWidths: [] })),
  );
  change?.(parts);
  return zipped(parts);
}

const SAVERS = {
  Excel: (text: string) => (parts: Parts) =>
    parts.write(
      "xl/webextensions/webextension1.xml",
      `<we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11"><we:properties><we:property name="Other" value="1"/><we:property name="Bubbleplan.choices" value="${escaped(text)}"/></we:properties></we:webextension>`,
    ),
  "the playground": (text: string) => (parts: Parts) =>
    keepPaneState(parts, { settings: { "Bubbleplan.choices": text }, sheetIds: {} }),
};
const stored = (choices) => JSON.stringify({ version: 1, choices });
const WIDE = { Fleet: withColumn(FLEET, "Trim", 1000, 2000, 500), Prices: PRICES };

test.each(Object.entries(SAVERS))("what the pane saved in %s is followed, and added to", async (_, saver) => {
  const choices = {
    mapping: { fleet: { Trim: "Upfront cost" } },
    rateText: "8",
    rules: { euEts: "on", fuelEu: "off" },
  };
  const { json, run, path } = inProcess({ "book.xlsx": bookOf(WIDE, saver(stored(choices))) });
  expect((await json("read book.xlsx")).ships[0].retrofits[0].upfrontCost).toBe(1000);
  const ofPane = async (flags: string) =>
    (await json(`plan book.xlsx ${flags}`)).warnings.filter((text: string) => text.includes("pane"));
  expect(await ofPane("")).toEqual([
    expect.stringMatching(/rate is 8% .* but 4.5% here.* --rate 8%/),
    expect.stringMatching(/EU ETS is on .* --eu-ets/),
  ]);
  expect(await ofPane("--rate 8% --eu-ets")).toEqual([]);

  await run("plan book.xlsx --column Trim=ignore --out out.xlsx");
  expect((await json("read out.xlsx")).ships[0].retrofits[0].upfrontCost).toBe(0);
  expect(choicesIn(readFileSync(path("out.xlsx"))).rateText).toBe("8");
});

test("a range that was chosen in the pane is followed, with a word on the row that it leaves out", async () => {
  const ranges = { fleet: { sheetName: "Fleet", area: { row: 0, column: 0, rows: 3, columns: 4 } } };
  const book = bookOf({ Fleet: FLEET, Prices: PRICES }, SAVERS.Excel(stored({ ranges })));
  const { ships, warnings } = await inProcess({ "book.xlsx": book }).json("plan book.xlsx");
  expect(ships).toHaveLength(2);
  expect(warnings).toContainEqual(expect.stringContaining("leaves out the row just below"));
});

test("settings that cannot be read count as none", async () => {
  const book = bookOf({ Fleet: FLEET, Prices: PRICES }, SAVERS.Excel("{cut"));
  expect((await inProcess({ "book.xlsx": book }).json("read book.xlsx")).ships).toHaveLength(3);
});

test("each open question is printed with the flags that answer it, quoted for a shell", () => {
  const optionsOf = (...values: string[]) => values.map((value) => ({ value, label: `As ${value}` }));
  const place = { sheet: "Fleet", label: "Fleet!D1" };
  const questions = [
    {
      id: "Gaps",
      text: "Fill them?",
      samples: ["2027"],
      options: optionsOf("line", "step"),
      proposed: "line",
      stops: true,
    },
    { id: "fleet:US$m", text: "What is it?", place, samples: [], options: optionsOf("Upfront cost"), stops: true },
    { id: "Settled", text: "Done?", samples: [], options: optionsOf("yes"), answer: "yes", stops: true },
  ];
  expect(questionLines({ found: [], questions }).filter(Boolean)).toEqual([
    "To settle before there is a plan:",
    "1. Fill them?",
    '   Cells: "2027"',
    "   Proposed: As line",
    '   Or: As step (add --answer "Gaps=step")',
    "2. Fleet!D1: What is it?",
    "   - As Upfront cost (add --column 'US$m=Upfront cost')",
    "To accept the proposal, add --accept.",
    "Question 2 needs your own answer, or a change to the cells.",
  ]);
});

test("a question stops every command until it is accepted or answered, and the answer is saved with the output", async () => {
  const fleet = replacing(FLEET, 2, undefined, "4-6%", "4-6%", "4-6%");
  const { run, json } = inProcess({ "book.xlsx": bookOf({ Fleet: fleet, Prices: PRICES }) });
  const savingWith = async (line: string) => (await json(`read ${line}`)).ships[0].retrofits[0].saving;
  for (const command of ["plan", "tornado", "roll --out next.xlsx", "export --out model.lp", "compare book.xlsx"]) {
    const { code, stderr } = await run(`${command} book.xlsx`);
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/Found:\n +Fleet!A1[^]*"4-6%"[^]*Proposed: [^]*add --accept/),
    ]);
  }
  const [low] = /--answer "[^"]*=low"/.exec((await run("plan book.xlsx")).stderr)!;
  expect(await savingWith(`book.xlsx ${low}`)).toBeCloseTo(0.04);
  expect((await run(`read book.xlsx ${low.replace("=low", "=least")}`)).stderr).toContain("not one of its answers");
  expect((await run("read book.xlsx --accept --answer Colour=red")).stderr).toContain("no such question");

  expect(await run("plan book.xlsx --accept --json --out out.xlsx")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/"accepted": \[\s+".*middle/),
    stderr: expect.stringMatching(/Accepted: .*middle/),
  });
  expect(await savingWith("out.xlsx")).toBeCloseTo(0.05);
});
