import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import type { Mapping } from "../../shared/read/fields/mapping";
import { findTables, type Tables } from "../../shared/read/layout/find-tables";
import { remarkAt, type Remarks } from "../../shared/read/remark";
import { type Grid, isBlank, placeIn, textOf } from "../../shared/sheets/grid";
import { isReport } from "../../shared/sheets/report-mark";
import { listed, quoted } from "../../shared/words";
import { badInput } from "../exit";
import { readGrids } from "../files/read-content";
import { type InputFlags, TABLE_FLAGS } from "./flags";

type Found = { readonly tables: Tables } & Remarks;

/** Takes each table from the file or sheet that a flag names, and the rest from the main file's `grids`. */
export async function gatherTables(grids: readonly Grid[], flags: InputFlags, mapping: Mapping): Promise<Found> {
  const sources = new Map<TableKind, readonly Grid[]>();
  if (flags.sheet !== undefined) sources.set("fleet", [sheetNamed(flags.sheet, grids, "--sheet")]);
  for (const kind of TABLE_FLAGS) if (flags[kind] !== undefined) sources.set(kind, await readGrids(flags[kind]));

  const main = findTables(grids, { mapping, kinds: TABLE_KINDS.filter((kind) => !sources.has(kind)) });
  const isBare = !sources.has("fleet") && TABLE_KINDS.every((kind) => !main.tables[kind]);
  const all = [
    isBare ? orWhole("fleet", grids, main) : main,
    ...[...sources].map(([kind, source]) => orWhole(kind, source, findTables(source, { mapping, kinds: [kind] }))),
  ];
  const tables = all.reduce<Tables>((merged, found) => ({ ...merged, ...found.tables }), {});
  // A file that is given for one table may hold another, which no file is given for.
  const unused = (["settings", "technologies"] as const).flatMap((stray) =>
    [...sources].flatMap(([kind, source]) => {
      const grid = kind !== "fleet" && !tables[stray] && findTables(source, { mapping, kinds: [stray] }).tables[stray];
      const text = `these ${stray} are not used. To use them, give this file to --${stray} too.`;
      return grid ? [remarkAt(placeIn(grid, 0, 0), text)] : [];
    }),
  );
  return {
    tables: { ...tables, rest: all.flatMap((found) => found.tables.rest ?? []) },
    faults: all.flatMap(({ faults }) => faults),
    warnings: [
      ...new Map([...all.flatMap(({ warnings }) => warnings), ...unused].map((each) => [each.text, each])).values(),
    ],
  };
}

/** Where a table should be and none is found, the reader gets the whole sheet and says which heading it lacks. */
function orWhole(kind: TableKind, grids: readonly Grid[], found: Found): Found {
  if (found.tables[kind] || found.faults.length) return found;
  const sheet = grids.find((grid) => grid.cells.some((row) => !row.every(isBlank)) && !isReport(grid));
  return sheet ? { ...found, tables: { ...found.tables, [kind]: sheet } } : found;
}

export function sheetNamed(name: string, grids: readonly Grid[], flag: string): Grid {
  const plain = (text: string): string => textOf(text).toLowerCase();
  const named = grids.find(({ sheet }) => sheet === name) ?? grids.find(({ sheet }) => plain(sheet) === plain(name));
  if (named) return named;
  const sheets = listed(
    grids.map(({ sheet }) => quoted(sheet)),
    grids.length,
  );
  throw badInput(`${flag}: there is no sheet ${quoted(name)}. The file has ${sheets}.`);
}
