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
