import type { Place } from "../sheets/grid";

/** A fault or a warning about a sheet. The text is complete, and starts with the place if there is one. */
export interface Remark {
  readonly place?: Place;
  readonly text: string;
}

/** Where a reader puts what it has to say. Faults stop the plan, and warnings go into its report. */
export interface Remarks {
  readonly faults: Remark[];
  readonly warnings: Remark[];
}

/** `subject` is what the row is about, such as a ship's name. */
export function remarkAt(place: Place, message: string, subject?: string): Remark {
  return { place, text: `${place.label}${subject ? ` (${subject.slice(0, 60)})` : ""}: ${message}` };
}
