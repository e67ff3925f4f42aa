import { fittingsByShip } from "../audit/audit";
import { type Fitting, orderByMonth } from "../audit/calendar";
import { lastYearOfOffer } from "../audit/costs";
import { firstOrderMonth, monthOf, yearOfMonth } from "../contract/months";
import type { PlanRequest, Retrofit, Ship } from "../contract/request";
import type { Install } from "../contract/result";

/** A request and the plan that was made for it. */
export interface Run {
  readonly request: PlanRequest;
  readonly installs: readonly Install[];
}

/**
 * A run a year later, if all went as planned: the first year's fittings are on board, and the orders that could not
 * wait are signed. Its choices are some of the old ones at their old values, so the rest of the plan is as good as it was.
 * The plan must have a second year.
 */
export function yearOn({ request, installs }: Run): Run {
  const [{ year: gone }, ...years] = request.years;
  const isLeft = ({ year }: Install): boolean => year > gone;
  const { solver } = request;
  const later: PlanRequest = {
    ...request,
    years,
    ...(request.orderDate !== undefined && { orderDate: nextOrderDate(request) }),
    ...(solver?.start && { solver: { ...solver, start: solver.start.filter(isLeft) } }),
  };
  const fittings = fittingsByShip(request, installs);
  const ships = request.ships.map((ship, v) => shipYearOn(request, later, ship, fittings[v]));
  return { request: { ...later, ships }, installs: installs.filter(isLeft) };
}

function nextOrderDate(request: PlanRequest): string {
  const month = Math.min(firstOrderMonth(request) + 12, monthOf(request.years.at(-1)!.year, 12));
  return `${yearOfMonth(month)}-${String((month % 12) + 1).padStart(2, "0")}`;
}

function shipYearOn(request: PlanRequest, later: PlanRequest, ship: Ship, fittings: readonly Fitting[]): Ship {
  const gone = request.years[0].year;
  const yearsOf = (device: Retrofit): number[] =>
    fittings.flatMap(({ retrofit, year }) => (retrofit === device ? [year] : []));

  const retrofits = ship.retrofits.map((retrofit): Retrofit => {
    const next = Math.min(...yearsOf(retrofit).filter((year) => year > gone));
    const isDue = orderByMonth(ship, { retrofit, year: next }) < firstOrderMonth(later);
    const isFitted = yearsOf(retrofit).includes(gone);
    // A fixed year that has gone by, or that the plan has not kept to, takes its order and its payment with it.
    const isSpent = isFitted || retrofit.installYear === gone || (isDue && retrofit.installYear !== next);
    return {
      ...retrofit,
      ...(isSpent && { installYear: undefined, ordered: undefined, paid: undefined }),
      ...(isFitted && { fittedYear: gone }),
      ...(isDue && { installYear: next, ordered: true }),
    };
  });

  // An offer is for the next chance. Left alone, it would pass to the one after.
  const hasLapsed = (before: Retrofit, after: Retrofit): boolean => {
    const last = lastYearOfOffer(request, ship, before);
    const isStillTaken = yearsOf(before).some((year) => year > gone && year <= last);
    return !isStillTaken && lastYearOfOffer(later, { ...ship, retrofits }, after) > last;
  };
  return {
    ...ship,
    retrofits: retrofits.map((after, k) =>
      after.chartererPays && hasLapsed(ship.retrofits[k], after) ? { ...after, chartererPays: undefined } : after,
    ),
  };
}
