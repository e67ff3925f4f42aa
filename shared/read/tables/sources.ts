import type { SettingKey } from "../../contract/inputs";
import type { PlanRequest } from "../../contract/request";
import { type Cell, isBlank, textOf } from "../../sheets/grid";
import { figure } from "../../words";
import type { Source, SourceCell } from "../account";
import { FIELDS } from "../fields/by-table";
import { CHANGED_FIELDS } from "../fields/change-fields";
import { SETTINGS } from "../fields/setting-fields";
import { TECHNOLOGY_FIELDS } from "../fields/ship-fields";
import { type Column, columnsFor, type Row, type Table } from "../layout/table";
import { fuelColumnsOf } from "./fuels";
import type { Read } from "./locate";
import type { Figures, Term } from "./terms";

type Origin = Pick<Source, "cells" | "working">;

const shown = (cell: Cell): string => (typeof cell === "number" ? figure(cell) : textOf(cell));

/** The cells of some columns in a row, and how they make one figure. */
function originIn(row: Row, columns: readonly Column[]): Origin {
  const filled = columns.filter(({ index }) => row.cells[index] === 0 || !isBlank(row.cells[index]));
  const cellOf = (column: Column): SourceCell => ({
    place: row.placeOf(column),
    heading: column.id,
    written: row.cells[column.index] ?? null,
  });
  const terms = filled.map((column) => {
    const { scale = 1 } = column.heading.unit;
    const factors = [
      column.days && row.cells[column.days.index],
      column.euroRate,
      filled.length > 1 && scale !== 1 ? scale : undefined,
    ];
    return [row.cells[column.index], ...factors.filter((each) => each !== undefined)].map(shown).join(" × ");
  });
  return {
    cells: filled.flatMap((column) => [column, ...(column.days ? [column.days] : [])]).map(cellOf),
    working: terms.length > 1 || terms.at(0)?.includes("×") ? terms.join(" + ") : undefined,
  };
}

/** A request's values, with those by fuel under their fuels' names. */
function valuesIn(values: object): [string, Source["value"]][] {
  return Object.entries(values).flatMap(([key, value]: [string, unknown]): [string, Source["value"]][] =>
    Array.isArray(value) || value === undefined
      ? []
      : typeof value === "object"
        ? valuesIn(value ?? {})
        : [[key, value as Source["value"]]],
  );
}

function shipOrigin(table: Table, row: Row, key: string, { fuel, dockInterval }: PlanRequest["ships"][number]): Origin {
  const from = (...keys: string[]): Origin =>
    originIn(
      row,
      keys.flatMap((each) => columnsFor(table, each)),
    );
  const own =
    key === "fuelTonnes"
      ? from(key, fuel)
      : key === "ownerShare" && from("charterEnds").cells.length > 0
        ? from("charterShare")
        : from(key);
  if (own.cells.length > 0) return own;
  const { cells: last } = from("lastDock");
  if (key === "nextDock" && last.length > 0)
    return { cells: last, working: `the last docking + ${dockInterval} years` };
  if (key === "dockMonth") return { cells: [...from("nextDock").cells, ...last].slice(0, 1) };
  if (key === "propulsionShare")
    return { ...originIn(row, fuelColumnsOf(table)), working: "the main engine's fuel ÷ all fuel" };
  const voyages =
    key === "carbonShare" ? table.columns.filter(({ verdict }) => verdict?.field === "Part of the EU share") : [];
  return {
    ...originIn(row, voyages),
    working: "voyages within the EU in full, and those with one end outside by half",
  };
}

function termOrigin({ table, row, column, figures }: Term, key: string): Origin {
  const from = (each: string): Origin => originIn(row, columnsFor(table, each));
  if (key === "saving" && !figures.saving)
    return { ...from("savingTonnes"), working: `${figure(figures.savingTonnes ?? 0)} t ÷ the ship's fuel` };
  if (key === "installYear" && !figures.installYear) return { ...originIn(row, [column]), working: "the first chance" };
  return from(key);
}

/** The cells behind each value of a request. A value that no cell gave, such as a default, is not listed. */
export function sourcesOf(
  request: PlanRequest,
  { tables, fleet = [], prices = [], devices, changes, settings }: Read,
): Source[] {
  const sources: Source[] = [];
  // One row of devices may serve thousands of ships.
  const ofTerms = new Map<Term, Partial<Record<string, Origin>>>();
  const add = (about: Partial<Source>, key: string, field: string, value: Source["value"], origin: Origin): void => {
    const [{ ship, technology, year }, { cells, working }] = [about, origin];
    if (cells.length > 0) sources.push({ ship, technology, year, key, field, value, cells, working });
  };
  request.ships.forEach((ship, v) => {
    for (const [key, value] of valuesIn(ship).filter(([each]) => each !== "name"))
      add({ ship: ship.name }, key, FIELDS.fleet[key].label, value, shipOrigin(tables.fleet!, fleet[v].row, key, ship));
    for (const {
      change: { year, ...figures },
      place,
    } of changes[v])
      for (const [key, value] of valuesIn(figures)) {
        const { label } = CHANGED_FIELDS[key as keyof typeof CHANGED_FIELDS];
        add({ ship: ship.name, year }, key, label, value, {
          cells: [{ place, heading: "From year", written: year }],
        });
      }
    const planned = devices[v].filter(({ isPlanned }) => isPlanned);
    ship.retrofits.forEach(({ technology, ...figures }, k) => {
      for (const [key, value] of valuesIn(figures)) {
        const term = planned[k].origins[key as keyof Figures];
        if (!term) continue;
        const known = ofTerms.get(term) ?? {};
        ofTerms.set(term, known);
        const origin = (known[key] ??= termOrigin(term, key));
        add({ ship: ship.name, technology }, key, TECHNOLOGY_FIELDS[key as keyof Figures].label, value, origin);
      }
    });
  });
  request.years.forEach(({ year, ...figures }, t) => {
    for (const [key, value] of valuesIn(figures))
      add({ year }, key, FIELDS.prices[key].label, value, originIn(prices[t].row, columnsFor(tables.prices!, key)));
  });
  for (const [key, value] of valuesIn(request)) {
    const own = settings[key as SettingKey];
    // A value that was typed in the pane, or given as a flag, is not the cell's.
    if (own && own.value === (value === true ? "on" : value))
      add({}, key, SETTINGS[key as SettingKey].label, value, { cells: [own.cell] });
  }
  return sources;
}
