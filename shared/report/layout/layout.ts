import type { Area } from "../../sheets/grid";

/** A sheet described as data, so that Office.js and the xlsx writer draw the same thing. Colours are "#RRGGBB". */
export interface SheetLayout {
  readonly name: string;
  /** From A1. Rows may differ in length. A string is always text, whatever it starts with. */
  readonly rows: readonly (readonly LayoutCell[])[];
  /** Applied in order, so a later style overrides an earlier one property by property. */
  readonly styles: readonly { readonly area: Area; readonly style: Style }[];
  /** In characters, from column A. */
  readonly columnWidths: readonly number[];
  /** In points. Neither Excel nor a file's reader fits a row to merged cells by itself. */
  readonly rowHeights?: readonly { readonly row: number; readonly points: number }[];
  readonly merges?: readonly Area[];
  /** How many top rows and left columns stay in view. */
  readonly freeze?: { readonly rows: number; readonly columns: number };
  readonly hideGridlines?: boolean;
  /** Conditional formats. Those of one area exclude each other, so their order is free. */
  readonly highlights?: readonly Highlight[];
  readonly charts?: readonly Chart[];
  readonly prompts?: readonly Prompt[];
  readonly print?: Print;
}

/** On A4, with the sheet's name and the page number in the footer. */
export interface Print {
  readonly landscape: boolean;
  readonly repeatRow?: number;
  readonly onePage?: boolean;
  /** The whole sheet, unless it says less. */
  readonly area?: Area;
  /** One, unless it says more. */
  readonly pagesWide?: number;
  /** How many of the left columns each of those pages repeats. */
  readonly repeatColumns?: number;
  /** The rows that start a page. Excel takes at most 1,026. */
  readonly pageBreaks?: readonly number[];
}

/** Excel refuses a higher row. */
export const MOST_ROW_POINTS = 409;

export type LayoutCell = string | number | null | Formula;

/** A live formula, and the value that it comes to. It never holds a user's text. */
export interface Formula {
  /** Starts with "=". Other sheets are always quoted: `'Plan'!A1`. */
  readonly formula: string;
  readonly value: number;
}

export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly numberFormat?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center";
  readonly wrap?: boolean;
  /** The colour of a thin line under every row of the area. */
  readonly lineBelow?: string;
}

export interface Highlight {
  readonly area: Area;
  /** Starts with "=", and is written for the area's first cell. */
  readonly formula: string;
  readonly fill: string;
  readonly color?: string;
}

export interface Chart {
  readonly title: string;
  /** A `bar` chart lies on its side, first row on top, with its series over each other. A `scatter` joins its points. */
  readonly type: "column" | "line" | "bar" | "scatter";
  /** The cells that it covers. */
  readonly area: Area;
  /** The table that it draws. Each series is named by its cell in `headingRow`, and has `rows` values below that. */
  readonly data: {
    readonly sheet: string;
    readonly headingRow: number;
    readonly rows: number;
    readonly categoryColumn: number;
  };
  /** In a column chart, a series with `line` is drawn as one, on the same axis. In a scatter, it has no dots. */
  readonly series: readonly { readonly column: number; readonly color: string; readonly line?: boolean }[];
  /** For the axis of values. */
  readonly numberFormat: string;
  /** Left to itself, Excel starts the axis of a line near its lowest value, which magnifies a small cut. */
  readonly fromZero?: boolean;
  readonly categoryTitle?: string;
}

/** A hint that shows when one of the cells is selected, and perhaps a drop-down. Other values stay allowed. */
export interface Prompt {
  readonly area: Area;
  /** Excel takes at most 32 characters here, 255 in the hint, and 255 in all the choices. */
  readonly title: string;
  readonly hint: string;
  readonly choices?: readonly string[];
}

export const isFormula = (cell: LayoutCell | undefined): cell is Formula => typeof cell === "object" && cell !== null;

export const shownValue = (cell: LayoutCell | undefined): string | number | null =>
  isFormula(cell) ? cell.value : (cell ?? null);

/** The same sheets under other names, such as "Plan 2" where the planner has a "Plan", with every reference following. */
export function renamed(layouts: readonly SheetLayout[], names: ReadonlyMap<string, string>): SheetLayout[] {
  const nameOf = (name: string): string => names.get(name) ?? name;
  const follow = (formula: string): string =>
    formula.replace(/'([^']+)'!/g, (_, name: string) => `'${nameOf(name).replaceAll("'", "''")}'!`);
  return layouts.map((layout) => ({
    ...layout,
    name: nameOf(layout.name),
    rows: layout.rows.map((row) =>
      row.some(isFormula)
        ? row.map((cell) => (isFormula(cell) ? { ...cell, formula: follow(cell.formula) } : cell))
        : row,
    ),
    charts: layout.charts?.map((chart) => ({ ...chart, data: { ...chart.data, sheet: nameOf(chart.data.sheet) } })),
  }));
}

/** What a worksheet function returns: a rectangle, padded with "" because Excel shows null as 0. */
export type Spill = (string | number)[][];

export const spillOf = (rows: readonly (readonly (string | number | null | undefined)[])[]): Spill =>
  rows.map((row) => rows[0].map((_, column) => row[column] ?? ""));
