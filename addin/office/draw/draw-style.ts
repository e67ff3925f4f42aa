import type { Highlight, Style } from "../../../shared/report/layout/layout";
import type { Area } from "../../../shared/sheets/grid";
import { rangeAt } from "../areas";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGNMENTS = { top: "Top", center: "Center" } as const;

export function drawStyle(sheet: Excel.Worksheet, area: Area, style: Style): void {
  const { bold, italic, size, color, fill, numberFormat, align, verticalAlign, wrap, lineBelow } = style;
  const range = rangeAt(sheet, area);
  if (bold !== undefined) range.format.font.bold = bold;
  if (italic !== undefined) range.format.font.italic = italic;
  if (size !== undefined) range.format.font.size = size;
  if (color !== undefined) range.format.font.color = color;
  if (fill !== undefined) range.format.fill.color = fill;
  if (align !== undefined) range.format.horizontalAlignment = ALIGNMENTS[align];
  if (verticalAlign !== undefined) range.format.verticalAlignment = VERTICAL_ALIGNMENTS[verticalAlign];
  if (wrap !== undefined) range.format.wrapText = wrap;
  // Excel spreads a single value over the whole range, which keeps the request small.
  if (numberFormat !== undefined) range.numberFormat = [[numberFormat]];
  if (lineBelow === undefined) return;
  drawLine(range.format.borders.getItem("EdgeBottom"), lineBelow);
  if (area.rows > 1) drawLine(range.format.borders.getItem("InsideHorizontal"), lineBelow);
}

function drawLine(border: Excel.RangeBorder, color: string): void {
  border.style = "Continuous";
  border.weight = "Thin";
  border.color = color;
}

export function drawHighlight(sheet: Excel.Worksheet, { area, formula, fill, color }: Highlight): void {
  const { custom } = rangeAt(sheet, area).conditionalFormats.add("Custom");
  custom.rule.formula = formula;
  custom.format.fill.color = fill;
  if (color !== undefined) custom.format.font.color = color;
}
