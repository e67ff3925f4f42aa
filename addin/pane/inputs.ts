import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import { findTables } from "../../shared/read/layout/find-tables";
import { type Reading, readRequest } from "../../shared/read/read-request";
import type { Remarks } from "../../shared/read/remark";
import { readSettings, type Settings } from "../../shared/read/tables/settings";
import type { Grid } from "../../shared/sheets/grid";
import { chosenSettings } from "../chosen-settings";
import type { SheetContents } from "../office/read/read-workbook";
import type { Choices } from "../office/storage/choices";
import { readChosen } from "./chosen-table";
import { sheetsToSearch } from "./examples/example-choices";
import { requestFingerprint } from "../fingerprint";
import { referenceTo, type TableReference } from "./formulas/references";

export interface Inputs extends Reading {
  /** Where each table is, in the planner's words. */
  readonly sources: Partial<Record<TableKind, string>>;
  readonly references: Partial<Record<TableKind, TableReference>>;
  /** What the Settings table holds, whatever is typed in the pane. */
  readonly settings: Settings;
  /** Of the request. Absent when there are faults. */
  readonly fingerprint?: string;
  readonly sheets: readonly Pick<SheetContents, "id" | "name" | "isReport">[];
}

/** Reads the ranges that the planner chose, and looks for the other tables on the planner's own sheets. */
export async function gatherInputs(sheets: readonly SheetContents[], choices: Choices): Promise<Inputs> {
  const { ranges, mapping } = choices;
  const search: Remarks = { faults: [], warnings: [] };
  const kinds = TABLE_KINDS.filter((kind) => !ranges[kind]);
  const grids = kinds.length > 0 ? await readSheets(sheetsToSearch(sheets, choices), search) : [];
  const { tables, ...found } = findTables(grids, { mapping, kinds });
  search.faults.push(...found.faults);
  search.warnings.push(...found.warnings);

  const sources: Inputs["sources"] = {};
  const references: Inputs["references"] = {};
  for (const kind of TABLE_KINDS) {
    const [range, table] = [ranges[kind], tables[kind]];
    if (range) ({ source: sources[kind], grid: tables[kind] } = await readChosen(kind, range, sheets, search));
    else if (table) sources[kind] = `On sheet “${table.sheet}”`;
    const sheet = sheets.find(({ name }) => name === tables[kind]?.sheet);
    if (sheet && tables[kind]) references[kind] = referenceTo(kind, tables[kind], sheet, range?.area);
  }

  const reading = readRequest(tables, { mapping, settings: chosenSettings(choices).settings });
  const isSettled = search.faults.length === 0;
  const request = isSettled ? reading.request : undefined;
  return {
    ...reading,
    sources,
    references,
    settings: tables.settings ? readSettings(tables.settings, { faults: [], warnings: [] }).settings : {},
    request,
    fingerprint: request && (await requestFingerprint(request)),
    sheets: sheets.map(({ id, name, isReport }) => ({ id, name, isReport })),
    // A fault with no place says that a table is missing, which misleads where the search found two.
    faults: [...search.faults, ...reading.faults.filter(({ place }) => isSettled || place)],
    warnings: [...search.warnings, ...reading.warnings],
  };
}

async function readSheets(sheets: readonly SheetContents[], { warnings }: Remarks): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const sheet of sheets) {
    if (sheet.isReport || !sheet.used) continue;
    const grid = await sheet.read(sheet.used);
    if (grid) grids.push({ ...grid, regions: sheet.regions });
    else warnings.push({ text: `${sheet.name} is too large to search. If it holds a table, use a selection.` });
  }
  return grids;
}

/** A workbook with no tables yet is not at fault until Plan is pressed. */
export const hasBegun = ({ tablesRead, faults }: Inputs): boolean =>
  tablesRead.length > 0 || faults.some(({ place }) => place);
