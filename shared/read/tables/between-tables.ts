import { DEFAULT_INTEREST_RATE } from "../../contract/ranges";
import type { PlanRequest } from "../../contract/request";
import type { Fuel } from "../../rules/fuels";
import { textOf } from "../../sheets/grid";
import { listed, percent, quoted } from "../../words";
import type { Default } from "../account";
import { columnFor, type Table } from "../layout/table";
import { remarkAt } from "../remark";
import { saves } from "./devices";
import type { FleetRow } from "./fleet";
import { fuelColumnsOf } from "./fuels";
import type { PriceRow } from "./prices";
import { warnOfRows } from "./read-columns";
import type { Figures, Term } from "./terms";

// What is doubtful only when one table is held beside another.

export function checkDeviceColumns(
  fleet: Table,
  terms: readonly Term[],
  hasTechnologies: boolean,
  defaults: Figures = {},
): void {
  if (defaults.saving !== undefined || columnFor(fleet, "saving") || columnFor(fleet, "savingTonnes")) return;
  if (!hasTechnologies && !terms.some(({ figures }) => saves(figures))) {
    const { place } = fleet.columns.find(({ key }) => key)!;
    const text = 'the fleet has no "Saving" column, and there is no Technologies table. Add one of them.';
    return void fleet.faults.push(remarkAt(place, text));
  }
  // With no saving beside it, "Opex" in a fleet list may well be the whole ship's.
  for (const { place, heading, chosen } of fleet.columns.filter(
    ({ key }) => key === "annualCost" || key === "upfrontCost",
  )) {
    const text = `${quoted(heading.text)} is read as a cost of air lubrication. If it is not, set it to be ignored.`;
    if (!chosen && !/als|air lub/.test(heading.phrase)) fleet.warnings.push(remarkAt(place, text));
  }
}

/** A docking this long before the plan is no "next" one, and may be a date that was misread. */
const STALE_DOCK_YEARS = 5;

export function warnOfStaleDockings(table: Table, fleet: readonly FleetRow[], firstYear: number): void {
  const column = columnFor(table, "nextDock") ?? columnFor(table, "lastDock");
  const stale = fleet.filter(
    ({ ship: { nextDock = Infinity } }) => nextDock > 1900 && nextDock < firstYear - STALE_DOCK_YEARS,
  );
  if (!column || stale.length === 0) return;
  const read = `${quoted(textOf(stale[0].row.cells[column.index]))} gives ${stale[0].ship.nextDock}`;
  warnOfRows(
    table,
    column,
    stale.map(({ row }) => row),
    (which) => `the next docking is long before ${firstYear} for ${which}: ${read}. Later ones are counted on from it.`,
  );
}

/** The fuel of a fleet that names none: the only one that has a price, or else HFO. */
export function assumedFuel(
  table: Table,
  fleet: readonly FleetRow[],
  [{ year }]: readonly PriceRow[],
): Fuel | undefined {
  if (columnFor(table, "fuel") || fleet.some(({ ship }) => ship.fuel)) return undefined;
  const priced = Object.keys(year.fuelPrices ?? {}) as Fuel[];
  // Owners quote one oil price for a whole fleet, but a lone LNG price does not make it burn LNG.
  if (priced.length === 1 && !year.fuelPrice && ["VLSFO", "LFO", "MGO"].includes(priced[0])) return priced[0];
  const unused = priced.filter((fuel) => fuel !== "HFO" && !fleet.some(({ ship }) => ship.otherFuels?.[fuel]));
  const text = `the fleet has no "Fuel type" column, so every ship is taken to burn HFO, and the price of ${listed(unused)} is not used.`;
  if (unused.length > 0) table.warnings.push(remarkAt(fuelColumnsOf(table)[0].place, text));
  return "HFO";
}

/** The defaults that move this request's answer. */
export function defaultsOf(
  request: PlanRequest,
  fleet: readonly FleetRow[],
  fuel: Fuel | undefined,
  hasRate: boolean,
): Default[] {
  const { years, rules } = request;
  const countsEu = years.some(({ carbonPrice }) => carbonPrice > 0) || rules?.fuelEu;
  const countsCo2 =
    countsEu || rules?.minCii || years.some((year) => year.co2Cap ?? year.globalCarbonPrice ?? year.fuelPrices);
  const lacks = (key: "carbonShare" | "nextDock"): boolean => fleet.every(({ ship }) => ship[key] === undefined);
  const defaults = {
    interestRate: !hasRate && `No interest rate is given, so ${percent(DEFAULT_INTEREST_RATE)} is used.`,
    fuel: fuel && countsCo2 && `No fuel type is given, so every ship is taken to burn ${fuel}.`,
    carbonShare:
      countsEu &&
      lacks("carbonShare") &&
      "No EU share is given, so all of every ship's fuel is taken to fall under EU rules.",
    nextDock: lacks("nextDock") && "No dockings are given, so a ship can be fitted in any year.",
  };
  return Object.entries(defaults).flatMap(([key, text]) => (text ? [{ key, text }] : []));
}
