import { runInNewContext } from "node:vm";
import { build, transform } from "esbuild";
import { expect, test } from "vitest";
import { BROWSER_FLOOR, refuseLookbehind } from "../../scripts/browser-floor";

const bundled = async (file: string) =>
  (await build({ ...BROWSER_FLOOR, entryPoints: [file], bundle: true, minify: true, write: false })).outputFiles[0]
    .text;

test("the add-in keeps to the browser floor", async () => {
  const script = await bundled("addin/main.tsx");
  expect(() => refuseLookbehind(script)).not.toThrow();
});

test.each(["/(?<!a)b/", "/[a--b]/v"])("the build refuses the pattern %s", async (pattern) => {
  await expect(transform(`use(${pattern})`, BROWSER_FLOOR)).rejects.toThrow("regular expression");
});

test("the build refuses a lookbehind in a string, and takes a named group", () => {
  expect(() => refuseLookbehind('new RegExp("(?<=a)" + b)')).toThrow("lookbehind");
  expect(() => refuseLookbehind("/(?<year>20..)/")).not.toThrow();
});

test("a browser without ES2023's array methods gets ones that agree with the real ones", async () => {
  const uses = `const list = [3, 10, 2];
    JSON.stringify([list.toSorted(), list.toSorted((a, b) => a - b), list.toReversed(), list.toSpliced(1),
      list.toSpliced(1, 1, 7, 8), list.with(-1, 0), list])`;
  const older = `for (const name of ["toSorted", "toReversed", "toSpliced", "with"]) delete Array.prototype[name];`;
  expect(runInNewContext(older + (await bundled("addin/array-methods.ts")) + uses)).toBe(runInNewContext(uses));
});
