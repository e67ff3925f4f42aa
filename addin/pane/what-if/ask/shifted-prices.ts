import { varied } from "../../../../shared/contract/parameters";
import type { PlanRequest, Scenario } from "../../../../shared/contract/request";
import { percent } from "../../../../shared/words";

/** How far low and high fuel prices lie from the planner's own, as fractions. */
export interface PriceShift {
  readonly down: number;
  readonly up: number;
}

/** Low, base and high prices, equally likely. */
export function shiftedPrices(request: PlanRequest, { down, up }: PriceShift): Scenario[] {
  const scaled = (name: string, factor: number): Scenario => ({
    name,
    weight: 1,
    years: varied(request, { parameter: "fuelPrice", scale: true }, factor).years.map(
      ({ year, fuelPrice, fuelPrices }) => ({ year, fuelPrice, fuelPrices }),
    ),
  });
  return [
    scaled(`Low (−${percent(down)})`, 1 - down),
    { name: "Base", weight: 1, years: [] },
    scaled(`High (+${percent(up)})`, 1 + up),
  ];
}
