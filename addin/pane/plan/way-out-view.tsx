import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Easing } from "../../../shared/contract/result";
import { WAY_OUT } from "../../../shared/report/figures/way-out";
import { counted } from "../../../shared/words";
import { writeCells } from "../../office/draw/write-cells";
import { Button } from "../controls/button";
import type { Workbook } from "../use-workbook";
import { wayOutEdits, wayOutRows } from "./way-out";

export function WayOutView({
  easing,
  workbook,
}: {
  easing: readonly Easing[];
  workbook: Workbook;
}): JSX.Element | null {
  const { inputs, task, busy, read, goTo } = workbook;
  const rows = useMemo(() => (inputs ? wayOutRows(easing, inputs) : []), [easing, inputs]);
  if (rows.length === 0) return null;
  const toWrite = wayOutEdits(rows).length;

  function write(): void {
    task.start({ label: "Writing the values…" }, async (signal) => {
      await writeCells(wayOutEdits(wayOutRows(easing, await read(signal))));
      await read(signal);
    });
  }

  return (
    <>
      <table class="way-out">
        <caption>{WAY_OUT}:</caption>
        <thead>
          <tr>
            <th scope="col">Limit</th>
            <th scope="col">Now</th>
            <th scope="col">Type</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ limit, place, now, value, isMet }) => (
            <tr key={limit}>
              <th scope="row">
                {limit}
                {place?.address && (
                  <button class="link" title="Go to this cell" onClick={() => goTo(place.sheet, place.address!)}>
                    {place.label}
                  </button>
                )}
              </th>
              <td>{now}</td>
              <td>{isMet ? "Done" : <strong>{value}</strong>}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {toWrite > 0 && (
        <Button disabled={busy} onClick={write}>
          Write {toWrite > 1 ? `these ${counted(toWrite, "value")}` : "this value"}
        </Button>
      )}
      {rows.every(({ isMet }) => isMet) && <strong role="status">All are in place. Press Plan.</strong>}
    </>
  );
}
