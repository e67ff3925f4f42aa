import { groupedBy } from "../../grouped";
import type { Findings } from "../findings";
import { blocksOn } from "../layout/blocks";
import { listOf } from "../layout/list";
import type { Eye } from "../layout/looks";
import type { Sheet } from "../layout/sheets";
import { type Described, described } from "./columns";
import type { Finders, Keyed } from "./keys";
import { pairsInText, pairsOf } from "./pairs";
import type { Series, Table } from "./series";
import { subjectsOf } from "./subjects";
import { seriesOf } from "./table-series";

/** A sheet's first titles speak for all of it, unless they are the first of several numbered ones. */
export function listsOn(sheet: Sheet, eye: Eye): Described[] {
  const blocks = blocksOn(sheet);
  const [first] = blocks;
  const top = first && [...first.headings, ...first.body].at(0)?.row;
  const titles =
    first?.titles.filter(({ row }, i, all) => row < top! - 1 || i < all.length - 1 || first.headings.length === 0) ??
    [];
  return blocks.map((block) => described(listOf(block, eye), titles.toReversed()));
}

/** Turns every list into series of facts. Figures within titles and notes are series too. */
export function tablesOf(
  lists: readonly Keyed[],
  finders: Finders,
  eye: Eye,
  findings: Findings,
): { tables: Table[]; series: Series[] } {
  const headingsOf = ({ columns }: Keyed): string => columns.map(({ id }) => id).join("|");
  const alike = new Set(
    groupedBy(lists, headingsOf)
      .filter(({ length }) => length > 1)
      .flat(),
  );
  const all = lists.map((list) => {
    if (list.ships.length > 0 || (list.device ?? list.year))
      return seriesOf(list, subjectsOf(list, finders, alike.has(list), findings), finders, findings.answers);
    const { block } = list;
    const loose =
      block.headings.length > 0
        ? described(listOf({ ...block, headings: [], body: [...block.headings, ...block.body] }, eye), list.context)
        : list;
    return pairsOf({ ...loose, ships: [] }, block.headings.length > 0);
  });
  const inNotes = all.flatMap(({ table }) =>
    [...table.block.titles, ...table.notes].flatMap((spot) => pairsInText(table, spot)),
  );
  return { tables: all.map(({ table }) => table), series: [...all.flatMap(({ series }) => series), ...inNotes] };
}
