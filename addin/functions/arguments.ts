import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import type { Tables } from "../../shared/read/layout/find-tables";
import { parseAddress } from "../../shared/sheets/addresses";
import type { Area, Cell, Grid } from "../../shared/sheets/grid";

export type OptionalNumber = number | "" | null | undefined;

/** A blank cell can arrive just as a skipped argument does, and no address tells them apart, so both are left out. */
export const numberGiven = (value: OptionalNumber): number | undefined =>
  value === "" ? undefined : (value ?? undefined);

export const rowsOf = (argument: unknown): unknown[][] =>
  Array.isArray(argument) ? (argument as unknown[][]) : [[argument]];

/** What every planning function takes, as Excel hands it over. An omitted argument is null. */
export type PlanArguments = Readonly<Partial<Record<TableKind, unknown>>> & { readonly rate?: OptionalNumber };

/** Each argument's own address, where Excel tells it. */
export type Addresses = Readonly<Record<string, string | null | undefined>>;

/** `args` must be in the order of the function's parameters. */
export const addressesOf = (args: object, addresses: readonly (string | null)[] = []): Addresses =>
  Object.fromEntries(Object.keys(args).map((name, index) => [name, addresses[index]]));

export function tablesIn(args: PlanArguments, addresses: Addresses = {}): Tables {
  const grids = TABLE_KINDS.map((kind) => [kind, gridOf(kind, args[kind], addresses[kind])] as const);
  return Object.fromEntries(grids.filter(([, grid]) => grid.cells.some((row) => row.some(Boolean))));
}

/** One cell of a table that arrives empty shows that this Excel does not send 0 for a blank. */
export const showsBlanks = (args: PlanArguments): boolean =>
  TABLE_KINDS.some((kind) =>
    rowsOf(args[kind]).some((row) => row.length > 1 && row.some((cell) => (cell ?? "") === "")),
  );

function gridOf(name: string, argument: unknown, address: string | null | undefined): Grid {
  const rows = rowsOf(argument);
  // Whole columns are a million rows, nearly all blank, so they are cut before any cell is copied.
  const cells = rows.slice(0, rows.findLastIndex((row) => row.some(Boolean)) + 1).map((row) => row.map(cellOf));
  const source = parseAddress(address ?? "");
  // A computed array has no cells of its own, and a wrong address is worse than none.
  if (!source || !coversRows(source.area, rows)) return { sheet: name, cells };
  return { sheet: source.sheet, origin: { row: source.area.row, column: source.area.column }, cells };
}

const coversRows = (area: Area, rows: readonly unknown[][]): boolean =>
  rows.length <= area.rows && rows[0].length <= area.columns;

export function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return null;
  // An error cell is a CustomFunctions.Error. In newer builds it, and any formatted number, is a typed cell value.
  const { basicValue, code } = value as { basicValue?: Cell; code?: string };
  return basicValue ?? code ?? "#VALUE!";
}
