// Strike-through, raised text and hidden rows: what a person sees of a cell beside its value.
import {
  type FWorksheet,
  SetColHiddenMutation,
  SetColVisibleMutation,
  SetRowHiddenMutation,
  SetRowVisibleMutation,
} from "@univerjs/preset-sheets-core";
import { BaselineOffset, BooleanNumber, type IStyleBase } from "@univerjs/presets";
import { heightOf, mapCells, widthOf } from "./area";
import { gridRange, readValues } from "./cells";
import type { Place } from "./document";
import { notEmulated } from "./errors";
import { mutate } from "./mutate";

type Mark = "strikethrough" | "superscript";

interface Run {
  readonly text: string;
  readonly font: Record<Mark, boolean>;
}

const fontOf = ({ st, va }: IStyleBase): Run["font"] => ({
  strikethrough: st?.s === BooleanNumber.TRUE,
  superscript: va === BaselineOffset.SUPERSCRIPT,
});

/** A cell's text, cut wherever its font changes. */
function runsAt(sheet: FWorksheet, row: number, column: number): Run[] {
  const style = sheet.getSheet().getCellStyle(row, column) ?? {};
  const { dataStream = "", textRuns = [] } = sheet.getSheet().getCellRaw(row, column)?.p?.body ?? {};
  const text = dataStream.replace(/\r\n$/, "");
  if (text === "") return [{ text, font: fontOf(style) }];
  const cuts = [...new Set([0, ...textRuns.flatMap(({ st, ed }) => [st, ed])])].filter((cut) => cut < text.length);
  return cuts.map((start, index) => ({
    text: text.slice(start, cuts[index + 1]),
    font: fontOf({ ...style, ...textRuns.find(({ st, ed }) => st <= start && start < ed)?.ts }),
  }));
}

/** Excel answers null for a range that is not the same throughout. */
const ifUniform = (flags: readonly boolean[]): boolean | null =>
  flags.every((flag) => flag === flags[0]) ? flags[0] : null;

export const markOf = (place: Place, mark: Mark): boolean | null =>
  ifUniform(
    mapCells(gridRange(place).getRange(), (row, column) =>
      runsAt(place.sheet, row, column).map(({ font }) => font[mark]),
    ).flat(2),
  );

export const rowsHidden = ({ sheet, area }: Place): boolean | null =>
  ifUniform(
    Array.from({ length: heightOf(area) }, (_, down) => !sheet.getSheet().getRowRawVisible(area.startRow + down)),
  );

export const columnsHidden = ({ sheet, area }: Place): boolean | null =>
  ifUniform(
    Array.from({ length: widthOf(area) }, (_, across) => !sheet.getSheet().getColVisible(area.startColumn + across)),
  );

export function hide(place: Place, lines: "rows" | "columns", isHidden: boolean): void {
  const [hidden, shown] =
    lines === "rows" ? [SetRowHiddenMutation, SetRowVisibleMutation] : [SetColHiddenMutation, SetColVisibleMutation];
  mutate(place.sheet, (isHidden ? hidden : shown).id, { ranges: [gridRange(place).getRange()] });
}

export function cellProperties(place: Place, { textRuns, ...others }: { textRuns?: boolean }): object[][] {
  if (!textRuns || Object.keys(others).length > 0) throw notEmulated("cell properties other than textRuns");
  const values = readValues(place);
  const { startRow, startColumn } = place.area;
  return mapCells(place.area, (row, column) => ({
    textRuns: runsAt(place.sheet, row, column).map((run) => ({
      ...run,
      text: run.text || String(values[row - startRow][column - startColumn]),
    })),
  }));
}
