import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseRequest } from "../../../shared/contract/parse-request";
import { readOwnPlan } from "../../../shared/read/tables/own-plan";
import { estimateVolatility } from "../../../shared/studies/risk/volatility";

const gridOf = (text, more = {}) => ({
  sheet: "S",
  origin: { row: 0, column: 0 },
  cells: text
    .trim()
    .split(/\n|\|/)
    .map((line) => line.split(",").map((cell) => Number(cell) || cell)),
  ...more,
});
const stress = (name) => readFileSync(`test/cases/stress/${name}`, "utf8");
const TWO_SHIPS = parseRequest(JSON.parse(stress("two-ships.json")));

describe("a price history", () => {
  test("by year weighs its changes alike, whichever way it runs", () => {
    const histories = [stress("history-yearly.csv"), "Year,Price|2021,600|2022,615|2023,620|2024,790"];
    expect(histories.map((text) => estimateVolatility(gridOf(text)).volatility)).toEqual([0.141, 0.141]);
  });

  test("in a long table is that of the fleet's fuel alone", () => {
    const burning = (fuel) =>
      estimateVolatility(gridOf(stress("history-long.csv")), { ships: [{ fuel, fuelTonnes: 1 }] });
    expect(burning("HFO")).toMatchObject({ volatility: 0, source: expect.stringContaining('"HFO Price"') });
    expect(burning("LNG").volatility).toBeGreaterThan(0.5);
  });

  test("names its bad cells and the years that it uses, and loses no swing across them", () => {
    expect(estimateVolatility(gridOf(stress("history-bad-cells.csv")))).toEqual({
      of: "fuel",
      volatility: expect.closeTo(Math.LN2 / 2, 2),
      source: '"Price" in S, 2019, 2021 and 2023 to 2025, passing over B3 and B5',
    });
    expect(estimateVolatility(gridOf("Year,Price|2020,5|soon,6|2022,7")).fault.text).toContain("passing over A3");
  });
});

describe("a planner's own plan", () => {
  const read = (text, more?) => {
    const { installs, faults } = readOwnPlan(gridOf(text, more), TWO_SHIPS);
    return faults.length > 0
      ? faults.map(({ text }) => text).join()
      : installs.map(({ ship, year }) => ship + year).join();
  };

  test.each([
    [stress("matrix-heading.csv"), "A2027,B2027"],
    ["Ship name,Device,FY2027,FY2028,Total,Priority|A,Duct,1,,1,2|B,Duct,,yes,1,1|Total,,1,1,2", "A2027,B2028"],
    ["Vessel,Year|A,2028|B,", "A2028"],
    ["Our plan|Ship,Technology,Install year|B,Duct,Mar 2029", "B2029"],
  ])("%j is read", (text, installs) => expect(read(text)).toBe(installs));

  test.each([
    ["Ship,2027 if financed,2028|A,1,|B,,1", /^S!B1: "2027 if financed" is not a year/],
    ["Ship,Now,2028|A,1,|B,,1", /^S!B1: "Now" is not a year/],
    ["Ship,2027,|A,,1", /^S!C1: this column has fittings, but no heading/],
    ["Ship,Year|A,next docking", /^S!B2 \(A\): "next docking" is not a year/],
    ["Ship,Year|,2027", /^S!A2: say which ship/],
    ["Ship,Duct|A,2027", /holds no plan/],
  ])("%j is refused", (text, fault) => expect(read(text)).toMatch(fault));

  test("what is struck through is not fitted", () => {
    expect(read("Ship,2027,2028|A,1,1", { struck: [{ row: 1, column: 1, rows: 1, columns: 1 }] })).toBe("A2028");
  });
});
