import { type Area, crop, type Grid, isBlank, overlap, placeIn, widthOf } from "../../sheets/grid";
import { isReport } from "../../sheets/report-mark";
import { listed } from "../../words";
import { TABLE_KINDS, type TableKind } from "../fields/by-table";
import type { Mapping } from "../fields/mapping";
import { remarkAt, type Remarks } from "../remark";
import { warnOfCellsBeside, warnOfColumnsApart, warnOfUnreadSheet } from "./left-out";
import { settingsArea } from "./settings-area";
import { isRowOfUnits, underPrices } from "./stacked-headings";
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
  /** The Excel table or named range that it is. */
  readonly region?: string;
}

const OWN_NAMES: Readonly<Record<TableKind, RegExp>> = {
  fleet: /^(tbl_?)?(fleet|ships|vessels)(_?table|\.\w+)?$/i,
  prices: /^(tbl_?)?(fuel[ _]?)?prices(_?table|\.\w+)?$/i,
  technologies: /^(tbl_?)?(technologies|devices)(_?table|\.\w+)?$/i,
  settings: /^(tbl_?)?settings(_?table|\.\w+)?$/i,
  changes: /^(tbl_?)?changes(_?table|\.\w+)?$/i,
};

/** A table reaches down to the next one that starts in its columns. */
function areaUnder(grid: Grid, { row, column, end, across }: TableStart, starts: readonly TableStart[]): Area {
  const next = starts.find((other) => other.complete && other.row > row && other.column < end && other.end > column);
  // A first column with no heading may still hold the word "Total".
  const left = column === 1 && isBlank(grid.cells[row][0]) ? 0 : column;
  const [above, own] = [row - 1, row].map((each) => grid.cells[each]?.slice(column, end) ?? []);
  const top = !across && (isRowOfUnits(above) || underPrices(above, own)) ? row - 1 : row;
  return { row: top, column: left, rows: (next?.row ?? grid.cells.length) - top, columns: end - left };
}

function candidatesOn(grid: Grid, mapping: Mapping | undefined, remarks: Remarks): Candidate[] {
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
    const under = areaUnder(
      grid,
      { ...start, row: area.row + area.rows - 1, column: area.column, end: area.column + area.columns },
      starts,
    );
    warnOfCellsBeside(grid, area, under.row + under.rows, name, remarks);
  }
  const tables = [
    ...named,
    ...found.filter(({ area }) => !named.some((other) => overlap(other.area, { ...area, rows: 1 }))),
  ];
  const settings = settingsArea(
    grid,
    tables.filter(({ complete }) => complete).map(({ area }) => area),
    regions,
    remarks,
  );
  if (!settings) return tables;
  const above = (table: Candidate): Candidate =>
    settings.row > table.area.row && overlap(table.area, settings) && table.area.column === settings.column
      ? { ...table, area: { ...table.area, rows: settings.row - table.area.row } }
      : table;
  return [...tables.map(above), { kind: "settings", grid, area: settings, complete: true }];
}

const nameOf = ({ grid, area, region }: Candidate): string => region ?? placeIn(grid, area.row, area.column).label;

/** From 2024 the EU's MRV workbook has a second sheet, of part-year reports by ships that changed company. */
const isPartialReports = ({ grid }: Candidate): boolean => /^\d{4} Partial ERs$/i.test(grid.sheet.trim());

const isNamedFor = (kind: TableKind, { grid, region = "" }: Candidate): boolean =>
  OWN_NAMES[kind].test(region.trim()) || OWN_NAMES[kind].test(grid.sheet.trim());

/** A list of ships with a "From year" holds changes, unless it is the only fleet that there is. */
function withChanges(candidates: readonly Candidate[]): Candidate[] {
  const hasFleet = candidates.some(({ kind, complete, mayBeChanges }) => kind === "fleet" && complete && !mayBeChanges);
  const holdsChanges = (each: Candidate): boolean =>
    isNamedFor("changes", each) || (hasFleet && !each.keys?.includes("saving"));
  return candidates.map((each) => (each.mayBeChanges && holdsChanges(each) ? { ...each, kind: "changes" } : each));
}

function choose(kind: TableKind, all: readonly Candidate[], remarks: Remarks): Candidate | undefined {
  const ownName = (candidate: Candidate): boolean => isNamedFor(kind, candidate);
  const complete = all.filter((candidate) => candidate.complete);
  // With no whole table, the reader can still say which heading is missing, and the planner can point to it.
  if (complete.length === 0) return all.find(ownName) ?? (kind === "technologies" ? undefined : all.at(0));
  const [byRegion, bySheet] = [
    complete.filter(({ region = "" }) => OWN_NAMES[kind].test(region)),
    complete.filter(ownName),
  ];
  // Beside a fleet with a "Fuel" column, a list by fuel is more likely its breakdown.
  const withFuel = kind === "fleet" ? complete.filter(({ keys }) => keys?.includes("fuelTonnes")) : [];
  const [chosen] =
    [complete, withFuel, complete.filter((each) => !isPartialReports(each)), byRegion, bySheet].find(
      (some) => some.length === 1,
    ) ?? [];
  if (!chosen) {
    const { grid, area } = complete[1];
    const text = `${listed(complete.map(nameOf))} each start a ${kind} table. Say which one to use: select it, or keep it alone on a sheet named ${kind[0].toUpperCase()}${kind.slice(1)}.`;
    remarks.faults.push({ place: placeIn(grid, area.row, area.column), text });
  }
  for (const other of chosen ? complete.filter((each) => each !== chosen) : []) {
    const what = isPartialReports(other) ? "these part-year reports are left out" : `this ${kind} table is left out`;
    remarks.warnings.push(
      remarkAt(
        placeIn(other.grid, other.area.row, other.area.column),
        `${what}. The one at ${nameOf(chosen)} is used.`,
      ),
    );
  }
  return chosen;
}

const TITLE_ROWS = 5;

/** A title's rows hold text alone. A row with a number ends the table above. */
function titleOf({ grid, area }: Candidate): Grid {
  const above = crop(grid, { ...area, row: Math.max(0, area.row - TITLE_ROWS), rows: Math.min(area.row, TITLE_ROWS) });
  const row =
    1 +
    above.cells.findLastIndex(
      (cells) => cells.filter((cell) => !isBlank(cell)).length > 2 || cells.some((cell) => Number(cell)),
    );
  return crop(above, { row, column: 0, rows: TITLE_ROWS, columns: area.columns });
}

/** Picks the planner's tables out of a workbook's sheets, by their headings. Two candidates for one are a fault. */
export function findTables(
  grids: readonly Grid[],
  { mapping, kinds = TABLE_KINDS }: FindOptions = {},
): { tables: Tables } & Remarks {
  const remarks: Remarks = { faults: [], warnings: [] };
  const inputs = grids.filter((grid) => !isReport(grid));
  const candidates = withChanges(inputs.flatMap((grid) => candidatesOn(grid, mapping, remarks)));
  const isTaken = ({ grid, area, complete }: Candidate): boolean =>
    !complete &&
    candidates.some((other) => other.complete && other.grid === grid && overlap(other.area, { ...area, rows: 1 }));
  const tables: Tables = {};
  for (const kind of kinds) {
    const ofKind = candidates.filter((each) => each.kind === kind && !isTaken(each));
    const chosen = choose(kind, ofKind, remarks);
    if (chosen) tables[kind] = { ...crop(chosen.grid, chosen.area), title: titleOf(chosen) };
    for (const { grid, area, complete, keys = [] } of ofKind) {
      // A cash flow, such as BUBBLECASH spills, repeats the limits.
      const isCashFlow = grid.cells[area.row].includes("Present value");
      if (kind === "settings" || isCashFlow || complete || !chosen?.complete || !chosen.keys) continue;
      const only = keys.filter((key) => !chosen.keys?.includes(key));
      warnOfColumnsApart(kind, only, placeIn(grid, area.row, area.column), nameOf(chosen), remarks);
    }
    if (ofKind.length > 0 || kind === "fleet" || kind === "prices") continue;
    for (const grid of inputs.filter(({ sheet }) => OWN_NAMES[kind].test(sheet.trim())))
      // A sheet named Changes with no ships on it is the workbook's own log.
      if (kind !== "changes" || candidates.some((each) => each.grid === grid && each.kind === "fleet"))
        warnOfUnreadSheet(kind, grid, remarks);
  }
  return { tables, ...remarks };
}
