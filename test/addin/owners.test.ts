import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readArguments } from "../../addin/functions/read-arguments";
import { gatherInputs } from "../../addin/pane/inputs";
import { csvGrid } from "../../cli/files/text/csv";
import { IGNORE, withChoices } from "../../shared/read/fields/mapping";
import { parseArea, parsePosition } from "../../shared/sheets/addresses";
import { crop, noteFormat, widthOf } from "../../shared/sheets/grid";
import { solve } from "../support/solver";

// The owners' sheets of the command's test, each case as one workbook, read as the pane and a formula read it.
const { cases, files } = JSON.parse(readFileSync("test/cases/owners.json", "utf8"));
const ARGUMENTS = { "--prices": "prices", "--technologies": "technologies", "--settings": "settings" };
const NO_CHOICES = { ranges: {}, rateText: "", timeText: "", mapping: {} };
const origin = { row: 0, column: 0 };

/** Excel makes numbers of what it can when it opens a CSV file. */
const typed = (cell) => (/^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell);

function gridsOf(file: string, name: string) {
  if (typeof files[file] === "string")
    return [{ sheet: name, origin, cells: csvGrid(name, files[file]).cells.map((row) => row.map(typed)) }];
  return Object.entries(files[file]).map(([sheet, { rows, merges = [], formats = {} }]) => {
    const noted = new Map();
    for (const [address, format] of Object.entries(formats))
      noteFormat(noted, parsePosition(address).row, parsePosition(address).column, format);
    return { sheet, origin, cells: rows, merges: merges.map(parseArea), formats: noted };
  });
}

/** A file for each argument, and a table for what the command gives as flags. */
function workbookOf([fleet, ...flags]: string[]) {
  const valueOf = (flag: string) => (flags.includes(flag) ? flags[flags.indexOf(flag) + 1] : undefined);
  const book = { fleet: gridsOf(fleet, "Ours") };
  for (const [flag, kind] of Object.entries(ARGUMENTS)) if (valueOf(flag)) book[kind] = gridsOf(valueOf(flag), kind);
  const device = [
    ["Technology", "Saving", "Annual cost"],
    ["Air lubrication", valueOf("--saving"), Number(valueOf("--annual-cost"))],
  ];
  if (valueOf("--saving")) book.technologies = [{ sheet: "technologies", origin, cells: device }];
  const choices = flags.filter((_, i) => flags[i - 1] === "--column").map((choice) => choice.split("="));
  return { book, mapping: { fleet: Object.fromEntries(choices) } };
}

function inPane(grids, mapping) {
  const sheets = grids.map((grid) => ({
    ...{ id: grid.sheet, name: grid.sheet, isReport: false, regions: [] },
    used: { ...origin, rows: grid.cells.length, columns: widthOf(grid) },
    read: async (area) => crop(grid, area),
  }));
  return gatherInputs(sheets, { ...NO_CHOICES, mapping });
}

/** A formula gets rectangles of bare values. */
function inFormula(book, mapping) {
  const rectangle = ([grid]) => grid.cells.map((row) => Array.from({ length: widthOf(grid) }, (_, c) => row[c] ?? ""));
  const args = Object.fromEntries(Object.entries(book).map(([kind, grids]) => [kind, rectangle(grids)]));
  return readArguments(args, {}, { ...NO_CHOICES, mapping });
}

function expectRightOrSaid({ request, faults, warnings }, { npv, orNames }) {
  if (request && npv !== null && Math.abs(solve(request).npv - npv) < 0.05) return;
  const said = [...faults, ...warnings].map(({ text }) => text).join("\n");
  expect(orNames, said).toBeDefined();
  expect(said).toMatch(new RegExp(orNames));
}

test.each(cases)("$name in the pane", async (each) => {
  const { book, mapping } = workbookOf(each.args);
  expectRightOrSaid(await inPane(Object.values(book).flat(), mapping), each);
});

/** Excel hands a formula no other sheet and no number format, and a cell that is merged down as a blank. */
const suitsAFormula = ({ name, args }) =>
  name !== "merged-down" &&
  Object.values(workbookOf(args).book).every((grids) => grids.length === 1 && !grids[0].formats?.size);

test.each(cases.filter(suitsAFormula))("$name in a formula", (each) => {
  const { book, mapping } = workbookOf(each.args);
  expectRightOrSaid(inFormula(book, mapping), each);
});

test.each(cases)("every answer that $name is offered settles its question", async ({ args }) => {
  const { book, mapping } = workbookOf(args);
  const grids = Object.values(book).flat();
  const openIn = ({ faults, warnings }) => [...faults, ...warnings].flatMap(({ entries = [] }) => entries);
  const stillOpen = [];
  for (const entry of openIn(await inPane(grids, mapping)))
    for (const choice of [...(entry.answers ?? []), IGNORE]) {
      const after = openIn(await inPane(grids, withChoices(mapping, [entry], choice)));
      if (after.some(({ scope, id }) => scope === entry.scope && id === entry.id)) stillOpen.push([entry.id, choice]);
    }
  expect(stillOpen).toEqual([]);
});
