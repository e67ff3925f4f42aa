import type { Cell, Spot } from "../../sheets/grid";
import type { Heading } from "../cells/heading";
import type { Unit } from "../cells/units";
import type { TableKind } from "../fields/by-table";
import type { Remark } from "../remark";
import type { Column } from "./columns";
import type { Keyed } from "./keys";
import type { Ships } from "./ship-finder";

/** The labels that a figure stands under and beside. The figures of one row and one group of columns share them. */
export interface About {
  readonly ships?: Ships;
  readonly device?: string;
  readonly supplier?: string;
  readonly year?: number;
  /** It holds from its year on. */
  readonly isOnwards?: boolean;
  /** What its row is about, for messages, and the cell that says so. */
  readonly subject?: string;
  readonly spot: Spot;
  /** Some of its labels head its column, as in a matrix. */
  readonly isInMatrix?: boolean;
  /** What a column of units or currencies says of its row. */
  readonly unit?: Unit;
}

/** One cell, and what it is about. */
export interface Fact extends Spot {
  readonly cell: Cell;
  readonly format?: string;
  readonly about: About;
}

/** The cells of a table that say the same thing of different ships, devices or years: mostly, a column. */
export interface Series {
  readonly table: Table;
  /** The fields that it may be. */
  readonly kind: TableKind;
  /** Its name for the planner, and its keys in a mapping, that first. */
  readonly id: string;
  readonly ids: readonly string[];
  /** The ways to read its heading, once its labels are taken out. */
  readonly headings: readonly Heading[];
  readonly spot: Spot;
  readonly sample: readonly Cell[];
  readonly shown?: Unit;
  /** The heading of the column whose cells tell it from its neighbours, such as "Port". */
  readonly splitBy?: string;
  /** It has a cell for each ship and year, as a calendar has. */
  readonly isCalendar?: boolean;
  /** It is a figure within a sentence. */
  readonly isInNote?: boolean;
  /** Worked out when asked for, since most columns of a wide list are never read. */
  readonly facts: () => readonly Fact[];
}

/** A label that names nothing in the workbook. It matters only if its table is read. */
export interface Stranger {
  readonly spot: Spot;
  readonly text: string;
  readonly subject?: string;
}

/** A list, with what its rows are about. */
export interface Table extends Keyed {
  readonly kind: TableKind;
  /** The columns that hold labels, each with the name of what it holds. */
  readonly labels: ReadonlyMap<Column, string>;
  readonly rowsRead: number;
  readonly strangers: readonly Stranger[];
  readonly notes: readonly Spot[];
  readonly skipped: readonly Remark[];
}
