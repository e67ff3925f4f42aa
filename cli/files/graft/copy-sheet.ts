import type { SheetLayout } from "../../../shared/report/layout";
import type { Area } from "../../../shared/sheets/grid";
import { relationshipsOf } from "../xlsx/archive";
import type { StyleNumbers } from "./merge-styles";
import type { Parts } from "./parts";
import { sheetData, type StyledArea } from "./sheet-data";

/** The workbook that Excelize drew. */
export interface Drawn {
  readonly parts: Parts;
  readonly styled: ReadonlyMap<SheetLayout, readonly StyledArea[]>;
  readonly styles: StyleNumbers;
}

/** Copies a drawn sheet and its charts into another workbook, and returns its part there. */
export function copySheet(drawn: Drawn, source: string, layout: SheetLayout, target: Parts): string {
  const part = target.add(
    "/xl/worksheets/sheet#.xml",
    "spreadsheetml.worksheet+xml",
    standalone(drawn, source, layout),
  );
  const drawing = relationshipsOf(drawn.parts, source).find(({ type }) => type === "drawing")?.part;
  if (!drawing) return part;
  // Links are numbered from 1 in the order made, here as in Excelize, so the ids in the XML hold.
  const areas = (layout.charts ?? []).map(({ area }) => area);
  const anchored = drawn.parts.text(drawing).replace(/<from>.*?<\/to>/gs, () => anchorOf(areas.shift()!));
  const copy = target.add("/xl/drawings/drawing#.xml", "drawing+xml", anchored);
  target.link(part, "drawing", copy);
  for (const chart of relationshipsOf(drawn.parts, drawing)) {
    target.link(
      copy,
      "chart",
      target.add("/xl/charts/chart#.xml", "drawingml.chart+xml", drawn.parts.read(chart.part)),
    );
  }
  return part;
}

/** The drawn sheet with its cells filled in and its styles renumbered. */
function standalone({ parts, styles, styled }: Drawn, source: string, layout: SheetLayout): string {
  const areas = (styled.get(layout) ?? []).map(({ area, style }) => ({ area, style: styles.cells[style] }));
  return parts
    .text(source)
    .replace(/<dimension .*?<\/dimension>/, "") // Excelize leaves it at A1, where some readers would stop.
    .replace(/(<cfRule [^>]*dxfId=")(\d+)/g, (_, start: string, id: string) => start + styles.highlights[Number(id)])
    .replace(/<sheetData\/>|<sheetData>.*?<\/sheetData>/s, () => sheetData(layout, areas));
}

/** Excelize sizes a chart in pixels, which meet the cells' edges in one font only. */
function anchorOf({ row, column, rows, columns }: Area): string {
  const corner = (tag: string, top: number, left: number): string =>
    `<${tag}><col>${left}</col><colOff>0</colOff><row>${top}</row><rowOff>0</rowOff></${tag}>`;
  return corner("from", row, column) + corner("to", row + rows, column + columns);
}
