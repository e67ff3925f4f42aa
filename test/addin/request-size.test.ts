import { expect, test } from "vitest";
import { valueBands } from "../../addin/office/draw/request-size";

test("text stays text, gaps are filled, and nothing travels as null", () => {
  expect(valueBands([["=1+1", "@x", "007"], [null, -1, NaN], []])).toMatchObject([
    {
      row: 0,
      values: [
        ["'=1+1", "'@x", "'007"],
        ["", -1, "#NUM!"],
        ["", "", ""],
      ],
    },
  ]);
});

test("a large sheet is cut into consecutive bands under 5 MB", () => {
  const bands = valueBands(Array.from({ length: 13_000 }, (_, row) => [row, "船".repeat(300)]));
  for (const band of bands) {
    expect(Buffer.byteLength(JSON.stringify(band))).toBeLessThan(5e6);
    expect(Buffer.byteLength(JSON.stringify(band.values))).toBeLessThanOrEqual(band.bytes);
    expect(band.values[0][0]).toBe(band.row);
  }
  expect(bands.flatMap(({ values }) => values)).toHaveLength(13_000);
});

test("a formula travels live, beside text that only looks like one", () => {
  expect(valueBands([[{ formula: "=B2*2", value: 4 }, "=B2*2"]])[0].values).toEqual([["=B2*2", "'=B2*2"]]);
});
