import type { Ship } from "../../contract/request";
import { type Fuel, FUEL_NAMES } from "../../rules/fuels";
import { isBlank } from "../../sheets/grid";
import { quoted } from "../../words";
import { isPerDay } from "../cells/units";
import { DAY_FIELDS, FUEL_FIELDS } from "../fields/ship-fields";
import { ask, type Column, type Table } from "../layout/table";
import { roughly } from "../layout/units-around";
import { remarkAt } from "../remark";
import { assignFields } from "./match-columns";
import { numbersIn, warnOfRows } from "./read-columns";

export type TonnesByFuel = Partial<Record<Fuel, number>>;
export type Burn = Pick<Ship, "fuelTonnes" | "otherFuels" | "propulsionShare"> & { readonly fuel?: Fuel };

/** No ship burns more in a day, and few as little in a year. */
export const MOST_IN_A_DAY = 400;

export const fuelColumnsOf = ({ columns }: Table): Column[] =>
  columns.filter(({ key = "" }) => key === "fuelTonnes" || key in FUEL_FIELDS);

/** The days that a day's fuel is burnt on. Fuel with no mode is burnt at sea, unless only days in operation are given. */
function daysFor({ heading: { mode } }: Column, days: readonly Column[]): Column | undefined {
  const of = (wanted: typeof mode): Column | undefined =>
    days.find(({ key }) => DAY_FIELDS[key as keyof typeof DAY_FIELDS].mode === wanted);
  return of(mode ?? "sea") ?? (mode ? undefined : of(undefined));
}

/** Finds the days for each column of a day's fuel. Days that multiply nothing are not read. */
export function pairWithDays(table: Table): void {
  const days = table.columns.filter(({ key = "" }) => key in DAY_FIELDS);
  const columns = [...fuelColumnsOf(table), ...table.columns.filter(({ later }) => later)];
  const isSmall = (column: Column): boolean => table.rows.every((row) => roughly(row, column) <= MOST_IN_A_DAY);
  for (const column of columns) {
    const { unit, text, phrase, mode } = column.heading;
    if (isPerDay(unit)) {
      column.days = daysFor(column, days);
      const { label } = Object.values(DAY_FIELDS).find((field) => field.mode === (mode ?? "sea"))!;
      const advice = `Add a column "${label}", or give the fuel as tonnes a year.`;
      if (!column.days)
        table.faults.push(
          remarkAt(column.place, `${quoted(text)} is a day's fuel, and cannot be converted without days. ${advice}`),
        );
    } else if (
      column === columns[0] &&
      days.length > 0 &&
      columns.every(isSmall) &&
      !column.chosen?.includes("(") &&
      !/annual/.test(phrase)
    )
      ask(table, column, `is ${quoted(text)} a day's fuel or a year's? Add "(t/day)" or "(t/yr)" to its heading.`, [
        "Fuel (t/day)",
        "Fuel (t)",
      ]);
  }
  for (const column of days) if (!columns.some((each) => each.days === column)) column.key = undefined;
}

/** Speaks up where the columns give only one consumer's fuel, or one mode's. */
function warnOfLonePart(table: Table, columns: readonly Column[]): void {
  const [{ heading, place }] = columns;
  const isLone = (respect: "consumer" | "mode"): boolean =>
    heading[respect] !== undefined &&
    heading[respect] !== "sea" &&
    columns.every((each) => each.heading[respect] === heading[respect]);
  if (isLone("consumer") || isLone("mode"))
    table.warnings.push(
      remarkAt(
        place,
        `${quoted(heading.text)} is taken as all of a ship's fuel. If it burns more, add a column for that.`,
      ),
    );
}

const mostBurnt = (byFuel: TonnesByFuel): Fuel | undefined =>
  FUEL_NAMES.filter((fuel) => byFuel[fuel]).sort((a, b) => byFuel[b]! - byFuel[a]!)[0];

/** What each ship burns. With only a column for each fuel, its own is the one that is `named`, or that it burns most. */
export function readFuels(table: Table, named: readonly (Fuel | undefined)[], isLater = false): Burn[] {
  const columns = fuelColumnsOf(table);
  if (!isLater) warnOfLonePart(table, columns);
  const tonnes = columns.map((column) => numbersIn(table, column));
  for (const days of new Set(columns.flatMap((column) => column.days ?? []))) {
    const own = columns.filter((column) => column.days === days);
    const burnsNone = (i: number): boolean => own.every((column) => tonnes[columns.indexOf(column)][i] === 0);
    // A ship with no fuel at all has a warning of its own.
    const rows = table.rows.filter(
      (row, i) => roughly(row, days) > 0 && burnsNone(i) && tonnes.some((each) => each[i] > 0),
    );
    warnOfRows(
      table,
      own[0],
      rows,
      (which) => `no fuel is given for the ${quoted(days.id)} of ${which}, so they count as none.`,
    );
  }
  const plain = columns.filter(({ key }) => key === "fuelTonnes");
  const isByConsumer = columns.length > 1 && columns.every(({ heading }) => heading.consumer);
  return table.rows.map((_, i) => {
    const sumOf = (test: (column: Column) => boolean): number =>
      columns.reduce((sum, column, c) => sum + (test(column) ? tonnes[c][i] : 0), 0);
    // "Fuel oil" is the ship's own fuel, unless that is no oil.
    const isOil = (column: Column): boolean => columns.length > 1 && /\b(fuel oil|fo)\b/.test(column.heading.phrase);
    const fuelOf = (column: Column): Fuel | undefined =>
      plain.includes(column)
        ? isOil(column) && !/FO$/.test(named[i] ?? "HFO")
          ? "HFO"
          : undefined
        : (column.key as Fuel);
    const byFuel: TonnesByFuel = Object.fromEntries(
      FUEL_NAMES.map((each) => [each, sumOf((column) => fuelOf(column) === each)]),
    );
    const fuel = named[i] ?? (plain.length > 0 ? plain[0].heading.fuel : mostBurnt(byFuel));
    const { [fuel ?? "HFO"]: own = 0, ...rest } = byFuel;
    const others = Object.entries(rest).filter(([, each]) => each !== 0);
    const main = isByConsumer ? sumOf(({ heading }) => heading.consumer === "main") : 0;
    return {
      fuel,
      fuelTonnes: own + sumOf((column) => !fuelOf(column)),
      otherFuels: others.length > 0 ? Object.fromEntries(others) : undefined,
      propulsionShare: main > 0 ? main / sumOf(() => true) : undefined,
    };
  });
}

/** For each later year that has columns of fuel: the first of them, and what each ship burns, unless it has a blank. */
export function readLaterFuels(
  table: Table,
  fuels: readonly Fuel[],
): { year: number; column: Column; burns: (Burn | undefined)[] }[] {
  const years = [...new Set(table.columns.flatMap(({ later }) => later ?? []))].sort((a, b) => a - b);
  return years.map((year) => {
    const columns = table.columns
      .filter(({ later }) => later === year)
      .map((column) => ({ ...column, verdict: undefined }));
    const own = { ...table, columns };
    assignFields(own);
    const burns = readFuels(own, fuels, true);
    const isGiven = (i: number): boolean => columns.some(({ index }) => !isBlank(table.rows[i].cells[index]));
    return { year, column: columns[0], burns: burns.map((burn, i) => (isGiven(i) ? burn : undefined)) };
  });
}
