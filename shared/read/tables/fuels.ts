import type { Ship } from "../../contract/request";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import { isBlank } from "../../sheets/grid";
import { listed, quoted } from "../../words";
import { FUEL_FIELDS, saysOnTop } from "../fields/ship-fields";
import { type Column, columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { columnsHeaded } from "./match-columns";
import { readColumns } from "./read-columns";

export type TonnesByFuel = Partial<Record<Fuel, number>>;
type Burn = Pick<Ship, "fuelTonnes" | "otherFuels"> & { readonly fuel?: Fuel };

/** The column of a fleet's fuel, or the first of several. */
export const fuelColumnOf = (table: Table): Column =>
  columnFor(table, "fuelTonnes") ?? table.columns.find(({ key = "" }) => key in FUEL_FIELDS)!;

/** Beside a plain "Fuel", an "MGO (t)" may be part of it or on top of it. It is read only if it says which. */
export function fuelsInDoubt(table: Table): Column[] {
  const whole = columnsHeaded(table, "fuelTonnes").at(0);
  if (!whole) return [];
  const own = whole.heading.fuel;
  const parts = table.columns.filter(
    (column) =>
      column.heading.fuel &&
      columnsHeaded(table, column.heading.fuel).includes(column) &&
      (!own || own === column.heading.fuel || /total/.test(whole.heading.phrase)) &&
      !column.chosen &&
      !saysOnTop(column.heading),
  );
  const filled = parts.filter(({ index }) => table.rows.some(({ cells }) => !isBlank(cells[index])));
  if (filled.length > 0) {
    const [{ heading, place }] = filled;
    const names = listed(filled.map((column) => quoted(column.heading.text)));
    const text = `${names} ${filled.length > 1 ? "are" : "is"} not used. If that is burnt on top of ${quoted(whole.heading.text)}, head it "Extra ${heading.fuel} (t)". If it is a part, give each fuel a column, and set ${quoted(whole.heading.text)} to be ignored.`;
    table.warnings.push(remarkAt(place, text));
  }
  return parts;
}

/** A ship's own fuel takes its tonnes, and the rest are its other fuels. */
function burnOf(fuel: Fuel | undefined, fuelTonnes: number, byFuel: TonnesByFuel): Burn {
  const { [fuel ?? "HFO"]: own = 0, ...rest } = byFuel;
  const others = Object.entries(rest).filter(([, tonnes]) => tonnes !== 0);
  return { fuel, fuelTonnes: fuelTonnes + own, otherFuels: others.length > 0 ? Object.fromEntries(others) : undefined };
}

const mostBurnt = (byFuel: TonnesByFuel): Fuel | undefined =>
  FUEL_NAMES.filter((fuel) => byFuel[fuel]).sort((a, b) => byFuel[b]! - byFuel[a]!)[0];

/** What each ship burns. With only a column for each fuel, a ship's own is the one that it burns most. */
export function readFuels(table: Table, ships: readonly Partial<Burn>[]): Burn[] {
  const whole = columnFor(table, "fuelTonnes");
  return readColumns<TonnesByFuel>(table, FUEL_FIELDS).map((byFuel, i) => {
    const named = "fuel" in ships[i] ? ships[i].fuel : whole?.heading.fuel;
    return burnOf(named ?? (whole ? undefined : mostBurnt(byFuel)), ships[i].fuelTonnes ?? 0, byFuel);
  });
}
