import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
const PAGES = ["README.md", "CONTRIBUTING.md", ...filesIn("docs").filter((file) => file.endsWith(".md"))];
const matchesIn = (page, pattern) => [...readFileSync(page, "utf8").matchAll(pattern)].map(([, text]) => text);

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  matchesIn(page, /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const LINKS = PAGES.flatMap((page) =>
  matchesIn(page, /\]\((?!https?:)([^)]+)\)/g).map((link) => {
    const [path, anchor] = link.split("#");
    return { page, file: path ? posix.join(posix.dirname(page), path) : page, anchor };
  }),
);

test("every link leads to a file, and to a heading in it", () => {
  const broken = LINKS.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
  expect(broken).toEqual([]);
});

test("the README leads to every page, and every picture is used", () => {
  const isLinked = (target) =>
    LINKS.some(({ page, file }) => file === target && (page === "README.md" || target.endsWith(".png")));
  expect([...PAGES.slice(1), ...filesIn("docs/images")].filter((file) => !isLinked(file))).toEqual([]);
});

test("every source file and npm script that the manual names exists", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  const named = (pattern) => PAGES.flatMap((page) => matchesIn(page, pattern));
  const paths = named(/`((?:addin|cli|docs|functions|playground|scripts|shared|test)\/[\w./-]*)`/g);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  expect(named(/npm run ([\w:]+)/g).filter((script) => !(script in scripts))).toEqual([]);
});
