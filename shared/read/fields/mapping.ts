import { FUEL_NAMES } from "../../rules/fuels";
import { inSentence } from "../wording/phrases";
import { type Heading, parseHeading } from "../cells/heading";
import { nameKey } from "../cells/trade-names";
import { type ColumnKind, FIELDS, type TableKind } from "./by-table";
import type { Field } from "./field";
import { fieldNamed } from "./guess";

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
const UNITS: Readonly<Partial<Record<Field["holds"], readonly string[]>>> = {
  tonnes: ["t", "kt", "kg"],
  miles: ["nm", "km"],
  money: SCALES,
  price: SCALES.slice(0, 2),
  share: ["fraction", "% points"],
};
export const SCENARIO_NAMES = ["Low", "High"] as const;
export type ScenarioName = (typeof SCENARIO_NAMES)[number];

export const scenarioOf = ({ ideas }: Heading): ScenarioName | undefined =>
  ideas.has("low") ? "Low" : ideas.has("high") ? "High" : undefined;

/** A field's label, with the fuel and the scenario that a heading gives it: "MGO burnt", or "LNG price High". */
export function labelOf({ label, isBurn, isMarket }: Field, heading: Heading): string {
  const named =
    heading.fuel && (isBurn || label === "Fuel price") ? `${heading.fuel} ${isBurn ? "burnt" : "price"}` : label;
  return isMarket && scenarioOf(heading) ? `${named} ${scenarioOf(heading)}` : named;
}

/** The choice that adds a column to a field's others. */
export const onTopOf = (label: string): string => `Extra ${inSentence(label)}`;

const choicesByKey = new WeakMap<object, Map<string, string>>();

/** What the planner chose for an entry, whatever its case and spacing. */
export function choiceIn(mapping: Mapping | undefined, scope: Scope, id: string): string | undefined {
  const choices = mapping?.[scope];
  if (choices && !choicesByKey.has(choices))
    choicesByKey.set(choices, new Map(Object.entries(choices).map(([other, choice]) => [nameKey(other), choice])));
  return choices && choicesByKey.get(choices)!.get(nameKey(id));
}

export const isIgnore = (choice = ""): boolean => nameKey(choice) === IGNORE;

/** What a column of a table can be read as: a label, and perhaps one of its units in brackets after it. */
export function columnChoices(kind: ColumnKind): { label: string; units: readonly string[] }[] {
  const variants = ["", ...FUEL_NAMES].flatMap((fuel) =>
    ["", ...SCENARIO_NAMES].map((each) => parseHeading(`${fuel} ${each}`)),
  );
  return Object.values(FIELDS[kind]).flatMap((field) => {
    const { holds, parts, isBurn } = field;
    const units = UNITS[holds] ?? [];
    return [...new Set(variants.map((heading) => labelOf(field, heading)))].flatMap((label) => [
      { label, units: isBurn ? [...units, "t/day"] : units },
      ...((parts ?? isBurn) ? [{ label: onTopOf(label), units }] : []),
    ]);
  });
}

export const isChoice = (scope: Scope, target: string): boolean =>
  isIgnore(target) || (scope !== "blocks" && fieldNamed(scope, target) !== undefined);

/** A heading as the planner wants it read. A choice that names no unit keeps the column's own, and its year. */
export function asChosen(own: Heading, choice: string): Heading {
  const target = parseHeading(choice);
  const [{ period, ...stated }, { text, year, unit }] = [parseHeading(/\(.*/.exec(choice)?.[0] ?? "").unit, own];
  const statesUnit = Object.values(stated).some(Boolean) || period;
  const isSameFuel = !target.fuel && target.ideas.has("fuel") && !target.ideas.has("extra") && !own.ideas.has("bio");
  return {
    // In "t/Woche", what follows the stroke is a unit that the choice does not replace.
    ...{ ...target, text, year, asides: !statesUnit && /\/ ?\p{L}/u.test(text) ? own.asides : [] },
    ...(isSameFuel && { fuel: own.fuel }),
    ...(!target.ideas.has("extra") && { mode: own.mode, consumer: own.consumer }),
    unit: statesUnit ? { currency: unit.currency, ...stated, period } : unit,
  };
}
