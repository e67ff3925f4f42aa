import { rowAt, shipIn } from "../contract/changes";
import type { PlanRequest, Ship } from "../contract/request";
import { fuelEuBill, pricedCarbon } from "../rules/eu";
import { co2Of, overFuels, priceOf, tonnesOf } from "../rules/fuels";
import { shareBurnt, type Stretch } from "./calendar";
import { tonnesShort } from "./ratings";

/** What a bare ship burns and pays in a year, whoever pays it. No device changes it, so one serves for many plans. */
export interface Bills {
  /** With that year's figures. */
  readonly ship: Ship;
  readonly tonnes: number;
  readonly co2: number;
  readonly fuel: number;
  readonly carbon: number;
  /** On all its fuel, as if all were under FuelEU. */
  readonly fuelEu: (windReward: number) => number;
  /** What is saved on the CII, by the share of the fuel that is burnt. */
  readonly ciiSaving: (burnt: number) => number;
}

export function billsOf(request: PlanRequest, asGiven: Ship, t: number): Bills {
  const [{ rules }, row] = [request, rowAt(request, t)];
  const ship = shipIn(asGiven, row.year);
  const [co2, ciiPrice] = [co2Of(ship), rules?.ciiPrice];
  const fuelEuBills = new Map<number, number>();
  let shortAt: ((burnt: number) => number) | undefined;
  return {
    ship,
    tonnes: tonnesOf(ship),
    co2,
    fuel: overFuels(ship, (fuel) => priceOf(row, fuel)),
    carbon:
      ship.carbonShare * pricedCarbon(rules, ship, row.year) * row.carbonPrice + co2 * (row.globalCarbonPrice ?? 0),
    fuelEu(windReward) {
      if (!fuelEuBills.has(windReward)) fuelEuBills.set(windReward, fuelEuBill(rules, ship, row, windReward));
      return fuelEuBills.get(windReward)!;
    },
    ciiSaving(burnt) {
      if (!ciiPrice) return 0;
      shortAt ??= tonnesShort(rules, ship, row.year);
      return ciiPrice * (shortAt(1) - shortAt(burnt));
    },
  };
}

/** What devices save in a year against a bare ship, whoever keeps it: a `share` of the fuel, and money on each bill. */
export type Savings = typeof NO_SAVINGS;
export const NO_SAVINGS = { share: 0, fuel: 0, carbon: 0, fuelEu: 0, cii: 0, annualCost: 0 };

export function savingsOf(bills: Bills, stretches: readonly Stretch[]): Savings {
  if (stretches.every(({ devices }) => devices.length === 0)) return NO_SAVINGS;
  let [share, annualCost, fuelEuAvoided] = [0, 0, 0];
  for (const { shareOfYear, devices } of stretches) {
    const burnt = shareBurnt(bills.ship, devices);
    const windReward = devices.reduce((lowest, device) => Math.min(lowest, device.windReward ?? 1), 1);
    share += shareOfYear * (1 - burnt);
    annualCost += shareOfYear * devices.reduce((sum, device) => sum + device.annualCost, 0);
    fuelEuAvoided += shareOfYear * (bills.fuelEu(1) - burnt * bills.fuelEu(windReward));
  }
  return {
    share,
    fuel: share * bills.fuel,
    carbon: share * bills.carbon,
    fuelEu: bills.ship.carbonShare * fuelEuAvoided,
    cii: bills.ciiSaving(1 - share),
    annualCost,
  };
}

/** The savings that an owner and a charterer share. */
export const sharedPart = ({ fuel, carbon, fuelEu }: Savings): number => fuel + carbon + fuelEu;

export const ownersPart = ({ ownerShare }: Ship, savings: Savings): number =>
  ownerShare * sharedPart(savings) + savings.cii - savings.annualCost;
