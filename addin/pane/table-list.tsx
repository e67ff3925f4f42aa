import type { JSX } from "preact";
import type { ChosenRange } from "../../shared/choices/choices";
import { TABLE_KINDS, type TableKind } from "../../shared/read/fields/by-table";
import { capitalised, counted } from "../../shared/words";
import { WorkbookError } from "../office/host";
import { selectedRange } from "../office/read/read-workbook";
import { Button } from "./controls/button";
import { ExampleNote } from "./examples/examples-view";
import { TypicalDevices } from "./examples/typical-devices-view";
import { READING, type Workbook } from "./use-workbook";

const WORDS: Record<TableKind, { readonly row: string; readonly missing: string }> = {
  fleet: { row: "ship", missing: "Needs Ship and Fuel (t/yr)" },
  prices: { row: "year", missing: "Needs Year and Fuel price" },
  technologies: { row: "row", missing: "Optional: other devices" },
  settings: { row: "row", missing: "Optional: rate and limits" },
  changes: { row: "row", missing: "Optional: ships' figures from a given year" },
};

export function TableList({ workbook }: { workbook: Workbook }): JSX.Element {
  const { inputs, choices } = workbook;
  // Few fleets have changes, so that table is listed only once it is there.
  const kinds = TABLE_KINDS.filter((kind) => kind !== "changes" || (inputs?.sources[kind] ?? choices.ranges[kind]));
  return (
    <section>
      <ul class="tables" aria-label="Your tables">
        {kinds.map((kind) => (
          <TableRow key={kind} kind={kind} workbook={workbook} />
        ))}
      </ul>
      <TypicalDevices workbook={workbook} />
      <ExampleNote workbook={workbook} />
    </section>
  );
}

function TableRow({ kind, workbook }: { kind: TableKind; workbook: Workbook }): JSX.Element {
  const { inputs, choices, task, busy, choose, read } = workbook;
  const name = capitalised(kind);
  const rows = inputs?.tablesRead.find((table) => table.kind === kind)?.rowsRead;

  function point(pick?: () => Promise<ChosenRange>): void {
    task.start(READING, async (signal) => {
      choose({ ranges: { ...choices.ranges, [kind]: await pick?.() } });
      await read(signal);
    });
  }

  return (
    <li class={(rows ?? (inputs?.sources[kind] && !choices.ranges[kind])) ? "row found" : "row"}>
      <div class="grow">
        <p>
          <span class="name">{name}</span>{" "}
          {rows !== undefined && <span class="hint count">{counted(rows, WORDS[kind].row)}</span>}
        </p>
        <p class="hint">{inputs?.sources[kind] ?? WORDS[kind].missing}</p>
      </div>
      {choices.ranges[kind] && (
        <Button
          class="subtle"
          disabled={busy}
          aria-label={`Reset ${name}`}
          title="Let Bubbleplan find this table"
          onClick={() => point()}
        >
          Reset
        </Button>
      )}
      <Button
        class="subtle"
        disabled={busy}
        aria-label={`Use selection as ${name}`}
        title="Select the table in the sheet, with its headings, then press this"
        onClick={() => point(selectedBlock)}
      >
        Use selection
      </Button>
    </li>
  );
}

async function selectedBlock(): Promise<ChosenRange> {
  const range = await selectedRange();
  if (range.area.rows > 1 || range.area.columns > 1) return range;
  throw new WorkbookError("Only one cell is selected. Select the whole table, with its headings, then try again.");
}
