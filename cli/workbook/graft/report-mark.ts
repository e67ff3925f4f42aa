import { crc32 } from "node:zlib";
import { isFormula, type LayoutCell, type SheetLayout, shownValue } from "../../../shared/report/layout/layout";

import { sourcesOf } from "../../../shared/report/placement";
import { COLOURS } from "../../../shared/report/layout/theme";
import { type Cell, type Grid, UNCALCULATED } from "../../../shared/sheets/grid";
import {
  CHART_NAME,
  isReport,
  MARK_KEY,
  markText,
  parseMark,
  type ReportMark,
  SUPERSEDED_NOTE,
} from "../../../shared/sheets/report-mark";
import { editCells } from "../edit/edit-cells";
import { relationshipsOf } from "../package/archive";
import { elementsOf } from "../package/xml";
import { MOST_CHARACTERS } from "../write/markup";
import type { SavedSheet } from "../write/sheet";
import { addingStyles } from "./graft-sheets";
import { attributesOf, childrenOf } from "../package/elements";
import type { Parts } from "../package/parts";

function markPart(parts: Parts, sheet: string): string | undefined {
  const links = relationshipsOf(parts, sheet).filter(({ type }) => type === "customProperty");
  if (links.length === 0) return undefined;
  const property = childrenOf(parts.text(sheet), "customProperties")
    .map(attributesOf)
    .find(({ name }) => name === MARK_KEY);
  return property && links.find(({ id }) => id === property.id)?.part;
}

export function markOf(parts: Parts, sheet: string): ReportMark | undefined {
  const part = markPart(parts, sheet);
  if (!part) return undefined;
  const text = Buffer.from(parts.read(part)).toString("utf16le");
  return parseMark(text.replace(/^\ufeff|\0+$/g, ""));
}

/** `wanted` has the name that each layout asked for. A sheet of inputs gets no mark: it is the planner's own from now on. */
export function withMarks(kind: string, layouts: readonly SheetLayout[], wanted: readonly string[]): SavedSheet[] {
  return layouts.map((layout, index) => {
    const { name, rows } = layout;
    if (!isReport({ sheet: name, cells: [rows[1].map(shownValue)] })) return layout;
    const mark = { kind, layout: wanted[index], sheetName: name, sources: sourcesOf(layout, layouts) };
    return { ...layout, properties: { [MARK_KEY]: markText({ ...mark, digest: digestOf(rows) }) } };
  });
}

/** Changes with what is typed in any cell. It outlives a recalculation, and the rounding of a number that is saved again. */
export function digestOf(rows: readonly (readonly (LayoutCell | Cell)[])[]): string {
  let checksum = 0;
  rows.forEach((cells, row) => {
    let text = "";
    cells.forEach((cell, column) => {
      if (cell === null || cell === "") return;
      const value = typeof cell !== "boolean" && isFormula(cell) ? UNCALCULATED : cell;
      text += ` ${column} ${typeof value === "number" ? value.toPrecision(12) : String(value).slice(0, MOST_CHARACTERS)}`;
    });
    if (text) checksum = crc32(`${row}${text}`, checksum);
  });
  return String(checksum);
}

/** Whether the planner has put a chart, a picture, a note or the like on a report's sheet. */
export const hasAdditions = (parts: Parts, sheet: string): boolean =>
  relationshipsOf(parts, sheet).some(({ type, part }) =>
    type === "drawing"
      ? elementsOf(parts.read(part)).some(
          ({ tag, attributes }) => tag === "cNvPr" && !attributes.name?.startsWith(CHART_NAME),
        )
      : !["customProperty", "printerSettings"].includes(type),
  );

/** Writes over our own words at the top of a sheet, whose cells are in `grid`, that it is no longer current. */
export function supersede(parts: Parts, sheet: string, { cells }: Grid): void {
  const row = cells.findIndex((own) => isReport({ sheet, cells: [own] }));
  const style = addingStyles(parts, (styles) =>
    styles.ofCell({ bold: true, color: COLOURS.red, fill: COLOURS.paleAmber }),
  );
  editCells(parts, sheet, [{ row, column: 0, value: SUPERSEDED_NOTE, style }]);
  const part = markPart(parts, sheet);
  if (part) parts.write(part, Buffer.from(markText({ ...markOf(parts, sheet), superseded: true }), "utf16le"));
}
