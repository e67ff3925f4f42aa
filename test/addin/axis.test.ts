import { expect, test } from "vitest";
import { axisOf, variationOf } from "../../addin/pane/what-if/ask/axis";
import { NEW_FORM, orderOf } from "../../addin/pane/what-if/ask/form";
import { shiftedPrices } from "../../addin/pane/what-if/ask/shifted-prices";
import { typedNumber } from "../../addin/pane/what-if/ask/typed-number";
import { PARAMETER_NAMES } from "../../shared/contract/parameters";
import { paperFigures } from "../../shared/studies/sweep/paper-figures";
import { parseTask } from "../../shared/studies/tasks";

const [{ request: paper }] = paperFigures();
// A price under a rule can be varied only while the rule is on.
const request = {
  ...paper,
  years: paper.years.map((row, t) => ({ ...row, year: 2027 + t })),
  rules: { fuelEu: true, minCii: "C" as const },
  loan: { share: 0.5, rate: 0.06, years: 7 },
};

test.each(PARAMETER_NAMES)("the values offered for %s make a valid sweep", (parameter) => {
  for (const scale of [undefined, false]) {
    const vary = [variationOf(axisOf({ parameter, scale }, request), request)];
    expect(parseTask("sweep", { request, vary }).vary[0].values.length).toBeGreaterThan(5);
  }
});

test("per cent become fractions, and the last value is kept", () => {
  const axis = { parameter: "interestRate", scale: false, from: "0,1", to: "0.3", step: "0.1" } as const;
  expect(variationOf(axis).values).toEqual([0.001, 0.002, 0.003]);
});

test.each([{ from: "" }, { step: "0" }, { to: "1" }, { step: "0.00001" }])("%j is a fault", (edits) => {
  expect(variationOf(axisOf({ parameter: "fuelPrice", ...edits }, request))).toHaveProperty("fault");
});

test.each([
  [{ parameter: "saving", scale: false, to: "150" }, "To must be at most 100%."],
  [{ parameter: "saving", scale: true, to: "3000" }, "To must be at most 2,000%, or saving is out of range."],
  [{ parameter: "interestRate", scale: false, from: "-20" }, "From must be at least -10%."],
  [{ parameter: "yardSlots", scale: false, from: "0.5" }, "From and Step must be whole numbers."],
])("%j is refused by its box, in the box's unit", (edits, fault) => {
  const fivePerCent = {
    ...request,
    ships: [{ ...request.ships[0], retrofits: [{ technology: "Air", saving: 0.05 }] }],
  };
  expect(variationOf(axisOf({ ...edits, step: "10" }, fivePerCent), fivePerCent)).toEqual({ fault });
});

test("two per cents move every fuel's price", () => {
  const years = [{ year: 2027, fuelPrice: 500, fuelPrices: { LNG: 800 } }];
  const { shift } = orderOf({ ...NEW_FORM, question: "scenarios", lowPrices: "20", highPrices: "150" });
  expect(shiftedPrices({ ...request, years }, shift).map(({ name, years }) => [name, ...years])).toEqual([
    ["Low (−20%)", { year: 2027, fuelPrice: 400, fuelPrices: { LNG: 640 } }],
    ["Base"],
    ["High (+150%)", { year: 2027, fuelPrice: 1250, fuelPrices: { LNG: 2000 } }],
  ]);
});

test("numbers are read as the pane writes them, or with a decimal comma", () => {
  expect(["1,250,000", "4,5", "0,125", "20 %", "ten"].map(typedNumber)).toEqual([1_250_000, 4.5, 0.125, 20, NaN]);
});
