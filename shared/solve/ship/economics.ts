import { shipIn } from "../../contract/changes";
import { DEFAULT_PROPULSION_SHARE } from "../../contract/ranges";
import type { PlanRequest, Ship } from "../../contract/request";
import { fuelEuBill, pricedCarbon } from "../../rules/eu";
import { co2Of, fuelBill } from "../../rules/fuels";
import { firstOf } from "./calendar";

/** What a ship's devices earn, and cost to run. */
export interface Economics {
  readonly retrofits: Ship["retrofits"];
  readonly propulsionShare: number;
  /** By device set: the share of its fuel that the ship saves, and the cost of a year. */
  readonly saved: readonly number[];
  readonly annualCost: readonly number[];
  /** By year, with no devices: what the owner pays for fuel and its charges, and the tonnes of CO2. */
  readonly bill: readonly number[];
  readonly co2: readonly number[];
  /** The share of a year that still runs with last year's device set. */
  readonly lag: number;
  /** FuelEU's reward for wind: by device set which one counts, and by year what each takes off the bill. */
  readonly wind: { readonly rewardOf: Uint8Array; readonly worth: readonly (readonly number[])[] } | undefined;
}

/** The share of its fuel that a ship saves with a device set, if its devices have these `savings`. */
export function shareSaved(
  { retrofits, propulsionShare = DEFAULT_PROPULSION_SHARE }: Ship,
  savings: ArrayLike<number>,
  deviceSet: number,
): number {
  let onPropulsion = 0;
  let onAuxiliary = 0;
  for (let rest = deviceSet; rest; rest &= rest - 1) {
    const k = firstOf(rest);
    const { savesOn } = retrofits[k];
    if (savesOn !== "auxiliary") onPropulsion += (1 - onPropulsion) * savings[k];
    if (savesOn !== "propulsion") onAuxiliary += (1 - onAuxiliary) * savings[k];
  }
  return onPropulsion + (1 - propulsionShare) * (onAuxiliary - onPropulsion);
}

/** For the years before `end`. */
export function economicsOf(request: PlanRequest, asGiven: Ship, end: number): Economics {
  const { retrofits, dockMonth = 0, propulsionShare = DEFAULT_PROPULSION_SHARE } = asGiven;
  const { rules } = request;
  const annualCost = [0];
  for (let k = 0; k < retrofits.length; k++) {
    for (let deviceSet = 0; deviceSet < 1 << k; deviceSet++)
      annualCost.push(annualCost[deviceSet] + retrofits[k].annualCost);
  }
  const [savings, saved] = [retrofits.map(({ saving }) => saving), [] as number[]];
  for (let deviceSet = 0; deviceSet < annualCost.length; deviceSet++)
    saved.push(shareSaved(asGiven, savings, deviceSet));
  const bill: number[] = [];
  const co2: number[] = [];
  for (let t = 0, co2AsGiven = co2Of(asGiven); t < end; t++) {
    if (t >= request.years.length) {
      co2.push(co2[t - 1]);
      bill.push(bill[t - 1]);
      continue;
    }
    const row = request.years[t];
    const ship = shipIn(asGiven, row.year);
    const inEurope =
      ship.carbonShare && row.carbonPrice * pricedCarbon(rules, ship, row.year) + fuelEuBill(rules, ship, row);
    const fuel = fuelBill(ship, row);
    co2.push(ship === asGiven ? co2AsGiven : co2Of(ship));
    bill.push(ship.ownerShare * (fuel + ship.carbonShare * inEurope + co2[t] * (row.globalCarbonPrice ?? 0)));
  }
  const wind = rules?.fuelEu ? windOf(request, asGiven, end) : undefined;
  return { retrofits, propulsionShare, saved, annualCost, bill, co2, lag: dockMonth / 12, wind };
}

function windOf(request: PlanRequest, asGiven: Ship, end: number): Economics["wind"] {
  const { retrofits } = asGiven;
  const rewards = [...new Set([1, ...retrofits.map(({ windReward = 1 }) => windReward)])].sort((a, b) => b - a);
  if (rewards.length === 1) return undefined;
  const rewardOf = new Uint8Array(1 << retrofits.length);
  retrofits.forEach(({ windReward = 1 }, k) => {
    const own = rewards.indexOf(windReward);
    for (let deviceSet = 0; deviceSet < 1 << k; deviceSet++)
      rewardOf[deviceSet | (1 << k)] = Math.max(rewardOf[deviceSet], own);
  });
  const inPlan = request.years.slice(0, end).map((row) => {
    const ship = shipIn(asGiven, row.year);
    const bills = rewards.map((reward) => fuelEuBill(request.rules, ship, row, reward));
    return bills.map((each) => ship.ownerShare * ship.carbonShare * (bills[0] - each));
  });
  return { rewardOf, worth: Array.from({ length: end }, (_, t) => inPlan[Math.min(t, inPlan.length - 1)]) };
}

/** What a whole year with a device set takes off the owner's bill, less its annual cost. */
export function earnedWith({ saved, bill, annualCost, wind }: Economics, t: number, deviceSet: number): number {
  const earned = saved[deviceSet] * bill[t] - annualCost[deviceSet];
  return wind ? earned + (1 - saved[deviceSet]) * wind.worth[t][wind.rewardOf[deviceSet]] : earned;
}

/** The share of its fuel that a ship saves in a year that it enters with one device set and leaves with another. */
export const savedWith = ({ saved, lag }: Pick<Economics, "saved" | "lag">, last: number, deviceSet: number): number =>
  saved[deviceSet] + lag * (saved[last] - saved[deviceSet]);
