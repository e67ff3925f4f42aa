import { MAXIMA } from "../../contract/ranges";
import type { Change, RequestDraft } from "../../contract/request";
import type { Place } from "../../sheets/grid";
import { whole } from "../../words";
import { nameKey, shipTypeNamed } from "../cells/trade-names";
import { isPerDay } from "../cells/units";
import { SHIP_FIELDS } from "../fields/ship-fields";
import { skipNotesAndTotals } from "../layout/rows";
import { columnFor, type Row, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { readCharters, setAsideHalfACharter } from "./charters";
import { readDockings } from "./dockings";
import { fuelColumnsOf, MOST_IN_A_DAY, pairWithDays, readFuels, readLaterFuels } from "./fuels";
import { columnsHeaded, hasHeading, matchColumns } from "./match-columns";
import { euSharesOfMrv, ignoreColumnsOfMrv, isMrv } from "./mrv";
import { complain, readColumns, texts, warnOfRows } from "./read-columns";

type Ship = Omit<RequestDraft["ships"][number], "retrofits">;
type Particulars = Omit<Ship, "name" | "type" | "fuelTonnes" | "otherFuels" | "changes">;

/** A change, and the cell that gave its year. */
export interface PlacedChange {
  readonly change: Change;
  readonly place: Place;
}

export interface FleetRow {
  readonly row: Row;
  readonly ship: Ship;
  /** Its name and IMO number as written, and its type, by which a technology may apply to it. */
  readonly aliases: readonly string[];
  readonly type: string;
  /** The end of its charter, and its fuel in later years, in order. */
  readonly changes: PlacedChange[];
}

export interface FleetOptions {
  /** Whether another table gives days off hire. */
  readonly hasOffHire: boolean;
  /** The setting that takes a docking's month from its date. */
  readonly fromDockMonth?: "on" | "off";
  readonly firstYear?: number;
}

export function readFleet(
  table: Table,
  { hasOffHire, fromDockMonth, firstYear }: FleetOptions,
): FleetRow[] | undefined {
  const mrv = isMrv(table);
  if (mrv) ignoreColumnsOfMrv(table);
  // Many a fleet list has a day rate, or "spot" for one.
  for (const column of hasOffHire || hasHeading(table, "offHireDays") ? [] : columnsHeaded(table, "dayRate"))
    column.verdict = { state: "harmless", reason: "No device has days off hire." };
  setAsideHalfACharter(table);
  if (!matchColumns(table, firstYear)) return undefined;
  const label = (columnFor(table, "name") ?? columnFor(table, "imo"))!;
  skipNotesAndTotals(table, label, fuelColumnsOf(table)[0], () => true);
  if (table.rows.length > MAXIMA.ships) {
    const text = `the fleet has ${whole(table.rows.length)} ships, and the limit is ${whole(MAXIMA.ships)}. Plan it in parts.`;
    return void table.faults.push(remarkAt(label.place, text));
  }
  pairWithDays(table);

  const imos = texts(table, "imo")?.map((text) => text.replace(/^imo[ .:]*|\.0$/gi, ""));
  const written = texts(table, "name");
  const names = distinctNames(table, written, imos);
  table.rows.forEach((row, i) => {
    row.subject = names[i];
    if (!names[i])
      complain(table, row, label, 'this row has figures but no ship. Name the ship, or call the row "Total".');
  });

  const particulars = readColumns<Particulars>(table, SHIP_FIELDS);
  const fuels = readFuels(
    table,
    particulars.map(({ fuel }) => fuel),
  );
  const later = readLaterFuels(
    table,
    fuels.map(({ fuel = "HFO" }) => fuel),
  );
  const dockings = readDockings(table, particulars, fromDockMonth);
  const ships = particulars.map((ship, i) => ({
    ...{ ...ship, ...fuels[i], ...dockings[i] },
    propulsionShare: ship.propulsionShare ?? fuels[i].propulsionShare,
  }));
  const charters = readCharters(table);
  const euShares = mrv && !columnFor(table, "carbonShare") ? euSharesOfMrv(table) : undefined;
  const types = texts(table, "type");
  const ciiTypes = new Map([...new Set(types)].map((text) => [text, shipTypeNamed(text)?.type]));
  warnOfBlanks(table, ships);

  return table.rows.map((row, i) => {
    const [ship, charter] = [ships[i], charters.at(i)];
    const changes = new Map<number, PlacedChange>();
    for (const { year, column, burns } of later) {
      const { fuelTonnes, otherFuels = ship.otherFuels && {} } = burns[i] ?? {};
      if (burns[i]) changes.set(year, { change: { year, fuelTonnes, otherFuels }, place: row.placeOf(column) });
    }
    if (charter) {
      const change = {
        ...changes.get(charter.offFrom)?.change,
        year: charter.offFrom,
        ownerShare: ship.ownerShare ?? 1,
      };
      changes.set(change.year, { change, place: row.placeOf(columnFor(table, "charterEnds")!) });
    }
    return {
      row,
      aliases: [names[i], written?.[i] ?? "", imos?.[i] ?? "", `IMO ${imos?.[i]}`],
      type: types?.[i] ?? "",
      changes: [...changes.values()].sort((a, b) => a.change.year - b.change.year),
      ship: {
        name: names[i],
        type: ciiTypes.get(types?.[i] ?? ""),
        carbonShare: euShares?.[i],
        ...ship,
        ownerShare: charter?.ownerShare ?? ship.ownerShare,
      },
    };
  });
}

function warnOfBlanks(table: Table, ships: readonly Omit<Ship, "name">[]): void {
  const warn = (key: keyof Particulars, test: (value: unknown) => boolean, say: (which: string) => string): void =>
    warnOfRows(
      table,
      key === "nextDock" && !columnFor(table, key) ? "lastDock" : key,
      table.rows.filter((_, i) => test(ships[i][key])),
      say,
    );
  const anyHas = (key: keyof Particulars): boolean => ships.some((ship) => ship[key]);
  const isZero = (value: unknown): boolean => value === 0;
  const isUnset = (value: unknown): boolean => !value;

  const tonnes = ships.map(({ fuelTonnes, otherFuels = {} }) =>
    Object.values(otherFuels).reduce((sum, each) => sum + each, fuelTonnes),
  );
  const warnOfFuel = (test: (value: number) => boolean, say: (which: string) => string): void =>
    warnOfRows(
      table,
      fuelColumnsOf(table)[0],
      table.rows.filter((_, i) => test(tonnes[i])),
      say,
    );
  warnOfFuel(isZero, (which) => `no fuel is given for ${which}, so nothing is fitted there.`);
  if (
    tonnes.every((each) => each < MOST_IN_A_DAY) &&
    !fuelColumnsOf(table).some(({ verdict, heading }) => verdict ?? isPerDay(heading.unit))
  )
    warnOfFuel(
      Boolean,
      () =>
        `no ship burns even ${MOST_IN_A_DAY} t a year. If these are thousands, head the column "Fuel (kt)". If they are a day's fuel, head it "Fuel (t/day)" and add "Days at sea".`,
    );
  warnOfFuel(
    (each) => each > MOST_IN_A_DAY * 365,
    (which) =>
      `the fuel of ${which} is more than any ship burns in a year. Check its unit, and that the row is a ship.`,
  );
  if (anyHas("fuel")) warn("fuel", isUnset, (which) => `no fuel type is given for ${which}, so HFO is assumed.`);
  warn(
    "ownerShare",
    isZero,
    (which) => `the owner share is blank or 0 for ${which}, so the owner keeps none of the savings.`,
  );
  if (!anyHas("carbonShare"))
    warn(
      "carbonShare",
      isZero,
      () => "the EU share is blank or 0 for every ship, so carbon prices and EU rules have no effect.",
    );
  if (anyHas("nextDock"))
    warn("nextDock", isUnset, (which) => `no docking is given for ${which}, so any year is taken to be open.`);
}

function repeatsIn(values: readonly string[]): (value: string) => boolean {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return (value) => value !== "" && counts.get(value)! > 1;
}

/** Ships of one name are told apart by IMO number, or else by row. */
function distinctNames(
  table: Table,
  written: readonly string[] | undefined,
  imos: readonly string[] | undefined,
): string[] {
  const plain = table.rows.map((_, i) => written?.[i] || (imos?.[i] ? `IMO ${imos[i]}` : ""));
  const [nameRepeats, imoRepeats] = [repeatsIn(plain.map(nameKey)), repeatsIn(imos ?? [])];
  const byRow = (i: number): boolean => nameRepeats(nameKey(plain[i])) && (!imos?.[i] || imoRepeats(imos[i]));
  const names = plain.map((name, i) =>
    byRow(i)
      ? `${name} (row ${table.rows[i].number})`
      : nameRepeats(nameKey(name))
        ? `${name} (IMO ${imos?.[i]})`
        : name,
  );
  const doubted = table.rows.flatMap((row, i) =>
    byRow(i) || imoRepeats(imos?.[i] ?? "") ? [{ ...row, subject: names[i] }] : [],
  );
  warnOfRows(
    table,
    written ? "name" : "imo",
    doubted,
    (which) => `${which} share a name or an IMO number. Each row is planned as a ship of its own.`,
  );
  return names;
}
