import { TABLE_KINDS } from "../../shared/read/fields/by-table";
import type { Book } from "../../shared/read/read-book";
import { parseAddress } from "../../shared/sheets/addresses";
import type { Area, Cell, Grid } from "../../shared/sheets/grid";
import { FURTHER_RANGES, type ParameterName } from "./signatures";

/** A formula's arguments as Excel hands them over, in order. An omitted one is null. */
export type Arguments = Readonly<Partial<Record<ParameterName, unknown>>>;

/** Each argument's own address, where Excel tells it. */
export type Addresses = Readonly<Partial<Record<ParameterName, string | null>>>;

export const byName = <Value>(
  names: readonly ParameterName[],
  values: readonly Value[] = [],
): Partial<Record<ParameterName, Value>> => Object.fromEntries(names.map((name, index) => [name, values[index]]));

/** A blank cell can arrive just as a skipped argument does, and no address tells them apart, so both are left out. */
export const numberGiven = (value: unknown): number | undefined =>
  value === "" ? undefined : ((value ?? undefined) as number | undefined);

export const rowsOf = (argument: unknown): unknown[][] =>
  Array.isArray(argument) ? (argument as unknown[][]) : [[argument]];

/** The cells of a formula's tables and further ranges. */
export function bookIn(args: Arguments, addresses: Addresses = {}, dates1904?: boolean): Book {
  const ofExcel = { valuesOnly: true, dates1904, zeroMayBeBlank: !showsBlanks(args) };
  function gridsIn(name: ParameterName): Grid[] {
    const grid = gridOf(name, args[name], addresses[name]);
    return grid.cells.length > 0 ? [{ ...grid, ...ofExcel }] : [];
  }
  const given = TABLE_KINDS.map((kind) => [kind, gridsIn(kind)] as const).filter(([, grids]) => grids.length > 0);
  return { grids: FURTHER_RANGES.flatMap(gridsIn), given: Object.fromEntries(given) };
}

/** One cell of a table that arrives empty shows that this Excel does not send 0 for a blank. */
const showsBlanks = (args: Arguments): boolean =>
  [...TABLE_KINDS, ...FURTHER_RANGES].some((name) =>
    rowsOf(args[name]).some((row) => row.length > 1 && row.some((cell) => (cell ?? "") === "")),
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
