import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { faultless } from "../../cli/inputs/input-reading";
import { readInputs } from "../../cli/inputs/read-inputs";
import { solve } from "../../cli/solver";

const named = (start: string) => readdirSync("test/inputs").filter((name) => name.startsWith(start));
const read = (fleet: string, prices: string) => readInputs(`test/inputs/${fleet}`, { prices: `test/inputs/${prices}` });

test.each(named("fleet").flatMap((fleet) => named("prices").map((prices) => [fleet, prices])))(
  "%s with %s gives the one plan",
  async (fleet, prices) => {
    const { npv, finalBalance, installs } = await solve("plan", faultless(await read(fleet, prices)).request);
    expect(npv).toBeCloseTo(2_226_776.95, 2);
    expect(finalBalance).toBeCloseTo(2_899_842.83, 2);
    expect(Object.fromEntries(installs.map(({ ship, year }) => [ship, year]))).toEqual({
      "Côte d'Or": 2027,
      Aurora: 2029,
      Bjørnøya: 2031,
    });
  },
);

test.each([
  ["bad-fleet-cells.csv", "prices.csv", [/!C2.*150%/, /!B3.*#REF!/, /!B4.*-21,?000/, /!D4.*tbc/]],
  ["fleet.csv", "bad-prices-gap.csv", [/2029/]],
])("%s with %s is refused", async (fleet, prices, causes) => {
  const { request, faults, hints } = await read(fleet, prices);
  expect(request).toBeUndefined();
  expect(faults.length > 0 ? faults : [hints.join()]).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});
