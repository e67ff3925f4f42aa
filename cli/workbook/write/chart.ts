// Every element's children stand in the order of the schema, dml-chart.xsd. Excel refuses a chart in any other.
import { type Chart, type SheetLayout, shownValue } from "../../../shared/report/layout/layout";
import { COLOURS } from "../../../shared/report/layout/theme";
import { quotedSheet } from "../../../shared/sheets/addresses";
import { columnLetters } from "../../../shared/sheets/grid";
import { attributeText, DECLARATION, DRAWING, drawingText, sheetText } from "./markup";
import { styleAt } from "./styles";

const EMU_A_POINT = 12_700;
const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];

const setting = (tag: string, value: string | number): string => `<c:${tag} val="${value}"/>`;
const solid = (colour: string): string => `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>`;
const stroke = (colour: string, points = 0.75): string => `<a:ln w="${points * EMU_A_POINT}">${solid(colour)}</a:ln>`;
const shape = (...looks: string[]): string => `<c:spPr>${looks.join("")}</c:spPr>`;

const font = (tag: string, isHeading = false): string =>
  `<a:${tag} sz="${isHeading ? 1200 : 900}" b="${Number(isHeading)}">${solid(isHeading ? COLOURS.navy : COLOURS.grey)}<a:latin typeface="Calibri"/></a:${tag}>`;

const LABELS = `<c:txPr><a:bodyPr/><a:p><a:pPr>${font("defRPr")}</a:pPr></a:p></c:txPr>`;

const title = (text: string, isHeading = false): string =>
  `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r>${font("rPr", isHeading)}<a:t>${drawingText(text)}</a:t></a:r></a:p></c:rich></c:tx>${setting("overlay", 0)}</c:title>`;

/** `table` is the sheet that holds the data. Its values are saved in the chart, for viewers that do not calculate. */
export function chartXml(chart: Chart, table: SheetLayout): string {
  const legend = `<c:legend>${setting("legendPos", "b")}${setting("overlay", 0)}${LABELS}</c:legend>`;
  return [
    `${DECLARATION}<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main">`,
    setting("roundedCorners", 0),
    `<c:chart>${title(chart.title, true)}${setting("autoTitleDeleted", 0)}`,
    `<c:plotArea>${plots(chart, table)}${axes(chart, table)}${shape("<a:noFill/>")}</c:plotArea>`,
    chart.series.length > 1 ? legend : "",
    `${setting("plotVisOnly", 0)}${setting("dispBlanksAs", "gap")}</c:chart>`,
    shape(solid("#FFFFFF"), stroke(COLOURS.line)),
    "</c:chartSpace>",
  ].join("");
}

/** What a kind of plot holds, given the references to a series' categories and values. */
interface Plot {
  readonly tag: string;
  readonly beforeSeries: string;
  readonly series: (colour: string, categories: string, values: string, isLine?: boolean) => string;
  readonly afterSeries: string;
}

const byCategory = (categories: string, values: string): string =>
  `<c:cat>${categories}</c:cat><c:val>${values}</c:val>`;

const bars = (direction: "col" | "bar", overlap: number): Plot => ({
  tag: "barChart",
  beforeSeries: setting("barDir", direction) + setting("grouping", "clustered"),
  series: (colour, categories, values) =>
    shape(solid(colour)) + setting("invertIfNegative", 0) + byCategory(categories, values),
  afterSeries: setting("gapWidth", 50) + setting("overlap", overlap),
});

const PLOTS: Readonly<Record<Chart["type"], Plot>> = {
  column: bars("col", 0),
  bar: bars("bar", 100),
  line: {
    tag: "lineChart",
    beforeSeries: setting("grouping", "standard"),
    series: (colour, categories, values) =>
      `${shape(stroke(colour, 2))}<c:marker>${setting("symbol", "none")}</c:marker>${byCategory(categories, values)}${setting("smooth", 0)}`,
    afterSeries: setting("marker", 1),
  },
  scatter: {
    tag: "scatterChart",
    beforeSeries: setting("scatterStyle", "lineMarker"),
    series: (colour, across, values, isLine) =>
      [
        shape(stroke(colour, 2)),
        `<c:marker>${setting("symbol", isLine ? "none" : "circle")}${setting("size", 6)}${shape(solid(colour), stroke(colour))}</c:marker>`,
        `<c:xVal>${across}</c:xVal><c:yVal>${values}</c:yVal>${setting("smooth", 0)}`,
      ].join(""),
    afterSeries: "",
  },
};

/** One plot for each type of series, with lines last so that they lie on top. */
function plots({ type, series, data }: Chart, table: SheetLayout): string {
  const typeOf = ({ line }: Chart["series"][number]): Chart["type"] => (type === "column" && line ? "line" : type);
  const categories = reference(table, data.headingRow + 1, data.rows, data.categoryColumn);
  const drawn = [...new Set([type, "line"] as const)].map((kind) => {
    const plot = PLOTS[kind];
    const own = series.flatMap((each, index) => {
      if (typeOf(each) !== kind) return [];
      const name = reference(table, data.headingRow, 1, each.column, "str");
      const values = reference(table, data.headingRow + 1, data.rows, each.column, "num");
      return `<c:ser>${setting("idx", index)}${setting("order", index)}<c:tx>${name}</c:tx>${plot.series(each.color, categories, values, each.line)}</c:ser>`;
    });
    if (own.length === 0) return "";
    const onAxes = setting("axId", CATEGORY_AXIS) + setting("axId", VALUE_AXIS);
    return `<c:${plot.tag}>${plot.beforeSeries}${setting("varyColors", 0)}${own.join("")}${plot.afterSeries}${onAxes}</c:${plot.tag}>`;
  });
  return drawn.join("");
}

const formatAt = (table: SheetLayout, row: number, column: number): string =>
  styleAt(table.styles, row, column)?.numberFormat ?? "General";

/** Points at cells of one column, and caches them: as text if any is, unless `kind` says how. A blank has no point. */
function reference(table: SheetLayout, top: number, rows: number, column: number, kind?: "str" | "num"): string {
  const cells = Array.from({ length: rows }, (_, index) => shownValue(table.rows[top + index]?.[column]) ?? "");
  const as = kind ?? (cells.some((cell) => typeof cell === "string" && cell !== "") ? "str" : "num");
  const points = cells.map((cell, index) =>
    (as === "num" ? Number.isFinite(cell) : cell !== "")
      ? `<c:pt idx="${index}"><c:v>${sheetText(String(cell))}</c:v></c:pt>`
      : "",
  );
  const at = (row: number): string => `$${columnLetters(column)}$${row + 1}`;
  const address = `${quotedSheet(table.name)}!${at(top)}${rows > 1 ? `:${at(top + rows - 1)}` : ""}`;
  const format = as === "num" ? `<c:formatCode>${sheetText(formatAt(table, top, column))}</c:formatCode>` : "";
  const cache = `<c:${as}Cache>${format}${setting("ptCount", rows)}${points.join("")}</c:${as}Cache>`;
  return `<c:${as}Ref><c:f>${drawingText(address)}</c:f>${cache}</c:${as}Ref>`;
}

function axes({ type, data, numberFormat, fromZero, categoryTitle }: Chart, table: SheetLayout): string {
  const onItsSide = type === "bar";
  const between = setting("crossBetween", type === "scatter" ? "midCat" : "between");
  const categories = axis({
    id: CATEGORY_AXIS,
    crosses: VALUE_AXIS,
    position: onItsSide ? "l" : "b",
    isReversed: onItsSide,
    extras: categoryTitle ? title(categoryTitle) : "",
    format: formatAt(table, data.headingRow + 1, data.categoryColumn),
  });
  const values = axis({
    id: VALUE_AXIS,
    crosses: CATEGORY_AXIS,
    position: onItsSide ? "t" : "l",
    isReversed: false,
    fromZero,
    extras: `<c:majorGridlines>${shape(stroke(COLOURS.line))}</c:majorGridlines>`,
    format: numberFormat,
  });
  const across =
    type === "scatter"
      ? `<c:valAx>${categories}${between}</c:valAx>`
      : `<c:catAx>${categories}${setting("auto", 0)}${setting("noMultiLvlLbl", 1)}</c:catAx>`;
  return `${across}<c:valAx>${values}${between}</c:valAx>`;
}

interface Axis {
  readonly id: number;
  readonly crosses: number;
  readonly position: "l" | "t" | "b";
  readonly isReversed: boolean;
  readonly fromZero?: boolean;
  /** Gridlines, then a title. */
  readonly extras: string;
  readonly format: string;
}

function axis({ id, crosses, position, isReversed, fromZero, extras, format }: Axis): string {
  return [
    setting("axId", id),
    `<c:scaling>${setting("orientation", isReversed ? "maxMin" : "minMax")}${fromZero ? setting("min", 0) : ""}</c:scaling>`,
    setting("delete", 0),
    setting("axPos", position),
    extras,
    `<c:numFmt formatCode="${attributeText(format)}" sourceLinked="0"/>`,
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    // Beside the axis, the labels would lie over every negative column.
    setting("tickLblPos", "low"),
    shape(stroke(COLOURS.line)),
    LABELS,
    setting("crossAx", crosses),
    setting("crosses", "autoZero"),
  ].join("");
}
