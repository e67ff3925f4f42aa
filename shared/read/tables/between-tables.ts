import { parseHeading } from "../cells/heading";
import { listed, quoted } from "../../words";
import { AIR_LUBRICATION, technologyKey } from "../cells/trade-names";
import { columnFor, type Table } from "../layout/table";
import { remarkAt, type Remarks } from "../remark";
import { warnOfRows } from "./read-columns";
import type { Figures } from "./devices";
import type { FleetRow } from "./fleet";
import { fuelColumnOf } from "./fuels";
import type { Settings } from "./settings";
import type { PriceRow } from "./prices";
import type { Offers } from "./technologies";

// What is doubtful only when one table is held beside another.

export function checkDeviceColumns(fleet: Table, hasTechnologies: boolean, defaults: Figures = {}): void {
  const has = (key: keyof Figures): boolean => defaults[key] !== undefined || columnFor(fleet, key) !== undefined;
  const { place } = fleet.columns.find(({ key }) => key)!;
  if (hasTechnologies) {
    // With no saving beside it, "Opex" in a fleet list may well be the whole ship's.
    for (const { key, place, heading } of has("saving") ? [] : fleet.columns) {
      if (key !== "annualCost" && key !== "upfrontCost") continue;
      fleet.warnings.push(
        remarkAt(
          place,
          `${quoted(heading.text)} is read as a cost of air lubrication. If it is not, rename the column or set it to be ignored.`,
        ),
      );
    }
  } else if (!has("saving")) {
    fleet.faults.push(
      remarkAt(place, 'the fleet has no "Saving" column, and there is no Technologies table. Add one of them.'),
    );
  } else if (!has("annualCost") && !has("upfrontCost")) {
    fleet.warnings.push(
      remarkAt(place, 'the fleet has no "Annual cost" or "Upfront cost" column, so air lubrication counts as free.'),
    );
  }
}

/** The currency of the setting, or else the one that the headings name. Warns if they name more than one. */
export function currencyOf(
  tables: readonly Table[],
  { currency }: Settings,
  { warnings }: Remarks,
): string | undefined {
  const uses = tables.flatMap(({ currencies }) =>
    [...currencies].flatMap(([column, codes]) => [...codes].map((code) => ({ column, code }))),
  );
  const firsts = uses.filter(({ code }, index) => uses.findIndex((other) => other.code === code) === index);
  const set = currency?.value?.toString();
  const setCode = set && parseHeading(set).unit.currency;
  const differs = firsts.find(({ code }) => code !== (setCode ?? firsts[0].code));
  if (differs) {
    const each = firsts.map(({ column, code }) => `${quoted(column.heading.text)} is in ${code}`);
    const all = listed(setCode ? [`the currency is set to ${setCode}`, ...each] : each);
    const text = `${all}. Nothing is converted, so the plan is right only if all money is in one currency.`;
    warnings.push(remarkAt(differs.column.place, text));
  }
  // Allowances are quoted in euros to owners who count in anything.
  return set ?? (differs ? undefined : uses.find(({ column }) => !column.key?.startsWith("carbonPrice"))?.code);
}

export function warnOfDevices(table: Table, fleet: readonly FleetRow[], offers: Offers): void {
  const { place } = columnFor(table, "technology")!;
  const hasOwnCosts = fleet.some(({ airLubrication }) => airLubrication.annualCost ?? airLubrication.upfrontCost);
  if (
    !columnFor(table, "annualCost") &&
    !columnFor(table, "upfrontCost") &&
    offers.some((own) => [...own.keys()].some((key) => key !== technologyKey(AIR_LUBRICATION) || !hasOwnCosts))
  )
    table.warnings.push(
      remarkAt(place, 'there is no "Annual cost" or "Upfront cost" column, so these devices count as free.'),
    );
  const twins = offers.flatMap((own, v) =>
    fleet[v].airLubrication.saving
      ? [...own].flatMap(([key, { row }]) =>
          /\bair lub/.test(key) && key !== technologyKey(AIR_LUBRICATION) ? [row] : [],
        )
      : [],
  );
  warnOfRows(
    table,
    "technology",
    [...new Set(twins)],
    (which) =>
      `a ship may get both ${which} and the air lubrication of the Fleet table. If they are one device, call it "${AIR_LUBRICATION}".`,
  );
}

/** A docking this long before the plan is no "next" one, and may be a date that was misread. */
const STALE_DOCK_YEARS = 5;

export function warnOfShipsAgainstPrices(table: Table, fleet: readonly FleetRow[], prices: readonly PriceRow[]): void {
  const [{ year: first }] = prices;
  const stale = fleet.filter(
    ({ ship: { nextDock = Infinity } }) => nextDock > 1900 && nextDock < first.year - STALE_DOCK_YEARS,
  );
  warnOfRows(
    table,
    "nextDock",
    stale.map(({ row }) => row),
    (which) => `the next docking is long before ${first.year} for ${which}. Later ones are counted on from it.`,
  );
  const others = Object.keys(first.fuelPrices ?? {}).filter((fuel) => fuel !== "HFO");
  if (others.length > 0 && !columnFor(table, "fuel") && !fleet.some(({ ship }) => ship.fuel)) {
    const text = `the fleet has no "Fuel type" column, so every ship is taken to burn HFO, and the price of ${listed(others)} is not used.`;
    table.warnings.push(remarkAt(fuelColumnOf(table).place, text));
  }
}
