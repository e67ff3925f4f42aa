import type { PlanRequest, Ship } from "../../contract/request";
import { type Calendar, calendarOf, clashes, firstOf } from "./calendar";
import { earnedWith, type Economics, economicsOf, savedWith } from "./economics";
import { type Fittings, onBoardByYear } from "./fittings";
import { type Lattice, latticeOf } from "./lattice";
import { type RatingDuty, ratingDutyOf } from "./rating-duty";

/** Everything that one ship can choose, as tables. */
export interface ShipOptions extends Calendar, Economics {
  readonly lattice: Lattice;
  readonly duty: RatingDuty | undefined;
}

/** `like` is the same ship under other prices, costs or savings. Its calendar is used again. */
export function shipOptions(request: PlanRequest, ship: Ship, like?: ShipOptions): ShipOptions {
  const calendar = like ?? calendarOf(request, ship);
  const economics = economicsOf(request, ship, calendar.end);
  // Spelt out, since a sweep builds millions of these and spreading is several times slower.
  const { start, end, open, due, visitCost, life, rivals, byName, inYard, finiteLife, grouped } = calendar;
  const { saved, annualCost, fitCost, bill, co2, lag, wind } = economics;
  const lattice = like?.lattice ?? latticeOf(calendar);
  const duty = ratingDutyOf(request, ship, calendar, economics);
  // prettier-ignore
  return { start, end, open, due, visitCost, life, rivals, byName, inYard, finiteLife, grouped, saved, annualCost, fitCost, bill, co2, lag, wind, lattice, duty };
}

/** The same ship, but it leaves after so many years. */
export function cutShort(ship: ShipOptions, years: number): ShipOptions {
  const [open, due] = [ship.open, ship.due].map((deviceSets) =>
    deviceSets.map((deviceSet, t) => (t < years ? deviceSet : 0)),
  );
  const shorter = { ...ship, open, due, end: Math.min(ship.end, years) };
  return { ...shorter, lattice: latticeOf(shorter) };
}

/** What year t brings the owner, if the ship enters it with one device set and leaves it with another. */
export function cashWith(ship: ShipOptions, t: number, last: number, deviceSet: number): number {
  const { lag, duty } = ship;
  let cash = earnedWith(ship, t, deviceSet);
  if (lag > 0 && last !== deviceSet) cash += lag * (earnedWith(ship, t, last) - cash);
  return duty?.price
    ? cash + duty.price * ship.co2[t] * Math.min(duty.share[t], savedWith(ship, last, deviceSet))
    : cash;
}

/** The share of its fuel that the ship may not fail to save in year t. */
export const leastSaved = ({ duty }: ShipOptions, t: number): number =>
  duty && duty.price === undefined ? duty.share[t] : 0;

/** What the devices `fitted` cost, after a year with `last` on board. */
export function costOf({ fitCost }: ShipOptions, last: number, fitted: number): number {
  let cost = 0;
  for (let rest = fitted; rest; rest &= rest - 1) {
    const k = firstOf(rest);
    cost += fitCost[2 * k + ((last >> k) & 1)];
  }
  return cost;
}

/** The same in year t, with any extra docking. */
export const spendOn = (ship: ShipOptions, t: number, last: number, fitted: number): number =>
  costOf(ship, last, fitted) + (fitted & ship.inYard ? ship.visitCost[t] : 0);

/** Whether a ship's own rules allow a schedule. */
export function allows(ship: ShipOptions, fittings: Fittings): boolean {
  if (fittings.some((deviceSet, t) => deviceSet & ~ship.open[t] || ship.due[t] & ~deviceSet)) return false;
  return onBoardByYear(ship, fittings).every(
    (deviceSet, t, deviceSets) =>
      !clashes(ship, deviceSet) && savedWith(ship, deviceSets[t - 1] ?? 0, deviceSet) >= leastSaved(ship, t),
  );
}
