import { expect, test } from "vitest";
import { formulaText, parseCall } from "../../addin/pane/formulas/formula-text";
import { allIn, referencesTo } from "../../addin/pane/formulas/references";
import { parseArea } from "../../shared/sheets/addresses";

const area = parseArea("B2:C3");
const sheet = { name: "Ann's", used: area, regions: [] };
const block = (address: string, kind?: string, on = sheet.name) => ({
  place: { sheet: on },
  area: parseArea(address),
  kind,
});

test.each([
  ["has room to grow", sheet, undefined, "'Ann''s'!$B$2:$C$503"],
  ["stops short of what lies below", { ...sheet, used: { ...area, rows: 9 } }, undefined, "'Ann''s'!$B$2:$C$3"],
  ["keeps to a selection", sheet, { area }, "'Ann''s'!$B$2:$C$3"],
  ["keeps whole columns", sheet, { area: parseArea("B:C") }, "'Ann''s'!$B:$C"],
  ["uses a name", { ...sheet, regions: [{ area, reference: "Fleet" }] }, undefined, "Fleet"],
])("a reference %s", (_, contents, fleet, text) => {
  const review = { found: [block("B2:C3", "fleet")], questions: [] };
  expect(referencesTo(review, [contents], { fleet }).tables.fleet.text).toBe(text);
});

test("room to grow keeps a usual formula under the 10,000 cells of Excel on the web", () => {
  const sizes = { fleet: "A1:N300", prices: "A1:J26", technologies: "A1:G40", settings: "A1:B10", changes: "A1:D20" };
  const found = Object.entries(sizes).map(([kind, address]) => block(address, kind, kind));
  const sheets = found.map(({ kind, area: used }) => ({ name: kind, used, regions: [] }));
  const areas = allIn(referencesTo({ found, questions: [] }, sheets, {})).map((each) => each.area);
  areas.forEach(({ rows }, index) => expect(rows).toBeGreaterThanOrEqual(found[index].area.rows + 50));
  expect(areas.reduce((sum, { rows, columns }) => sum + rows * columns, 0)).toBeLessThan(10_000);
});

test("a sheet's other blocks share one further range, and a sheet with an open question goes whole", () => {
  const sheets = ["Ships", "Budget", "Notes"].map((name) => ({ name, used: parseArea("A1:H40"), regions: [] }));
  const found = [
    block("A1:D9", "fleet", "Ships"),
    block("A12:B14", undefined, "Ships"),
    block("D13:F20", undefined, "Ships"),
  ];
  const questions = [
    { place: { sheet: "Budget", address: "B2" }, stops: true },
    { place: { sheet: "Notes", address: "B2" }, stops: false },
  ];
  const { further } = referencesTo({ found, questions }, sheets, {});
  expect(further.map(({ text }) => text)).toEqual(["'Ships'!$A$12:$F$20", "'Budget'!$A$1:$H$90"]);
});

function written(name: string, tables = {}, further = [], args = {}) {
  const texts = Object.entries({ fleet: "F", prices: "P", ...tables }).map(([kind, text]) => [kind, { text }]);
  return formulaText({ name, args }, { tables: Object.fromEntries(texts), further: further.map((text) => ({ text })) });
}

test("arguments that are left out keep their places", () => {
  expect(written("BUBBLENPV")).toBe("=BUBBLENPV(F,P)");
  expect(written("BUBBLENPV", { settings: "S" })).toBe("=BUBBLENPV(F,P,,,S)");
  expect(written("BUBBLENPV", { changes: "C" }, ["M", "N"])).toBe("=BUBBLENPV(F,P,,,,C,M,N)");
  expect(written("BUBBLERISK", { changes: "C" })).toBe("=BUBBLERISK(F,P,,,,,,,,C)");
  expect(written("BUBBLESWEEP", { technologies: "T" }, [], { parameter: "1", values: "2" })).toBe(
    "=BUBBLESWEEP(F,P,1,2,,,,T)",
  );
  expect(() => written("BUBBLENPV", {}, Array(11).fill("M"))).toThrow("a formula takes 10");
});

test("a mended formula keeps its own arguments, and loses the ranges that are gone", () => {
  const { name, args } = parseCall(`=BUBBLESWEEP('A, (b)''s'!$A$1:$B$2,T[[#Headers],[#Data]],"a, b",{1,2},,,,X,,,Y)`);
  expect([args.fleet, args.prices, args.more1]).toEqual(["'A, (b)''s'!$A$1:$B$2", "T[[#Headers],[#Data]]", "Y"]);
  expect(written(name, {}, [], args)).toBe('=BUBBLESWEEP(F,P,"a, b",{1,2})');
});

test.each(["=BUBBLENPV(F,P)/2", "=BUBBLENPV(F,P)-BUBBLENPV(G,P)", "=-BUBBLENPV(F,P)", "=BUBBLENPV(FILTER(F,G),P)"])(
  "%s is the planner's own work",
  (formula) => expect(parseCall(formula)).toBeUndefined(),
);
