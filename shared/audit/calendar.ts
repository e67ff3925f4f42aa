import { firstOrderMonth, fittingMonth } from "../contract/months";
import { DEFAULT_PROPULSION_SHARE } from "../contract/ranges";
import type { PlanRequest, Retrofit, Ship } from "../contract/request";

export interface Fitting {
  readonly retrofit: Retrofit;
  readonly year: number;
}

export function inService(ship: Ship, year: number): boolean {
  return year >= (ship.firstYear ?? year) && year <= (ship.lastYear ?? year);
}

export function docksIn({ nextDock, dockInterval }: Ship, year: number): boolean {
  return nextDock === undefined || (year >= nextDock && (year - nextDock) % dockInterval === 0);
}

export const isSigned = ({ retrofit, year }: Fitting): boolean =>
  retrofit.ordered === true && year === retrofit.installYear;

/** Whether an order placed as early as can be arrives for a fitting in this year. A signed order does. */
export function arrivesInTime(request: PlanRequest, ship: Ship, retrofit: Retrofit, year: number): boolean {
  const monthsToOrder = fittingMonth(ship, year) + 1 - firstOrderMonth(request);
  return monthsToOrder >= (retrofit.leadMonths ?? 0) || isSigned({ retrofit, year });
}

/** The last month in which a fitting can be ordered, counted as in `contract/months`. */
export const orderByMonth = (ship: Ship, { retrofit, year }: Fitting): number =>
  fittingMonth(ship, year) + 1 - Math.max(1, retrofit.leadMonths ?? 0);

/** Whether a ship's calendar, and the device's delivery, let it take that device in a year. */
export function canFit(request: PlanRequest, ship: Ship, retrofit: Retrofit, year: number): boolean {
  const { afloat = false, earliestYear = 0 } = retrofit;
  const hasYard = docksIn(ship, year) || ship.extraDockCost !== undefined;
  return (
    inService(ship, year) && year >= earliestYear && (afloat || hasYard) && arrivesInTime(request, ship, retrofit, year)
  );
}

/** The first year in which a fitting is no longer on board. */
export const lapseOf = ({ retrofit, year }: Fitting): number => year + (retrofit.life ?? Infinity);

/** The fittings that were made before the plan. */
export const historyOf = ({ retrofits }: Pick<Ship, "retrofits">): Fitting[] =>
  retrofits.flatMap((retrofit) => (retrofit.fittedYear === undefined ? [] : [{ retrofit, year: retrofit.fittedYear }]));

export const areRivals = (a: Retrofit, b: Retrofit): boolean => a !== b && a.group !== undefined && a.group === b.group;

/** The year by which this device and its rivals, as fitted before the plan, have all lapsed. */
export const heldUntil = (ship: Ship, device: Retrofit): number =>
  Math.max(
    ...historyOf(ship)
      .filter(({ retrofit }) => retrofit === device || areRivals(retrofit, device))
      .map(lapseOf),
  );

/** Whether a device is on board in a year, once its fittings are made. Its fitting before the plan counts too. */
export function isOnBoard(fittings: readonly Fitting[], device: Retrofit, year: number): boolean {
  const { fittedYear = Infinity, life = Infinity } = device;
  if (fittedYear <= year && year < fittedYear + life) return true;
  return fittings.some((each) => each.retrofit === device && each.year <= year && year < each.year + life);
}

const onBoardIn = (ship: Ship, fittings: readonly Fitting[], year: number): Retrofit[] =>
  ship.retrofits.filter((device) => isOnBoard(fittings, device, year));

export const isRenewal = (fittings: readonly Fitting[], { retrofit, year }: Fitting): boolean =>
  isOnBoard(fittings, retrofit, year - 1);

/** A stretch of a year in which the devices on board stay the same. */
export interface Stretch {
  readonly shareOfYear: number;
  readonly devices: readonly Retrofit[];
}

/** Whatever changes on board in a year does so at the end of the docking month, or else at the year's start. */
export function stretchesOf(ship: Ship, fittings: readonly Fitting[], year: number): Stretch[] {
  const before = (ship.dockMonth ?? 0) / 12;
  const after = { shareOfYear: 1 - before, devices: onBoardIn(ship, fittings, year) };
  return before > 0 ? [{ shareOfYear: before, devices: onBoardIn(ship, fittings, year - 1) }, after] : [after];
}

export function shareBurnt({ propulsionShare = DEFAULT_PROPULSION_SHARE }: Ship, devices: readonly Retrofit[]): number {
  const left = { all: 1, propulsion: 1, auxiliary: 1 };
  for (const { savesOn = "all", saving } of devices) left[savesOn] *= 1 - saving;
  return left.all * (left.auxiliary + propulsionShare * (left.propulsion - left.auxiliary));
}
