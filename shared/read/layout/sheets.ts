import { type Area, type Cell, countedFrom, type Grid, isBlank, overlap, textOf, widthOf } from "../../sheets/grid";
import { isReport } from "../../sheets/report-mark";
import { hasAny, parseHeading } from "../cells/heading";
import { TABLE_KINDS, type TableKind } from "../fields/by-table";
import { namesRows } from "./lines";
import { type Eye, withMarksSeen } from "./looks";
import { spillsOn, without } from "./spills";

/** All the cells that a host has. */
export interface Book {
  /** Sheets or ranges that may hold anything. */
  readonly grids: readonly Grid[];
  /** Where the planner says that a table is: a chosen range, a file of its own, or a formula's argument. */
  readonly given?: Partial<Record<TableKind, readonly Grid[]>>;
}

/** A part of a sheet whose edges the planner has set, counted from the grid's first cell. */
export interface Region {
  readonly area: Area;
  readonly name?: string;
  readonly given?: TableKind;
}

export interface Sheet {
  readonly grid: Grid;
  readonly regions: readonly Region[];
}

const wholeOf = (grid: Grid): Area => ({ row: 0, column: 0, rows: grid.cells.length, columns: widthOf(grid) });

/** Two files may each have a "Sheet1", so a range is part of a sheet only if their cells agree. */
function isPartOf(part: Grid, { sheet, origin, cells }: Grid): boolean {
  if (part.sheet !== sheet || !part.origin || !origin) return false;
  const [down, across] = [part.origin.row - origin.row, part.origin.column - origin.column];
  const agrees = (row: readonly Cell[], r: number): boolean =>
    row.every((cell, c) => textOf(cell) === textOf(cells[down + r]?.[across + c]));
  return Boolean(part.valuesOnly) || part.cells.slice(0, 5).every(agrees);
}

/** A formula's ranges, put back where they stand on their sheet. */
function pasted(parts: readonly Grid[]): Grid {
  if (parts.length === 1 || !parts[0].valuesOnly) return parts[0];
  const [top, left] = (["row", "column"] as const).map((side) => Math.min(...parts.map(({ origin }) => origin![side])));
  const cells: Cell[][] = [];
  for (const { origin, cells: own } of parts)
    own.forEach((row, r) =>
      row.forEach((cell, c) => ((cells[origin!.row - top + r] ??= [])[origin!.column - left + c] = cell)),
    );
  return {
    ...parts[0],
    origin: { row: top, column: left },
    cells: Array.from(cells, (row = []) => Array.from(row, (cell = null) => cell)),
  };
}

/** An Excel table or a named range sets a table's edges only if it holds a whole one. */
function holdsTable({ cells }: Grid, { row, column, rows, columns }: Area): boolean {
  const headings = cells[row].slice(column, column + columns).map(textOf);
  const isFigures = (text: string): boolean =>
    hasAny(parseHeading(text), "fuel", "burn", "price", "saving") || parseHeading(text).fuel !== undefined;
  return rows > 1 && headings.some(namesRows) && headings.some(isFigures);
}

function regionsOn(grid: Grid, given: readonly Region[]): Region[] {
  const regions = [...given];
  const whole = wholeOf(grid);
  for (const { name, area: onSheet } of grid.regions ?? []) {
    const area = overlap(countedFrom(grid, [onSheet]).at(0) ?? onSheet, whole);
    if (area && holdsTable(grid, area) && !regions.some((other) => overlap(other.area, area)))
      regions.push({ name, area });
  }
  return regions;
}

/** The planner's own sheets as a person sees them, without our reports and our formulas' answers. */
export function sheetsOf({ grids, given = {} }: Book, eye: Eye): Sheet[] {
  const all = [
    ...grids.map((grid) => ({ grid, kind: undefined })),
    ...TABLE_KINDS.flatMap((kind) => (given[kind] ?? []).map((grid) => ({ grid, kind }))),
  ].filter(({ grid }) => !isReport(grid) && grid.cells.some((row) => !row.every(isBlank)));
  const byName = new Map<string, (typeof all)[]>();
  for (const each of all) {
    const alike = byName.get(each.grid.sheet) ?? [];
    const same = alike.find(([first]) => isPartOf(each.grid, first.grid));
    if (same) same.push(each);
    else byName.set(each.grid.sheet, [...alike, [each]]);
  }
  return [...byName.values()].flat().map((parts) => {
    const whole = withMarksSeen(pasted(parts.map(({ grid }) => grid)), eye);
    const chosen = parts.flatMap(({ grid, kind }) => {
      const area = countedFrom(whole, [{ ...wholeOf(grid), ...grid.origin }]).at(0) ?? wholeOf(grid);
      return kind ? [{ area, given: kind }] : [];
    });
    const grid = without(whole, [...spillsOn(whole), ...countedFrom(whole, whole.answers)]);
    return { grid, regions: regionsOn(grid, chosen) };
  });
}
