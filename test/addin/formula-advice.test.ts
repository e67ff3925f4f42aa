import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readArguments as readWith } from "../../addin/functions/read-arguments";
import { parseChoices } from "../../shared/choices/choices";
import { parseAddress } from "../../shared/sheets/addresses";
import { TEMPLATES } from "../../shared/templates/templates";
import { FLEET, PRICES, readSheets, withColumn } from "../support/sheets";

const BARE_FLEET = FLEET.map((row) => row.slice(0, 2));
const OMITTED = { rate: null, technologies: null, settings: null };

const readArguments = (args) => readWith(args, {}, parseChoices(null));
const faultsOf = (args) => readArguments(args).faults.map(({ text }) => text);

test("a formula with no technologies is told which argument takes them", () => {
  expect(faultsOf({ fleet: BARE_FLEET, prices: PRICES, ...OMITTED })).toEqual([
    expect.stringContaining("Give your Technologies table as argument 4"),
  ]);
  const ofSweep = { parameter: 0, values: 0, parameter2: 0, values2: 0 };
  expect(faultsOf({ fleet: BARE_FLEET, prices: PRICES, ...ofSweep, ...OMITTED })[0]).toContain("as argument 8");
});

test("a table in another's place is read for what it is, or is sent to its own", () => {
  const settings = [
    ["Setting", "Value"],
    ["Interest rate", 0.08],
  ];
  expect(readArguments({ fleet: FLEET, prices: PRICES, ...OMITTED, technologies: settings }).request.interestRate).toBe(
    0.08,
  );
  expect(faultsOf({ fleet: PRICES, prices: FLEET, ...OMITTED })[0]).toMatch(
    /^Argument 1 is for the Fleet table, but holds a Prices table, which is argument 2/,
  );
});

test.each([
  ["a missing heading", [["Ship", "Xyz", "Saving"], FLEET[1].slice(0, 3)]],
  ["rival columns", withColumn(FLEET, "Consumption (t)", 1000, 2000, 3000)],
])("advice on %s names no flag", (_, fleet) => {
  expect(faultsOf({ fleet, prices: PRICES, ...OMITTED })).toEqual(expect.arrayContaining([expect.any(String)]));
  expect(faultsOf({ fleet, prices: PRICES, ...OMITTED }).join()).not.toContain("--");
});

test("the manual's first formula reads all of the example fleet", () => {
  const sheets = Object.fromEntries(TEMPLATES.fleet.sheets().map(({ name, rows }) => [name, rows]));
  const [, written] = /=BUBBLEPLAN\((.*)\)/.exec(readFileSync("docs/formulas.md", "utf8"))!;
  const [fleet, prices, rate, technologies, settings] = written.split(",").map((text) => {
    const { sheet, area } = parseAddress(text.trim()) ?? {};
    return sheet && sheets[sheet].slice(0, area.rows).map((row) => row.slice(0, area.columns));
  });
  const { request } = readArguments({ fleet, prices, rate, technologies, settings });
  expect(request?.ships).toHaveLength(25);
  expect(request).toEqual(readSheets(sheets).request);
});
