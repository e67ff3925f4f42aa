import {
  BaselineOffset,
  BooleanNumber,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import { SHEET_FONT } from "../sheet-font";
import { areaAt, heightOf, mapCells, widthOf } from "./area";
import { borders } from "./borders";
import { gridRange, usedArea, writeCells } from "./cells";
import { type ExcelDocument, type Place, refuseIfProtected } from "./document";
import { invalidArgument, notEmulated } from "./errors";
import type { HostObject } from "./host-object";
import { markOf } from "./marks";

export const PIXELS_PER_POINT = 4 / 3;
const TALLEST_ROW_POINTS = 409;
const PIXELS_PER_CHARACTER = 7.5;
const CELL_PADDING_PIXELS = 14;

const HORIZONTAL = {
  General: HorizontalAlign.UNSPECIFIED,
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const VERTICAL = { Bottom: VerticalAlign.BOTTOM, Center: VerticalAlign.MIDDLE, Top: VerticalAlign.TOP };

/** How one Office.js property is read from a Univer style, and written as one. */
type StyleProperty = [read: (style: IStyleData) => unknown, write: (value: never) => IStyleData];

const flag = (on: boolean): BooleanNumber => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

const choice = (key: "ht" | "vt", options: Record<string, HorizontalAlign | VerticalAlign>): StyleProperty => [
  (style) => Object.keys(options).find((name) => options[name] === style[key]) ?? Object.keys(options)[0],
  (name: string) => {
    if (!(name in options)) throw notEmulated(`the alignment "${name}"`);
    return { [key]: options[name] };
  },
];

const FONT: Record<string, StyleProperty> = {
  bold: [(style) => Boolean(style.bl), (on: boolean) => ({ bl: flag(on) })],
  italic: [(style) => Boolean(style.it), (on: boolean) => ({ it: flag(on) })],
  color: [(style) => style.cl?.rgb ?? "#000000", (rgb: string) => ({ cl: { rgb } })],
  size: [(style) => style.fs ?? 11, (fs: number) => ({ fs })],
  name: [(style) => style.ff ?? SHEET_FONT, (ff: string) => ({ ff })],
};
const FILL: Record<string, StyleProperty> = {
  color: [(style) => style.bg?.rgb ?? "#FFFFFF", (rgb: string) => ({ bg: { rgb } })],
};
const LAYOUT: Record<string, StyleProperty> = {
  horizontalAlignment: choice("ht", HORIZONTAL),
  verticalAlignment: choice("vt", VERTICAL),
  wrapText: [
    (style) => style.tb === WrapStrategy.WRAP,
    (on: boolean) => ({ tb: on ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
  ],
};

/** Reading a format gives that of the top-left cell, but for the marks, which hold for all cells or are null. */
export function rangeFormat(excel: ExcelDocument, place: Place): HostObject {
  const { sheet, area } = place;

  function restyle(style: IStyleData): void {
    refuseIfProtected(excel, sheet);
    writeCells(place, style, (s) => ({ s }), !("tb" in style || "fs" in style));
  }

  function withStyle(properties: Record<string, StyleProperty>, object: HostObject = {}): HostObject {
    for (const [name, [read, write]] of Object.entries(properties)) {
      Object.defineProperty(object, name, {
        get: () => read(sheet.getSheet().getCellStyle(area.startRow, area.startColumn) ?? {}),
        set: (value: never) => restyle(write(value)),
      });
    }
    return Object.assign(object, { scalars: Object.keys(properties) });
  }

  return withStyle(LAYOUT, {
    borders: borders(excel, place),
    font: withStyle(FONT, {
      get strikethrough() {
        return markOf(place, "strikethrough");
      },
      set strikethrough(on) {
        restyle({ st: { s: flag(Boolean(on)) } });
      },
      get superscript() {
        return markOf(place, "superscript");
      },
      set superscript(on) {
        restyle({ va: on ? BaselineOffset.SUPERSCRIPT : BaselineOffset.NORMAL });
      },
    }),
    fill: withStyle(FILL, { clear: () => restyle({ bg: null }) }),
    get columnWidth() {
      return sheet.getColumnWidth(area.startColumn) / PIXELS_PER_POINT;
    },
    set columnWidth(points) {
      refuseIfProtected(excel, sheet);
      sheet.setColumnWidths(area.startColumn, gridRange(place).getWidth(), points * PIXELS_PER_POINT);
    },
    get rowHeight() {
      return sheet.getRowHeight(area.startRow) / PIXELS_PER_POINT;
    },
    set rowHeight(points) {
      refuseIfProtected(excel, sheet);
      if (!(points >= 0 && points <= TALLEST_ROW_POINTS)) throw invalidArgument();
      sheet.setRowHeightsForced(area.startRow, gridRange(place).getHeight(), points * PIXELS_PER_POINT);
    },
    set useStandardWidth(isStandard: boolean) {
      refuseIfProtected(excel, sheet);
      const { defaultColumnWidth } = sheet.getSheet().getConfig();
      if (isStandard) sheet.setColumnWidths(area.startColumn, gridRange(place).getWidth(), defaultColumnWidth);
    },
    autofitRows() {
      refuseIfProtected(excel, sheet);
      fitRows(place);
    },
    autofitColumns() {
      refuseIfProtected(excel, sheet);
      fitColumns(place);
    },
  });
}

/** The source repeats over a target that holds it a whole number of times, and is otherwise copied once. */
export function copyFormats(source: Place, { sheet, area }: Place): void {
  const styles = mapCells(source.area, (row, column) => source.sheet.getSheet().getCellStyle(row, column) ?? null);
  const [height, width] = [heightOf(source.area), widthOf(source.area)];
  const repeats = heightOf(area) % height === 0 && widthOf(area) % width === 0;
  const target = { sheet, area: repeats ? area : areaAt(area.startRow, area.startColumn, height, width) };
  gridRange(target).clearFormat();
  const copies = mapCells(
    target.area,
    (row, column) => styles[(row - area.startRow) % height][(column - area.startColumn) % width],
  );
  writeCells(target, copies, (s) => ({ s }));
}

/** Only rows that have a height of their own need it. Univer leaves an empty row as tall as it was. */
function fitRows({ sheet, area }: Place): void {
  const { defaultRowHeight } = sheet.getSheet().getConfig();
  const sized = Object.keys(sheet.getSheet().getRowManager().getRowData()).map(Number);
  const last = sized.reduce((lowest, row) => Math.max(lowest, row), -1);
  const count = Math.min(last, area.endRow) - area.startRow + 1;
  if (count <= 0) return;
  sheet.setRowHeightsForced(area.startRow, count, defaultRowHeight);
  sheet.setRowAutoHeight(area.startRow, count);
}

/** Univer's own fitting measures whole columns, where Excel measures only the cells of the range. */
function fitColumns(place: Place): void {
  const area = usedArea(place, true);
  if (!area) return;
  const rows = gridRange({ sheet: place.sheet, area }).getDisplayValues();
  for (const across of rows[0].keys()) {
    const longest = rows.reduce((length, row) => Math.max(length, row[across].length), 0);
    const pixels = longest * PIXELS_PER_CHARACTER + CELL_PADDING_PIXELS;
    if (longest > 0) place.sheet.setColumnWidth(area.startColumn + across, pixels);
  }
}
