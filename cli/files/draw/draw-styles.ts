import type { Style as ExcelizeStyle } from "excelize-wasm";
import type { SheetLayout, Style } from "../../../shared/report/layout";
import { type Area, areaAddress } from "../../../shared/sheets/grid";
import type { StyledArea } from "../graft/sheet-data";
import { checked, type Workbook } from "./excelize";

export const cornersOf = (area: Area): [string, string] => areaAddress(area).split(":") as [string, string];
export const solid = (color: string): ExcelizeStyle["Fill"] => ({ Type: "pattern", Pattern: 1, Color: [color] });

export function numberedStyles(workbook: Workbook, { styles }: SheetLayout): StyledArea[] {
  const numbers = new Map<string, number>();
  return withoutOverlaps(styles).map(({ area, style }) => {
    const key = JSON.stringify(style);
    if (!numbers.has(key)) numbers.set(key, checked(workbook.NewStyle(toExcelize(style))).style);
    return { area, style: numbers.get(key)! };
  });
}

export function drawHighlights(workbook: Workbook, { name, highlights = [] }: SheetLayout): void {
  // LibreOffice follows only one list of rules for an area.
  for (const address of new Set(highlights.map(({ area }) => areaAddress(area)))) {
    const rules = highlights
      .filter(({ area }) => areaAddress(area) === address)
      .map(({ formula, fill, color }) => {
        const look = { Fill: solid(fill), ...(color && { Font: { Color: color } }) };
        return {
          Type: "formula",
          Criteria: formula.slice(1),
          Format: checked(workbook.NewConditionalStyle(look)).style,
        };
      });
    checked(workbook.SetConditionalFormat(name, address, rules));
  }
}

/** A cell in a file has one style, so areas are cut at each other's edges and the styles of each piece merged. */
function withoutOverlaps(styles: SheetLayout["styles"]): SheetLayout["styles"] {
  const rowBands = bands(styles.flatMap(({ area }) => [area.row, area.row + area.rows]));
  const columnBands = bands(styles.flatMap(({ area }) => [area.column, area.column + area.columns]));
  return rowBands.flatMap(([row, rows]) =>
    columnBands.flatMap(([column, columns]) => {
      const layers = styles.filter(({ area }) => covers(area, row, column));
      const style = layers.reduce<Style>((merged, layer) => ({ ...merged, ...layer.style }), {});
      return layers.length ? [{ area: { row, column, rows, columns }, style }] : [];
    }),
  );
}

function bands(edges: readonly number[]): [start: number, length: number][] {
  const sorted = [...new Set(edges)].sort((a, b) => a - b);
  return sorted.slice(1).map((end, index) => [sorted[index], end - sorted[index]]);
}

export function covers(area: Area, row: number, column: number): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

function toExcelize(style: Style): ExcelizeStyle {
  const { bold = false, italic = false, size = 11, color, fill, numberFormat, lineBelow } = style;
  const { align = "", verticalAlign = "", wrap = false } = style;
  return {
    Font: { Family: "Calibri", Bold: bold, Italic: italic, Size: size, Color: color ?? "#000000" },
    Alignment: { Horizontal: align, Vertical: verticalAlign, WrapText: wrap },
    ...(fill && { Fill: solid(fill) }),
    ...(numberFormat && numberFormat !== "General" && { CustomNumFmt: numberFormat }),
    ...(lineBelow && { Border: [{ Type: "bottom", Color: lineBelow, Style: 1 }] }),
  };
}
