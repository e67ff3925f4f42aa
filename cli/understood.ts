import type { TableReading } from "../shared/read/layout/table";
import { capitalised, counted, listed, quoted } from "../shared/words";
import { fitted } from "./terminal-text";

const WIDEST_HEADING = 44;
const MOST_UNREAD = 8;
const MOST_SKIPPED = 100;

/** Where a table is, which column became which field, and what was left out. */
export function describeTable({ kind, where, rowsRead, columns, skipped }: TableReading): string[] {
  const read = columns.filter(({ field }) => field);
  const unread = columns.filter(({ field }) => !field).map(({ id }) => quoted(id));
  const width = Math.min(WIDEST_HEADING, Math.max(0, ...read.map(({ id }) => id.length)));
  return [
    `${capitalised(kind)}: ${where}, ${counted(rowsRead, "row")} read`,
    ...read.map(
      ({ id, place, field, unit }) =>
        `  ${(place.address ?? place.label).padEnd(6)} ${fitted(id, width)} → ${field}${unit ? `, ${unit}` : ""}`,
    ),
    ...(unread.length ? [`  Not read: ${listed(unread, MOST_UNREAD)}`] : []),
    ...skipped.slice(0, MOST_SKIPPED).map(({ text }) => `  Skipped: ${text}`),
    ...(skipped.length > MOST_SKIPPED ? [`  Skipped: ${counted(skipped.length - MOST_SKIPPED, "more row")}`] : []),
  ];
}
