import { FUEL_NAMES } from "../../rules/fuels";
import type { Heading } from "../cells/heading";
import type { Field } from "./field";
import { PRICE_FIELDS } from "./price-fields";
import { FLEET_FIELDS, TECHNOLOGY_FIELDS } from "./ship-fields";

export const TABLE_KINDS = ["fleet", "prices", "technologies", "settings"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export type ColumnKind = Exclude<TableKind, "settings">;

export const FIELDS: Readonly<Record<ColumnKind, Readonly<Record<string, Field>>>> = {
  fleet: FLEET_FIELDS,
  prices: PRICE_FIELDS,
  technologies: TECHNOLOGY_FIELDS,
};

/** A table needs one field of each list. The first list names its rows. */
export const REQUIRED: Readonly<Record<ColumnKind, readonly (readonly string[])[]>> = {
  fleet: [["name", "imo"], ["fuelTonnes"]],
  prices: [["year"], ["fuelPrice", ...FUEL_NAMES]],
  technologies: [["technology"], ["saving"]],
};

/** The field that a heading names, and whether only as a fallback. */
export function fieldHeaded(kind: ColumnKind, heading: Heading): { key: string; fallback: boolean } | undefined {
  const fields = Object.entries(FIELDS[kind]);
  const heads = ({ names, holds, fuel, scenario }: Field): boolean =>
    holds === "price"
      ? fuel === heading.fuel &&
        scenario === heading.scenario &&
        heading.text !== "" &&
        names.test(heading.phraseWithoutFuel)
      : names.test(heading.phrase);
  const named = fields.find(([, field]) => heads(field));
  const [key] = named ?? fields.find(([, { fallbacks }]) => fallbacks?.test(heading.phrase)) ?? [];
  return key === undefined ? undefined : { key, fallback: !named };
}
