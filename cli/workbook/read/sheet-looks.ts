import { SHEET_SIZE } from "../../../shared/sheets/addresses";
import { type Cell, type Formats, type Grid, noteFormat, type Run } from "../../../shared/sheets/grid";
import type { CellLook } from "./cell-looks";
import { type StoredText, wholeText } from "./strings";
import { type Attributes, isTrue } from "../package/xml";

export type Looks = Pick<Grid, "formats" | "struck" | "marked" | "hiddenRows" | "hiddenColumns">;

/** Gathers what a person sees on a sheet besides its values. Cells must come row by row. */
export class SheetLooks {
  readonly #formats: Formats = new Map();
  readonly #struck: { row: number; column: number; rows: 1; columns: number }[] = [];
  readonly #marked: { row: number; column: number; runs: Run[] }[] = [];
  readonly #hiddenRows = new Set<number>();
  readonly #hiddenColumns = new Set<number>();

  noteRow(row: number, { hidden, ht }: Attributes): void {
    if (isTrue(hidden) || Number(ht) === 0) this.#hiddenRows.add(row);
  }

  noteColumns({ hidden, width, min, max }: Attributes): void {
    if (!isTrue(hidden) && Number(width) !== 0) return;
    const last = Math.min(Number(max), SHEET_SIZE.columns);
    for (let column = Math.max(1, Number(min)); column <= last; column++) this.#hiddenColumns.add(column - 1);
  }

  /** Returns the cell's plain value. */
  noteCell(row: number, column: number, content: Cell | StoredText, look: CellLook = {}): Cell {
    if (typeof content !== "object" || content === null) {
      if (typeof content === "number") noteFormat(this.#formats, row, column, look.format);
      if (look.isStruck) this.#strike(row, column);
      return content;
    }
    const runs = content.map((run) => ({ ...run, isStruck: run.isStruck ?? look.isStruck }));
    if (runs.every(({ isStruck, text }) => isStruck || !text.trim())) this.#strike(row, column);
    else if (runs.some(({ isStruck, isRaised }) => isStruck || isRaised)) this.#marked.push({ row, column, runs });
    return wholeText(content);
  }

  #strike(row: number, column: number): void {
    const last = this.#struck.at(-1);
    if (last?.row === row && last.column + last.columns === column) last.columns++;
    else this.#struck.push({ row, column, rows: 1, columns: 1 });
  }

  /** Only what the sheet has. */
  all(): Looks {
    return {
      ...(this.#formats.size > 0 && { formats: this.#formats }),
      ...(this.#struck.length > 0 && { struck: this.#struck }),
      ...(this.#marked.length > 0 && { marked: this.#marked }),
      ...(this.#hiddenRows.size > 0 && { hiddenRows: this.#hiddenRows }),
      ...(this.#hiddenColumns.size > 0 && { hiddenColumns: this.#hiddenColumns }),
    };
  }
}
