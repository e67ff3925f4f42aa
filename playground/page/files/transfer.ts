// What the page and its local server say to each other about a file. The server has the command's reader and writer.
import type { SheetLayout, Style } from "../../../shared/report/layout/layout";
import type { Area, Cell, Run } from "../../../shared/sheets/grid";
import type { CellEdit, PaneState } from "../../../cli/workbook/edit/contents";
import type { SavedSheet } from "../../../cli/workbook/write/sheet";

export const FILE_ROUTES = { open: "/playground/open", save: "/playground/save" } as const;

export type CellStyle = Style & { readonly isStruck?: boolean };

export interface OpenedCell {
  readonly row: number;
  readonly column: number;
  /** Null for a formula that was saved without its result. */
  readonly value: Cell;
  /** Its place in the file's `styles`. */
  readonly style?: number;
  /** Where a part of its text is raised or struck. */
  readonly runs?: readonly Run[];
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
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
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

export interface OpenedFile {
  /** Absent for a CSV file, which has only its sheet. */
  readonly workbook?: {
    readonly styles: readonly CellStyle[];
    readonly names: readonly { readonly name: string; readonly formula: string; readonly sheet?: string }[];
    readonly dates1904: boolean;
    readonly settings: PaneState["settings"];
    /** Why it cannot be saved from here. */
    readonly cannotSave?: string;
  };
  readonly sheets: readonly OpenedSheet[];
}

/** How the grid differs from the file that was opened, if any was. */
export interface Changes extends PaneState {
  /** The file's sheets that were deleted or drawn afresh. */
  readonly dropped: readonly string[];
  readonly added: readonly SavedSheet[];
  /** Made once the sheets are added. */
  readonly edits: readonly { readonly sheet: string; readonly cells: readonly CellEdit[] }[];
}
