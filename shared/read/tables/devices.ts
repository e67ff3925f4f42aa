import type { Retrofit } from "../../contract/request";
import { percent } from "../../words";
import { inSentence } from "../fields/amounts";
import { DEVICE_FIELDS } from "../fields/ship-fields";
import type { Table } from "../layout/table";
import { readColumns, warnOfRows } from "./read-columns";

/** A device's figures on one row. A field is absent where the table has no such column. */
export type Figures = Partial<Pick<Retrofit, keyof typeof DEVICE_FIELDS>>;

const costOf = ({ annualCost = 0, upfrontCost = 0 }: Figures): number => annualCost + upfrontCost;

/** Reads the columns that describe a device, which the Fleet and the Technologies tables share. */
export function readFigures(table: Table): Figures[] {
  const figures = readColumns<Figures>(table, DEVICE_FIELDS);
  const warn = (key: keyof Figures, test: (own: Figures) => boolean, say: (which: string) => string): void =>
    warnOfRows(
      table,
      key,
      table.rows.filter((_, i) => test(figures[i])),
      say,
    );
  const [, usualMost] = DEVICE_FIELDS.saving.usual!;

  warn(
    "saving",
    (own) => own.saving === 0 && costOf(own) > 0,
    (which) => `the saving is blank or 0 for ${which}, so the device is not fitted there.`,
  );
  warn(
    "saving",
    ({ saving = 0 }) => saving > usualMost,
    (which) => `the saving is over ${percent(usualMost)} for ${which}, which is far beyond any device at sea.`,
  );
  for (const key of ["annualCost", "upfrontCost"] as const) {
    // Many devices cost nothing to run, so a blank annual cost is doubted only where nothing is paid at all.
    const isExpected = key === "upfrontCost" && figures.some((own) => own[key]);
    warn(
      key,
      (own) => own[key] === 0 && own.saving !== 0 && (costOf(own) === 0 || isExpected),
      (which) => `the ${inSentence(DEVICE_FIELDS[key].label)} is blank or 0 for ${which}, and counts as 0.`,
    );
  }
  return figures;
}
