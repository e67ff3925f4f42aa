import { placeOf, textOf } from "../../sheets/grid";
import { type Remark, remarkAt } from "../remark";
import { WARNINGS } from "../wording/warnings";
import type { Device } from "./devices";
import type { Term } from "./terms";

/** Starts the source on each row of the catalogue. Workbooks hold it, until a planner types a quote over it. */
export const TYPICAL = "Typical, not a quote";

export function warnOfTypicalFigures(terms: readonly Term[]): Remark[] {
  const marks = terms.flatMap(
    ({ figures }) => figures.source?.filter(({ cell }) => textOf(cell).startsWith(TYPICAL)) ?? [],
  );
  return marks.length > 0
    ? [{ ...remarkAt(placeOf(marks[0]), WARNINGS.typical(marks.length)), caveat: WARNINGS.typicalCaveat }]
    : [];
}

/** Whose figures each planned device has: its source, or its supplier. */
export function creditsOf(byShip: readonly (readonly Device[])[]): { technology: string; text: string }[] {
  const credits = new Map<string, { technology: string; text: string }>();
  for (const {
    values: { technology },
    origins,
    isPlanned,
  } of byShip.flat()) {
    const text = textOf(origins.source?.figures.at(0)?.cell) || origins.saving?.figures.at(0)?.about.supplier;
    if (isPlanned && text) credits.set(`${technology}|${text}`, { technology, text });
  }
  return [...credits.values()];
}
