import { DEFAULT_PROPULSION_SHARE } from "../contract/ranges";
import type { Retrofit, Ship } from "../contract/request";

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

/** Whether a ship's calendar lets it take a device in a year. */
export function canFit(ship: Ship, { afloat, earliestYear = 0 }: Retrofit, year: number): boolean {
  const hasYard = docksIn(ship, year) || ship.extraDockCost !== undefined;
  return inService(ship, year) && year >= earliestYear && (afloat === true || hasYard);
}

/** The devices on board in a year, once its fittings are made. */
function onBoardIn(fittings: readonly Fitting[], year: number): Retrofit[] {
  const devices: Retrofit[] = [];
  for (const { retrofit, year: fitted } of fittings) {
    if (fitted <= year && year < fitted + (retrofit.life ?? Infinity) && !devices.includes(retrofit))
      devices.push(retrofit);
  }
  return devices;
}

export const isRenewal = (fittings: readonly Fitting[], { retrofit, year }: Fitting): boolean =>
  onBoardIn(fittings, year - 1).includes(retrofit);

/** A stretch of a year in which the devices on board stay the same. */
export interface Stretch {
  readonly shareOfYear: number;
  readonly devices: readonly Retrofit[];
}

/** Whatever changes on board in a year does so at the end of the docking month, or else at the year's start. */
export function stretchesOf(ship: Ship, fittings: readonly Fitting[], year: number): Stretch[] {
  const before = (ship.dockMonth ?? 0) / 12;
  const after = { shareOfYear: 1 - before, devices: onBoardIn(fittings, year) };
  return before > 0 ? [{ shareOfYear: before, devices: onBoardIn(fittings, year - 1) }, after] : [after];
}

export function shareBurnt({ propulsionShare = DEFAULT_PROPULSION_SHARE }: Ship, devices: readonly Retrofit[]): number {
  const left = { all: 1, propulsion: 1, auxiliary: 1 };
  for (const { savesOn = "all", saving } of devices) left[savesOn] *= 1 - saving;
  return left.all * (left.auxiliary + propulsionShare * (left.propulsion - left.auxiliary));
}
