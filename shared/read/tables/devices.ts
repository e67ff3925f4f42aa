import { percent } from "../../words";
import { TECHNOLOGY_FIELDS } from "../fields/ship-fields";
import type { Table } from "../layout/table";
import { numbers, warnOfRows, years } from "./columns";

/** A device's figures on one row. A field is absent where the table has no such column. */
export interface Figures {
  readonly saving?: number;
  readonly annualCost?: number;
  readonly upfrontCost?: number;
  readonly installYear?: number;
}

/** Reads the columns that describe a device, which the Fleet and the Technologies tables share. */
export function readFigures(table: Table): Figures[] {
  const [saving, annualCost, upfrontCost] = ["saving", "annualCost", "upfrontCost"].map((key) => numbers(table, key));
  const installYear = years(table, "installYear");
  const rowsWhere = (test: (i: number) => boolean): Table["rows"] => table.rows.filter((_, i) => test(i));
  const costs = (i: number): number => (annualCost?.[i] ?? 0) + (upfrontCost?.[i] ?? 0);
  const [, usualMost] = TECHNOLOGY_FIELDS.saving.usual;

  warnOfRows(
    table,
    "saving",
    rowsWhere((i) => saving?.[i] === 0 && costs(i) > 0),
    (which) => `the saving is blank or 0 for ${which}, so the device is not fitted there.`,
  );
  warnOfRows(
    table,
    "saving",
    rowsWhere((i) => (saving?.[i] ?? 0) > usualMost),
    (which) => `the saving is over ${percent(usualMost)} for ${which}, which is far beyond any device at sea.`,
  );
  for (const [key, values, label] of [
    ["annualCost", annualCost, "annual"],
    ["upfrontCost", upfrontCost, "upfront"],
  ] as const) {
    // Many devices cost nothing to run, so a blank annual cost is doubted only where nothing is paid at all.
    const slips = rowsWhere(
      (i) =>
        values?.[i] === 0 && saving?.[i] !== 0 && (costs(i) === 0 || (key === "upfrontCost" && values.some(Boolean))),
    );
    warnOfRows(table, key, slips, (which) => `the ${label} cost is blank or 0 for ${which}, and counts as 0.`);
  }
  return table.rows.map((_, i) => ({
    saving: saving?.[i],
    annualCost: annualCost?.[i],
    upfrontCost: upfrontCost?.[i],
    installYear: installYear?.[i],
  }));
}
