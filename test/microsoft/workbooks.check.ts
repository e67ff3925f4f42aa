import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Parts } from "../../cli/workbook/package/parts";
import { editCells } from "../../cli/workbook/edit/edit-cells";
import { sheetsOf } from "../../cli/workbook/graft/sheet-list";
import { writeReport } from "../../cli/workbook/write-report";
import { zipped } from "../../cli/workbook/package/zip";
import { writeWorkbook } from "../../cli/workbook/write-workbook";
import { savedWorkbook } from "../../playground/server/save-file";
import { planReport } from "../../shared/report/report";
import { TASK_KINDS } from "../../shared/studies/tasks";
import { TEMPLATES } from "../../shared/templates/templates";
import { xlsxOf } from "../../cli/workbook/write/workbook";
import { workspace } from "../cli/command";
import { EVERY_FEATURE } from "../cli/every-feature";
import { inProcess } from "../cli/in-process";
import { REAL_FLEET } from "../support/real-fleet";
import { solve } from "../support/solver";
import { faultsOf } from "./checkers";

const FLAGS: Record<string, string[]> = { sweep: ["--vary", "fuel-price"], trial: ["--technology", "Air lubrication"] };

test("the examples, the templates and every feature of a layout", async () => {
  const { path } = workspace();
  const layouts = { features: [EVERY_FEATURE], real: planReport(REAL_FLEET, solve(REAL_FLEET)).sheets };
  const written = [
    ...Object.entries(layouts),
    ...Object.entries(TEMPLATES).map(([name, { sheets }]) => [`new-${name}`, sheets()]),
  ];
  for (const [name, sheets] of written) await writeWorkbook(path(`${name}.xlsx`), sheets);
  const examples = readdirSync("examples").filter((name) => name.endsWith(".xlsx"));
  expect(
    faultsOf(...written.map(([name]) => path(`${name}.xlsx`)), ...examples.map((name) => `examples/${name}`)),
  ).toEqual([]);
});

test("every task's report, added to one workbook, and a report alone", async () => {
  const { path, run } = inProcess({ "fleet.xlsx": readFileSync("examples/fleet.xlsx") });
  // The form of the sheets is checked here, for which any good plan will do.
  const inPlace = ["fleet.xlsx", "--out", "fleet.xlsx", "--overwrite", "--gap", "5%"];
  const lines = TASK_KINDS.map((kind) => [kind, ...inPlace, ...(FLAGS[kind] ?? [])]);
  for (const line of [...lines, ["plan", "request.json", "--out", "alone.xlsx"]]) {
    expect(await run(line), line[0]).toMatchObject({ code: 0 });
  }
  expect(faultsOf(path("fleet.xlsx"), path("alone.xlsx"))).toEqual([]);
});

test("a workbook that is rolled twice, with saved answers, a superseded sheet and a bridge", async () => {
  const { path, run } = inProcess({ "a.xlsx": readFileSync("examples/fleet.xlsx") });
  await run("plan a.xlsx --column Source=ignore --out b.xlsx");
  const parts = new Parts(readFileSync(path("b.xlsx")));
  editCells(parts, sheetsOf(parts).find(({ name }) => name === "Summary")!.part, [{ row: 99, column: 0, value: 1 }]);
  writeFileSync(path("b.xlsx"), zipped(parts));
  const lines = [
    "roll b.xlsx --out c.xlsx",
    "plan c.xlsx --out d.xlsx",
    "roll d.xlsx --out e.xlsx",
    "compare d.xlsx e.xlsx --out f.xlsx",
  ];
  for (const line of lines) expect(await run(line), line).toMatchObject({ code: 0 });
  expect(faultsOf(...[..."bcdef"].map((name) => path(`${name}.xlsx`)))).toEqual([]);
});

test("a workbook of the first release, in which the SDK finds faults, has none once it takes a new report", async () => {
  const { path } = workspace();
  const own = "test/release/29ea303/fleet.xlsx";
  await writeReport(path("fleet.xlsx"), { kind: "plan", sheets: [EVERY_FEATURE] }, readFileSync(own));
  expect(faultsOf(own)).not.toEqual([]);
  expect(faultsOf(path("fleet.xlsx"))).toEqual([]);
});

test("a workbook with an empty style sheet takes a report", async () => {
  const { path } = workspace();
  const parts = new Parts(Buffer.from(xlsxOf([{ name: "Own", rows: [[1]], styles: [], columnWidths: [] }])));
  parts.write("xl/styles.xml", parts.text("xl/styles.xml").replace(/<fonts.*(?=<\/styleSheet>)/, ""));
  await writeReport(path("bare.xlsx"), { kind: "plan", sheets: [EVERY_FEATURE] }, zipped(parts));
  expect(faultsOf(path("bare.xlsx"))).toEqual([]);
});

test("a workbook that the playground saves, with typed cells, a new sheet and the pane's settings", () => {
  const { path } = workspace();
  const cells = [
    { row: 1, column: 0, value: "Typed" },
    { row: 90, column: 1, value: 0.5, numberFormat: "0.000%" },
    { row: 90, column: 2, value: true, formula: "=B91>0" },
  ];
  const changes = {
    added: [EVERY_FEATURE],
    dropped: [],
    edits: [{ sheet: "Fleet", cells }],
    settings: { a: "{}" },
    sheetIds: {},
  };
  writeFileSync(path("saved.xlsx"), savedWorkbook("saved.xlsx", changes, readFileSync("examples/fleet.xlsx")));
  expect(faultsOf(path("saved.xlsx"))).toEqual([]);
});
