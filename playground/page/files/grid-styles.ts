import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { Style } from "../../../shared/report/layout/layout";
import type { CellStyle } from "./transfer";

const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL_ALIGN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE };

/** In the default font a character is 7 pixels wide, and a cell has 5 of padding. */
export const pixelsOf = (characters: number): number => characters * 7 + 5;
export const charactersOf = (pixels: number): number => Math.max(0, pixels - 5) / 7;

export function toGridStyle(style: CellStyle): IStyleData {
  const { bold, italic, size, color, fill, numberFormat, align, verticalAlign, wrap, lineBelow } = style;
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(style.isStruck && { st: { s: BooleanNumber.TRUE } }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(numberFormat && numberFormat !== "General" && { n: { pattern: numberFormat } }),
    ...(align && { ht: ALIGN[align] }),
    ...(verticalAlign && { vt: VERTICAL_ALIGN[verticalAlign] }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(lineBelow && { bd: { b: { s: BorderStyleTypes.THIN, cl: { rgb: lineBelow } } } }),
  };
}

const keyOf = <Key extends string>(options: Record<Key, unknown>, value: unknown): Key | undefined =>
  (Object.keys(options) as Key[]).find((key) => options[key] === value);

/** The grid's own menus may write a colour in other ways, which a file cannot take. */
export const hexColour = (colour: unknown): string | undefined =>
  typeof colour === "string" && /^#[\dA-F]{6}$/i.test(colour) ? colour : undefined;

export const fromGridStyle = ({ bl, it, fs, cl, bg, n, ht, vt, tb, bd }: IStyleData): Style => ({
  bold: Boolean(bl),
  italic: Boolean(it),
  size: fs ?? undefined,
  color: hexColour(cl?.rgb),
  fill: hexColour(bg?.rgb),
  numberFormat: n?.pattern,
  align: keyOf(ALIGN, ht),
  verticalAlign: keyOf(VERTICAL_ALIGN, vt),
  wrap: tb === WrapStrategy.WRAP,
  lineBelow: hexColour(bd?.b?.cl.rgb),
});
