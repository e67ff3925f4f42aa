import { expect, test } from "vitest";
import { wayOutEdits, wayOutRows } from "../../addin/pane/plan/way-out";
import { FLEET, readSheets, rows } from "../support/sheets";

const EASING = [2027, 2028, 2029].map((year, t) => ({ limit: "budget", year, value: (t + 2) * 1e6 }) as const);
const editsFor = (prices: string) =>
  wayOutEdits(wayOutRows(EASING, readSheets({ Fleet: FLEET, Prices: rows(prices) })));
const written = (prices: string) => editsFor(prices).map(({ address, value }) => [address, value]);

test("a way out is written in the cells' own unit, where they now stand", () => {
  expect(written("Outlook;Year|Fuel price|Budget ($m);2027|500|1;2028|500|1;2029|500|")).toEqual([
    ["C3", 2],
    ["C4", 3],
    ["C5", 4],
  ]);
});

test("it leaves a limit that is eased already, and a year that has gone", () => {
  expect(written("Year|Fuel price|Budget;2028|500|5000000;2029|500|1000000")).toEqual([["C3", 4e6]]);
});

test("it replaces only the limit itself", () => {
  const [{ mayReplace }] = editsFor("Year|Fuel price|Budget;2029|500|1000000");
  expect([1e6, 2029, "1m, to be agreed"].map(mayReplace)).toEqual([true, false, false]);
});
