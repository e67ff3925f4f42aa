import type { PlanRequest, Ship } from "../../contract/request";
import { fuelEuCharge, pricedCarbon } from "../../rules/eu";
import { CO2_PER_TONNE } from "../../rules/fuels";
import { leastSavedFor } from "./least-saved";

/**
 * Everything that one ship can choose, as tables. A *kit* is a set of devices on board, as a bit mask over the
 * ship's retrofits, and `t` counts years from 0.
 */
export interface ShipOptions {
  readonly deviceCount: number;
  /** By kit. */
  readonly fuelSaved: readonly number[];
  readonly annualCost: readonly number[];
  readonly upfrontCost: readonly number[];
  readonly combinable: readonly boolean[];
  /** The ship sails from `start` up to, and not including, `end`. */
  readonly start: number;
  readonly end: number;
  /** By year: what a saved tonne brings the owner. */
  readonly worth: readonly number[];
  /** By year: what a yard visit costs beyond its devices. Infinite where the ship cannot be fitted. */
  readonly visitCost: readonly number[];
  /** The devices whose year the planner has fixed and, by year, those of them that are on board. */
  readonly fixedKit: number;
  readonly dueKit: readonly number[];
  /** By year: the tonnes that its kit must save for its CII rating. Absent if none is asked of it. */
  readonly leastSaved: readonly number[] | undefined;
  readonly co2PerTonne: number;
  /** A gain no larger than this is rounding noise, and no reason to fit a device. */
  readonly noise: number;
}

type Calendar = Pick<ShipOptions, "start" | "end" | "visitCost" | "fixedKit" | "dueKit">;

/** A sweep builds these for every ship at every point, and passes the `calendar`, which it never varies. */
export function shipOptions(
  request: PlanRequest,
  ship: Ship,
  calendar: Calendar = calendarOf(request, ship),
): ShipOptions {
  const { retrofits, fuelTonnes } = ship;
  const { rules } = request;
  const fuelSaved = [0];
  const annualCost = [0];
  const upfrontCost = [0];
  const combinable = [true];
  for (let k = 0; k < retrofits.length; k++) {
    const device = retrofits[k];
    let rivals = 0;
    for (let j = 0; j < k; j++) if (device.group !== undefined && retrofits[j].group === device.group) rivals |= 1 << j;
    // Each kit of the earlier devices gains a twin with this device added.
    for (let kit = 0; kit < 1 << k; kit++) {
      fuelSaved.push(fuelSaved[kit] + (fuelTonnes - fuelSaved[kit]) * device.saving);
      annualCost.push(annualCost[kit] + device.annualCost);
      upfrontCost.push(upfrontCost[kit] + device.upfrontCost);
      combinable.push(combinable[kit] && (kit & rivals) === 0);
    }
  }
  const co2PerTonne = CO2_PER_TONNE[ship.fuel];
  const worth = new Array<number>(request.years.length);
  let allWorth = 0;
  for (let t = 0; t < worth.length; t++) {
    const row = request.years[t];
    const fuelPrice = row.fuelPrices?.[ship.fuel] ?? row.fuelPrice ?? 0;
    const charges = row.carbonPrice * pricedCarbon(rules, ship, row.year) + fuelEuCharge(rules, ship, row.year);
    allWorth += worth[t] = ship.ownerShare * (fuelPrice + ship.carbonShare * charges);
  }
  const { start, end, visitCost, fixedKit, dueKit } = calendar;
  const leastSaved = rules?.minCii && leastSavedFor(request, ship, { ...calendar, fuelSaved, combinable });
  const noise = 1e-13 * fuelTonnes * allWorth;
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

function calendarOf({ years }: PlanRequest, ship: Ship): Calendar {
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
