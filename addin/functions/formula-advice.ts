import type { TableKind } from "../../shared/read/fields/by-table";
import { type Book, readBook, type Reading } from "../../shared/read/read-book";
import type { Remark } from "../../shared/read/remark";
import { capitalised } from "../../shared/words";

const NO_TECHNOLOGIES = /there is no Technologies table\..*/;
const ASK_THE_PANE = "Answer this in Bubbleplan's pane.";

/** A formula sees only its arguments, and has no flags. `names` are those of its arguments, in order. */
export function inFormulaTerms(reading: Reading, { given = {} }: Book, names: readonly string[]): Reading {
  const position = (kind: TableKind): string => `argument ${names.indexOf(kind) + 1}`;
  const reworded = (remark: Remark): Remark => {
    const text = remark.text
      .replace(/,? or with --column/, "")
      .replace(
        NO_TECHNOLOGIES,
        `the formula has no technologies. Give your Technologies table as ${position("technologies")}, with a comma for each argument that you skip.`,
      );
    // It goes first, since Excel cuts a long message short.
    return { ...remark, text: remark.question ? `${ASK_THE_PANE} ${text}` : text };
  };
  // The other tables are read for what they are, wherever they stand.
  const misplaced = (["fleet", "prices"] as const).flatMap((kind) => {
    const grids = given[kind] ?? [];
    if (!grids.some(({ sheet }) => reading.faults.some(({ place }) => place?.sheet === sheet))) return [];
    const held = readBook({ grids }).review.found.flatMap((block) => block.kind ?? []);
    // Part of any table may pass for a fleet.
    const other = held.includes(kind) ? undefined : (held.find((each) => each !== "fleet") ?? held.at(0));
    if (!other) return [];
    const text = `${capitalised(position(kind))} is for the ${capitalised(kind)} table, but holds a ${capitalised(other)} table, which is ${position(other)}. Keep a comma for each argument that you skip.`;
    return [{ text }];
  });
  return {
    ...reading,
    faults: misplaced.length > 0 ? misplaced : reading.faults.map(reworded),
    warnings: reading.warnings.map(reworded),
  };
}
