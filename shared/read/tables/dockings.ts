import { INPUTS } from "../../contract/inputs";
import type { Ship } from "../../contract/request";
import { monthOf } from "../cells/year-text";
import { SETTINGS } from "../fields/setting-fields";
import { columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { months, warnOfRows, years } from "./read-columns";

type Docking = Partial<Pick<Ship, "nextDock" | "dockInterval" | "dockMonth">>;

/**
 * Each ship's next docking: the one that is `given`, or else its last plus the interval. A date sets the month only
 * where the `setting` is on, since workbooks that were made without it must keep their numbers.
 */
export function readDockings(table: Table, given: readonly Docking[], setting: "on" | "off" | undefined): Docking[] {
  const lasts = years(table, "lastDock");
  const keyOf = (i: number): string => (given[i].nextDock || !lasts?.[i] ? "nextDock" : "lastDock");
  if (setting === undefined) {
    const columnOf = (i: number): ReturnType<typeof columnFor> => columnFor(table, keyOf(i));
    const dated = table.rows.findIndex(
      ({ cells }, i) =>
        !given[i].dockMonth && columnOf(i) && [0, 1].some((part) => monthOf(cells[columnOf(i)!.index], part)),
    );
    const text = `only the year of a docking date is used, so a device saves for all of that year. To count from the month, add the setting "${SETTINGS.fromDockMonth.label}" with the value "on". With "off", this note goes.`;
    if (dated >= 0) table.warnings.push(remarkAt(table.rows[dated].placeOf(columnOf(dated)!), text));
  }
  const keys = setting === "on" ? [...new Set(given.map((_, i) => keyOf(i)))] : [];
  const ofDates = new Map(keys.map((key) => [key, months(table, key)]));
  const monthOfDate = (i: number): number | undefined => ofDates.get(keyOf(i))?.[i];
  warnOfRows(
    table,
    "dockMonth",
    table.rows.filter((_, i) => given[i].dockMonth && monthOfDate(i) && given[i].dockMonth !== monthOfDate(i)),
    (which) => `the dock month is not that of the docking date for ${which}. The dock month is used.`,
  );
  return given.map(({ nextDock, dockMonth, dockInterval = INPUTS.ships.dockInterval.neutral as number }, i) => ({
    nextDock: nextDock ?? (lasts?.[i] && lasts[i] + dockInterval),
    dockMonth: dockMonth ?? monthOfDate(i),
  }));
}
