import type { PlanRequest, Ship } from "../../contract/request";
import { type Calendar, calendarOf, clashes } from "./calendar";
import { earnedWith, type Economics, economicsOf, savedWith } from "./economics";
import { costIn, type FittingCosts, fittingCostsOf } from "./fitting-costs";
import { enteringWith, type Fittings, onBoardByYear } from "./fittings";
import { type Lattice, latticeOf } from "./lattice";
import { type RatingDuty, ratingDutyOf } from "./rating-duty";

/** Everything that one ship can choose, as tables. */
export interface ShipOptions extends Calendar, Economics, FittingCosts {
  readonly lattice: Lattice;
  readonly duty: RatingDuty | undefined;
  /** By year: the cash of fitting nothing more, from which all gains count. Absent where nothing is on board. */
  readonly baseline: readonly number[] | undefined;
}

/** `like` is the same ship under other prices, costs or savings. Its calendar is used again. */
export function shipOptions(request: PlanRequest, ship: Ship, like?: ShipOptions): ShipOptions {
  const calendar = like ?? calendarOf(request, ship);
  const economics = economicsOf(request, ship, calendar.end);
  // Spelt out, since a sweep builds millions of these and spreading is several times slower.
  const {
    start,
    end,
    opening,
    openingLapse,
    open,
    due,
    docks,
    visitCost,
    life,
    rivals,
    byName,
    inYard,
    finiteLife,
    grouped,
  } = calendar;
  const { retrofits, propulsionShare, saved, annualCost, bill, co2, lag, wind } = economics;
  const { fitCost, deferred } = fittingCostsOf(request, ship, calendar);
  const lattice = like?.lattice ?? latticeOf(calendar);
  const duty = ratingDutyOf(request, ship, calendar, economics);
  // prettier-ignore
  const options: ShipOptions = {
    start, end, opening, openingLapse, open, due, docks, visitCost, life, rivals, byName, inYard, finiteLife, grouped,
    retrofits, propulsionShare, saved, annualCost, bill, co2, lag, wind, fitCost, deferred, lattice, duty, baseline: undefined,
  };
  if (!opening) return options;
  const onBoard = onBoardByYear(calendar, []);
  const baseline = onBoard.map((devices, t) => cashWith(options, t, enteringWith(calendar, onBoard, t), devices));
  return { ...options, baseline };
}

/** The same ship, but it leaves after so many years. */
export function cutShort(ship: ShipOptions, years: number): ShipOptions {
  const [open, due] = [ship.open, ship.due].map((deviceSets) =>
    deviceSets.map((deviceSet, t) => (t < years ? deviceSet : 0)),
  );
  const shorter = { ...ship, open, due, end: Math.min(ship.end, years) };
  return { ...shorter, lattice: latticeOf(shorter) };
}

/** What year t brings the owner beyond fitting nothing more, entered with one device set and left with another. */
export function cashWith(ship: ShipOptions, t: number, last: number, deviceSet: number): number {
  const { lag, duty } = ship;
  let cash = earnedWith(ship, t, deviceSet);
  if (lag > 0 && last !== deviceSet) cash += lag * (earnedWith(ship, t, last) - cash);
  if (duty?.price) cash += duty.price * ship.co2[t] * Math.min(duty.share[t], savedWith(ship, last, deviceSet));
  return ship.baseline ? cash - ship.baseline[t] : cash;
}

/** The share of its fuel that the ship may not fail to save in year t. */
export const leastSaved = ({ duty }: ShipOptions, t: number): number =>
  duty && duty.price === undefined ? duty.share[t] : 0;

/** What the devices `fitted` take of year t's budget, with any extra docking, after a year with `last` on board. */
export const spendOn = (ship: ShipOptions, t: number, last: number, fitted: number): number =>
  costIn(ship.fitCost[t], last, fitted) + (fitted & ship.inYard ? ship.visitCost[t] : 0);

/** Whether a ship's own rules allow a schedule. */
export function allows(ship: ShipOptions, fittings: Fittings): boolean {
  if (fittings.some((deviceSet, t) => deviceSet & ~ship.open[t] || ship.due[t] & ~deviceSet)) return false;
  return onBoardByYear(ship, fittings).every(
    (deviceSet, t, deviceSets) =>
      !clashes(ship, deviceSet) && savedWith(ship, enteringWith(ship, deviceSets, t), deviceSet) >= leastSaved(ship, t),
  );
}
