import type { Cell } from "../../../shared/sheets/grid";
import { inWorkbook, WorkbookError } from "../host";
import { attempt } from "./attempt";

export interface CellEdit {
  readonly sheet: string;
  readonly address: string;
  readonly value: Cell;
  readonly numberFormat?: string;
  /** The address of a cell whose looks it takes. */
  readonly like?: string;
  /** Whether what the cell holds now may go. A formula never may. */
  readonly mayReplace?: (held: Cell) => boolean;
}

/** Writes to the planner's own cells: to all of them or, if one must be left, to none. */
export function writeCells(edits: readonly CellEdit[]): Promise<void> {
  return inWorkbook(async (context) => {
    const { worksheets } = context.workbook;
    const names = [...new Set(edits.map(({ sheet }) => sheet))];
    const protections = names.map((name) => worksheets.getItem(name).protection.load("protected"));
    const cells = edits.map(({ sheet, address }) => worksheets.getItem(sheet).getRange(address).load("formulas"));
    await context.sync();
    const locked = names.find((_, index) => protections[index].protected);
    if (locked)
      throw new WorkbookError(`Nothing was written, since “${locked}” is protected. Turn that off on the Review tab.`);
    edits.forEach(({ sheet, address, mayReplace = () => true }, index) => {
      const held = cells[index].formulas[0][0] as Cell;
      if (String(held).startsWith("=") || !mayReplace(held))
        throw new WorkbookError(
          `Nothing was written, since ${sheet}!${address} holds ${String(held)}, which would be lost. Change that cell yourself, then try again.`,
        );
    });
    edits.forEach(({ value }, index) => (cells[index].formulas = [[asTyped(value)]]));
    await attempt(context, () =>
      edits.forEach(
        ({ sheet, like }, index) => like && cells[index].copyFrom(worksheets.getItem(sheet).getRange(like), "Formats"),
      ),
    );
    await attempt(context, () =>
      edits.forEach(({ numberFormat }, index) => numberFormat && (cells[index].numberFormat = [[numberFormat]])),
    );
  });
}

/** Without an apostrophe, Excel would take a ship called "=1+1" for a formula. */
const asTyped = (value: Cell): Cell => (typeof value === "string" && value !== "" ? `'${value}` : (value ?? ""));
