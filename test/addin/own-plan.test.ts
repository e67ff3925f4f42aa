import { expect, test } from "vitest";
import { ownPlanAmong } from "../../addin/pane/what-if/ask/cell-source";
import { crop } from "../../shared/sheets/grid";
import { FLEET, rows } from "../support/sheets";

function sheet(id: string, cells, layout?: string) {
  const used = cells.length > 0 ? { row: 0, column: 0, rows: cells.length, columns: 9 } : undefined;
  const read = (area) => Promise.resolve(crop({ sheet: id, cells }, area));
  return { id, name: id, used, layout, isReport: layout !== undefined, read };
}
const SHEETS = [
  sheet("Fleet", FLEET),
  sheet("Empty", []),
  sheet("Summary", rows("Summary"), "Summary"),
  sheet("Plan", rows("Ship|Technology|NPV|2027;Aurora|Air|5|1"), "Plan"),
  sheet("Mine", rows("Ship|2027;Aurora|1")),
  sheet("Unreadable", rows("Boat|When;Aurora|soon")),
];
const BLOCK = { row: 0, column: 0, rows: 2, columns: 2 };

test.each([
  ["Mine", undefined, "Mine"],
  ["Unreadable", undefined, "Unreadable"],
  ["Unreadable", BLOCK, "Unreadable"],
  ["Fleet", BLOCK, "Fleet"],
  ["Fleet", undefined, "Plan"],
  ["Empty", BLOCK, "Plan"],
  ["Summary", BLOCK, "Plan"],
])("on %s with the selection %j, the plan to check is on %s", async (sheetId, area, expected) => {
  expect((await ownPlanAmong(SHEETS, { sheetId, area }, ["Fleet"])).sheetId).toBe(expected);
});
