import { type Cell, crop, type Grid, isBlank, overlap, placeIn, textOf, widthOf } from "../../sheets/grid";
import { listed } from "../../words";
import { parseHeading } from "../cells/heading";
import { nameKey } from "../cells/trade-names";
import { fieldHeaded, TABLE_KINDS } from "../fields/by-table";
import { choiceIn, isIgnore, type Mapping } from "../fields/mapping";
import { settingNamed } from "../fields/setting-fields";
import { isPartialReports, OWN_NAMES, type Tables } from "../layout/find-tables";
import { whereIs } from "../layout/table";
import { findTableStarts, type TableStart } from "../layout/table-starts";
import type { Entry } from "../remark";
import { isFigure, isTelling, type Names } from "./unread";

// The blocks of cells outside every table.

const areaOf = (grid: Grid): Parameters<typeof overlap>[0] | undefined =>
  grid.origin && { ...grid.origin, rows: grid.cells.length, columns: widthOf(grid) };

/** The blocks that no table holds. The planner may have pointed to a table where the search saw only a block. */
export function restOf(tables: Tables): Grid[] {
  const used = TABLE_KINDS.flatMap((kind) => tables[kind] ?? []);
  // A workbook in which nothing was found needs its tables first.
  if (used.length === 0) return [];
  const isInside = (block: Grid, grid: Grid): boolean => {
    const [own, other] = [areaOf(block), areaOf(grid)];
    const shared = block.sheet === grid.sheet && own && other && overlap(own, other);
    if (!shared) return false;
    // Two files may each have a "Sheet1".
    const [a, b] = [[block, own] as const, [grid, other] as const].map(
      ([{ cells }, { row, column }]) => cells[shared.row - row][shared.column - column] ?? "",
    );
    return a === b;
  };
  const all = tables.rest ?? [];
  const firsts = new Map(all.map((block) => [`${whereIs(block)} ${block.cells[0].join()}`, block]));
  return [...firsts.values()].filter((block) => !used.some((grid) => isInside(block, grid)));
}

const HEAD_ROWS = 6;

/** The rows of headings at a block's top. */
export const startsOf = (block: Grid, mapping: Mapping | undefined): TableStart[] =>
  findTableStarts(crop(block, { row: 0, column: 0, rows: HEAD_ROWS, columns: widthOf(block) }), mapping);

/** It is named for its first words, so that a choice outlives a new row above it. */
function idOf(block: Grid): string {
  const words = block.cells[0].filter((cell) => !isBlank(cell)).map(textOf);
  const text = words
    .filter((word) => !isFigure(word))
    .slice(0, 2)
    .join(", ")
    .slice(0, 40);
  return `${block.sheet}: ${text || (placeIn(block, 0, 0).address ?? "figures")}`;
}

export const isIgnored = (block: Grid, mapping: Mapping | undefined): boolean =>
  [block.sheet, idOf(block)].some((id) => isIgnore(choiceIn(mapping, "blocks", id)));

const NEEDS = {
  technologies: 'A Technologies table needs the headings "Technology" and "Saving".',
  settings: 'A setting needs a name, such as "Interest rate", and a value beside it.',
  changes: 'A Changes table needs the headings "Ship" and "From year", and one such as "Owner share".',
};

const headsSavings = (cell: Cell): boolean =>
  typeof cell === "string" && fieldHeaded("technologies", parseHeading(cell.slice(0, 200)))?.key === "saving";

/** Why a block that looks like input was not read, where that can be told. */
function reasonFor(block: Grid, tables: Tables, starts: readonly TableStart[]): string | undefined {
  const used = tables[starts.find(({ complete }) => complete)?.kind ?? "changes"];
  if (used && starts.some(({ complete }) => complete))
    return `The table at ${whereIs(used)} is used, and no second one.`;
  const named = block.cells.slice(0, 50).flatMap(([first]) => settingNamed(first)?.[1].label ?? []);
  if (named.length > 0)
    return `To count, ${listed(named)} must stand with the other settings, on a sheet named Settings.`;
  const kind = (["technologies", "settings", "changes"] as const).find((each) =>
    OWN_NAMES[each].test(block.sheet.trim()),
  );
  if (kind && !tables[kind]) return NEEDS[kind];
  if (!tables.technologies && block.cells.slice(0, HEAD_ROWS).flat().some(headsSavings)) return NEEDS.technologies;
  const regions = TABLE_KINDS.flatMap((each) => tables[each] ?? []).filter(({ sheet }) => sheet === block.sheet);
  const isUnder = (grid: Grid): boolean =>
    grid.origin?.column === block.origin?.column && (grid.origin?.row ?? 0) < (block.origin?.row ?? 0);
  const above = starts.length === 0 && regions.find(isUnder);
  return above ? `The table above ends with ${whereIs(above)}. If it is a named range, widen that.` : undefined;
}

const DATES_THE_FILE = /^(date|(last )?(updated|revised|saved)|as (of|at)|version|rev(ision)?|prepared)\b/i;

function holdsInput(block: Grid, starts: readonly TableStart[], names: Names): boolean {
  // In a list with headings, such as the crew's, a ship's name only says what the row is about.
  const [telling, top] = starts.length > 0 ? [new Set<string>(), starts[0].row + 1] : [names, 0];
  return block.cells.slice(top).some((cells) => {
    const filled = cells.filter((cell) => !isBlank(cell));
    if (filled.length <= 2 && DATES_THE_FILE.test(textOf(filled[0]))) return false;
    // One word by itself is a title, even if it is "Tankers".
    if (filled.length === 1 && block.cells.length === 1 && !telling.has(nameKey(textOf(filled[0]))))
      return isFigure(filled[0]) || isFigure(/[:=](.+)$/.exec(textOf(filled[0]))?.[1]);
    return filled.some((cell) => isTelling(cell, telling));
  });
}

/** An entry for each block. A sheet of which nothing is read is one entry, under its own name. */
export function accountForBlocks(
  blocks: readonly Grid[],
  {
    tables,
    sheetsRead,
    names,
    mapping,
  }: { tables: Tables; sheetsRead: ReadonlySet<string>; names: Names; mapping?: Mapping },
): Entry[] {
  const entries = new Map<string, Entry>();
  for (const block of blocks) {
    const id = sheetsRead.has(block.sheet) ? idOf(block) : block.sheet;
    if (entries.get(id)?.state === "unexplained") continue;
    const own = {
      scope: "blocks",
      id,
      place: placeIn(
        block,
        0,
        block.cells[0].findIndex((cell) => !isBlank(cell)),
      ),
    } as const;
    if (isIgnored(block, mapping) || isPartialReports(block)) {
      entries.set(id, { ...own, state: "ignored" });
      continue;
    }
    const starts = startsOf(block, mapping);
    if (holdsInput(block, starts, names))
      entries.set(id, { ...own, state: "unexplained", reason: reasonFor(block, tables, starts) });
    else if (!entries.has(id)) entries.set(id, { ...own, state: "harmless", reason: "It holds only text." });
  }
  return [...entries.values()];
}
