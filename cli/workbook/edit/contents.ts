import type { Cell } from "../../../shared/sheets/grid";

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
  /** Or the cell whose style it takes. */
  readonly like?: { readonly row: number; readonly column: number };
}
