import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { editCells } from "../../cli/workbook/edit/edit-cells";
import { sheetsOf } from "../../cli/workbook/graft/sheet-list";
import { zipped } from "../../cli/workbook/package/zip";
import { workbookGrids } from "../../cli/workbook/read/workbook";
import { copyFor } from "../../cli/workbook/write-report";
import { whole } from "../../shared/words";
import { inProcess } from "../cli/in-process";

const PAGE = readFileSync("docs/tutorial.md", "utf8");
const COMMANDS = [...PAGE.matchAll(/^node \S+ (.+)$/gm)].map(([, line]) => line.replace("docs/", ""));

/** Every figure that a step gives in bold, in order. */
const figuresIn = (step) =>
  [...PAGE.split(/^## /m)[step].matchAll(/\*\*(.+?)\*\*/g)].map(([, text]) => text).filter((text) => /^\d/.test(text));

const millions = (value) => `${(value / 1e6).toFixed(2)} m`;
const percent = (share, decimals) => `${(100 * share).toFixed(decimals)}%`;

const cellsOf = (path, name) => workbookGrids(readFileSync(path)).find(({ sheet }) => sheet === name).cells;
const rowWith = (cells, ...labels) => cells.findIndex((row) => labels.every((label) => row.includes(label)));

/** The cell under a heading, in the row that has these labels. */
const spotOf = (cells, heading, ...labels) => ({
  row: rowWith(cells, ...labels),
  column: cells[rowWith(cells, heading)].indexOf(heading),
});

function typeIn(path, sheet, heading, device, value) {
  const parts = copyFor(path, readFileSync(path));
  const { part } = sheetsOf(parts).find(({ name }) => name === sheet);
  editCells(parts, part, [{ ...spotOf(cellsOf(path, sheet), heading, device), value }]);
  writeFileSync(path, zipped(parts));
}

test("the tutorial's steps give the tutorial's figures", async () => {
  const { path, run, json } = inProcess({ "tutorial.xlsx": readFileSync("docs/tutorial.xlsx") });
  const [plan, weigh, decide, roll, compare] = COMMANDS;
  const AIR = "Air lubrication";

  const review = await run("read tutorial.xlsx");
  for (const question of ["struck through", "no prices for", "are a range", "blank after 2031"])
    expect(review.stdout + review.stderr).toContain(question);

  const { npv } = await json(plan);
  function under(sheet, heading, ...labels) {
    const cells = cellsOf(path("plan.xlsx"), sheet);
    const { row, column } = spotOf(cells, heading, ...labels);
    return cells[row][column];
  }
  const beside = (label) => {
    const summary = cellsOf(path("plan.xlsx"), "Summary");
    const row = summary[rowWith(summary, label)];
    return row.slice(row.indexOf(label)).find((cell) => typeof cell === "number");
  };
  expect(figuresIn(2)).toEqual([
    millions(beside("To approve")),
    percent(beside("Expected return (IRR)"), 0),
    millions(npv),
    millions(-under("Summary", "The whole plan", `${AIR} saves 1%, the bottom of its range`)),
  ]);
  expect(figuresIn(3)).toEqual([
    /gain USD ([\d,]+) in 2029, but the budget/.exec(under("Why", "Why", "Birch", AIR))[1],
    whole(under("Why", "Highest price", "Elm", AIR)),
    /[\d,]+/.exec(under("Limits", "Eased by", 2029))[0],
    whole(under("Orders", "Highest price", "Alder", AIR)),
    percent(under("Orders", "Lowest saving", "Alder", AIR), 1),
  ]);

  const [line, saved] = weigh.split(" > ");
  const { stdout } = await run(line);
  writeFileSync(path(saved), stdout);
  const { advice, trial, commit } = JSON.parse(stdout);
  expect([advice, trial.pilots]).toEqual(["trial", [{ ship: "Alder", technology: AIR, year: 2027 }]]);
  expect(figuresIn(4)).toEqual([
    percent(trial.outcomes[1].savingFrom, 1),
    whole(trial.npv - commit.npv),
    millions(-trial.bottom.deviceNpv),
    millions(-commit.bottom.deviceNpv),
  ]);

  for (const step of [decide, roll]) expect(await run(step)).toMatchObject({ code: 0 });
  typeIn(path("next.xlsx"), "Order book", "Measured saving", AIR, "2.5%");
  typeIn(path("next.xlsx"), "Quotes", "Claimed saving", AIR, "2.5%");
  const next = await json("plan next.xlsx");
  expect(next.installs.map(({ technology }) => technology)).toEqual(Array(4).fill("Propeller duct"));
  const { to, steps } = await json(compare);
  const worthOf = (name) => steps.find(({ step }) => step === name).value;
  expect(figuresIn(5)).toEqual([
    whole(next.npv),
    whole(to),
    ...[worthOf("time"), -worthOf("savings"), worthOf("afresh")].map(millions),
  ]);
});
