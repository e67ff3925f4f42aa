import { shipIn } from "../contract/changes";
import type { PlanRequest, Retrofit, Ship } from "../contract/request";
import type { CiiResult } from "../contract/result";
import { ciiScale, FIRST_RATED_YEAR, RATINGS } from "../rules/cii";
import { co2Of, tonnesOf } from "../rules/fuels";
import { listed } from "../words";
import { areRivals, canFit, type Fitting, historyOf, inService, lapseOf, shareBurnt, stretchesOf } from "./calendar";

type Rules = PlanRequest["rules"];

/** The tonnes of CO2 above the most that keeps the lowest rating allowed, by the share of the year's fuel that is burnt. */
export function tonnesShort(rules: Rules, ship: Ship, year: number): (burnt: number) => number {
  const scale = rules?.minCii && year >= FIRST_RATED_YEAR && ciiScale(ship, rules.ciiYearlyStep);
  if (!rules?.minCii || !scale) return () => 0;
  const allowed = scale.boundary(RATINGS.indexOf(rules.minCii), scale.required(year)) / scale.attained(tonnesOf(ship));
  const co2 = co2Of(ship);
  return (burnt) => co2 * Math.max(0, burnt - allowed);
}

/** For each year in which the ship sails and can be rated. */
export function ratingsOf({ years, rules }: PlanRequest, asGiven: Ship, fittings: readonly Fitting[]): CiiResult[] {
  if (!asGiven.type) return [];
  const scaleAsGiven = ciiScale(asGiven, rules?.ciiYearlyStep);
  const hasHistory = historyOf(asGiven).length > 0;
  const ratings: CiiResult[] = [];
  for (const { year } of years) {
    const ship = shipIn(asGiven, year);
    const scale = ship === asGiven ? scaleAsGiven : ciiScale(ship, rules?.ciiYearlyStep);
    if (!scale || year < FIRST_RATED_YEAR || !inService(ship, year)) continue;
    const burntWith = (made: readonly Fitting[]): number =>
      stretchesOf(ship, made, year).reduce(
        (sum, { shareOfYear, devices }) => sum + shareOfYear * shareBurnt(ship, devices),
        0,
      );
    const [burnt, burntWithout] = [burntWith(fittings), hasHistory ? burntWith([]) : 1];
    const required = scale.required(year);
    const [attained, attainedWithout] = [
      scale.attained(burnt * tonnesOf(ship)),
      scale.attained(burntWithout * tonnesOf(ship)),
    ];
    const [rating, ratingWithout] = [attained, attainedWithout].map((each) => RATINGS[scale.grade(each, required)]);
    const shortAt = rules?.minCii && rules.ciiPrice !== undefined && tonnesShort(rules, ship, year);
    const shortfall = shortAt && { short: shortAt(burnt), shortWithout: shortAt(burntWithout) };
    ratings.push({ year, attained, required, rating, attainedWithout, ratingWithout, ...shortfall });
  }
  return ratings;
}

/** Of a group, the device that is fixed last or, with none fixed, the one that saves most. Of equals, the first by name. */
function preferred(ship: Ship, group: readonly Retrofit[]): Retrofit {
  return group.toSorted(
    (a, b) =>
      (b.installYear ?? 0) - (a.installYear ?? 0) ||
      shareBurnt(ship, [a]) - shareBurnt(ship, [b]) ||
      (a.technology < b.technology ? -1 : 1),
  )[0];
}

/** The ratings if the ship took the preferred device of each group at its first chance, and renewed it at every other. */
export function ratingsInReach(request: PlanRequest, ship: Ship): CiiResult[] {
  const history = historyOf(ship);
  const isKeptOut = (device: Retrofit, year: number): boolean =>
    history.some((past) =>
      past.retrofit === device ? !device.life : areRivals(past.retrofit, device) && year < lapseOf(past),
    );
  const chancesOf = (device: Retrofit): number[] =>
    request.years
      .map(({ year }) => year)
      .filter(
        (year) => canFit(request, ship, device, year) && year >= (device.installYear ?? 0) && !isKeptOut(device, year),
      );
  const open = ship.retrofits.filter((device) => chancesOf(device).length > 0);
  const fittings = open.flatMap((retrofit) => {
    const group = open.filter((other) => other === retrofit || areRivals(other, retrofit));
    const isTaken = preferred(ship, group) === retrofit;
    if (!isTaken && retrofit.installYear === undefined) return [];
    return chancesOf(retrofit)
      .slice(0, isTaken && retrofit.life ? Infinity : 1)
      .map((year) => ({ retrofit, year }));
  });
  return ratingsOf(request, ship, fittings);
}

/** Unless the CII has a price, a ship must reach the lowest rating allowed or, in a year when it cannot, the best in reach. */
export function ratingBreaches(request: PlanRequest, ship: Ship, ratings: readonly CiiResult[]): string[] {
  const { minCii, ciiPrice } = request.rules ?? {};
  if (!minCii || ciiPrice !== undefined || ratings.every(({ rating }) => rating <= minCii)) return [];
  const best = ratingsInReach(request, ship);
  const short = ratings.filter(({ rating }, i) => rating > minCii && rating > best[i].rating).map(({ year }) => year);
  return short.length > 0
    ? [`${ship.name}: its CII rating is worse than ${minCii} in ${listed(short)}, when it could do better.`]
    : [];
}
