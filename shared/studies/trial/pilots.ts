import type { Install } from "../../contract/result";
import { installKey } from "../../report/figures/renewals";
import type { TrialStudy } from "./body";

// What makes a plan a trial, told from its installs alone. It shares no code with the search, which it checks.

const PILOT_YEARS = 5;

/** A plan's first pilots: all those of the first year that has one. */
export function pilotsIn(study: TrialStudy, installs: readonly Install[]): Install[] {
  const { request, technology, learnYears, pilotShips } = study;
  const lastYears = new Map(request.ships.map(({ name, lastYear = Infinity }) => [name, lastYear]));
  const allowed = new Set(pilotShips ?? lastYears.keys());
  const pilots = installs.filter(
    (each) =>
      each.technology === technology &&
      each.year < request.years[0].year + PILOT_YEARS &&
      allowed.has(each.ship) &&
      each.year + learnYears - 1 <= lastYears.get(each.ship)!,
  );
  const first = pilots.reduce((earliest, { year }) => Math.min(earliest, year), Infinity);
  return pilots.filter(({ year }) => year === first);
}

/** Whether some plans make the very same fittings, among those that count. */
export function agreeOn(plans: readonly (readonly Install[])[], counts: (install: Install) => boolean): boolean {
  return new Set(plans.map((plan) => plan.filter(counts).map(installKey).sort().join())).size === 1;
}
