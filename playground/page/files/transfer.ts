// What the page and its local server say to each other about a file. The server has the command's reader and writer.
import type { Style } from "../../../shared/report/layout/layout";
import type { CellEdit, OpenedSheet, PaneState } from "../../../cli/workbook/edit/contents";
import type { SavedSheet } from "../../../cli/workbook/write/sheet";

export const FILE_ROUTES = { open: "/playground/open", save: "/playground/save" } as const;

export interface OpenedFile {
  /** Absent for a CSV file, which has only its sheet. */
  readonly workbook?: {
    readonly styles: readonly Style[];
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
