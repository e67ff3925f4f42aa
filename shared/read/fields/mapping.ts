import { type Heading, parseHeading } from "../cells/heading";
import { nameKey } from "../cells/trade-names";
import { inSentence } from "./amounts";
import { type ColumnKind, fieldHeaded, FIELDS, type TableKind } from "./by-table";
import type { Field } from "./field";

/**
 * The planner's corrections, by table: read this heading as if it were that one, such as "Fuel (kt)", or IGNORE it.
 * A heading that stands twice is "Name" the first time and "Name #2" the second. Workbooks store this.
 */
export type Mapping = Partial<Record<Scope, Readonly<Record<string, string>>>>;

/** A table's columns, the rows of the settings, or the blocks outside every table. A block can only be ignored. */
export type Scope = TableKind | "blocks";

export const IGNORE = "ignore";

/** Gives entries of a reading's account one choice: `IGNORE`, or a field such as "Upfront cost". */
export function withChoices(
  mapping: Mapping,
  entries: readonly { readonly scope: Scope; readonly id: string }[],
  choice: string | undefined,
): Mapping {
  return entries.reduce((merged, { scope, id }) => {
    const others = Object.entries(merged[scope] ?? {}).filter(([other]) => nameKey(other) !== nameKey(id));
    return { ...merged, [scope]: Object.fromEntries(choice === undefined ? others : [...others, [id, choice]]) };
  }, mapping);
}

const SCALES = ["x1", "thousands", "millions"];
const UNITS: Readonly<Record<Field["holds"], readonly string[]>> = {
  text: [],
  year: [],
  count: [],
  tonnes: ["t", "kt", "kg"],
  miles: ["nm", "km"],
  money: SCALES,
  price: SCALES.slice(0, 2),
  share: ["fraction", "% points"],
};

/** The choice that adds a column to a field's others. */
export const onTopOf = (label: string): string => `Extra ${inSentence(label)}`;

/** What the planner chose for an entry, whatever its case and spacing. */
export const choiceIn = (mapping: Mapping | undefined, scope: Scope, id: string): string | undefined =>
  Object.entries(mapping?.[scope] ?? {}).find(([other]) => nameKey(other) === nameKey(id))?.[1];

export const isIgnore = (choice = ""): boolean => nameKey(choice) === IGNORE;

/** What a column of a table can be read as: a label, and perhaps one of its units in brackets after it. */
export function columnChoices(kind: ColumnKind): { label: string; units: readonly string[] }[] {
  return Object.values(FIELDS[kind]).flatMap(({ label, holds, parts, isBurn, fuel }) => [
    { label, units: isBurn && !fuel ? [...UNITS[holds], "t/day"] : UNITS[holds] },
    ...((parts ?? isBurn) ? [{ label: onTopOf(label), units: UNITS[holds] }] : []),
  ]);
}

export const isChoice = (kind: ColumnKind, target: string): boolean =>
  nameKey(target) === IGNORE || fieldHeaded(kind, parseHeading(target)) !== undefined;

export interface MappedHeading {
  /** Its key in a mapping. */
  readonly id: string;
  readonly heading: Heading;
  /** What the planner chose for it. */
  readonly chosen?: string;
}

/** Parses a row of headings, each as the planner wants it read. A choice that names no unit keeps the column's own. */
export function mapHeadings(
  kind: ColumnKind,
  texts: readonly string[],
  unitTexts: readonly string[],
  mapping: Mapping = {},
): MappedHeading[] {
  const choices = new Map(Object.entries(mapping[kind] ?? {}).map(([id, target]) => [nameKey(id), target]));
  const seen = new Map<string, number>();
  return texts.map((text, column) => {
    const count = (seen.get(nameKey(text)) ?? 0) + 1;
    seen.set(nameKey(text), count);
    const id = count > 1 ? `${text} #${count}` : text;
    const own = parseHeading(text, unitTexts[column]);
    const chosen = text ? choices.get(nameKey(id)) : undefined;
    if (chosen === undefined) return { id, heading: own };
    const target = parseHeading(chosen);
    const unit = Object.values(target.unit).some(Boolean) ? { currency: own.unit.currency, ...target.unit } : own.unit;
    // The "day" of "Day rate" is part of its name, and says nothing of the column's scale.
    const scale = unit.scale ?? (target.unit.unusable ? own.unit.scale : undefined);
    // In "t/Woche", what follows the stroke is a unit that the choice does not replace.
    const asides = unit === own.unit && /\/ ?\p{L}/u.test(text) ? own.asides : target.asides;
    return { id, heading: { ...target, text, asides, unit: { ...unit, scale } }, chosen };
  });
}
