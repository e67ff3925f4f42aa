import { expect, test } from "vitest";
import { parseAddress } from "../../shared/sheets/addresses";

test.each([
  ["Fleet!B2", "Fleet", [1, 1, 1, 1]],
  ["'Ann''s ships!'!$AA$3:$AB$9", "Ann's ships!", [2, 26, 7, 2]],
  ["Fleet!B:D", "Fleet", [0, 1, 1_048_576, 3]],
  ["Prices!2:3", "Prices", [1, 0, 2, 16_384]],
])("%s is read", (address, sheet, [row, column, rows, columns]) => {
  expect(parseAddress(address)).toEqual({ sheet, area: { row, column, rows, columns } });
});

test.each(["", "A1", "Fleet!", "Fleet!#REF!", "Fleet!A1:B2,Fleet!D1:E2"])("%j is no block of cells", (address) => {
  expect(parseAddress(address)).toBeUndefined();
});
