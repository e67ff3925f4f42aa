import type { NewFormula } from "../../office/draw/write-formula";
import type { Call } from "./formula-text";

export interface Formula extends Pick<NewFormula, "sheetName" | "columnWidths" | "formats" | "mixedColumns"> {
  readonly name: Call["name"];
  readonly about: string;
  readonly args?: Call["args"];
}

const times = (count: number, width: number): number[] => Array<number>(count).fill(width);

export const FORMULAS: readonly Formula[] = [
  {
    name: "BUBBLEPLAN",
    about: "Who gets what, and when",
    sheetName: "Live plan",
    columnWidths: [22, 18, ...times(40, 10)],
  },
  { name: "BUBBLENPV", about: "The plan’s NPV, in one cell", sheetName: "Live NPV", columnWidths: [18] },
  { name: "BUBBLECASH", about: "Cash flow by year", sheetName: "Live cash flow", columnWidths: [8, ...times(22, 17)] },
  {
    name: "BUBBLEORDERS",
    about: "What to order, year by year",
    sheetName: "Live orders",
    columnWidths: [8, 22, 22, 19, 14, 22, 13, 9, 14, 20, ...times(14, 17)],
    mixedColumns: { from: 10, numberFormat: "[=0]0;[<1]0.0%;#,##0" },
    formats: [
      { column: 6, numberFormat: "0" },
      { column: 7, numberFormat: "0%" },
    ],
  },
  {
    name: "BUBBLEWHY",
    about: "Why each device is fitted, or not",
    sheetName: "Live why",
    columnWidths: [22, 22, 10, 14, 100, 26, ...times(4, 16)],
    mixedColumns: { from: 5, numberFormat: "[>9999]#,##0;[<1]0.0%;0" },
  },
  {
    name: "BUBBLECII",
    about: "CII ratings, before and after",
    sheetName: "Live CII",
    columnWidths: [22, 8, ...times(9, 17)],
    formats: [
      { column: 2, columns: 4, numberFormat: "0.00" },
      { column: 9, columns: 2, numberFormat: "0.0%" },
    ],
  },
  { name: "BUBBLENOTES", about: "Warnings and assumptions", sheetName: "Live notes", columnWidths: [26, 120] },
  {
    name: "BUBBLESWEEP",
    about: "The NPV at other fuel prices",
    args: { parameter: '"Fuel price factor"', values: "{0.5,0.75,1,1.25,1.5}" },
    sheetName: "Live sweep",
    columnWidths: [26, ...times(6, 17)],
    formats: [
      { column: 0, numberFormat: "0%" },
      { column: 5, numberFormat: "0.00%" },
    ],
  },
  {
    name: "BUBBLERISK",
    about: "Bad, middle and good futures",
    sheetName: "Live risk",
    columnWidths: times(5, 18),
    formats: [{ row: 3, rows: 1, column: 1, numberFormat: "0.0%" }],
  },
];
