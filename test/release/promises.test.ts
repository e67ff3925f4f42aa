import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { inProcess } from "../cli/in-process";
import { publicSurface } from "./surface";

// Each folder here was written by the release at the commit of its name, and is never edited.
const RELEASES = readdirSync("test/release").filter((name) => !name.includes("."));
const SUMMARY_HEADLINES = { from: 3, to: 10 };

describe.each(RELEASES)("release %s", (release) => {
  const pathOf = (file) => `test/release/${release}/${file}`;
  const answers = JSON.parse(readFileSync(pathOf("answers.json"), "utf8"));
  const workspaceWith = (file) => inProcess({ [file]: readFileSync(pathOf(file)) });

  test("its routes, fields, flags, formulas and headings are all still there", async () => {
    const now = new Set(await publicSurface());
    const released = readFileSync(pathOf("surface.txt"), "utf8").trim().split(/\r?\n/);
    expect(released.length).toBeGreaterThan(500);
    expect(released.filter((line) => !now.has(line))).toEqual([]);
  });

  test.each(Object.keys(answers))("its %s gives the plan that it gave", async (file) => {
    const { status, npv, finalBalance, installs } = await workspaceWith(file).json(`plan ${file}`);
    expect(status).toBe(answers[file].status);
    expect(npv).toBeCloseTo(answers[file].npv, 2);
    expect(finalBalance).toBeCloseTo(answers[file].finalBalance, 2);
    expect(installs.map(({ year, ship, technology }) => `${year} ${ship}: ${technology}`)).toEqual(
      answers[file].installs,
    );
  });

  test.each(Object.keys(answers).filter((file) => file.endsWith(".xlsx")))(
    "a new report in its %s replaces the old, keeps the inputs, and has Summary's figures in their cells",
    async (file) => {
      const { run, path } = workspaceWith(file);
      expect(await run(`plan ${file} --out again.xlsx`)).toMatchObject({ code: 0 });
      const [before, after] = await Promise.all([pathOf(file), path("again.xlsx")].map((each) => readGrids(each)));
      const cellsOf = (grids, name) => grids.find(({ sheet }) => sheet === name).cells;
      const names = after.map(({ sheet }) => sheet);
      expect(names).toEqual(expect.arrayContaining(before.map(({ sheet }) => sheet)));
      expect(names.filter((name) => / \d$/.test(name))).toEqual([]);
      for (const input of ["Fleet", "Prices", "Settings"])
        expect(cellsOf(after, input)).toEqual(cellsOf(before, input));
      for (const [name, first] of [
        ["Cash flow", "Year"],
        ["Why", "Ship"],
      ]) {
        const rowOf = (grids) => cellsOf(grids, name).findIndex(([cell]) => cell === first);
        const [was, is] = [before, after].map((grids) => cellsOf(grids, name)[rowOf(grids)]);
        expect([rowOf(after), is.slice(0, was.length)]).toEqual([rowOf(before), was]);
      }
      const headlines = (grids) =>
        cellsOf(grids, "Summary")
          .slice(SUMMARY_HEADLINES.from, SUMMARY_HEADLINES.to)
          .map(([label, value]) => [label, typeof value === "number" ? value.toFixed(2) : value]);
      expect(headlines(before)[0][0]).toBe("Net present value (NPV)");
      expect(headlines(after)).toEqual(headlines(before));
    },
  );
});
