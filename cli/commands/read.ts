import type { Command } from "commander";
import type { Reading } from "../../shared/read/read-book";
import { capitalised, counted, listed, percent, quoted } from "../../shared/words";
import { type InputFlags, withInputFlags, withSolverFlags } from "../inputs/flags";
import { faultless, printRemarks } from "../inputs/input-reading";
import { fitted, widthOf } from "../terminal/layout";
import { printable } from "../terminal/text";

const WIDEST_HEADING = 44;
const MOST_UNREAD = 8;
const MOST_SKIPPED = 100;

interface ReadFlags extends InputFlags {
  readonly json?: boolean;
}

export function declare(command: Command): void {
  withSolverFlags(withInputFlags(command.description("show what is understood of the files, without planning")))
    .optionsGroup("Output:")
    .option("--json", "print only the request, as JSON")
    .action(read);
}

/** Shows the tables before any faults, since a column taken for another is often their cause. */
async function read(file: string, flags: ReadFlags): Promise<void> {
  const { readInputs } = await import("../inputs/read-inputs");
  const inputs = await readInputs(file, flags);
  const { tablesRead = [], defaults = [] } = inputs.reading ?? {};
  if (!flags.json) {
    for (const table of tablesRead) console.log(`${describeTable(table).map(printable).join("\n")}\n`);
    for (const { text } of defaults) console.log(printable(text));
  }
  printRemarks(inputs);
  const { request } = faultless(inputs);
  const size = `${counted(request.ships.length, "ship")} over ${counted(request.years.length, "year")}`;
  console.log(
    flags.json ? JSON.stringify(request, null, 2) : `Ready to plan ${size} at ${percent(request.interestRate)}.`,
  );
}

/** Where a table is, which column became which field, and what was left out. */
function describeTable({ kind, where, rowsRead, columns, skipped }: Reading["tablesRead"][number]): string[] {
  const read = columns.filter(({ field }) => field);
  const unread = columns.filter(({ field }) => !field).map(({ id }) => quoted(id));
  const width = Math.min(WIDEST_HEADING, Math.max(0, ...read.map(({ id }) => widthOf(id))));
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
