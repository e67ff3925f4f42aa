import type { JSX } from "preact";
import { typicalDevices } from "../../../shared/templates/typical-devices";
import { WorkbookError } from "../../office/host";
import { addInputSheets } from "../add-input-sheets";
import { Button } from "../controls/button";
import type { Workbook } from "../use-workbook";

/** Offered to a fleet that has no Technologies table. */
export function TypicalDevices({ workbook }: { workbook: Workbook }): JSX.Element | null {
  const { inputs, task, busy, read } = workbook;
  if (!inputs?.fleet.length || inputs.sources.technologies) return null;

  function add(): void {
    task.start({ label: "Adding typical devices…" }, async (signal) => {
      const { fleet, tablesRead } = await read(signal);
      const hasOwn = tablesRead.some(
        ({ kind, columns }) => kind === "fleet" && columns.some(({ field }) => field === "Saving"),
      );
      const { sheet, leftOut } = typicalDevices("Technologies", fleet, hasOwn);
      if (!sheet) throw new WorkbookError(leftOut ?? "There are no ships to add devices for.");
      await addInputSheets(workbook, [sheet]);
      await read(signal);
    });
  }

  return (
    <p class="hint">
      No quotes yet?{" "}
      <Button class="link" disabled={busy} title="Writes a Technologies table for your ships" onClick={add}>
        Add typical devices
      </Button>
    </p>
  );
}
