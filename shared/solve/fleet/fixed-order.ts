import type { PlanRequest } from "../../contract/request";
import type { Install } from "../../contract/result";
import { fittingsOf, installsOf } from "../ship/fittings";

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The same request in the order of its names. Solving that one makes a plan the same however its rows were sorted. */
export function inFixedOrder(request: PlanRequest): PlanRequest {
  const ships = request.ships.map((ship) => ({
    ...ship,
    retrofits: ship.retrofits.toSorted((a, b) => byText(a.technology, b.technology)),
  }));
  return { ...request, ships: ships.sort((a, b) => byText(a.name, b.name)) };
}

/** Installs by ship, device and year, as the planner listed them. */
export const inPlannersOrder = (request: PlanRequest, installs: readonly Install[]): Install[] =>
  installsOf(request, fittingsOf(request, installs));
