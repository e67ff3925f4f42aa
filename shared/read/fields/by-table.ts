import { FUEL_NAMES } from "../../rules/fuels";
import { type Heading, withoutUse } from "../cells/heading";
import { CHANGE_FIELDS, CHANGED_FIELDS } from "./change-fields";
import { type Field, fitsUnit } from "./field";
import { PRICE_FIELDS } from "./price-fields";
import { FLEET_FIELDS, TECHNOLOGY_FIELDS } from "./ship-fields";

export const TABLE_KINDS = ["fleet", "prices", "technologies", "settings", "changes"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export type ColumnKind = Exclude<TableKind, "settings">;

export const FIELDS: Readonly<Record<ColumnKind, Readonly<Record<string, Field>>>> = {
  fleet: FLEET_FIELDS,
  prices: PRICE_FIELDS,
  technologies: TECHNOLOGY_FIELDS,
  changes: CHANGE_FIELDS,
};

/** A table needs one field of each list. The first list names its rows. */
export const REQUIRED: Readonly<Record<ColumnKind, readonly (readonly string[])[]>> = {
  fleet: [
    ["name", "imo"],
    ["fuelTonnes", ...FUEL_NAMES],
  ],
  prices: [["year"], ["fuelPrice", ...FUEL_NAMES]],
  technologies: [["technology"], ["saving", "savingTonnes"]],
  changes: [["name", "imo"], ["year"], Object.keys(CHANGED_FIELDS)],
};

function heads(field: Field, heading: Heading): boolean {
  const { names, holds, fuel, scenario, ownUnit, isBurn, onlyIf } = field;
  const { unit, text } = heading;
  const byFuel = holds === "price" || fuel;
  const phrase = byFuel ? heading.phraseWithoutFuel : heading.phrase;
  const isNamed = ownUnit
    ? names.test(heading.wording) && ownUnit.test(unit.unusable ?? "") && fitsUnit(field, unit)
    : (!byFuel || (fuel === heading.fuel && scenario === heading.scenario && text !== "")) &&
      names.test(isBurn ? withoutUse(phrase) : phrase);
  return isNamed && (onlyIf?.(heading) ?? true);
}

export interface Match {
  readonly key: string;
  /** The heading names the field only where no other does. */
  readonly fallback?: boolean;
  /** The part of the field that it names, such as "installation". */
  readonly part?: string;
}

/** A bare "Installation" or "Class" need not be money. */
const saysMoney = ({ phrase, unit, isOfMoney }: Heading): boolean =>
  Boolean(isOfMoney ?? unit.currency ?? unit.scale) ||
  /\b(costs?|price|fees?|quot\w+|capex|opex|investment|up ?front|maintenance|service|lease)\b/.test(phrase);

function matchOf(kind: ColumnKind, heading: Heading): Match | undefined {
  const fields = Object.entries(FIELDS[kind]);
  // "Dock month" has the phrase of "Dock", so a field that knows its unit comes first.
  const [key] =
    fields.find(([, field]) => field.ownUnit && heads(field, heading)) ??
    fields.find(([, field]) => heads(field, heading)) ??
    [];
  if (key) return { key };
  for (const [key, { parts = {}, fallbacks }] of fields) {
    const part = Object.keys(parts).find((each) => parts[each].test(heading.phrase));
    if (part && saysMoney(heading)) return { key, part };
    if (fallbacks?.test(heading.phrase)) return { key, fallback: true };
  }
  return undefined;
}

/** "Dry dock: next" and "Saving, base case" say what "Next dry dock" and "Saving" do. */
const reworded = (phrase: string): string =>
  /^.+ (base|mid|central)( case)?$/.test(phrase)
    ? phrase.replace(/ (base|mid|central)( case)?$/, "")
    : phrase.replace(/^(.+) (next|last|previous|first|annual|total)$/, "$2 $1");

/** The field that a heading names. */
export function fieldHeaded(kind: ColumnKind, heading: Heading): Match | undefined {
  const phrase = reworded(heading.phrase);
  return matchOf(kind, heading) ?? (phrase === heading.phrase ? undefined : matchOf(kind, { ...heading, phrase }));
}

export const fieldOf = (kind: ColumnKind, heading: Heading): Field | undefined =>
  FIELDS[kind][fieldHeaded(kind, heading)?.key ?? ""];
