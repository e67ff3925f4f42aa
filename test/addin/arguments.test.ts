import { expect, test } from "vitest";
import { bookIn, byName, numberGiven } from "../../addin/functions/arguments";

function tablesIn(args, addresses?) {
  const { grids, given } = bookIn(args, addresses);
  const all = [...Object.entries(given), ...(grids.length > 0 ? [["further", grids]] : [])];
  return Object.fromEntries(all.map(([kind, [{ sheet, origin, cells }]]) => [kind, { sheet, origin, cells }]));
}

test("only a number is a rate, so that a skipped one is never 0%", () => {
  expect([null, undefined, "", 0, 0.08].map(numberGiven)).toEqual([undefined, undefined, undefined, 0, 0.08]);
});

test.each([[null], [undefined], [0], [[[0]]], [[[null]]], [[["", ""]]]])("%j is no table", (technologies) => {
  expect(tablesIn({ fleet: [["Ship"]], technologies, more1: technologies })).toEqual({
    fleet: { sheet: "fleet", cells: [["Ship"]] },
  });
});

test("error cells and typed values become plain cells", () => {
  const row = [
    { code: "#REF!" },
    { type: "Error", basicValue: "#N/A" },
    { type: "FormattedNumber", basicValue: 0 },
    {},
  ];
  expect(tablesIn({ prices: [row] }).prices.cells).toEqual([["#REF!", "#N/A", 0, "#VALUE!"]]);
});

test.each([[0], [null], [""]])("a whole column's trailing rows of %j are cut, and inner ones kept", (blank) => {
  const filled = [
    ["Ship", "Fuel"],
    [blank, blank],
    ["Aurora", blank],
  ];
  const fleet = filled.concat(Array(1_048_573).fill([blank, blank]));
  expect(tablesIn({ fleet }, { fleet: "Ships!C:D" }).fleet).toEqual({
    sheet: "Ships",
    origin: { row: 0, column: 2 },
    cells: filled,
  });
});

test("each table takes its own argument's address, where that can be its own", () => {
  const cells = [["a", "b"]];
  const args = { fleet: cells, prices: cells, rate: 0, technologies: cells, settings: cells, more2: cells };
  expect(tablesIn(args, byName(Object.keys(args), ["", "P!A1", "R!A1:B1", "T!B3:C3", null, "B!A2:B2"]))).toEqual({
    fleet: { sheet: "fleet", cells },
    prices: { sheet: "prices", cells },
    technologies: { sheet: "T", origin: { row: 2, column: 1 }, cells },
    settings: { sheet: "settings", cells },
    further: { sheet: "B", origin: { row: 1, column: 0 }, cells },
  });
});
