import { afterAll, expect, test, vi } from "vitest";
import { readCells } from "../../addin/office/read/read-cells";

class OfficeError extends Error {
  code = "ResponsePayloadSizeLimitExceeded";
}
vi.stubGlobal("OfficeExtension", { Error: OfficeError });
afterAll(() => vi.unstubAllGlobals());

/** Each cell holds its row number, and an answer may hold `mostRows`. */
function sheetThatAnswers(mostRows) {
  let band;
  return {
    getRangeByIndexes: (row, _, rows, columns) => ({ load: () => (band = { row, rows, columns }) }),
    context: {
      async sync() {
        if (band.rows > mostRows) throw new OfficeError();
        band.values = Array.from({ length: band.rows }, (_, index) => Array(band.columns).fill(band.row + index));
      },
    },
  };
}
const area = { row: 2, column: 0, rows: 13_000, columns: 10 };

test.each([5000, 300])("every row is read once and in order when an answer holds %i rows", async (mostRows) => {
  const cells = await readCells(sheetThatAnswers(mostRows), area);
  expect(cells.map(([row]) => row)).toEqual(Array.from({ length: area.rows }, (_, index) => area.row + index));
});

test("a single row that is too large is an error", async () => {
  await expect(readCells(sheetThatAnswers(0), area)).rejects.toBeInstanceOf(OfficeError);
});
