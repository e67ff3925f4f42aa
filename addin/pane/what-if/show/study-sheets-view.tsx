import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted, listed } from "../../../../shared/words";
import { removeReportSheets } from "../../../office/draw/remove-sheets";
import { Button } from "../../controls/button";
import { dateInWords } from "../../date-in-words";
import type { Workbook } from "../../use-workbook";
import type { Reports } from "../../staleness/use-reports";

const namesIn = (names: readonly string[]): string =>
  listed(
    names.map((name) => `“${name}”`),
    12,
  );

/** Lists the studies' sheets, and offers to delete those that are out of date, or all. */
export function StudySheetsView({
  workbook,
  reports: { studies, stalenessOf },
}: {
  workbook: Workbook;
  reports: Reports;
}): JSX.Element | null {
  const { task, busy, read, goTo } = workbook;
  const [asked, setAsked] = useState<readonly string[]>();
  const [left, setLeft] = useState<readonly string[]>([]);
  if (studies.length === 0) return null;
  const all = studies.flatMap(({ names }) => names);
  const outdated = studies.flatMap(({ names, stamp }) => (stalenessOf(stamp) ? names : []));

  function clear(names: readonly string[]): void {
    setAsked(undefined);
    task.start({ label: "Clearing the sheets…" }, async (signal) => {
      setLeft(await removeReportSheets(names));
      await read(signal);
    });
  }

  return (
    <section class="card" aria-label="Studies in this workbook">
      <h2>Studies in this workbook</h2>
      <ul class="dated-items">
        {studies.map(({ names, stamp }) => (
          <li key={names[0]}>
            <span>
              <button class="link" onClick={() => goTo(names[0], "A1")}>
                {names.join(", ")}
              </button>
              <span class="hint">{stamp ? dateInWords(stamp.date) : "Undated, and perhaps out of date"}</span>
            </span>
            {stalenessOf(stamp) && <strong>Out of date</strong>}
          </li>
        ))}
      </ul>
      {asked ? (
        <div class="remarks warning stack" role="alert">
          <p>Delete {namesIn(asked)}? This cannot be undone, and a formula that points there will break.</p>
          <div class="row wrap">
            <Button disabled={busy} onClick={() => clear(asked)}>
              Delete {counted(asked.length, "sheet")}
            </Button>
            <Button onClick={() => setAsked(undefined)}>Not now</Button>
          </div>
        </div>
      ) : (
        <div class="row wrap">
          {outdated.length > 0 && (
            <Button disabled={busy} onClick={() => setAsked(outdated)}>
              Clear the old ones
            </Button>
          )}
          {outdated.length < all.length && (
            <Button disabled={busy} onClick={() => setAsked(all)}>
              Clear all
            </Button>
          )}
        </div>
      )}
      {left.length > 0 && (
        <p class="hint" role="status">
          Not deleted, since you may have made {left.length > 1 ? "them" : "it"} your own: {namesIn(left)}.
        </p>
      )}
    </section>
  );
}
