import type { Area } from "../../sheets/grid";
import { REPORT_MARK } from "../../sheets/report-mark";
import { whole } from "../../words";
import {
  type Chart,
  type Highlight,
  type LayoutCell,
  MOST_ROW_POINTS,
  type SheetLayout,
  shownValue,
  type Style,
} from "./layout";
import { COLOURS, SMALL_PRINT } from "./theme";

export interface TableColumn {
  readonly heading: string | number;
  /** Figures have one, and are set to the right. */
  readonly format?: string;
  readonly align?: Style["align"];
  readonly wrap?: boolean;
}

/** Where a table's rows ended up. */
export interface PlacedTable {
  readonly headingRow: number;
  readonly rows: number;
}

const POINTS_A_LINE = 15;
/** Widths count digits. Text is narrower. */
const CHARACTERS_A_WIDTH = 1.1;

function linesOf(cell: LayoutCell, width: number): number {
  const room = Math.floor(width * CHARACTERS_A_WIDTH);
  if (typeof cell !== "string" || cell.length <= room) return 1;
  return (
    cell.match(new RegExp(`\\S.{0,${Math.max(0, room - 1)}}(?=\\s|$)|\\S{1,${Math.max(1, room)}}`, "g"))?.length ?? 1
  );
}

export const heightOf = (cell: LayoutCell, width: number): number =>
  Math.min(MOST_ROW_POINTS, POINTS_A_LINE * linesOf(cell, width) + 4);

export const HOW_TO_KEEP = "The next run replaces this sheet, colours and all. To keep it, rename it.";

/** Lays out a report sheet from the top down, in the house style. */
export class SheetBuilder {
  readonly #rows: LayoutCell[][] = [];
  readonly #styles: { area: Area; style: Style }[] = [];
  readonly #rowHeights: { row: number; points: number }[] = [];
  readonly #merges: Area[] = [];
  readonly #highlights: Highlight[] = [];
  readonly #charts: Chart[] = [];
  readonly #widths: number[];

  constructor(
    readonly name: string,
    columnWidths: readonly number[],
    title: string,
    subtitle: string,
  ) {
    this.#widths = [...columnWidths];
    this.row([title], { bold: true, size: 16, color: COLOURS.navy });
    this.#rowHeights.push({ row: 0, points: 26 });
    this.row([`${REPORT_MARK} · ${subtitle}`], { color: COLOURS.grey });
    this.row([HOW_TO_KEEP], { ...SMALL_PRINT, verticalAlign: "top" });
    this.#rowHeights.push({ row: 2, points: 21 });
  }

  /** The index that the next row will have. */
  get nextRow(): number {
    return this.#rows.length;
  }

  style(area: Area, style: Style): void {
    if (area.rows > 0 && area.columns > 0) this.#styles.push({ area, style });
  }

  highlight(highlight: Highlight): void {
    if (highlight.area.rows > 0) this.#highlights.push(highlight);
  }

  row(cells: readonly LayoutCell[], style?: Style): number {
    const row = this.#rows.push([...cells]) - 1;
    if (style) this.style({ row, column: 0, rows: 1, columns: cells.length }, style);
    return row;
  }

  gap(rows = 1): void {
    for (let count = 0; count < rows; count++) this.row([]);
  }

  heading(text: string, points = 20): void {
    const row = this.row([text], { bold: true, size: 12, color: COLOURS.navy });
    this.style({ row, column: 0, rows: 1, columns: this.#widths.length }, { lineBelow: COLOURS.navy });
    this.#rowHeights.push({ row, points });
  }

  /** Lets the text in a row run on from `column` to the sheet's edge, and over as many lines as it needs. */
  flow(row: number, column: number): void {
    const area = { row, column, rows: 1, columns: this.#widths.length - column };
    const width = this.#widths.slice(column).reduce((sum, each) => sum + each, 0);
    if (area.columns > 1) this.#merges.push(area);
    this.style({ ...area, column: 0, columns: this.#widths.length }, { verticalAlign: "center" });
    this.style(area, { wrap: true, align: "left" });
    this.#rowHeights.push({ row, points: heightOf(this.#rows[row][column], width) });
  }

  paragraph(text: string, style?: Style): void {
    const row = this.row([text]);
    this.flow(row, 0);
    if (style) this.style({ row, column: 0, rows: 1, columns: this.#widths.length }, style);
  }

  table(
    asked: readonly TableColumn[],
    rows: readonly (readonly LayoutCell[])[],
    total?: readonly LayoutCell[],
  ): PlacedTable {
    // Text runs on over an empty cell, but a full one would clip it.
    const isClipped = (c: number): boolean =>
      rows.some((cells) => (cells[c + 1] ?? null) !== null && linesOf(cells[c], this.#widths[c]) > 1);
    const columns = asked.map((column, c) => (isClipped(c) ? { ...column, wrap: true } : column));
    columns.forEach(({ format }, column) => {
      if (format?.includes("#,##0")) this.#widen(column, format, total ? [...rows, total] : rows);
    });
    const head = { bold: true, color: COLOURS.white, fill: COLOURS.navy, wrap: true, verticalAlign: "center" } as const;
    const headingRow = this.row(
      columns.map(({ heading }) => heading),
      head,
    );
    const lines = Math.max(
      ...columns.map(({ heading }, column) =>
        linesOf(String(heading), (this.#widths[column] - 1) / CHARACTERS_A_WIDTH),
      ),
    );
    this.#rowHeights.push({ row: headingRow, points: POINTS_A_LINE * lines + 6 });
    for (const cells of rows) {
      const row = this.row(cells);
      // LibreOffice does not fit a row of a file to its wrapped text.
      const deepest = Math.max(...columns.map(({ wrap }, c) => (wrap ? linesOf(cells[c], this.#widths[c]) : 1)));
      if (deepest > 1) this.#rowHeights.push({ row, points: Math.min(MOST_ROW_POINTS, POINTS_A_LINE * deepest) });
    }
    if (total)
      this.row(
        columns.map((_, column) => total[column] ?? null),
        { bold: true, fill: COLOURS.wash },
      );
    const count = this.nextRow - headingRow - 1;
    this.style(
      { row: headingRow + 1, column: 0, rows: count, columns: columns.length },
      { lineBelow: COLOURS.line, verticalAlign: "center" },
    );
    columns.forEach(({ format, align = format ? "right" : "left", wrap }, column) => {
      this.style({ row: headingRow, column, rows: count + 1, columns: 1 }, { align });
      if (format ?? wrap)
        this.style(
          { row: headingRow + 1, column, rows: count, columns: 1 },
          { ...(format && { numberFormat: format }), ...(wrap && { wrap }) },
        );
    });
    return { headingRow, rows: rows.length };
  }

  /** A figure that does not fit its column shows as ####. */
  #widen(column: number, format: string, rows: readonly (readonly LayoutCell[])[]): void {
    const largest = rows.reduce((most, cells) => Math.max(most, Math.abs(Number(shownValue(cells[column]))) || 0), 0);
    const decimals = /\.[0#]+/.exec(format)?.[0] ?? "";
    this.#widths[column] = Math.max(this.#widths[column], whole(largest).length + decimals.length + 2);
  }

  /** Leaves room for a chart across the first `columns`, or across the sheet. */
  chart(chart: Omit<Chart, "area">, rows = 15, columns = this.#widths.length): void {
    this.chartAt(chart, { row: this.nextRow, column: 0, rows, columns });
    this.gap(rows + 1);
  }

  chartAt(chart: Omit<Chart, "area">, area: Area): void {
    this.#charts.push({ ...chart, area });
  }

  done(rest: Pick<SheetLayout, "freeze" | "print">): SheetLayout {
    const [name, columnWidths] = [this.name, this.#widths];
    const parts = {
      styles: this.#styles,
      rowHeights: this.#rowHeights,
      merges: this.#merges,
      highlights: this.#highlights,
      charts: this.#charts,
    };
    return { name, rows: this.#rows, columnWidths, hideGridlines: true, ...parts, ...rest };
  }
}

/** A column wide enough for the longest of some names, within reason. */
export function widthFor(texts: readonly string[], least = 14, most = 36): number {
  return Math.min(
    texts.reduce((widest, text) => Math.max(widest, Math.ceil(text.length * 1.1) + 2), least),
    most,
  );
}
