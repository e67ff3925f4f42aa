import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { readInputs } from "../../cli/inputs/read-inputs";
import { readBook } from "../../shared/read/read-book";
import { shownValue } from "../../shared/report/layout/layout";
import { TEMPLATES } from "../../shared/templates/templates";
import { workspace } from "./command";
import { planned } from "./reports";

test.each(Object.entries(TEMPLATES))("examples/%s.xlsx is its template and no more", async (key, { sheets }) => {
  const grids = sheets().map(({ name, rows }) => ({ sheet: name, cells: rows.map((row) => row.map(shownValue)) }));
  const { request, faults } = await readInputs(`examples/${key}.xlsx`, {});
  expect([faults, request]).toEqual([[], readBook({ grids }).request]);
  expect(await readGrids(`examples/${key}.xlsx`)).toHaveLength(grids.length);
});

test("examples/request.json has a plan", async () => {
  expect((await planned("examples/request.json")).plan.installs.map(({ year }) => year)).toEqual([2027, 2028]);
});

test("init names the next command, and replaces a file only with --overwrite", async () => {
  const { run, path } = workspace({ "fleet.xlsx": "mine" });
  expect(await run("init")).toMatchObject({ code: 2, stderr: expect.stringContaining("--overwrite") });
  expect(readFileSync(path("fleet.xlsx"), "utf8")).toBe("mine");
  expect((await run("init --template paper --overwrite")).stdout).toContain("bubbleplan plan fleet.xlsx --out");
  expect((await readInputs(path("fleet.xlsx"), {})).request?.ships).toHaveLength(10);
});
