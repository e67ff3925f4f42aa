import { nameKey } from "../../../shared/read/cells/trade-names";
import { choiceIn, type Mapping, type Scope } from "../../../shared/read/fields/mapping";
import type { TableReading } from "../../../shared/read/layout/table";
import type { Entry, Remark } from "../../../shared/read/remark";

export type ColumnReading = TableReading["columns"][number];

/** The choice that leaves a column to the reader. It is never stored. */
export const AUTOMATIC = "";

export const choiceFor = (mapping: Mapping, scope: Scope, id: string): string =>
  choiceIn(mapping, scope, id) ?? AUTOMATIC;

export function withChoice(mapping: Mapping, kind: Scope, id: string, choice: string): Mapping {
  const others = Object.entries(mapping[kind] ?? {}).filter(([other]) => nameKey(other) !== nameKey(id));
  return { ...mapping, [kind]: Object.fromEntries(choice === AUTOMATIC ? others : [...others, [id, choice]]) };
}

export const hasCorrections = (mapping: Mapping): boolean =>
  Object.values(mapping).some((choices) => Object.keys(choices).length > 0);

/** A question about rival columns is placed at the first, and gives the others' addresses in brackets. */
export function isAbout({ place, text }: Remark, { place: heading }: ColumnReading): boolean {
  return place?.sheet === heading.sheet && (place.label === heading.label || text.includes(`(${heading.address})`));
}

/** A question with its own buttons needs no drop-down. */
export const asksForColumns = ({ text, entries }: Remark): boolean => !entries && text.includes('"Columns"');

const UNREAD: Record<Entry["state"], string> = {
  read: "Read",
  ignored: "Ignored",
  harmless: "Not read",
  unexplained: "Not read, and may matter",
  doubt: "Needs a look",
};

export const stateInWords = ({ state, field, unit }: Pick<Entry, "state" | "field" | "unit">): string =>
  field ? `→ ${field}${unit ? `, ${unit}` : ""}` : UNREAD[state];
