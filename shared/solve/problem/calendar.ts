import type { PlanRequest, Ship } from "../../contract/request";

/** When a ship sails and can be fitted. `t` counts years from 0, and a kit is a bit mask over the ship's retrofits. */
export interface Calendar {
  /** The ship sails from `start` up to, and not including, `end`. */
  readonly start: number;
  readonly end: number;
  /** By year: what a yard visit costs beyond its devices. Infinite where the ship cannot be fitted. */
  readonly visitCost: readonly number[];
  /** The devices whose year the planner has fixed and, by year, those of them that are on board. */
  readonly fixedKit: number;
  readonly dueKit: readonly number[];
}

export function calendarOf({ years }: PlanRequest, ship: Ship): Calendar {
  const firstYear = years[0].year;
  const clamp = (t: number): number => Math.min(Math.max(t, 0), years.length);
  const start = clamp((ship.firstYear ?? firstYear) - firstYear);
  const end = clamp((ship.lastYear ?? Infinity) - firstYear + 1);
  const visitCost = years.map(({ year }, t) => {
    if (t < start || t >= end) return Infinity;
    const sinceDock = year - (ship.nextDock ?? year);
    return sinceDock >= 0 && sinceDock % ship.dockInterval === 0 ? 0 : (ship.extraDockCost ?? Infinity);
  });
  const kitDueBy = (year: number): number =>
    ship.retrofits.reduce((kit, { installYear = Infinity }, k) => (installYear <= year ? kit | (1 << k) : kit), 0);
  return {
    start,
    end,
    visitCost,
    fixedKit: kitDueBy(Number.MAX_VALUE),
    dueKit: years.map(({ year }) => kitDueBy(year)),
  };
}
