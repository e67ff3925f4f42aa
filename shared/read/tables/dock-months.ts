import { monthOf } from "../cells/year-text";
import { SETTINGS } from "../fields/setting-fields";
import { columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { months, warnOfRows } from "./read-columns";

/**
 * Each ship's docking month: the one that is `given` for it, or else its docking date's. A date counts only where the
 * `setting` is on, since workbooks that were made without it must keep their numbers.
 */
export function readDockMonths(
  table: Table,
  given: readonly (number | undefined)[],
  setting: "on" | "off" | undefined,
): readonly (number | undefined)[] {
  const column = columnFor(table, "nextDock");
  if (!column || setting === "off") return given;
  if (setting === undefined) {
    const dated = table.rows.find(
      ({ cells }, i) => !given[i] && [0, 1].some((part) => monthOf(cells[column.index], part)),
    );
    const text = `only the year of a docking date is used, so a device saves for all of that year. To count from the month, add the setting "${SETTINGS.fromDockMonth.label}" with the value "on". With "off", this note goes.`;
    if (dated) table.warnings.push(remarkAt(dated.placeOf(column), text));
    return given;
  }
  const ofDates = months(table, "nextDock")!;
  warnOfRows(
    table,
    "dockMonth",
    table.rows.filter((_, i) => given[i] && ofDates[i] && given[i] !== ofDates[i]),
    (which) => `the dock month is not that of the docking date for ${which}. The dock month is used.`,
  );
  return given.map((month, i) => month ?? ofDates[i]);
}
