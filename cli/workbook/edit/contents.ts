import type { SheetLayout } from "../../../shared/report/layout/layout";
import type { Area, Cell } from "../../../shared/sheets/grid";

export interface OpenedCell {
  readonly row: number;
  readonly column: number;
  /** Null for a formula that was saved without its result. */
  readonly value: Cell;
  /** Its place in the file's `styles`. */
  readonly style?: number;
  /** As Excel shows it, with "=". */
  readonly formula?: string;
  /** Cells with the same number take the formula of the one that has it, as if it were filled over them. */
  readonly shared?: string;
}

export interface OpenedSheet {
  readonly id: string;
  readonly name: string;
  readonly cells: readonly OpenedCell[];
  readonly isHidden?: boolean;
  readonly hideGridlines?: boolean;
  readonly freeze?: SheetLayout["freeze"];
  /** In characters, by column. */
  readonly columnWidths: Readonly<Record<number, number>>;
  /** In points, by row. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  readonly merges?: readonly Area[];
  /** Without their totals rows. */
  readonly tables?: readonly { readonly name: string; readonly area: Area }[];
  /** The text of a report's mark. */
  readonly mark?: string;
}

/** The pane's settings, and the ids by which they know the sheets. */
export interface PaneState {
  readonly settings: Readonly<Record<string, string>>;
  readonly sheetIds: Readonly<Record<string, string>>;
}

export interface CellEdit {
  readonly row: number;
  readonly column: number;
  readonly value: Cell;
  readonly formula?: string;
  /** The formula in the file stands, and only its result is new. */
  readonly keepsFormula?: boolean;
  /** Only where it has changed. */
  readonly numberFormat?: string;
  /** The number of a style in the file, in place of the cell's own. */
  readonly style?: number;
}
