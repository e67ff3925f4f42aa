import type { PlanRequest, Ship } from "../../contract/request";
import { type Calendar, calendarOf } from "./calendar";
import { type Economics, economicsOf } from "./economics";
import { leastSavedFor } from "./least-saved";

/** Everything that one ship can choose, as tables. */
export interface ShipOptions extends Calendar, Economics {
  readonly deviceCount: number;
  /** By kit. */
  readonly upfrontCost: readonly number[];
  readonly combinable: readonly boolean[];
  /** By year: the tonnes that its kit must save for its CII rating. Absent if none is asked of it. */
  readonly leastSaved: readonly number[] | undefined;
  /** A gain no larger than this is rounding noise, and no reason to fit a device. */
  readonly noise: number;
}

/** A sweep builds these for every ship at every point, and passes the `calendar`, which it never varies. */
export function shipOptions(
  request: PlanRequest,
  ship: Ship,
  calendar: Calendar = calendarOf(request, ship),
): ShipOptions {
  const { retrofits } = ship;
  const [upfrontCost, combinable] = [[0], [true]];
  retrofits.forEach((device, k) => {
    let rivals = 0;
    for (let j = 0; j < k; j++) if (device.group !== undefined && retrofits[j].group === device.group) rivals |= 1 << j;
    for (let kit = 0; kit < 1 << k; kit++) {
      upfrontCost.push(upfrontCost[kit] + device.upfrontCost);
      combinable.push(combinable[kit] && (kit & rivals) === 0);
    }
  });
  const { fuelSaved, annualCost, worth, co2PerTonne } = economicsOf(request, ship);
  const { start, end, visitCost, fixedKit, dueKit } = calendar;
  const leastSaved = request.rules?.minCii && leastSavedFor(request, ship, { ...calendar, fuelSaved, combinable });
  const noise = 1e-13 * ship.fuelTonnes * worth.reduce((sum, each) => sum + each, 0);
  return {
    deviceCount: retrofits.length,
    fuelSaved,
    annualCost,
    upfrontCost,
    combinable,
    start,
    end,
    worth,
    visitCost,
    fixedKit,
    dueKit,
    leastSaved,
    co2PerTonne,
    noise,
  };
}
