import { FUEL_NAMES } from "../../rules/fuels";
import type { Heading } from "../cells/heading";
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
  technologies: [["technology"], ["saving"]],
  changes: [["name", "imo"], ["year"], Object.keys(CHANGED_FIELDS)],
};

function heads(field: Field, heading: Heading): boolean {
  const { names, holds, fuel, scenario, ownUnit, onlyIf } = field;
  const { unit, text } = heading;
  const isNamed = ownUnit
    ? names.test(heading.wording) && ownUnit.test(unit.unusable ?? "") && fitsUnit(field, unit)
    : holds === "price" || fuel
      ? fuel === heading.fuel && scenario === heading.scenario && text !== "" && names.test(heading.phraseWithoutFuel)
      : names.test(heading.phrase);
  return isNamed && (onlyIf?.(heading) ?? true);
}

/** The field that a heading names, and whether only as a fallback. */
export function fieldHeaded(kind: ColumnKind, heading: Heading): { key: string; fallback: boolean } | undefined {
  const fields = Object.entries(FIELDS[kind]);
  // "Dock month" has the phrase of "Dock", so a field that knows its unit comes first.
  const named =
    fields.find(([, field]) => field.ownUnit && heads(field, heading)) ??
    fields.find(([, field]) => heads(field, heading));
  const [key] = named ?? fields.find(([, { fallbacks }]) => fallbacks?.test(heading.phrase)) ?? [];
  return key === undefined ? undefined : { key, fallback: !named };
}
