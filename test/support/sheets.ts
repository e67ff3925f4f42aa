import { readBook } from "../../shared/read/read-book";

export const FLEET = [
  ["Ship", "Fuel (t/yr)", "Saving", "Annual cost"],
  ["Aurora", 12_500, 0.05, 400_000],
  ["Bjørnøya", 8200, 0.045, 310_000],
  ["Delphine", 3100, 0.04, 250_000],
];
export const PRICES = [
  ["Year", "Fuel price"],
  [2027, 560],
  [2028, 610],
  [2029, 1010],
];

/** Reads a workbook as the pane and the command do. A sheet is its rows, or a grid's fields. */
export function readSheets(sheets, options = {}) {
  const grids = Object.entries(sheets).map(([sheet, content]) => ({
    sheet,
    origin: { row: 0, column: 0 },
    ...(Array.isArray(content) ? { cells: content } : content),
  }));
  const reading = readBook({ grids }, { thisYear: 2026, answers: options.mapping, ...options });
  const texts = (field) => reading[field].map(({ text }) => text);
  return { ...reading, faults: texts("faults"), warnings: texts("warnings") };
}

export const withColumn = (rows, ...cells) => rows.map((row, r) => [...row, cells[r] ?? null]);
export const replacing = (rows, column, ...cells) =>
  rows.map((row, r) => row.map((cell, c) => (c === column && cells[r] !== undefined ? cells[r] : cell)));

/** Rows are parted by ";" and cells by "|". */
export const rows = (text) =>
  text.split(";").map((row) => row.split("|").map((cell) => (cell === "" ? null : isNaN(+cell) ? cell : +cell)));
