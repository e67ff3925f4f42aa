import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cellAddress } from "../../shared/sheets/grid";
import { inProcess } from "./in-process";
import { partsOf, relationships, zipOf } from "./workbooks";

// Sheets as owners keep them. `npv` is the right value, by enumeration, or null where the files do not settle one.
// With `orNames`, a warning or a question that matches is right too.
const { cases, files } = JSON.parse(readFileSync("test/cases/owners.json", "utf8"));

interface Sheet {
  rows: (string | number | null)[][];
  merges?: string[];
  formats?: Record<string, string>;
}

function workbookOf(sheets: Record<string, Sheet>): Buffer {
  const all = Object.values(sheets);
  const codes = [...new Set(all.flatMap(({ formats = {} }) => Object.values(formats)))];
  const cellXml = (cell, r, format) =>
    typeof cell === "number"
      ? `<c r="${r}" s="${codes.indexOf(format) + 1}"><v>${cell}</v></c>`
      : `<c r="${r}" t="inlineStr"><is><t>${cell ?? ""}</t></is></c>`;
  const rowsXml = ({ rows, formats = {} }: Sheet) =>
    rows
      .map((cells, row) => cells.map((cell, column) => [cell, cellAddress(row, column)] as const))
      .map((cells) => `<row>${cells.map(([cell, r]) => cellXml(cell, r, formats[r])).join("")}</row>`)
      .join("");
  const parts = partsOf(Object.fromEntries(Object.entries(sheets).map(([name, sheet]) => [name, rowsXml(sheet)])));
  all.forEach(({ merges = [] }, i) => {
    const merged = `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`;
    parts[`xl/worksheets/sheet${i}.xml`] = parts[`xl/worksheets/sheet${i}.xml`].replace("</sheetData>", `$&${merged}`);
  });
  const formats = codes.map(
    (code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code.replaceAll('"', "&quot;")}"/>`,
  );
  const styles = codes.map((_, i) => `<xf numFmtId="${164 + i}"/>`);
  return zipOf({
    ...parts,
    "xl/styles.xml": `<styleSheet><numFmts>${formats.join("")}</numFmts><cellXfs><xf/>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...all.map((_, i): [string, string] => ["worksheet", `worksheets/sheet${i}.xml`]),
      ["styles", "styles.xml"],
    ]),
  });
}

function run(words: string[]) {
  const named = words.filter((word) => word in files);
  const contents = named.map((name) => [name, typeof files[name] === "string" ? files[name] : workbookOf(files[name])]);
  return inProcess(Object.fromEntries(contents)).run([...words, "--json"]);
}

/** The sheets leave these open, so they must be asked about. Every other case that has a value must be read. */
const QUESTIONS = ["capex-fleet-price", "me-ae-2", "ship-count", "day-bare-big", "lang-de-tag"];
/** These are planned, with a warning that names what was not read or was assumed. */
const WARNED = ["ets-lowhigh2", "eur-format", "dock-7", "price-hsfo-vlsfo"];

test("every case is here", () => expect(cases).toHaveLength(67));

test.each(cases)("$name", async ({ name, args, npv, orNames }) => {
  const { code, stdout, stderr } = await run(["plan", ...args]);
  if (npv === null || [...QUESTIONS, ...WARNED].includes(name)) {
    const said = [stderr, ...(stdout ? JSON.parse(stdout).warnings : [])].join("\n");
    expect(said.replace(/[\w-]+(\.\w+)?\.(csv|xlsx)/g, "")).toMatch(new RegExp(orNames));
    if (npv !== null) expect(code === 0).toBe(WARNED.includes(name));
  } else {
    expect({ code, stderr }).toMatchObject({ code: 0, stderr: expect.any(String) });
    expect(JSON.parse(stdout).npv).toBeCloseTo(npv, 1);
  }
});

const risk = (history: string) => run(["risk", "fleet.csv", "--prices", "prices.csv", "--history", history]);

test.each(["eua-history.csv", "auction-history.csv"])(
  "%s sets the volatility of carbon, and not of fuel",
  async (file) => {
    const { estimate } = JSON.parse((await risk(file)).stdout);
    expect(estimate).toMatchObject({ of: "carbon", volatility: expect.closeTo(0.384, 2) });
  },
);

test("a forecast is refused as a history", async () => {
  expect(await risk("outlook-as-history.csv")).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining("a forecast"),
  });
});
