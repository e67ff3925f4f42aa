import type { JSX } from "preact";
import { typicalDevices } from "../../../shared/templates/typical-devices";
import { insertSheets } from "../../office/draw/write-sheets";
import { WorkbookError } from "../../office/host";
import { readWorkbook } from "../../office/read/read-workbook";
import { Button } from "../controls/button";
import type { Workbook } from "../use-workbook";

/** Offered to a fleet that has no Technologies table. */
export function TypicalDevices({ workbook }: { workbook: Workbook }): JSX.Element | null {
  const { inputs, choices, task, busy, choose, read } = workbook;
  if (!inputs?.fleet.length || inputs.sources.technologies) return null;

  function add(): void {
    task.start({ label: "Adding typical devices…" }, async (signal) => {
      const { fleet, tablesRead } = await read(signal);
      const hasOwn = tablesRead.some(
        ({ kind, columns }) => kind === "fleet" && columns.some(({ field }) => field === "Saving"),
      );
      const { sheet, leftOut } = typicalDevices("Technologies", fleet, hasOwn);
      if (!sheet) throw new WorkbookError(leftOut ?? "There are no ships to add devices for.");
      const [{ name }] = await insertSheets([sheet]);
      // While an example is in use, only its sheets are searched.
      const { example } = choices;
      if (example) {
        const added = await readWorkbook((sheets) => Promise.resolve(sheets.filter((each) => each.name === name)));
        choose({ example: { ...example, sheetIds: [...example.sheetIds, ...added.map(({ id }) => id)] } });
      }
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
