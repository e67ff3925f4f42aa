import { existsSync, readFileSync } from "node:fs";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { npvAt } from "./command";
import { inProcess } from "./in-process";

const EXPORT = "export fleet.csv --prices prices.csv";

test("the optimum of an exported LP file is the plan's final balance", async () => {
  const { run, path } = inProcess();
  expect((await run(`${EXPORT} --out model.lp`)).code).toBe(0);
  const solution = (await loadHighs()).solve(readFileSync(path("model.lp"), "utf8"));
  expect(solution.ObjectiveValue).toBeCloseTo(npvAt(0.045) * 1.045 ** 2, 2);
});

test("a name that ends in .mps gets the MPS format", async () => {
  const { run, path } = inProcess();
  expect((await run(`${EXPORT} --out model.mps`)).code).toBe(0);
  expect(readFileSync(path("model.mps"), "utf8")).toMatch(/^ROWS$[^]*^COLUMNS$[^]*^ENDATA/m);
});

test("a request outside the paper's model is refused, and nothing is written", async () => {
  const { run, path } = inProcess();
  const { code, stderr } = await run(`${EXPORT} --upfront-cost 1000 --out model.lp`);
  expect([code, stderr]).toEqual([2, expect.stringContaining("The paper's model has no upfront cost")]);
  expect(existsSync(path("model.lp"))).toBe(false);
});
