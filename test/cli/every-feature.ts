import type { SheetLayout } from "../../shared/report/layout/layout";

const area = (row: number, column: number, rows = 1, columns = 1) => ({ row, column, rows, columns });

export const EVERY_FEATURE: SheetLayout = {
  name: "R&D's",
  rows: [
    ["Case", "Low", "High"],
    [1, -0.5, 0.25],
    [2, 1, { formula: "=IF(B3<2,B3*2,0)", value: 2 }],
    [4, 2, 3],
    ["=1+1", "<b>", "007", " $& "],
  ],
  styles: [
    { area: area(1, 1, 1, 2), style: { bold: true, numberFormat: "0.000" } },
    { area: area(1, 2), style: { numberFormat: "0.0%", italic: true, wrap: true, lineBelow: "#112233" } },
  ],
  columnWidths: [30, 12, 12, 12],
  rowHeights: [{ row: 0, points: 26 }],
  merges: [area(5, 0, 1, 3)],
  freeze: { rows: 1, columns: 1 },
  hideGridlines: true,
  highlights: [{ area: area(1, 1, 3), formula: "=B2<0", fill: "#FFF4CE" }],
  prompts: [{ area: area(1, 0, 3), title: "Case", hint: "Pick <one>", choices: ["R&D", "B"] }],
  print: { landscape: false, repeatRow: 0 },
  charts: (["column", "line", "bar", "scatter"] as const).map((type, index) => ({
    title: `A ${type} chart`,
    type,
    area: area(7 + 11 * index, 0, 10, 4),
    data: { sheet: "R&D's", headingRow: 0, rows: 3, categoryColumn: 0 },
    series: [
      { column: 1, color: "#0F6CBD" },
      { column: 2, color: "#D9822B", line: type === "column" },
    ],
    numberFormat: "0.0",
    categoryTitle: "Case",
  })),
};
