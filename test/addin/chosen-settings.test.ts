import { expect, test } from "vitest";
import { parseRate } from "../../shared/choices/chosen-settings";

test.each([
  ["4.5", 0.045],
  [" 4,5 % ", 0.045],
  ["0", 0],
  [".5", 0.005],
  ["0.1%", 0.001],
  ["", undefined],
])("%j is the rate %s", (text, rate) => {
  expect(parseRate(text)).toEqual({ rate });
});

test.each(["abc", "-1", "450", "4.5.1", "%"])("%j is refused", (text) => {
  expect(parseRate(text)).toEqual({ fault: expect.stringContaining("between 0 and 100") });
});

test("a fraction is queried, not read as a hundredth of what was meant", () => {
  expect(parseRate("0.045").fault).toContain("For 4.5%, enter 4.5");
});
