import { fittingsByShip } from "../../audit/audit";
import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { type Calendar, firstOf } from "./calendar";

/** By year of the plan: the device set that a ship is given, new or as a renewal. */
export type Fittings = readonly number[];

export const keyOf = (fittings: Fittings): string => String.fromCharCode(...fittings);

/** The years in which device k is fitted. */
export function yearsOf(fittings: Fittings, k: number): number[] {
  const years: number[] = [];
  for (let t = 0; t < fittings.length; t++) if (fittings[t] & (1 << k)) years.push(t);
  return years;
}

/** The same fittings, but with device k in these years alone. */
export const withYears = (fittings: Fittings, k: number, years: readonly number[]): Fittings =>
  fittings.map((deviceSet, t) => (years.includes(t) ? deviceSet | (1 << k) : deviceSet & ~(1 << k)));

/** The device set on board in year t, after a year with `last`. */
export function onBoardIn(
  { finiteLife, life, openingLapse }: Calendar,
  fittings: Fittings,
  t: number,
  last: number,
): number {
  let deviceSet = last;
  for (let rest = last & finiteLife; rest; rest &= rest - 1) {
    const k = firstOf(rest);
    let fitted = Math.min(t, fittings.length) - 1;
    while (fitted >= 0 && !(fittings[fitted] & (1 << k))) fitted--;
    if ((fitted < 0 ? openingLapse[k] : fitted + life[k]) <= t) deviceSet ^= 1 << k;
  }
  return t < fittings.length ? deviceSet | fittings[t] : deviceSet;
}

/** By year, until the ship leaves: the device set on board. */
export function onBoardByYear(calendar: Calendar, fittings: Fittings): number[] {
  const deviceSets: number[] = [];
  for (let t = 0, deviceSet = calendar.opening; t < calendar.end; t++)
    deviceSets.push((deviceSet = onBoardIn(calendar, fittings, t, deviceSet)));
  return deviceSets;
}

/** The devices with which a ship enters year t, given those on board by year. */
export const enteringWith = ({ opening }: Calendar, onBoard: readonly number[], t: number): number =>
  t > 0 ? onBoard[t - 1] : opening;

export function installsOf({ ships, years }: PlanRequest, byShip: readonly Fittings[]): Install[] {
  return ships.flatMap(({ name, retrofits }, v) =>
    retrofits.flatMap(({ technology }, k) =>
      yearsOf(byShip[v], k).map((t) => ({ ship: name, technology, year: years[t].year })),
    ),
  );
}

export function fittingsOf(request: PlanRequest, installs: readonly Install[]): Fittings[] {
  return fittingsByShip(request, installs).map((own, v) => {
    const fittings = request.years.map(() => 0);
    for (const { retrofit, year } of own)
      fittings[year - request.years[0].year] |= 1 << request.ships[v].retrofits.indexOf(retrofit);
    return fittings;
  });
}
