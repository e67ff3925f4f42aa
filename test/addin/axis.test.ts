import { expect, test } from "vitest";
import { axisOf, variationOf } from "../../addin/pane/what-if/ask/axis";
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
};

test.each(PARAMETER_NAMES)("the values offered for %s make a valid sweep", (parameter) => {
  for (const scale of [undefined, false]) {
    const vary = [variationOf(axisOf({ parameter, scale }, request))];
    expect(parseTask("sweep", { request, vary }).vary[0].values).toHaveLength(11);
  }
});

test("per cent become fractions, and the last value is kept", () => {
  const axis = { parameter: "interestRate", scale: false, from: "0,1", to: "0.3", step: "0.1" } as const;
  expect(variationOf(axis).values).toEqual([0.001, 0.002, 0.003]);
});

test.each([{ from: "" }, { step: "0" }, { to: "1" }, { step: "0.00001" }])("%j is a fault", (edits) => {
  expect(variationOf(axisOf({ parameter: "fuelPrice", ...edits }, request))).toHaveProperty("fault");
});

test("numbers are read as the pane writes them, or with a decimal comma", () => {
  expect(["1,250,000", "4,5", "0,125", "20 %", "ten"].map(typedNumber)).toEqual([1_250_000, 4.5, 0.125, 20, NaN]);
});
