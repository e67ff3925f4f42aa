import { expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { shownValue } from "../../../shared/report/layout/layout";
import { planReport } from "../../../shared/report/report";
import { solve } from "../../support/solver";

const duct = { technology: "Duct", saving: 0.1, upfrontCost: 100_000 };
const sails = { technology: "Sails", saving: 0.2, upfrontCost: 900_000 };

/** A duct saves 50,000 and 311.4 t of CO2 a year, at no interest. Sails never pay. */
function reportOf(ships = 1, year = {}, more = {}) {
  const request = parseRequest({
    currency: "USD",
    interestRate: 0,
    years: [2027, 2028, 2029, 2030].map((each) => ({ year: each, fuelPrice: 500, ...year })),
    ships: Array.from({ length: ships }, (_, v) => ({
      name: `S${v}`,
      fuel: "HFO",
      fuelTonnes: 1000,
      retrofits: [sails, duct],
    })),
    ...more,
  });
  const { sheets } = planReport(request, solve(request), undefined, new Date(2026, 2, 9));
  return Object.fromEntries(
    sheets.map((sheet) => [sheet.name, { ...sheet, cells: sheet.rows.map((row) => row.map(shownValue)) }]),
  );
}
const near = (value) => expect.closeTo(value, 6);
const textOf = ({ cells }) => cells.flat().join("\n");

test("a plan that fits nothing claims no return", () => {
  const { Summary, Orders } = reportOf(1, { fuelPrice: 1 });
  expect(Summary.cells[10][1]).toBe("–");
  expect(Summary.charts).toEqual([]);
  expect(textOf(Summary) + textOf(Orders)).toMatch(/Nothing to approve[^]*nothing to order/);
});

test("the abatement curve has the devices chosen and those left out, cheapest first", () => {
  const { cells, charts } = reportOf().Abatement;
  // Beside the duct, sails save 18% of the fuel.
  const [ducted, sailed] = [4 * 311.4, 4 * 0.18 * 3114];
  expect(cells.filter(([first]) => first === "Duct" || first === "Sails")).toEqual([
    ["Duct", "In the plan", 1, 100_000, near(-100_000 / ducted), near(ducted), near(ducted)],
    ["Sails", "Left out", 1, 900_000, near(540_000 / sailed), near(sailed), near(ducted + sailed)],
  ]);
  expect(cells[charts[0].data.headingRow + 6]).toEqual([near(ducted + sailed), null, near(540_000 / sailed)]);
});

test("CO2 is drawn without the plan, with it, and against a cap", () => {
  const { cells, charts } = reportOf(1, { co2Cap: 3000 }).CO2;
  expect(charts[0].fromZero).toBe(true);
  expect(cells.at(-1)).toEqual([2030, near(3114), near(2802.6), 3000, near(0.1)]);
  expect(charts[0].series.map(({ column }) => cells[charts[0].data.headingRow][column])).toEqual([
    "Without",
    "With the plan",
    "Cap",
  ]);
});

test("a ship's NPV stands on its first row", () => {
  const rows = reportOf().Plan.cells.filter(([ship]) => ship === "S0");
  expect(rows.map((row) => row.slice(1, 3))).toEqual([
    ["Sails", near(100_000)],
    ["Duct", null],
  ]);
});

test("Limits says why an unspent budget binds, and Cash flow shades those very years", () => {
  const report = reportOf(2, { budget: 150_000 });
  const { cells, styles } = report["Cash flow"];
  const binding = report.Limits.cells.filter(([year]) => typeof year === "number");
  expect(binding.map((row) => [row[0], row.at(-1)])).toEqual([
    [2027, expect.stringContaining("USD 50,000 left is too little")],
  ]);
  const shaded = styles.filter(({ style }) => style.fill === "#FFF4CE");
  expect(shaded.map(({ area }) => [cells[area.row][0], cells[area.row][area.column]])).toEqual([[2027, 150_000]]);
});

test("a carbon price that counts is not said to be left out", () => {
  expect(textOf(reportOf(1, { carbonPrice: 80 }).Notes)).not.toContain(
    "The EU ETS, FuelEU and the CII are not applied",
  );
  expect(textOf(reportOf().Notes)).toContain("The EU ETS, FuelEU and the CII are not applied");
});

test("a name too long for its column gets a deeper row", () => {
  const ships = [{ name: "The very long name of a ship that no column holds", fuelTonnes: 1000, retrofits: [duct] }];
  const { cells, rowHeights } = reportOf(1, {}, { ships }).Orders;
  expect(rowHeights).toContainEqual({ row: cells.findIndex(([year]) => year === 2027), points: 30 });
});
