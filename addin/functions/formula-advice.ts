import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import { findTables, type Tables } from "../../shared/read/layout/find-tables";
import type { Reading } from "../../shared/read/read-request";
import type { Remark } from "../../shared/read/remark";
import { capitalised, listed, quoted } from "../../shared/words";

/** The likeliest first, since part of a table may pass for a fleet. */
const KINDS_TO_TELL_APART: readonly TableKind[] = ["settings", "technologies", "prices", "changes", "fleet"];
const NO_TECHNOLOGIES = /there is no Technologies table\..*/;

/** A formula sees only its arguments, and has no flags. `names` are those of its arguments, in order. */
export function inFormulaTerms(reading: Reading, tables: Tables, names: readonly string[]): Reading {
  const position = (kind: TableKind): string => `argument ${names.indexOf(kind) + 1}`;
  const reworded = (remark: Remark): Remark => {
    const text = remark.text
      .replace(/,? or with --column/, "")
      .replace(
        NO_TECHNOLOGIES,
        `the formula has no technologies. Give your Technologies table as ${position("technologies")}, with a comma for each argument that you skip.`,
      );
    return { ...remark, text: remark.entries ? `${text} ${howToAnswer(remark.entries)}` : text };
  };
  const misplaced = TABLE_KINDS.flatMap((kind) => {
    const found = reading.faults.length > 0 && tables[kind] ? findTables([tables[kind]]).tables : {};
    const other = found[kind] ? undefined : KINDS_TO_TELL_APART.find((each) => found[each]);
    if (!other || !reading.faults.some(({ place }) => place?.sheet === tables[kind]?.sheet)) return [];
    const text = `${capitalised(position(kind))} is for the ${capitalised(kind)} table, but holds a ${capitalised(other)} table, which is ${position(other)}. Keep a comma for each argument that you skip.`;
    return [{ text }];
  });
  return {
    ...reading,
    faults: misplaced.length > 0 ? misplaced : reading.faults.map(reworded),
    warnings: reading.warnings.map(reworded),
  };
}

function howToAnswer(entries: NonNullable<Remark["entries"]>): string {
  const answers = entries.length === 1 ? (entries[0].answers ?? []) : [];
  const rename = answers.length > 0 ? `, or head it ${listed(answers.map(quoted), 3, "or")}` : "";
  return `Settle this in Bubbleplan's pane${rename}.`;
}
