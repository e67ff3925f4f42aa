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
import { CHARACTERS_A_WIDTH, heightOf, linesOf, POINTS_A_LINE } from "./text-fit";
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

/** In widths: what lies across a page of A4 at three quarters of its size, and the longest line of prose. */
const WIDEST_PAGE = 185;
const LONGEST_LINE = 145;
const sum = (values: readonly number[]): number => values.reduce((all, each) => all + each, 0);

export const HOW_TO_KEEP = "The next run replaces this sheet, colours and all. To keep it, rename it.";

/** Lays out a report sheet from the top down, in the house style. */
export class SheetBuilder {
  readonly #rows: LayoutCell[][] = [];
  readonly #styles: { area: Area; style: Style }[] = [];
  readonly #heights = new Map<number, number>();
  readonly #pageBreaks: number[] = [];
  #merges: Area[] = [];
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
    this.#addTitle(title, { bold: true, size: 16, color: COLOURS.navy });
    this.#addTitle(`${REPORT_MARK} · ${subtitle}`, { color: COLOURS.grey });
    this.row([HOW_TO_KEEP], { ...SMALL_PRINT, verticalAlign: "top" });
    this.deepen(2, 21);
  }

  /** Merged cells do not sit well across frozen columns, so only a title that needs a second line has them. */
  #addTitle(text: string, style: Style): void {
    const width = Math.min(LONGEST_LINE, sum(this.#widths));
    const points = heightOf(text, width, style);
    if (points > heightOf("", width, style)) this.paragraph(text, style);
    else this.deepen(this.row([text], style), points);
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
    this.deepen(row, points);
  }

  /** Puts a cell anywhere, across so many columns. Its text runs over as many lines as it needs. */
  put(row: number, column: number, columns: number, cell: LayoutCell, style: Style = {}): void {
    const area = { row, column, rows: 1, columns };
    while (this.nextRow <= row) this.gap();
    while (this.#rows[row].length < column) this.#rows[row].push(null);
    this.#rows[row][column] = cell;
    if (columns > 1) this.#merges.push(area);
    this.style(area, { wrap: typeof cell === "string", verticalAlign: "center", ...style });
    this.deepen(row, heightOf(cell, sum(this.#widths.slice(column, column + columns)), style));
  }

  deepen(row: number, points: number): void {
    this.#heights.set(row, Math.min(MOST_ROW_POINTS, Math.max(points, this.#heights.get(row) ?? 0)));
  }

  /** Lets the text in a row run on from `column` to the edge of the sheet, or of its first page. */
  flow(row: number, column: number, style?: Style): void {
    let width = 0;
    const fitting = this.#widths.filter((each) => (width += each) <= LONGEST_LINE).length;
    this.style({ row, column: 0, rows: 1, columns: column }, { verticalAlign: "center" });
    this.put(row, column, Math.max(1, fitting - column), this.#rows[row][column], { align: "left", ...style });
  }

  pageBreak(): void {
    this.#pageBreaks.push(this.nextRow);
  }

  /** A heading that starts a printed page. */
  section(text: string): void {
    this.pageBreak();
    this.heading(text, 36);
  }

  paragraph(text: string, style?: Style): void {
    this.flow(this.row([text]), 0, style);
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
    this.deepen(headingRow, POINTS_A_LINE * lines + 6);
    for (const cells of rows) {
      const row = this.row(cells);
      // LibreOffice does not fit a row of a file to its wrapped text.
      const deepest = Math.max(...columns.map(({ wrap }, c) => (wrap ? linesOf(cells[c], this.#widths[c]) : 1)));
      if (deepest > 1) this.deepen(row, POINTS_A_LINE * deepest);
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

  /** Each page repeats these columns, and would cut off text that ran past them. */
  #keepTitlesWithin(rows: number, columns: number): void {
    this.#merges = this.#merges.filter(({ row }) => row >= rows);
    for (let row = 0; row < rows; row++) {
      const style = this.#styles.findLast(({ area }) => area.row === row)?.style;
      if (this.#rows[row].length === 1) this.put(row, 0, columns, this.#rows[row][0], style);
    }
  }

  /** A sheet that would print too small to read is spread over several pages, each with its frozen columns. */
  done({ freeze, print }: Pick<SheetLayout, "freeze" | "print">): SheetLayout {
    const pagesWide = print?.onePage ? 1 : Math.ceil(sum(this.#widths.slice(0, print?.area?.columns)) / WIDEST_PAGE);
    if (pagesWide > 1 && freeze?.columns) this.#keepTitlesWithin(freeze.rows - 1, freeze.columns);
    const [name, columnWidths] = [this.name, this.#widths];
    const pages = {
      ...(pagesWide > 1 && { pagesWide, repeatColumns: freeze?.columns }),
      ...(this.#pageBreaks.length > 0 && { pageBreaks: this.#pageBreaks }),
    };
    const parts = {
      styles: this.#styles,
      rowHeights: [...this.#heights].map(([row, points]) => ({ row, points })),
      merges: this.#merges,
      highlights: this.#highlights,
      charts: this.#charts,
    };
    return {
      name,
      rows: this.#rows,
      columnWidths,
      hideGridlines: true,
      ...parts,
      freeze,
      print: print && { ...print, ...pages },
    };
  }
}

/** A column wide enough for the longest of some names, within reason. */
export function widthFor(texts: readonly string[], least = 14, most = 36): number {
  return Math.min(
    texts.reduce((widest, text) => Math.max(widest, Math.ceil(text.length * 1.1) + 2), least),
    most,
  );
}
