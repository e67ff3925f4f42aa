import { rowAt, shipIn } from "../../contract/changes";
import type { PlanRequest, Ship } from "../../contract/request";
import { ciiScale, FIRST_RATED_YEAR, RATINGS } from "../../rules/cii";
import { tonnesOf } from "../../rules/fuels";
import { type Calendar, chancesOf } from "./calendar";
import { type Economics, savedWith } from "./economics";
import { enteringWith, type Fittings, onBoardByYear } from "./fittings";

/** What the lowest CII rating allowed asks of one ship. It lives inside the ship's own dynamic programme, and couples nothing. */
export interface RatingDuty {
  /** By year: the share of its fuel that the ship must save. */
  readonly share: readonly number[];
  /** What a tonne of CO2 short of that costs. With no price, it may not fall short. */
  readonly price: number | undefined;
}

/**
 * The ship takes one device of each group at its first chance, and renews it at every other: the one that is fixed
 * last or, with none fixed, the one that saves most. This keeps the ship's own rules if any schedule does.
 */
export function eagerFittings(calendar: Calendar, saved: readonly number[]): Fittings {
  const { due, rivals, finiteLife } = calendar;
  const fittings = [...due];
  const fixedIn = (k: number): number => due.findIndex((deviceSet) => deviceSet & (1 << k));
  const byPreference = calendar.byName.toSorted((a, b) => fixedIn(b) - fixedIn(a) || saved[1 << b] - saved[1 << a]);
  let taken = 0;
  for (const k of byPreference) {
    const chances = chancesOf(calendar, k);
    if (rivals[k] & taken || chances.length === 0) continue;
    taken |= 1 << k;
    for (const t of finiteLife & (1 << k) ? chances : [chances[0]]) fittings[t] |= 1 << k;
  }
  return fittings;
}

/** With no price, a ship that cannot reach the rating in some year must reach the best that it can. */
export function ratingDutyOf(
  request: PlanRequest,
  asGiven: Ship,
  calendar: Calendar,
  economics: Economics,
): RatingDuty | undefined {
  const { minCii, ciiPrice: price, ciiYearlyStep } = request.rules ?? {};
  if (!minCii || !asGiven.type) return undefined;
  const eager = price === undefined ? onBoardByYear(calendar, eagerFittings(calendar, economics.saved)) : undefined;
  const share = Array.from({ length: calendar.end }, (_, t) => {
    const { year } = rowAt(request, t);
    const ship = shipIn(asGiven, year);
    const scale = ciiScale(ship, ciiYearlyStep);
    if (!scale || t < calendar.start || year < FIRST_RATED_YEAR || (eager && t >= request.years.length)) return 0;
    const [unfitted, required] = [scale.attained(tonnesOf(ship)), scale.required(year)];
    const inReach = eager
      ? scale.grade(unfitted * (1 - savedWith(economics, enteringWith(calendar, eager, t), eager[t])), required)
      : 0;
    return Math.max(0, 1 - scale.boundary(Math.max(RATINGS.indexOf(minCii), inReach), required) / unfitted);
  });
  return share.some(Boolean) ? { share, price } : undefined;
}
