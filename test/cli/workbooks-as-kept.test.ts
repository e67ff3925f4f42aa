import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGrids } from "../../cli/files/read-content";
import { parseRequest } from "../../shared/contract/parse-request";
import { readBook } from "../../shared/read/read-book";
import { isStopped, withProposals } from "../../shared/read/review";
import { solve } from "../support/solver";
import { inProcess } from "./in-process";

// The companies and figures are invented, and the right values are model-labelled. `npv` is null where the files do not
// settle one. With `orNames`, a warning or a question that matches is right too.
const json = (path: string) => JSON.parse(readFileSync(`test/inputs/${path}`, "utf8"));
const thisYear = 2026;

describe("a whole workbook, with its proposals accepted, gives the NPV of the request beside it", () => {
  const books = ["workbooks", "more-workbooks"].flatMap((folder) =>
    readdirSync(`test/inputs/${folder}`).flatMap((name) => (name.endsWith(".xlsx") ? `${folder}/${name}` : [])),
  );
  test.each(books)("%s", async (name) => {
    const book = { grids: await readGrids(`test/inputs/${name}`) };
    const first = readBook(book, { thisYear });
    expect(first.request === undefined).toBe(isStopped(first.review));
    // One review is enough: its answers raise no further question.
    const { request, faults } = readBook(book, { thisYear, answers: withProposals({}, first.review) });
    expect(faults).toEqual([]);
    expect(solve(request).npv).toBeCloseTo(solve(parseRequest(json(name.replace(".xlsx", ".json")))).npv, 1);
  });
});

describe.each(["meanings", "lists"])("%s", (folder) => {
  test.each(json(`${folder}/cases.json`))("$name", async ({ args, npv, orNames }) => {
    const names = args.filter((word) => /\.(csv|xlsx)$/.test(word));
    const files = Object.fromEntries(names.map((name) => [name, readFileSync(`test/inputs/${folder}/${name}`)]));
    const { stdout, stderr } = await inProcess(files).run(["plan", ...args, "--accept", "--json"]);
    const plan = stdout ? JSON.parse(stdout) : { warnings: [] };
    const isNamed = npv === null || (orNames && !stdout);
    const said = [stderr, ...plan.warnings].join("\n");
    expect(isNamed ? said : plan.npv).toEqual(isNamed ? expect.stringMatching(orNames) : expect.closeTo(npv, 1));
  });
});

test("each of our own headings and settings is read as the field that it names", async () => {
  const { account, faults, warnings } = readBook(
    { grids: await readGrids("test/inputs/every-heading.csv") },
    { thisYear },
  );
  expect([...faults, ...warnings]).toEqual([]);
  const others = account.filter(({ id, field = "" }) => !id.toLowerCase().startsWith(field.toLowerCase() || "?"));
  expect(others.map(({ id, field }) => [id, field])).toEqual([
    ["Class", undefined],
    ["Ship", "Applies to"],
    ["Year", "Install year"],
    ["Status", "Rule"],
    ["Promised saving", "Saving"],
  ]);
});
