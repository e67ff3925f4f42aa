import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { yearName } from "../../../shared/words";
import { Button } from "../controls/button";
import type { Planning } from "../plan/use-planning";
import { Remarks } from "../remark-list";
import { SheetLinks } from "../result-parts";
import type { Workbook } from "../use-workbook";
import { startNextYear, type YearStarted } from "./start-next-year";

interface Props {
  readonly workbook: Workbook;
  readonly planning: Planning;
  readonly onStarted: (started: YearStarted) => void;
}

/** It asks first, since Excel's Undo does not reach what an add-in writes. */
export function NextYearView({ workbook, planning, onStarted }: Props): JSX.Element | null {
  const { inputs, task, busy } = workbook;
  const { run, installs, isCurrent } = planning;
  const [isAsked, setAsked] = useState(false);
  const years = inputs?.request?.years ?? [];
  // A plan that counts its years from 1, as the paper's does, stands in no calendar.
  if (!run || !isCurrent || years.length < 2 || years[0].year < 1000) return null;
  const [now, next] = years.map(({ year }) => yearName(year));

  function start(): void {
    setAsked(false);
    task.start({ label: "Starting next year…" }, async () => onStarted(await startNextYear(workbook, run!, installs!)));
  }

  if (!isAsked)
    return (
      <div class="row">
        <Button class="link" disabled={busy} onClick={() => setAsked(true)}>
          Start next year
        </Button>
      </div>
    );
  return (
    <section class="remarks warning" aria-label="Start next year">
      <p>
        This keeps the run, moves First year on to {next}, and writes the fittings of {now} and the orders that were due
        into your Order book, for you to correct. Undo cannot take it back.
      </p>
      {!installs && <p>This plan is too large to have been saved whole. Press Plan first.</p>}
      <div class="row wrap">
        <Button disabled={busy || !installs} onClick={start}>
          Start {next}
        </Button>
        <Button onClick={() => setAsked(false)}>Not now</Button>
      </div>
    </section>
  );
}

export function YearStartedView({ started, workbook }: { started: YearStarted; workbook: Workbook }): JSX.Element {
  return (
    <section class="card result" aria-label="Next year">
      <h2 class="lead">Your tables now start in {yearName(started.year)}</h2>
      <p>
        Correct the Order book for what is late, paid or measured, and bring your prices up to date. Then press Plan.
      </p>
      <div class="hint">
        <Remarks remarks={started.notes.map((text) => ({ text }))} onGoTo={workbook.goTo} />
      </div>
      <SheetLinks
        label="The sheets that changed"
        sheets={started.sheets.map((name) => ({ name, wanted: name }))}
        onGoTo={workbook.goTo}
      />
    </section>
  );
}
