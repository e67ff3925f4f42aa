import { valueOfShip } from "../audit/audit";
import { historyOf } from "../audit/calendar";
import type { PlanRequest } from "../contract/request";
import { sumsOf } from "../contract/sums";

// An NPV counts against fitting nothing more, so it leaves out what the devices on board are worth.

export const hasHistory = ({ ships }: PlanRequest): boolean => ships.some((ship) => historyOf(ship).length > 0);

export const onBoardNpvOf = (request: PlanRequest): number =>
  request.ships.reduce(
    (sum, ship) => sum + (historyOf(ship).length > 0 ? valueOfShip(request, ship, []).onBoardNpv : 0),
    0,
  );

/** One sentence, or none for a fleet with no past. `which` says whose NPV it is. */
export function programmeInWords(request: PlanRequest, npv: number | null, which: string): string[] {
  if (npv === null || !hasHistory(request)) return [];
  const [onBoard, { inWords }] = [onBoardNpvOf(request), sumsOf(request)];
  return [
    `The devices already on board are worth ${inWords(onBoard)}, which no NPV here counts. With them, the whole programme is worth ${inWords(npv + onBoard)} ${which}.`,
  ];
}
