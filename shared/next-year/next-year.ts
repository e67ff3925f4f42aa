import { auditPlan } from "../audit/audit";
import { InputError } from "../contract/faults";
import { firstOrderMonth, monthName } from "../contract/months";
import type { Install } from "../contract/result";
import type { Reading } from "../read/read-book";
import { renamed } from "../report/layout/layout";
import { nameSheets } from "../report/placement";
import type { Grid } from "../sheets/grid";
import { counted, listed, yearName } from "../words";
import type { Changes } from "./edits";
import { entriesBetween, type Entry } from "./entries";
import { intoOrderBook } from "./order-book";
import { intoSettings } from "./settings";
import { type Run, yearOn } from "./year-on";

export interface Rolled {
  readonly run: Run;
  /** The new first year. */
  readonly year: number;
  readonly entries: readonly Entry[];
  /** What was done, and what the planner should know of it. */
  readonly notes: readonly string[];
}

/** Takes a run to its second year. Throws an `InputError` if it has none. */
export function rolled(before: Run): Rolled {
  const { years } = before.request;
  if (years.length < 2) {
    const message = `The plan ends with ${yearName(years[0].year)}, so it has no next year. Add later years to the prices.`;
    throw new InputError([{ path: "", message }]);
  }
  const run = yearOn(before);
  const entries = entriesBetween(before.request, run.request);
  return { run, year: years[1].year, entries, notes: notesOn(before, run, entries) };
}

/**
 * The cells to write, and the sheets to add, that take a planned workbook to its next year. `reading` must have a request.
 * `grids` are the workbook's sheets. A host must refuse an edit to a cell that holds a formula.
 */
export function nextYear(reading: Reading, grids: readonly Grid[], installs: readonly Install[]): Rolled & Changes {
  const next = rolled({ request: reading.request!, installs });
  const { orderDate, ships } = next.run.request;
  const hasHistory = ships.some(({ retrofits }) => retrofits.some(({ fittedYear }) => fittedYear !== undefined));
  const firstYear = { name: "First year", meaning: "The plan starts with this year. Earlier prices are passed over." };
  const ordersFrom = { name: "Order date", meaning: "The first month in which orders can be placed." };
  const fuel = {
    name: "Fuel includes devices on board",
    meaning: "With no, the fleet's fuel is without them. With a year, it includes those fitted up to then.",
  };
  const wanted = {
    firstYear: { ...firstYear, value: next.year, format: "0" },
    ...(orderDate !== undefined && { orderDate: { ...ordersFrom, value: orderDate, format: "@" } }),
    ...(hasHistory && { fuelIncludesDevices: { ...fuel, value: reading.fuelIncludes, format: "General" } }),
  };
  const changes = [
    intoOrderBook(next.entries, reading.orderBooks, grids),
    intoSettings(wanted, reading.settings, grids),
  ];
  const added = changes.flatMap((each) => each.added);
  const names = nameSheets(
    added,
    grids.map(({ sheet }) => ({ name: sheet })),
  );
  const fuelNote = `The fleet's fuel is still without the devices of ${yearName(next.year - 1)}. If you type in fuel that was measured with them, change the setting "${fuel.name}".`;
  return {
    ...next,
    edits: changes.flatMap(({ edits }) => edits),
    added: renamed(added, names),
    notes: [...next.notes, ...(next.entries.some(({ status }) => status === "On board") ? [fuelNote] : [])],
  };
}

function notesOn(before: Run, { request, installs }: Run, entries: readonly Entry[]): string[] {
  const gone = yearName(before.request.years[0].year);
  const count = (wanted: Entry["status"]): number => entries.filter(({ status }) => status === wanted).length;
  const lapsed = entries.flatMap(({ ship, technology, chartererPays }) =>
    chartererPays === 0 ? `${technology} on ${ship}` : [],
  );
  const month = monthName(firstOrderMonth(request));
  const breaches = auditPlan({ ...request, minBalance: undefined }, installs).breaches;
  return [
    count("On board") > 0 && `Taken as on board: ${counted(count("On board"), "fitting")} of ${gone}.`,
    count("Ordered") > 0 &&
      `Taken as signed: ${counted(count("Ordered"), "order")} that had to be placed before ${month}.`,
    entries.length === 0 && `The plan fitted nothing in ${gone}, and had nothing to order before ${month}.`,
    request.orderDate !== undefined && `The order date moves on to ${month}.`,
    lapsed.length > 0 && `The chance for the charterer's offer has gone by, so it is cleared: ${listed(lapsed)}.`,
    request.minBalance !== undefined && "The balance starts from 0 again, so its floor may now ask for another plan.",
    request.loan !== undefined && count("On board") > 0 && `What was borrowed in ${gone} is no longer counted.`,
    breaches.length > 0 && `The rest of the plan cannot stand as it is. ${breaches[0]}`,
  ].filter((note) => note !== false);
}
