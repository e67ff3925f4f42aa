import type { Retrofit } from "../../contract/request";
import type { Rule } from "../cells/trade-names";
import { nameKey, shipTypeNamed } from "../cells/trade-names";
import type { DEVICE_FIELDS } from "../fields/ship-fields";
import type { Column, Row, Table } from "../layout/table";
import type { FleetRow } from "./fleet";

/** A device's figures. A field is absent where the table has no such column. */
export type Figures = Partial<Pick<Retrofit, Exclude<keyof typeof DEVICE_FIELDS, "savingTonnes"> | "group">> & {
  readonly savingTonnes?: number;
};

/** One thing that the sheets say of a device on some ships: a row of Technologies, or a cell or two anywhere. */
export interface Term {
  readonly technology: string;
  /** The ships that it is for, by their index in the fleet, each with how specifically it is meant. */
  readonly ships: ReadonlyMap<number, number>;
  readonly figures: Figures;
  /** It describes the device afresh. Any other term changes only the figures that it gives. */
  readonly isWhole?: boolean;
  readonly rule?: Rule;
  /** Where it stands. The table's columns have the keys of the figures. */
  readonly table: Table;
  readonly row: Row;
  readonly column: Column;
}

/** The more specific term wins. */
export const RANK = { inFleet: 4, ship: 3, typeAsWritten: 2, type: 1, all: 0 };

const EVERY_SHIP = /^((all|any|every)( (ships?|vessels?|types))?|(whole )?fleet|\*|)$/i;

export type ShipFinder = (name: string) => Map<number, number>;

/** For a ship's or a type's name: the ships that it means, and how specifically. */
export function shipFinder(fleet: readonly FleetRow[]): ShipFinder {
  const index = new Map<string, Map<number, number>>();
  const add = (key: string, v: number, rank: number): void => {
    const ships = index.get(key) ?? new Map<number, number>();
    index.set(key, ships.set(v, Math.max(rank, ships.get(v) ?? 0)));
  };
  const types = new Map([...new Set(fleet.map(({ type }) => type))].map((type) => [type, shipTypeNamed(type)]));
  const singular = (name: string): string => nameKey(name).replace(/s$/, "");
  fleet.forEach(({ aliases, type }, v) => {
    add("all", v, RANK.all);
    for (const alias of aliases) if (alias) add(`ship ${nameKey(alias)}`, v, RANK.ship);
    const known = types.get(type);
    if (known) add(`type ${known.type}`, v, RANK.type);
    if (type && !known?.whole) add(`kind ${singular(type)}`, v, RANK.typeAsWritten);
  });
  return (name) => {
    const named = shipTypeNamed(name);
    const keys = EVERY_SHIP.test(name)
      ? ["all"]
      : [`ship ${nameKey(name)}`, named?.whole ? `type ${named.type}` : `kind ${singular(name)}`];
    return keys.map((key) => index.get(key)).find(Boolean) ?? new Map<number, number>();
  };
}

/** The figures that are neither blank nor 0. */
export const givenIn = (figures: Figures): Figures =>
  Object.fromEntries(
    Object.entries(figures).filter(([key, value]) => value !== undefined && (value !== 0 || key === "renewalCost")),
  );
