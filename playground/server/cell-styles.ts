import { partOf } from "../../cli/workbook/graft/graft-sheets";
import { attributesOf, childrenOf } from "../../cli/workbook/package/elements";
import type { Parts } from "../../cli/workbook/package/parts";
import { type Attributes, elementsOf, isTrue } from "../../cli/workbook/package/xml";
import type { CellStyle } from "../page/files/transfer";

/** The formats that a file gives by number alone. Dates, which Excel shows in the local order, are shown year first. */
const BUILT_IN: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0;(#,##0)",
  38: "#,##0;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  49: "@",
};
const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6".split(" ");

const inside = (xml = "", wanted: string): Attributes | undefined =>
  xml ? elementsOf(Buffer.from(xml)).find(({ tag }) => tag === wanted)?.attributes : undefined;

/** Each cell style of a workbook, as far as the grid shows it. */
export function cellStyles(parts: Parts): CellStyle[] {
  const [xml, theme] = [partOf(parts, "styles"), partOf(parts, "theme")].map((part) => (part ? parts.text(part) : ""));
  const palette = THEME_ORDER.map(
    (name) => new RegExp(`<(?:\\w+:)?${name}>[^>]*="([\\dA-F]{6})"`, "i").exec(theme)?.[1],
  );
  const [formats, fonts, fills, borders] = ["numFmts", "fonts", "fills", "borders"].map((tag) => childrenOf(xml, tag));
  const codes = new Map(formats.map(attributesOf).map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return childrenOf(xml, "cellXfs").map((style) => {
    const { numFmtId = "0", fontId = 0, fillId = 0, borderId = 0 } = attributesOf(style);
    const [font, pattern] = [fonts[Number(fontId)], fills[Number(fillId)]];
    const isSet = (tag: string): boolean => isTrue(inside(font, tag) && (inside(font, tag)!.val ?? "1"));
    const { horizontal, vertical, wrapText } = inside(style, "alignment") ?? {};
    const isFilled = inside(pattern, "patternFill")?.patternType === "solid";
    const fill = isFilled ? colourOf(inside(pattern, "fgColor"), palette) : undefined;
    const line = childrenOf(borders[Number(borderId)] ?? "", "border").find((side) =>
      /^<bottom [^>]*style=/.test(side),
    );
    return {
      numberFormat: codes.get(numFmtId) ?? BUILT_IN[numFmtId],
      bold: isSet("b"),
      italic: isSet("i"),
      isStruck: isSet("strike"),
      size: Number(inside(font, "sz")?.val) || undefined,
      fill,
      // Pale letters would vanish without their fill.
      color: isFilled && !fill ? undefined : colourOf(inside(font, "color"), palette),
      align: (["left", "center", "right"] as const).find((each) => each === horizontal),
      verticalAlign: (["top", "center"] as const).find((each) => each === vertical),
      wrap: isTrue(wrapText),
      lineBelow: line && (colourOf(inside(line, "color"), palette) ?? "#000000"),
    };
  });
}

function colourOf({ rgb, theme, tint = "0" }: Attributes = {}, palette: (string | undefined)[]): string | undefined {
  const [hex, shift] = [rgb?.slice(-6) ?? palette[Number(theme)], Number(tint)];
  const tinted = (pair: string): string => {
    const level = parseInt(pair, 16);
    const moved = Math.round(level + shift * (shift < 0 ? level : 255 - level));
    return moved.toString(16).padStart(2, "0");
  };
  return hex && `#${hex.replace(/../g, tinted)}`;
}
