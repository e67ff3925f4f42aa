import { expect, test } from "vitest";
import { formulaText, referenceTo } from "../../addin/pane/formulas/references";

const area = { row: 1, column: 1, rows: 2, columns: 2 };
const table = {
  sheet: "Ann's",
  origin: { row: 1, column: 1 },
  cells: [
    ["Ship", "Fuel"],
    ["Aurora", 1],
  ],
};
const sheet = { name: "Ann's", used: area, regions: [] };

test.each([
  ["has room to grow", sheet, undefined, "'Ann''s'!$B$2:$C$503"],
  ["stops short of what lies below", { ...sheet, used: { ...area, rows: 9 } }, undefined, "'Ann''s'!$B$2:$C$3"],
  ["keeps to a selection", sheet, area, "'Ann''s'!$B$2:$C$3"],
  ["keeps whole columns", sheet, { ...area, row: 0, rows: 1_048_576 }, "'Ann''s'!$B:$C"],
  ["uses a name", { ...sheet, regions: [{ area, reference: "Fleet" }] }, undefined, "Fleet"],
])("a reference %s", (_, contents, chosen, text) => {
  expect(referenceTo("fleet", table, contents, chosen).text).toBe(text);
});

test("room to grow keeps a usual formula under the 10,000 cells of Excel on the web", () => {
  const sizes = { fleet: [300, 14], prices: [26, 10], technologies: [40, 7], settings: [10, 2], changes: [20, 4] };
  const areas = Object.entries(sizes).map(([kind, [rows, columns]]) => {
    const cells = Array(rows).fill(Array(columns).fill(1));
    const grown = referenceTo(
      kind,
      { sheet: "A", cells },
      { ...sheet, used: { row: 0, column: 0, rows, columns } },
    ).area;
    expect(grown.rows).toBeGreaterThanOrEqual(rows + 50);
    return grown.rows * grown.columns;
  });
  expect(areas.reduce((sum, cells) => sum + cells)).toBeLessThan(10_000);
});

test("arguments that are left out keep their places", () => {
  const tables = { fleet: { text: "F" }, prices: { text: "P" } };
  expect(formulaText("X", tables)).toBe("=X(F,P)");
  expect(formulaText("X", { ...tables, technologies: { text: "T" } }, ["1", ""])).toBe("=X(F,P,1,,,T)");
  expect(formulaText("X", { ...tables, settings: { text: "S" } })).toBe("=X(F,P,,,S)");
  expect(formulaText("X", { ...tables, changes: { text: "C" } })).toBe("=X(F,P,,,,C)");
  expect(formulaText("BUBBLERISK", { ...tables, changes: { text: "C" } })).toBe("=BUBBLERISK(F,P,,,,,,,,C)");
});
