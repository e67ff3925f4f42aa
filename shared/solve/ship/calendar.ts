import { horizonOf } from "../../contract/changes";
import { firstOrderMonth, fittingMonth } from "../../contract/months";
import type { PlanRequest, Ship } from "../../contract/request";

/** When a ship sails and can be fitted. `t` counts years from 0, and a *device set* is a bit mask over the ship's retrofits. */
export interface Calendar {
  /** The ship sails from `start` up to, and not including, `end`, which may lie after the plan. */
  readonly start: number;
  readonly end: number;
  /** Its opening state: the devices on board in the year before `start`, and by device the year in which that one lapses. */
  readonly opening: number;
  readonly openingLapse: readonly number[];
  /** By year of the plan: the devices that may be fitted and that must be, whether it docks, and what a yard visit costs. */
  readonly open: readonly number[];
  readonly due: readonly number[];
  readonly docks: readonly boolean[];
  readonly visitCost: readonly number[];
  /** By device: the years that it lasts, and the device set of the others in its group. */
  readonly life: readonly number[];
  readonly rivals: readonly number[];
  /** The devices in the order of their names, which settles ties. */
  readonly byName: readonly number[];
  /** The devices that need a yard, those that wear out, and those that have rivals. */
  readonly inYard: number;
  readonly finiteLife: number;
  readonly grouped: number;
}

/** The first device of a device set. */
export const firstOf = (deviceSet: number): number => 31 - Math.clz32(deviceSet & -deviceSet);

export function calendarOf(request: PlanRequest, ship: Ship): Calendar {
  const { retrofits } = ship;
  const firstYear = request.years[0].year;
  const clamp = (t: number): number => Math.min(Math.max(t, 0), horizonOf(request));
  const start = clamp((ship.firstYear ?? firstYear) - firstYear);
  const end = clamp((ship.lastYear ?? Infinity) - firstYear + 1);
  const deviceSetOf = (has: (device: Ship["retrofits"][number], k: number) => unknown): number =>
    retrofits.reduce((deviceSet, device, k) => (has(device, k) ? deviceSet | (1 << k) : deviceSet), 0);
  const rivals = retrofits.map(({ group }, k) =>
    group === undefined ? 0 : deviceSetOf((each, j) => j !== k && each.group === group),
  );
  const openingLapse = retrofits.map(({ fittedYear, life = Infinity }) =>
    fittedYear === undefined ? -1 : Math.max(-1, fittedYear + life - firstYear),
  );
  const opening = deviceSetOf((_, k) => openingLapse[k] >= start);
  const firstOrder = firstOrderMonth(request);
  const [open, due, visitCost]: number[][] = [[], [], []];
  const docks: boolean[] = [];
  request.years.forEach(({ year }, t) => {
    const sinceDock = year - (ship.nextDock ?? year);
    docks[t] = sinceDock >= 0 && sinceDock % ship.dockInterval === 0;
    visitCost[t] = docks[t] ? 0 : (ship.extraDockCost ?? Infinity);
    open[t] = due[t] = 0;
    const held = opening && deviceSetOf((_, k) => openingLapse[k] > t);
    const monthsToDeliver = fittingMonth(ship, year) + 1 - firstOrder;
    for (let k = 0; k < retrofits.length; k++) {
      const { installYear = year, earliestYear = year, life, afloat, ordered, leadMonths = 0 } = retrofits[k];
      if (retrofits[k].installYear === year) due[t] |= 1 << k;
      const isTime =
        t >= start && t < end && year >= earliestYear && (life ? year >= installYear : year === installYear);
      const arrives = leadMonths <= monthsToDeliver || (ordered && year === installYear);
      const hasRoom = !(held & (life ? rivals[k] : rivals[k] | (1 << k)));
      if (isTime && arrives && hasRoom && (afloat || visitCost[t] < Infinity)) open[t] |= 1 << k;
    }
  });
  return {
    start,
    end,
    opening,
    openingLapse,
    open,
    due,
    docks,
    visitCost,
    life: retrofits.map(({ life = Infinity }) => life),
    rivals,
    byName: [...retrofits.keys()].sort((a, b) => (retrofits[a].technology < retrofits[b].technology ? -1 : 1)),
    inYard: deviceSetOf(({ afloat }) => !afloat),
    finiteLife: deviceSetOf(({ life }) => life),
    grouped: deviceSetOf(({ group }) => group !== undefined),
  };
}

/** The years in which a device may be fitted. */
export const chancesOf = ({ open }: Calendar, k: number): number[] =>
  [...open.keys()].filter((t) => open[t] & (1 << k));

/** Whether a device set holds two devices of one group. */
export function clashes({ rivals }: Calendar, deviceSet: number, among = deviceSet): boolean {
  for (let rest = among & deviceSet; rest; rest &= rest - 1) if (rivals[firstOf(rest)] & deviceSet) return true;
  return false;
}
