import type { Change } from "../../contract/request";
import { FUEL_NAMES } from "../../rules/fuels";
import { isBlank, textOf } from "../../sheets/grid";
import { quoted } from "../../words";
import { nameKey } from "../cells/trade-names";
import { CHANGED_FIELDS } from "../fields/change-fields";
import { remarkAt } from "../remark";
import { type Column, columnFor, type Row, type Table } from "../layout/table";
import type { FleetRow, PlacedChange } from "./fleet";
import type { TonnesByFuel } from "./fuels";
import { matchColumns } from "./match-columns";
import { complain, readColumns, texts, warnOfRows, years } from "./read-columns";

type Changed = Omit<Change, "year" | "otherFuels"> & TonnesByFuel;

interface ChangeRow {
  readonly row: Row;
  readonly year: number;
  readonly figures: Changed;
}

/** By ship, all its changes in order of year: the Changes table's, and the end of its charter. */
export function readChanges(table: Table | undefined, fleet: readonly FleetRow[]): PlacedChange[][] {
  const rows = table && matchColumns(table) ? rowsByShip(table, fleet) : undefined;
  return fleet.map((own, v) => (table && rows?.has(v) ? changesOf(table, own, rows.get(v)!) : own.changes));
}

/** Changes have no totals, so a row such as "All ships" is questioned like any unknown ship. */
function skipNotes(table: Table, label: Column): void {
  const others = table.columns.filter((column) => column.key && column !== label);
  table.rows = table.rows.filter((row) => {
    if (others.some(({ index }) => !isBlank(row.cells[index]))) return true;
    const [place, text] = [row.placeOf(label), textOf(row.cells[label.index])];
    if (text) table.notes.push({ place, text });
    if (text) table.skipped.push(remarkAt(place, `the note ${quoted(text)}`));
    return false;
  });
}

function rowsByShip(table: Table, fleet: readonly FleetRow[]): Map<number, ChangeRow[]> {
  const label = (columnFor(table, "name") ?? columnFor(table, "imo"))!;
  skipNotes(table, label);
  const [names, imos] = [texts(table, "name"), texts(table, "imo")];
  table.rows.forEach((row, i) => (row.subject = names?.[i] || imos?.[i]));
  const faultsBefore = table.faults.length;
  const fromYears = years(table, "year")!;
  const yearsAreSound = table.faults.length === faultsBefore;
  const figures = readColumns<Changed>(table, CHANGED_FIELDS);
  const named = new Map<string, number[]>();
  fleet.forEach(({ aliases }, v) => {
    for (const key of new Set(aliases.filter(Boolean).map(nameKey))) named.set(key, [...(named.get(key) ?? []), v]);
  });

  const byShip = new Map<number, ChangeRow[]>();
  const idle: Row[] = [];
  table.rows.forEach((row, i) => {
    const [v, twin] = named.get(nameKey(imos?.[i] ?? "")) ?? named.get(nameKey(names?.[i] ?? "")) ?? [];
    const year = fromYears[i];
    const refuse = (message: string): undefined => complain(table, row, label, message);
    if (!row.subject) refuse("this row has figures but no ship. Name the ship on every row.");
    else if (v === undefined) {
      if (fleet.length > 0) refuse("this ship is not in the fleet. Spell it as the Fleet table does.");
    } else if (twin !== undefined)
      refuse(`several ships have this name. Write it as ${quoted(fleet[v].ship.name)}, or give its IMO number.`);
    else if (year === undefined) {
      if (yearsAreSound)
        complain(
          table,
          row,
          columnFor(table, "year")!,
          "this change has no year. Enter the first year in which it holds.",
        );
    } else if (Object.values(figures[i]).every((value) => value === undefined)) idle.push(row);
    else byShip.set(v, [...(byShip.get(v) ?? []), { row, year, figures: figures[i] }]);
  });
  warnOfRows(table, "year", idle, (which) => `no figure is given for ${which}, so nothing changes.`);
  return byShip;
}

function changesOf(table: Table, { ship, changes: ofCharter }: FleetRow, rows: readonly ChangeRow[]): PlacedChange[] {
  const byYear = new Map(ofCharter.map((placed) => [placed.change.year, placed]));
  const ownFuel = ship.fuel ?? "HFO";
  // A change replaces all of a ship's other fuels, so those that a row leaves blank are carried on.
  let otherFuels = ship.otherFuels;
  for (const { row, year, figures } of rows.toSorted((a, b) => a.year - b.year)) {
    const { fuelTonnes, carbonShare, ownerShare, distanceNm } = figures;
    const refuse = (key: string, message: string): undefined => complain(table, row, columnFor(table, key)!, message);
    if (fuelTonnes !== undefined && figures[ownFuel] !== undefined)
      refuse(ownFuel, `this ship's own fuel is ${ownFuel}, so this row gives its tonnes twice. Clear one.`);
    const others = FUEL_NAMES.filter((fuel) => fuel !== ownFuel && figures[fuel] !== undefined);
    if (fuelTonnes !== undefined && otherFuels && others.length === 0)
      warnOfRows(
        table,
        "fuelTonnes",
        [row],
        (which) => `this is read as the ${ownFuel} of ${which}. Its other fuels stay as they were.`,
      );
    if (others.length > 0)
      otherFuels = { ...otherFuels, ...Object.fromEntries(others.map((fuel) => [fuel, figures[fuel]])) };
    const given = Object.entries({
      fuelTonnes: fuelTonnes ?? figures[ownFuel],
      otherFuels: others.length > 0 ? otherFuels : undefined,
      carbonShare,
      ownerShare,
      distanceNm,
    }).filter(([, value]) => value !== undefined);
    const earlier = byYear.get(year);
    if (earlier && given.some(([key]) => key in earlier.change))
      refuse("year", `this row and ${earlier.place.label} both change the same figure in ${year}. Keep one.`);
    const change = { ...earlier?.change, year, ...Object.fromEntries(given) };
    byYear.set(year, { change, place: row.placeOf(columnFor(table, "year")!) });
  }
  return [...byYear.values()].sort((a, b) => a.change.year - b.change.year);
}
