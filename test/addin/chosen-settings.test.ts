import { expect, test } from "vitest";
import { chosenSettings, parseRate } from "../../shared/choices/chosen-settings";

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

test.each(["abc", "-1", "100", "4.5.1", "%"])("%j is refused", (text) => {
  expect(parseRate(text)).toEqual({ fault: expect.stringContaining("between 0 and 50") });
});

test("the time limit is no longer than a server searches", () => {
  const faultOf = (timeText: string) => chosenSettings({ ranges: {}, mapping: {}, rateText: "", timeText }).fault;
  expect([faultOf("1200"), faultOf("3600")]).toEqual([undefined, expect.stringContaining("20 minutes")]);
});

test("a fraction is queried, not read as a hundredth of what was meant", () => {
  expect(parseRate("0.045").fault).toContain("For 4.5%, enter 4.5");
});
