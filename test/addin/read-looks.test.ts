import { expect, test, vi } from "vitest";
import { readMerges, stillMerged } from "../../addin/office/read/read-looks";

class OfficeError extends Error {}
const area = { row: 0, column: 0, rows: 9, columns: 4 };

function mergesIn(version: number, merged: object, sync = async () => {}) {
  vi.stubGlobal("OfficeExtension", { Error: OfficeError });
  vi.stubGlobal("Office", { context: { requirements: { isSetSupported: (_, set) => +set.split(".")[1] <= version } } });
  const sheet = { context: { sync }, getRangeByIndexes: () => ({ getMergedAreasOrNullObject: () => merged }) };
  return readMerges(sheet, area);
}

test("merged cells are read from ExcelApi 1.13, and their absence stops nothing", async () => {
  const merged = { areas: { load() {}, items: [{ rowIndex: 1, columnIndex: 2, rowCount: 2, columnCount: 1 }] } };
  expect(await mergesIn(13, merged)).toEqual([{ row: 1, column: 2, rows: 2, columns: 1 }]);
  expect(await mergesIn(13, { isNullObject: true })).toEqual([]);
  expect(await mergesIn(12, merged)).toBeUndefined();
  expect(await mergesIn(13, merged, () => Promise.reject(new OfficeError()))).toBeUndefined();
});

test("a remembered merge is dropped once a row is inserted above it", () => {
  const merge = { row: 3, column: 1, rows: 2, columns: 1 };
  const from = { row: 2, column: 1, rows: 4, columns: 1 };
  expect(stillMerged(merge, from, [["Ship"], ["Aurora"], [""], ["Boreas"]])).toBe(true);
  expect(stillMerged(merge, from, [["Ship"], ["Calypso"], ["Aurora"], [""]])).toBe(false);
  expect(stillMerged(merge, from, [["Ship"], [""], ["Aurora"], [""]])).toBe(false);
});
