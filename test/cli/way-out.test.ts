import { expect, test } from "vitest";
import { inProcess } from "./in-process";

const FLEET =
  "Ship,Fuel (t/yr),Saving,Upfront cost,Install year\nAurora,9000,8%,1250000,2027\nBoreas,7000,8%,900000,2028\n";
const planWith = (heading, first, second) =>
  inProcess({
    "fleet.csv": FLEET,
    "prices.csv": `Year,Fuel price,${heading}\n2027,600,${first}\n2028,600,${second}\n`,
  }).run("plan fleet.csv --prices prices.csv");

test.each([
  ["Budget", 1_000_000, "1,250,000", "900,000"],
  ["Budget ($m)", 1, "1.25", "0.9"],
  ["Budget (thousands)", 0, "1,250", "900"],
])("under %s, the values to type are in the cells' unit, and give a plan", async (heading, now, first, second) => {
  const { code, stderr } = await planWith(heading, now, "");
  const rows = stderr
    .split("\n")
    .filter((line) => line.startsWith("Budget in"))
    .map((line) => line.split(/ {2,}/));
  expect([code, rows]).toEqual([
    3,
    [
      ["Budget in 2027", expect.stringMatching(/!C2$/), now.toLocaleString("en-US"), first],
      ["Budget in 2028", expect.stringMatching(/!C3$/), "0", second],
    ],
  ]);
  expect(stderr).toContain("Aurora in 2027");
  expect((await planWith(heading, ...rows.map((row) => row[3].replaceAll(",", "")))).code).toBe(0);
});
