import { expect, test } from "vitest";
import { yearsToPayback } from "../../../shared/report/figures/headlines";

test.each([
  [[-5, -1, 2, 9, 30], 4],
  [[1, 2, 3, 4, 5], 5],
  [[-5, -4, -3, -2, -1], 5],
])("a chart of the balances %j shows %i years", (balances, count) => {
  const years = balances.map((balance, t) => ({ year: 2027 + t, balance }));
  expect(yearsToPayback({ years, installs: [{ year: 2027 }] })).toHaveLength(count);
});
