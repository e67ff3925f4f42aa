import type { Fields } from "./field";
import { PRICE_FIELDS } from "./price-fields";
import { TECHNOLOGY_FIELDS } from "./retrofit-fields";
import { FOR_EVERY_SHIP, FOR_EVERY_YEAR, SETTINGS } from "./setting-fields";
import { CHANGE_FIELDS, FLEET_FIELDS } from "./ship-fields";

export const TABLE_KINDS = ["fleet", "prices", "technologies", "settings", "changes"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export type ColumnKind = Exclude<TableKind, "settings">;

/** What a figure can be, by what it is about: a ship, a year, a device, or a ship from some year on. */
export const FIELDS: Readonly<Record<ColumnKind, Fields>> = {
  fleet: FLEET_FIELDS,
  prices: PRICE_FIELDS,
  technologies: TECHNOLOGY_FIELDS,
  changes: CHANGE_FIELDS,
};

const OF_THE_PLAN: Fields = { ...SETTINGS, ...FOR_EVERY_YEAR, ...FOR_EVERY_SHIP };

export const fieldsFor = (kind: TableKind): Fields => (kind === "settings" ? OF_THE_PLAN : FIELDS[kind]);

/** These say what a row is about, and are no figures of it. */
export const LABEL_KEYS: ReadonlySet<string> = new Set(["name", "imo", "year", "technology", "appliesTo"]);
