import type { PlanRequest, Retrofit, Ship } from "../contract/request";
import type { CiiResult } from "../contract/result";
import { ciiScale, FIRST_RATED_YEAR, LAST_SET_REDUCTION, LAST_SET_YEAR, RATINGS, whyUnrated } from "../rules/cii";
import { counted, listed, percent } from "../words";
import { docksIn, type Fitting, inService } from "./calendar";

// Part of the audit, so it too shares no code with the solver.

const burntWith = (ship: Ship, devices: readonly Retrofit[]): number =>
  devices.reduce((tonnes, { saving }) => tonnes * (1 - saving), ship.fuelTonnes);

function ratingsWith(request: PlanRequest, ship: Ship, onBoard: (year: number) => readonly Retrofit[]): CiiResult[] {
  const scale = ciiScale(ship, request.rules?.ciiYearlyStep);
  if (!scale) return [];
  return request.years
    .filter(({ year }) => year >= FIRST_RATED_YEAR && inService(ship, year))
    .map(({ year }) => {
      const [required, attained, attainedWithout] = [
        scale.required(year),
        scale.attained(burntWith(ship, onBoard(year))),
        scale.attained(ship.fuelTonnes),
      ];
      const [rating, ratingWithout] = [attained, attainedWithout].map((each) => RATINGS[scale.grade(each, required)]);
      return { year, attained, required, rating, attainedWithout, ratingWithout };
    });
}

/** Empty for a ship that cannot be rated. */
export function ratingsOf(request: PlanRequest, ship: Ship, fittings: readonly Fitting[]): CiiResult[] {
  return ratingsWith(request, ship, (year) =>
    fittings.filter((fitting) => fitting.year <= year).map(({ retrofit }) => retrofit),
  );
}

/** The ratings if the ship took all that it can at its first chance: the best of each group, unless another is fixed. */
function bestRatingsOf(request: PlanRequest, ship: Ship): CiiResult[] {
  const firstChance =
    request.years.find(({ year }) => inService(ship, year) && (docksIn(ship, year) || ship.extraDockCost !== undefined))
      ?.year ?? Infinity;
  const byPreference = [...ship.retrofits].sort(
    (a, b) => Number(b.installYear !== undefined) - Number(a.installYear !== undefined) || b.saving - a.saving,
  );
  const taken = byPreference.filter(
    (device, index) =>
      device.group === undefined || byPreference.findIndex(({ group }) => group === device.group) === index,
  );
  return ratingsWith(request, ship, (year) => taken.filter(({ installYear = firstChance }) => installYear <= year));
}

/** A ship must reach the lowest rating allowed or, in a year when it cannot, the best that it can. */
export function ratingBreaches(request: PlanRequest, ship: Ship, ratings: readonly CiiResult[]): string[] {
  const minCii = request.rules?.minCii;
  if (!minCii || ratings.every(({ rating }) => rating <= minCii)) return [];
  const best = bestRatingsOf(request, ship);
  const short = ratings.filter(({ rating }, i) => rating > minCii && rating > best[i].rating).map(({ year }) => year);
  return short.length > 0
    ? [`${ship.name}: its CII rating is worse than ${minCii} in ${listed(short)}, when it could do better.`]
    : [];
}

const MOST_NAMED = 25;

/** What a planner must know about the rules in use. */
export function ruleWarnings(request: PlanRequest): string[] {
  const { ships, years, rules: { minCii, euEts, ciiYearlyStep } = {} } = request;
  const warnings: string[] = [];
  if (euEts && years.every(({ carbonPrice }) => carbonPrice === 0))
    warnings.push("The EU ETS is on, but there is no carbon price, so it has no effect.");
  if (!minCii) return warnings;

  const short = ships.flatMap((ship) => {
    const missed = bestRatingsOf(request, ship)
      .filter(({ rating }) => rating > minCii)
      .map(({ year }) => year);
    const toTheEnd = missed.length === years.filter(({ year }) => year >= missed[0] && inService(ship, year)).length;
    return missed.length === 0
      ? []
      : [`${ship.name} ${toTheEnd && missed.length > 1 ? `from ${missed[0]}` : `in ${listed(missed, 4)}`}`];
  });
  if (short.length > 0) {
    const more = short.length > MOST_NAMED ? `; and ${counted(short.length - MOST_NAMED, "more ship")}` : "";
    warnings.push(
      `No choice of devices reaches a CII rating of ${minCii} for: ${short.slice(0, MOST_NAMED).join("; ")}${more}. The plan gives the best rating within reach.`,
    );
  }
  for (const lack of new Set(ships.flatMap((ship) => whyUnrated(ship) ?? []))) {
    const names = ships.filter((ship) => whyUnrated(ship) === lack).map(({ name }) => name);
    warnings.push(`${listed(names, MOST_NAMED)} cannot be given a CII rating, having ${lack}.`);
  }
  if (ciiYearlyStep === undefined && years[years.length - 1].year > LAST_SET_YEAR) {
    warnings.push(
      `The IMO has set no CII reduction after ${LAST_SET_YEAR}, so ${percent(LAST_SET_REDUCTION)} is held. A yearly step can be given in the settings.`,
    );
  }
  return warnings;
}
