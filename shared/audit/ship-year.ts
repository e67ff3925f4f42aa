import { rowAt, shipIn } from "../contract/changes";
import type { PlanRequest, Ship, Year } from "../contract/request";
import type { YearResult } from "../contract/result";
import { fuelEuBill, pricedCarbon } from "../rules/eu";
import { co2Of, overFuels, priceOf, tonnesOf } from "../rules/fuels";
import { docksIn, type Fitting, inService, isRenewal, shareBurnt, type Stretch, stretchesOf } from "./calendar";
import { tonnesShort } from "./ratings";

export type Flows = { -readonly [Key in Exclude<keyof YearResult, "year" | "balance">]: number };

export const noFlows = (): Flows => ({
  spend: 0,
  cash: 0,
  fuelSaving: 0,
  carbonSaving: 0,
  fuelEuSaving: 0,
  annualCost: 0,
  fuelSaved: 0,
  co2Saved: 0,
  co2: 0,
  yardVisits: 0,
  ciiSaving: 0,
});

/** What one fitting costs, beyond any extra docking. */
export function costOfFitting(ship: Ship, fittings: readonly Fitting[], fitting: Fitting): number {
  const { upfrontCost, renewalCost = upfrontCost, offHireDays = 0 } = fitting.retrofit;
  return (isRenewal(fittings, fitting) ? renewalCost : upfrontCost) + offHireDays * (ship.dayRate ?? 0);
}

/** Adds what one ship spends, saves and emits, `t` years from the plan's start, to the fleet's `total`. Returns its own money. */
export function addShipYear(
  total: Flows,
  request: PlanRequest,
  ship: Ship,
  fittings: readonly Fitting[],
  t: number,
): Pick<Flows, "spend" | "cash"> {
  const year = request.years[0].year + t;
  const isSailing = inService(ship, year);
  let [spend, needsYard] = [0, false];
  // A planner's own plan may fit a ship that is not in service. That is a breach, but the device is still paid for.
  for (const fitting of fittings) {
    if (fitting.year !== year) continue;
    spend += costOfFitting(ship, fittings, fitting);
    needsYard ||= !fitting.retrofit.afloat;
  }
  if (needsYard && isSailing && !docksIn(ship, year)) spend += ship.extraDockCost ?? 0;
  const cash = isSailing ? addSailing(total, request, ship, stretchesOf(ship, fittings, year), rowAt(request, t)) : 0;
  total.spend += spend;
  total.yardVisits += Number(needsYard);
  total.cash += cash;
  return { spend, cash };
}

function addSailing(
  total: Flows,
  { rules }: PlanRequest,
  asGiven: Ship,
  stretches: readonly Stretch[],
  row: Year,
): number {
  const ship = shipIn(asGiven, row.year);
  const co2 = co2Of(ship);
  if (stretches.every(({ devices }) => devices.length === 0)) {
    total.co2 += co2;
    return 0;
  }
  const fuelEuWithout = fuelEuBill(rules, ship, row);
  let [saved, annualCost, fuelEuAvoided] = [0, 0, 0];
  for (const { shareOfYear, devices } of stretches) {
    const burnt = shareBurnt(ship, devices);
    const windReward = devices.reduce((lowest, device) => Math.min(lowest, device.windReward ?? 1), 1);
    const fuelEu = windReward === 1 ? fuelEuWithout : fuelEuBill(rules, ship, row, windReward);
    saved += shareOfYear * (1 - burnt);
    annualCost += shareOfYear * devices.reduce((sum, device) => sum + device.annualCost, 0);
    fuelEuAvoided += shareOfYear * (fuelEuWithout - burnt * fuelEu);
  }
  const carbonBill =
    ship.carbonShare * pricedCarbon(rules, ship, row.year) * row.carbonPrice + co2 * (row.globalCarbonPrice ?? 0);
  const fuelSaving = ship.ownerShare * saved * overFuels(ship, (fuel) => priceOf(row, fuel));
  const carbonSaving = ship.ownerShare * saved * carbonBill;
  const fuelEuSaving = ship.ownerShare * ship.carbonShare * fuelEuAvoided;
  const ciiSaving = rules?.ciiPrice
    ? rules.ciiPrice * (tonnesShort(rules, ship, row.year, 1) - tonnesShort(rules, ship, row.year, 1 - saved))
    : 0;
  total.fuelSaving += fuelSaving;
  total.carbonSaving += carbonSaving;
  total.fuelEuSaving += fuelEuSaving;
  total.ciiSaving += ciiSaving;
  total.annualCost += annualCost;
  total.fuelSaved += saved * tonnesOf(ship);
  total.co2Saved += saved * co2;
  total.co2 += (1 - saved) * co2;
  return fuelSaving + carbonSaving + fuelEuSaving + ciiSaving - annualCost;
}
