import type { RequestDraft, Retrofit } from "../../contract/request";
import { listed, quoted } from "../../words";
import { AIR_LUBRICATION, nameKey, shipTypeNamed, technologyKey } from "../cells/trade-names";
import { DEVICE_FIELDS, TECHNOLOGY_FIELDS } from "../fields/ship-fields";
import { skipNotesAndTotals } from "../layout/rows";
import { columnFor, type Row, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { complain, readColumns, texts } from "./read-columns";
import { type Figures, readFigures } from "./devices";
import type { FleetRow } from "./fleet";
import { matchColumns } from "./match-columns";

type Device = Figures & Pick<Retrofit, "technology" | "group">;

interface Offer {
  readonly row: Row;
  readonly device: Device;
}

/** By ship, the row that applies for each technology. */
export type Offers = Map<string, Offer>[];

const EVERY_SHIP = /^((all|any|every)( (ships?|vessels?|types))?|(whole )?fleet|\*|)$/i;
/** The more specific row wins. */
const RANK = { ship: 3, typeAsWritten: 2, type: 1, all: 0 };

/** For a name in "Applies to": the ships that it means, and how specifically. */
function shipFinder(fleet: readonly FleetRow[]): (name: string) => Map<number, number> {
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

export function readTechnologies(table: Table, fleet: readonly FleetRow[]): Offers | undefined {
  if (!matchColumns(table)) return undefined;
  const nameColumn = columnFor(table, "technology")!;
  skipNotesAndTotals(table, nameColumn, undefined, () => false);
  const names = texts(table, "technology")!;
  table.rows.forEach((row, i) => (row.subject = names[i]));
  const targets = texts(table, "appliesTo");
  const groups = readColumns<Pick<Device, "group">>(table, { group: TECHNOLOGY_FIELDS.group });
  const figures = readFigures(table);
  const targetColumn = columnFor(table, "appliesTo") ?? nameColumn;

  const shipsNamed = shipFinder(fleet);
  const shipsMeant = (row: Row, target: string): Map<number, number> => {
    if (fleet.length === 0 || shipsNamed(target).size > 0) return shipsNamed(target);
    const parts = target.split(/\s*[,;]\s*/).filter(Boolean);
    for (const part of parts.filter((each) => shipsNamed(each).size === 0)) {
      const isType = shipTypeNamed(part) && fleet.some(({ type }) => type);
      if (isType)
        table.warnings.push(remarkAt(row.placeOf(targetColumn), `no ship has the type ${quoted(part)}.`, row.subject));
      else
        complain(
          table,
          row,
          targetColumn,
          `${quoted(part)} is no ship or type in the fleet. Spell it as the Fleet table does, or leave it blank for all ships.`,
        );
    }
    return new Map(parts.flatMap((part) => [...shipsNamed(part)]).sort(([, a], [, b]) => a - b));
  };

  const best = fleet.map(() => new Map<string, Offer & { rank: number; rival?: Row }>());
  const spellings = new Map<string, string>();
  table.rows.forEach((row, i) => {
    if (!names[i])
      return complain(table, row, nameColumn, "this row has figures but no technology. Name it on every row.");
    const key = technologyKey(names[i]);
    if (!spellings.has(key)) spellings.set(key, names[i]);
    const device = { ...figures[i], ...groups[i], technology: spellings.get(key)! };
    for (const [v, rank] of shipsMeant(row, targets?.[i] ?? "")) {
      const earlier = best[v].get(key);
      if (!earlier || rank >= earlier.rank)
        best[v].set(key, { row, device, rank, rival: rank === earlier?.rank ? earlier.row : undefined });
    }
  });

  const wholeType = table.rows.findIndex((_, i) =>
    targets?.[i].split(/[,;]/).some((part) => shipTypeNamed(part)?.whole),
  );
  const isNamed = (type: string): boolean =>
    targets?.some((target) => nameKey(target).includes(nameKey(type))) ?? false;
  const unknown =
    wholeType < 0
      ? []
      : [...new Set(fleet.map(({ type }) => type))].filter((type) => type && !shipTypeNamed(type) && !isNamed(type));
  if (unknown.length > 0) {
    const text = `a row for a whole type does not apply to ships marked ${listed(unknown.map(quoted), 5, "or")}, since their type is not known. If it should, add them to that row.`;
    table.warnings.push(remarkAt(table.rows[wholeType].placeOf(targetColumn), text));
  }

  const clashes = new Map(
    best.flatMap((offers, v) =>
      [...offers.values()].flatMap(({ row, rival }) => (rival ? [[row, { rival, v }] as const] : [])),
    ),
  );
  for (const [row, { rival, v }] of clashes) {
    complain(
      table,
      row,
      targetColumn,
      `this row and ${rival.placeOf(targetColumn).label} both apply to ${fleet[v].ship.name}. Keep one, or give them different names and one group.`,
    );
  }
  return best;
}

/** A ship's retrofits. Its own air lubrication figures, in the Fleet table, are the most specific of all. */
export function retrofitsOf(
  own: Figures,
  offers: ReadonlyMap<string, Offer> = new Map(),
): RequestDraft["ships"][number]["retrofits"] {
  const key = technologyKey(AIR_LUBRICATION);
  const general = offers.get(key);
  // Over a row of the Technologies table, a blank in the fleet leaves that row's figure.
  const given = Object.fromEntries(
    Object.entries(own).filter(
      ([field, value]) =>
        value !== undefined && !(general && value === 0 && !DEVICE_FIELDS[field as keyof Figures].blankIsUnset),
    ),
  ) as Figures;
  const others = [...offers].flatMap(([each, { device }]) => (each === key ? [] : [device]));
  return [{ technology: AIR_LUBRICATION, ...general?.device, ...given }, ...others]
    .filter(({ saving, installYear }) => saving || installYear)
    .map((device) => ({ ...device, saving: device.saving ?? 0 }));
}
