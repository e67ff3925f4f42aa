import { expect, test } from "vitest";
import { asksToHold, variationsIn } from "../../addin/functions/sweep-arguments";

test.each([
  ["fuel price", { parameter: "fuelPrice" }],
  ["Fuel price ×", { parameter: "fuelPrice", scale: true }],
  ["saving FACTOR", { parameter: "saving", scale: true }],
  ["CO2 cap from 2031", { parameter: "co2Cap", fromYear: 2031 }],
  ["Rotor sails: Saving factor, plan held", { parameter: "saving", technology: "Rotor sails", scale: true }],
  ["Owner share", { parameter: "ownerShare" }],
])("%s names what to vary", (parameter, meant) => {
  expect(variationsIn({ parameter, values: [[1]] })).toEqual([{ ...meant, values: [1] }]);
  expect(asksToHold({ parameter })).toBe(parameter.endsWith("held"));
});

test.each([0, null, ""])("blanks that arrive as %j give the same values", (blank) => {
  const values = [[blank], [50], [100], [blank], [blank]];
  expect(variationsIn({ parameter: "Carbon price", values, parameter2: blank, values2: [[blank]] })).toEqual([
    { parameter: "carbonPrice", values: [0, 50, 100] },
  ]);
});

test.each([
  [{ parameter: "Budget", values: [[0]] }, "no values to try"],
  [{ parameter: "Budget", values: [["lots"]] }, '"lots" is not a number'],
  [{ parameter: "Budget", values: [[1]], values2: [[2]] }, "Name the input"],
])("%j is refused", (args, message) => {
  expect(() => variationsIn(args)).toThrow(message);
});
