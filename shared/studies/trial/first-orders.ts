import { lastYearOfOffer } from "../../audit/costs";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import { groupedBy } from "../../grouped";
import { deviceKey } from "../../report/figures/renewals";
import type { TrialResult, TrialStudy } from "./schema";

/** What a trial decides before its result is known. */
export interface FirstOrders {
  readonly technology: string;
  readonly knownFrom: number;
  readonly installs: readonly Install[];
}

export const firstOrders = ({ technology }: TrialStudy, { trial }: TrialResult): FirstOrders | undefined =>
  trial ? { technology, knownFrom: trial.knownFrom, installs: trial.installs } : undefined;

/**
 * The request whose plan starts as the trial does: each device's first fitting before the result is fixed, and on the
 * other ships the device waits for the result. Years that have gone by, and years that the planner has fixed, stay as they are.
 */
export function withFirstOrders(request: PlanRequest, { technology, knownFrom, installs }: FirstOrders): PlanRequest {
  const due = installs.filter(({ year }) => request.years.some((row) => row.year === year));
  const firstYears = new Map(
    groupedBy(due, (each) => deviceKey(each.ship, each.technology)).map((own) => [
      deviceKey(own[0].ship, own[0].technology),
      Math.min(...own.map(({ year }) => year)),
    ]),
  );
  const settled = (ship: Ship, device: Retrofit): Retrofit => {
    const { installYear, fittedYear, life, earliestYear = 0, chartererPays } = device;
    const year = firstYears.get(deviceKey(ship.name, device.technology));
    const waits = device.technology === technology && Math.max(earliestYear, request.years[0].year) < knownFrom;
    const isOnBoardForGood = fittedYear !== undefined && life === undefined;
    if (installYear !== undefined || isOnBoardForGood || (year === undefined ? !waits : year < earliestYear))
      return device;
    // An offer is for the next chance, and must not pass to a later one.
    const hasLapsed = chartererPays && (year ?? knownFrom) > lastYearOfOffer(request, ship, device);
    const timing = year === undefined ? { earliestYear: knownFrom } : { installYear: year };
    return { ...device, ...timing, ...(hasLapsed && { chartererPays: undefined }) };
  };
  const ships = request.ships.map((ship) => ({
    ...ship,
    retrofits: ship.retrofits.map((each) => settled(ship, each)),
  }));
  return { ...request, ships };
}
