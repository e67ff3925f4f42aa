import { expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { shownValue } from "../../../shared/report/layout/layout";
import { planReport } from "../../../shared/report/report";
import { checkInWords } from "../../../shared/studies/check/report";
import { parseTask } from "../../../shared/studies/tasks";
import { tornadoInWords } from "../../../shared/studies/tornado/report";
import { solve } from "../../support/solver";
import { run } from "../../support/studies";

/** Two ships that each gain, and a budget for one. `unit` is what a dollar counts for. */
const fleetIn = (unit) =>
  parseRequest({
    interestRate: 0,
    years: [2027, 2028].map((year, t) => ({ year, fuelPrice: 600 * unit, budget: t ? 0 : 450_000 * unit })),
    ships: [5000, 4500].map((fuelTonnes, v) => ({
      name: "AB"[v],
      fuelTonnes,
      retrofits: [{ technology: "Duct", saving: 0.1, upfrontCost: 400_000 * unit }],
    })),
  });
const sheetsIn = (unit) =>
  Object.fromEntries(planReport(fleetIn(unit), solve(fleetIn(unit))).sheets.map((sheet) => [sheet.name, sheet]));

test.each([
  [1, "200,000", "140,000", "350,000", "600", "#,##0"],
  [1e-6, "0.200", "0.140", "0.350", "0.0006", "#,##0.000"],
  [1400, "280,000,000", "196,000,000", "490,000,000", "840,000", '#,##0.0,," m"'],
])("with a dollar as %d, the same is said", (unit, npv, lost, step, price, format) => {
  const request = fleetIn(unit);
  const { Summary, Notes, Limits, Why } = sheetsIn(unit);
  expect(Notes.rows).toContainEqual(["Fuel price a tonne", `${price}.`]);
  expect(Summary.rows.find(([label]) => label === "Payback year")[1]).toBe("2028");
  expect(Summary.styles.find(({ style }) => style.numberFormat).style.numberFormat).toBe(format);
  expect(Limits.rows).toContainEqual([`With no limits at all, the NPV would be ${lost} higher.`]);
  expect(Limits.rows.find(([year]) => year === 2027).slice(5)).toEqual([
    `${step} more to spend`,
    expect.closeTo(140_000 * unit, 6),
    "Exact",
    expect.stringMatching(/^The [\d,.]+ left .* It holds back Duct on B.$/),
  ]);
  expect(Why.rows.at(-1)[5]).toContain(`It would gain ${lost} in 2027`);
  const check = parseTask("check", { request, installs: [] });
  expect(checkInWords(check, run("check", check))).toContain(`gains ${npv} less`);
  const tornado = parseTask("tornado", { request, swing: 0.05 });
  expect(tornadoInWords(tornado, run("tornado", tornado))).toMatch(/moves the NPV most/);
});

test("a column is wide enough for very large sums", () => {
  const { rows, columnWidths } = sheetsIn(1e6).Why;
  expect(columnWidths[3]).toBeGreaterThan(shownValue(rows.at(-2)[3]).toLocaleString("en-US").length + 1);
});

test("a limit's worth that is not proven is marked, and cut to three digits", () => {
  const request = fleetIn(1);
  const binding = [{ year: 2027, limit: "budget", worth: 0.123456, step: 400_000, exact: false }];
  const { rows } = planReport(request, { ...solve(request), binding }).sheets.find(({ name }) => name === "Limits");
  expect(rows.find(([year]) => year === 2027).slice(6, 8)).toEqual([49_400, "Estimate"]);
});
