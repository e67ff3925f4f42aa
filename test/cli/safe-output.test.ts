import { chmodSync, readdirSync, readFileSync, statSync, watch, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { Parts } from "../../cli/workbook/package/parts";
import { zipped } from "../../cli/workbook/package/zip";
import { editCells } from "../../cli/workbook/edit/edit-cells";
import { sheetsOf } from "../../cli/workbook/graft/sheet-list";
import { xlsxOf } from "../../cli/workbook/write/workbook";
import { isSuperseded } from "../../shared/sheets/report-mark";
import { paperExample } from "../../shared/templates/paper-example";
import { workspace } from "./command";
import { inProcess } from "./in-process";

const OWN = xlsxOf(paperExample());
const IN_PLACE = "plan own.xlsx --out own.xlsx --overwrite";

function space() {
  const { run, path } = inProcess({ "own.xlsx": OWN });
  const change = (name: string, edit: (parts: Parts) => void) => {
    const parts = new Parts(readFileSync(path(name)));
    edit(parts);
    writeFileSync(path(name), zipped(parts));
  };
  const type = (name: string, sheet: string) =>
    change(name, (parts) => {
      const { part } = sheetsOf(parts).find((each) => each.name === sheet)!;
      editCells(parts, part, [{ row: 80, column: 0, value: "Ask Bo" }]);
    });
  const copies = () => readdirSync(dirname(path("own.xlsx"))).filter((name) => /\(old|\.tmp/.test(name));
  return { run, path, change, type, copies };
}

test("a workbook of the planner's own is kept beside the report, which is then replaced freely", async () => {
  const { run, path, copies } = space();
  expect(await run("plan request.json --out own.xlsx")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("own (old).xlsx"),
  });
  expect(readFileSync(path("own (old).xlsx"))).toEqual(OWN);
  expect(await run("plan request.json --out own.xlsx")).toMatchObject({ code: 0, stderr: "" });
  expect(copies()).toHaveLength(1);
});

test("an output that was typed on is kept each time, unless --discard-edits says otherwise", async () => {
  const { run, path, type, copies } = space();
  await run("plan own.xlsx --out out.xlsx");
  for (const sheet of ["Summary", "Fleet"]) {
    type("out.xlsx", sheet);
    const typed = readFileSync(path("out.xlsx"));
    const { stderr } = await run("plan own.xlsx --out out.xlsx");
    expect(readFileSync(/kept as (.*xlsx)/.exec(stderr)![1])).toEqual(typed);
  }
  type("out.xlsx", "Summary");
  await run("plan own.xlsx --out out.xlsx --discard-edits");
  expect(copies()).toEqual(["out (old 2).xlsx", "out (old).xlsx"]);
});

test("a workbook that is planned in place needs no copy, and stays the planner's own", async () => {
  const { run, type, copies } = space();
  await run(IN_PLACE);
  type("own.xlsx", "Fleet");
  expect((await run(IN_PLACE)).stderr).not.toMatch(/kept/i);
  expect(copies()).toEqual([]);
  await run("plan request.json --out own.xlsx");
  expect(copies()).toEqual(["own (old).xlsx"]);
});

test("a report sheet that was typed on stays beside the new one, superseded, with the sheets that it reads", async () => {
  const { run, path, type } = space();
  await run(IN_PLACE);
  type("own.xlsx", "Summary");
  expect((await run(IN_PLACE)).stderr).toContain('superseded: "Summary"');
  const once = await readGrids(path("own.xlsx"));
  const names = once.map(({ sheet }) => sheet);
  expect(names.indexOf("Summary 2") + 1).toBe(names.indexOf("Summary"));
  expect(once.filter(isSuperseded).map(({ sheet }) => sheet)).toEqual(expect.arrayContaining(["Summary", "Cash flow"]));
  expect(once[names.indexOf("Summary")].cells[80]).toEqual(["Ask Bo"]);
  expect((await run(`${IN_PLACE} --discard-edits`)).stderr).not.toContain("superseded");
  expect((await readGrids(path("own.xlsx"))).map(({ sheet }) => sheet)).toEqual(names);
});

test("an earlier report that cannot be shown to be untouched is replaced, and the old file kept", async () => {
  const { run, change, copies } = space();
  await run(IN_PLACE);
  change("own.xlsx", (parts) => {
    for (const part of parts.names().filter((name) => name.endsWith(".bin"))) {
      const mark = JSON.parse(Buffer.from(parts.read(part)).toString("utf16le"));
      parts.write(part, Buffer.from(JSON.stringify({ ...mark, digest: undefined }), "utf16le"));
    }
  });
  expect((await run(IN_PLACE)).stderr).not.toContain("superseded");
  expect(copies()).toEqual(["own (old).xlsx"]);
});

test.skipIf(process.platform === "win32")("permissions stay, and a read-only file is refused", async () => {
  const { run, path } = space();
  chmodSync(path("own.xlsx"), 0o444);
  expect(await run(IN_PLACE)).toMatchObject({ code: 2, stderr: expect.stringContaining("read-only") });
  expect(readFileSync(path("own.xlsx"))).toEqual(OWN);
  for (const mode of [0o666, 0o600]) {
    chmodSync(path("own.xlsx"), mode);
    await run(IN_PLACE);
    expect(statSync(path("own.xlsx")).mode & 0o777).toBe(mode);
  }
});

test.skipIf(process.platform === "win32")("Ctrl+C during the write leaves no temporary file", async () => {
  const { start, folder, path } = workspace();
  const { child, ended } = start("plan request.json --out out.xlsx");
  const watcher = watch(folder, () => child.kill("SIGINT"));
  await ended;
  watcher.close();
  expect(child.killed).toBe(true);
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  expect((await readGrids(path("out.xlsx")))[0].sheet).toBe("Summary");
});
