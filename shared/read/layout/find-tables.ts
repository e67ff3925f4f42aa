import { answersIn, type Area, crop, type Grid, isBlank, overlap, placeIn, widthOf } from "../../sheets/grid";
import { isReport } from "../../sheets/report-mark";
import { listed } from "../../words";
import { TABLE_KINDS, type TableKind } from "../fields/by-table";
import type { Mapping } from "../fields/mapping";
import type { Remarks } from "../remark";
import { blocksOf, spillsOn, titleOf, without } from "./blocks";
import { settingsArea } from "./settings-area";
import { isRowOfUnits } from "./stacked-headings";
import { findTableStarts, type TableStart } from "./table-starts";

export interface Tables extends Partial<Record<TableKind, Grid>> {
  /** The workbook's other cells, block by block. The reader joins each to a table, or accounts for it. */
  rest?: readonly Grid[];
}

export interface FindOptions {
  readonly mapping?: Mapping;
  /** The kinds to look for. The default is all. */
  readonly kinds?: readonly TableKind[];
}

interface Candidate {
  readonly kind: TableKind;
  readonly grid: Grid;
  readonly area: Area;
  readonly complete: boolean;
  readonly keys?: readonly string[];
  readonly mayBeChanges?: boolean;
  readonly across?: boolean;
  /** Settings that neither their sheet's name nor a table beside them shows to be ours. */
  readonly isStray?: boolean;
  /** The Excel table or named range that it is. */
  readonly region?: string;
}

export const OWN_NAMES: Readonly<Record<TableKind, RegExp>> = {
  fleet: /^(tbl_?)?(fleet|ships|vessels)(_?table|\.\w+)?$/i,
  prices: /^(tbl_?)?(fuel[ _]?)?prices(_?table|\.\w+)?$/i,
  technologies: /^(tbl_?)?(technologies|devices)(_?table|\.\w+)?$/i,
  settings: /^(tbl_?)?settings(_?table|\.\w+)?$/i,
  changes: /^(tbl_?)?changes(_?table|\.\w+)?$/i,
};

/** A table reaches down to the next one that starts in its columns. A mere list must be set apart from it. */
function areaUnder(grid: Grid, start: TableStart, starts: readonly TableStart[]): Area {
  const { row, column, end, across } = start;
  const filledIn = (each: number): number => grid.cells[each]?.slice(column, end).filter(Boolean).length ?? 0;
  const isList = (other: TableStart): boolean =>
    grid.cells[other.row].slice(column, end).every((cell) => !/^[^\p{L}]*[1-9][^\p{L}]*$/u.test(String(cell))) &&
    (filledIn(other.row - 1) === 0 || (filledIn(other.row - 1) === 1 && filledIn(other.row - 2) === 0));
  const next = starts.find(
    (other) => other.row > row && other.column < end && other.end > column && (other.complete || isList(other)),
  );
  // A first column with no heading may still hold the word "Total".
  const left = column === 1 && isBlank(grid.cells[row][0]) ? 0 : column;
  const above = grid.cells[row - 1]?.slice(column, end) ?? [];
  const top = !across && (isRowOfUnits(above) || start.with?.above) ? row - 1 : row;
  // The title over the next table is that table's.
  const isTitled = next && filledIn(next.row - 1) === 1 && filledIn(next.row - 2) === 0 && next.row - 2 > row;
  const bottom = next ? next.row - Number(Boolean(isTitled || next.with?.above)) : grid.cells.length;
  return { row: top, column: left, rows: bottom - top, columns: end - left };
}

function candidatesOn(grid: Grid, mapping: Mapping | undefined): Candidate[] {
  const starts = findTableStarts(grid, mapping);
  const found = starts.map((start): Candidate => ({ ...start, grid, area: areaUnder(grid, start, starts) }));
  const { row: top, column: left } = grid.origin ?? { row: 0, column: 0 };
  const whole = { row: 0, column: 0, rows: grid.cells.length, columns: widthOf(grid) };
  const regions = (grid.regions ?? []).flatMap(({ name, area: onSheet }) => {
    const area = overlap({ ...onSheet, row: onSheet.row - top, column: onSheet.column - left }, whole);
    return area ? [{ name, area }] : [];
  });
  const named: Candidate[] = [];
  for (const { name, area } of regions) {
    const [start, ...others] = findTableStarts(crop(grid, { ...area, rows: Math.min(area.rows, 50) }), mapping).filter(
      ({ complete }) => complete,
    );
    if (!start || others.length > 0 || area.rows < 2 || named.some((other) => overlap(other.area, area))) continue;
    named.push({ ...start, grid, area, complete: true, region: name });
  }
  const tables = [
    ...named,
    ...found.filter(({ area }) => !named.some((other) => overlap(other.area, { ...area, rows: 1 }))),
  ];
  const { area: settings, isStray } = settingsArea(
    grid,
    tables.filter(({ complete }) => complete).map(({ area }) => area),
    regions,
  );
  if (!settings) return tables;
  const above = (table: Candidate): Candidate =>
    settings.row > table.area.row && overlap(table.area, settings) && table.area.column === settings.column
      ? { ...table, area: { ...table.area, rows: settings.row - table.area.row } }
      : table;
  return [...tables.map(above), { kind: "settings", grid, area: settings, complete: true, isStray }];
}

const nameOf = ({ grid, area, region }: Candidate): string => region ?? placeIn(grid, area.row, area.column).label;

/** From 2024 the EU's MRV workbook has a second sheet, of part-year reports by ships that changed company. */
export const isPartialReports = ({ sheet }: Grid): boolean => /^\d{4} Partial ERs$/i.test(sheet.trim());

const isNamedFor = (kind: TableKind, { grid, region = "" }: Candidate): boolean =>
  OWN_NAMES[kind].test(region.trim()) || OWN_NAMES[kind].test(grid.sheet.trim());

/** A list of ships with a "From year" holds changes, unless it is the only fleet that there is. */
function withChanges(candidates: readonly Candidate[]): Candidate[] {
  const hasFleet = candidates.some(({ kind, complete, mayBeChanges }) => kind === "fleet" && complete && !mayBeChanges);
  const holdsChanges = (each: Candidate): boolean =>
    isNamedFor("changes", each) || (hasFleet && !each.keys?.includes("saving"));
  return candidates.map((each) => (each.mayBeChanges && holdsChanges(each) ? { ...each, kind: "changes" } : each));
}

/** Price lists that share only their years are one table, in pieces. */
function arePieces(lists: readonly Candidate[]): boolean {
  const keys = lists.flatMap((list) => list.keys?.filter((key) => key !== "year") ?? ["unknown", "unknown"]);
  return lists[0].kind === "prices" && new Set(keys).size === keys.length;
}

function choose(kind: TableKind, all: readonly Candidate[], { faults }: Remarks): Candidate | undefined {
  const ownName = (candidate: Candidate): boolean => isNamedFor(kind, candidate);
  const whole = all.filter((candidate) => candidate.complete);
  // With no whole table, the reader can still say which heading is missing, and the planner can point to it.
  if (whole.length === 0) return all.find(ownName) ?? (kind === "technologies" ? undefined : all.at(0));
  const complete = whole.filter(({ isStray, across }) => !isStray && !(across && kind !== "prices"));
  if (complete.length === 0) return whole.length === 1 ? whole[0] : undefined;
  const [chosen] =
    [
      complete,
      // Beside a fleet with a "Fuel" column, a list by fuel is more likely its breakdown.
      complete.filter(({ keys }) => keys?.includes("fuelTonnes")),
      complete.filter(({ grid }) => !isPartialReports(grid)),
      complete.filter(({ region = "" }) => OWN_NAMES[kind].test(region)),
      complete.filter(ownName),
      arePieces(complete) ? complete.slice(0, 1) : [],
    ].find((some) => some.length === 1) ?? [];
  if (!chosen) {
    const { grid, area } = complete[1];
    const text = `${listed(complete.map(nameOf))} each start a ${kind} table. Say which one to use: select it, or keep it alone on a sheet named ${kind[0].toUpperCase()}${kind.slice(1)}.`;
    faults.push({ place: placeIn(grid, area.row, area.column), text });
  }
  return chosen;
}

/** Picks the planner's tables out of a workbook's sheets, by their headings. Two candidates for one are a fault. */
export function findTables(
  grids: readonly Grid[],
  { mapping, kinds = TABLE_KINDS }: FindOptions = {},
): { tables: Tables } & Remarks {
  const remarks: Remarks = { faults: [], warnings: [] };
  const inputs = grids.filter((grid) => !isReport(grid)).map((grid) => without(grid, spillsOn(grid)));
  const candidates = withChanges(inputs.flatMap((grid) => candidatesOn(grid, mapping)));
  const isTaken = ({ grid, area, complete }: Candidate): boolean =>
    !complete &&
    candidates.some((other) => other.complete && other.grid === grid && overlap(other.area, { ...area, rows: 1 }));
  const tables: Tables = {};
  // A caller that does not look for a kind of table has been told where that is, and these are not it.
  const claimed = candidates.filter(({ kind, complete }) => complete && !kinds.includes(kind));
  for (const kind of kinds) {
    const ofKind = candidates.filter((each) => each.kind === kind && !isTaken(each));
    const faultsBefore = remarks.faults.length;
    const chosen = choose(kind, ofKind, remarks);
    if (chosen) tables[kind] = { ...crop(chosen.grid, chosen.area), title: titleOf(chosen.grid, chosen.area) };
    claimed.push(...(chosen ? [chosen] : remarks.faults.length > faultsBefore ? ofKind : []));
  }
  const rest = inputs.flatMap((grid) => {
    const areas = claimed.flatMap((each) => (each.grid === grid ? [each.area] : []));
    return blocksOf(without(grid, [...areas, ...answersIn(grid)]));
  });
  return { tables: rest.length > 0 ? { ...tables, rest } : tables, ...remarks };
}
