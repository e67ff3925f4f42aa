import type { PlanRequest, Ship, Year } from "./request";

/** A ship with the figures that hold in a year. With no change due by then, it is the same object. */
export function shipIn(ship: Ship, year: number): Ship {
  if (!ship.changes?.some((change) => change.year <= year)) return ship;
  const changed = { ...ship };
  for (const { year: from, ...figures } of ship.changes.toSorted((a, b) => a.year - b.year)) {
    if (from > year) break;
    Object.assign(changed, Object.fromEntries(Object.entries(figures).filter(([, value]) => value !== undefined)));
  }
  return changed;
}

/** How many years count: the plan's own, and then those after it. */
export const horizonOf = ({ years, tailYears = 0 }: PlanRequest): number => years.length + tailYears;

/** The row whose prices, rules and ships' figures hold `t` years from the start. After the plan that is its last. */
export const rowAt = ({ years }: PlanRequest, t: number): Year => years[Math.min(t, years.length - 1)];
