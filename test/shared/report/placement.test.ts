import { expect, test } from "vitest";
import { type ExistingSheet, placeReport } from "../../../shared/report/placement";

const report = { kind: "plan", sheets: ["Summary", "Cash"].map((name) => ({ name, rows: [], widths: [] })) };
const drawn = (name: string, mark = {}) => ({ name, mark: { kind: "plan", layout: name, sheetName: name, ...mark } });

test.each<[string, ExistingSheet[], string[], string[]]>([
  ["the planner's sheet keeps its name, in any case", [{ name: "SUMMARY" }], ["Summary 2", "Cash"], []],
  ["an earlier sheet is drawn over", [drawn("Cash 2", { layout: "Cash" })], ["Summary", "Cash 2"], ["Cash 2"]],
  ["a sheet that the report no longer has goes", [drawn("Limits")], ["Summary", "Cash"], ["Limits"]],
  ["another kind of report stays", [drawn("Cash", { kind: "risk" })], ["Summary", "Cash 2"], []],
  ["a renamed sheet stays", [{ ...drawn("Cash"), name: "March" }], ["Summary", "Cash"], []],
  [
    "a kept sheet keeps the sheets that it reads",
    [{ ...drawn("Summary", { sources: ["Cash"] }), isKept: true }, drawn("Cash")],
    ["Summary 2", "Cash 2"],
    [],
  ],
])("%s", (_, sheets, names, replaced) => {
  const placement = placeReport(report, sheets);
  expect([...placement.names.values()]).toEqual(names);
  expect(placement.replaced.map(({ name }) => name)).toEqual(replaced);
});

test("a sheet that stays under our name is superseded, with those that it reads, but not one that was renamed", () => {
  const typedOn = { ...drawn("Summary", { sources: ["Cash"] }), isKept: true };
  const sheets = [typedOn, drawn("Cash"), drawn("Limits"), { ...drawn("Cash"), name: "March" }];
  expect(placeReport(report, sheets).superseded.map(({ name }) => name)).toEqual(["Summary", "Cash"]);
});
