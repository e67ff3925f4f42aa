import type { PlanRequest, Ship } from "../../contract/request";
import { fuelEuBill, pricedCarbon } from "../../rules/eu";
import { CO2_PER_TONNE } from "../../rules/fuels";

/** What a ship's devices earn. A *kit* is a set of them, as a bit mask over the ship's retrofits. */
export interface Economics {
  /** By kit. */
  readonly fuelSaved: readonly number[];
  readonly annualCost: readonly number[];
  /** By year: what a saved tonne brings the owner. */
  readonly worth: readonly number[];
  readonly co2PerTonne: number;
}

export function economicsOf({ years, rules }: PlanRequest, ship: Ship): Economics {
  const [fuelSaved, annualCost] = [[0], [0]];
  ship.retrofits.forEach((device, k) => {
    // Each kit of the earlier devices gains a twin with this device added.
    for (let kit = 0; kit < 1 << k; kit++) {
      fuelSaved.push(fuelSaved[kit] + (ship.fuelTonnes - fuelSaved[kit]) * device.saving);
      annualCost.push(annualCost[kit] + device.annualCost);
    }
  });
  const tonne = { fuel: ship.fuel, lngEngine: ship.lngEngine, fuelTonnes: 1 };
  const worth = years.map((row) => {
    const fuelPrice = row.fuelPrices?.[ship.fuel] ?? row.fuelPrice ?? 0;
    const charges = row.carbonPrice * pricedCarbon(rules, tonne, row.year) + fuelEuBill(rules, tonne, row);
    return ship.ownerShare * (fuelPrice + ship.carbonShare * charges);
  });
  return { fuelSaved, annualCost, worth, co2PerTonne: CO2_PER_TONNE[ship.fuel] };
}

/** What a kit brings the owner in year t. */
export const cashWith = (ship: Economics, t: number, kit: number): number =>
  ship.fuelSaved[kit] * ship.worth[t] - ship.annualCost[kit];

export const co2SavedWith = (ship: Economics, kit: number): number => ship.fuelSaved[kit] * ship.co2PerTonne;
