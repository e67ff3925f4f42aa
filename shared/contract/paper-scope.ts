import { whole } from "../words";
import type { Fault } from "./faults";
import type { PlanRequest } from "./request";

/** One fault for each kind of field in use that [M0] has no place for. */
export function beyondThePaper({ minBalance, rules, years, ships }: PlanRequest): Fault[] {
  const firstUse = new Map<string, string>();
  const note = (path: string, uses: Record<string, boolean>): void => {
    for (const [field, used] of Object.entries(uses))
      if (used && !firstUse.has(field)) firstUse.set(field, path + field);
  };
  note("", {
    minBalance: minBalance !== undefined && minBalance !== 0,
    rules: Boolean(rules?.euEts || rules?.fuelEu || rules?.minCii),
  });
  years.forEach((row, t) =>
    note(`years[${t}].`, {
      fuelPrices: row.fuelPrices !== undefined,
      carbonPrice: row.carbonPrice > 0,
      budget: row.budget !== undefined,
      yardSlots: row.yardSlots !== undefined,
      co2Cap: row.co2Cap !== undefined,
    }),
  );
  ships.forEach((ship, v) => {
    note(`ships[${v}].`, {
      ownerShare: ship.ownerShare !== 1,
      firstYear: ship.firstYear !== undefined,
      lastYear: ship.lastYear !== undefined,
      nextDock: ship.nextDock !== undefined,
      retrofits: ship.retrofits.length > 1,
    });
    note(`ships[${v}].retrofits[0].`, {
      upfrontCost: ship.retrofits[0]?.upfrontCost > 0,
      installYear: ship.retrofits[0]?.installYear !== undefined,
    });
  });
  return [...firstUse].map(([field, path]) => ({
    path,
    message: `The paper's model has no ${field === "retrofits" ? "second retrofit on a ship" : field}. Remove it, or use the default formulation.`,
  }));
}

export function tooLargeForThePaper({ ships, years }: PlanRequest, mostShipYears: number): Fault[] {
  const most = Math.floor(mostShipYears / years.length);
  const message = `The paper's model as printed takes at most ${whole(most)} ships over ${years.length} years, and this fleet has ${whole(ships.length)}. The default formulation finds the same plan at any size.`;
  return ships.length > most ? [{ path: "ships", message }] : [];
}
