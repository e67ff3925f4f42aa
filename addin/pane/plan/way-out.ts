import { limitIn, limitRule } from "../../../shared/contract/limits";
import type { Easing } from "../../../shared/contract/result";
import type { Reading } from "../../../shared/read/read-book";
import { type ValueToType, valuesToType } from "../../../shared/report/figures/way-out";
import type { CellEdit } from "../../office/draw/write-cells";
import { typedNumber } from "../what-if/ask/typed-number";

export interface WayOutRow extends ValueToType {
  /** The limit is eased this far already. */
  readonly isMet: boolean;
}

/** A way out against the tables as they stand, whose cells may have moved or been typed in since it was found. */
export function wayOutRows(easing: readonly Easing[], reading: Reading): WayOutRow[] {
  const { request } = reading;
  if (!request) return [];
  const indexOf = (year?: number): number => request.years.findIndex((row) => row.year === (year ?? row.year));
  const open = easing.filter(({ year }) => indexOf(year) >= 0);
  return valuesToType(request, open, reading).map((row, index) => {
    const { limit, year, value } = open[index];
    const now = limitIn(request, limit, indexOf(year));
    const slack = now === undefined ? 0 : limitRule(limit).isFloor ? value - now : now - value;
    return { ...row, isMet: slack >= -1e-12 * Math.abs(value) };
  });
}

/** The edits that take a way out, as far as its limits have cells. */
export function wayOutEdits(rows: readonly WayOutRow[]): CellEdit[] {
  return (
    rows
      .flatMap(({ place, now, value, isMet }) =>
        isMet || !place?.address ? [] : [{ ...place, address: place.address, now, value: typedNumber(value) }],
      )
      // Where years share a cell, the largest comes last.
      .sort((a, b) => a.value - b.value)
      .map(({ sheet, address, now, value }) => ({
        sheet,
        address,
        value,
        // A cell that holds anything but the limit is not the limit's alone.
        mayReplace: (held) => Math.abs(typedNumber(String(held) || "0") - typedNumber(now)) <= 1e-9 * Math.abs(value),
      }))
  );
}
