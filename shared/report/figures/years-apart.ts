import { shareBurnt, type Stretch } from "../../audit/calendar";
import { type Bills, ownersPart, type Savings, savingsOf, sharedPart } from "../../audit/savings";
import type { Retrofit, Ship } from "../../contract/request";

/** Devices that stand in for a ship's own, with other figures. */
export type Swaps = ReadonlyMap<Retrofit, Retrofit>;

/** The devices on board through a year, which many years share. */
export interface Kit {
  readonly stretches: readonly Stretch[];
  /** The same, with each stretch's devices as one. It is far quicker to value. */
  readonly asOne: readonly Stretch[];
  /** By the row of the year's prices, as far as they have been asked for. */
  readonly savings: Savings[];
}

/** A year in which two sets of fittings have different devices on board. */
export interface YearApart {
  readonly t: number;
  readonly bills: Bills;
  /** What 1 at its end is worth at the plan's start. */
  readonly discount: number;
  readonly kitBefore: Kit;
  readonly kitAfter: Kit;
  readonly before: Savings;
  readonly after: Savings;
}

export const savedIn = ({ before, after }: YearApart, part: keyof Savings): number => after[part] - before[part];

export const ownerSavesIn = ({ bills, before, after }: YearApart): number =>
  ownersPart(bills.ship, after) - ownersPart(bills.ship, before);

export const chartererSavesIn = ({ bills, before, after }: YearApart): number =>
  (1 - bills.ship.ownerShare) * (sharedPart(after) - sharedPart(before));

export const worthOf = (years: readonly YearApart[], sumIn: (year: YearApart) => number): number =>
  years.reduce((worth, year) => worth + year.discount * sumIn(year), 0);

export function asOne(ship: Ship, stretches: readonly Stretch[], swaps?: Swaps): Stretch[] {
  return stretches.map(({ shareOfYear, devices: own }) => {
    const devices = swaps ? own.map((device) => swaps.get(device) ?? device) : own;
    const all = { technology: "", saving: 1 - shareBurnt(ship, devices), upfrontCost: 0, annualCost: 0, windReward: 1 };
    for (const { annualCost, windReward = 1 } of devices) {
      all.annualCost += annualCost;
      all.windReward = Math.min(all.windReward, windReward);
    }
    return { shareOfYear, devices: [all] };
  });
}

/** The owner's savings in those years, as a present value, if some devices had other savings. */
export function savingsWorth(years: readonly YearApart[], swaps: Swaps): number {
  const swapped = new Map<Kit, readonly Stretch[] | null>();
  const ownersWith = (bills: Bills, kit: Kit, asItIs: Savings): number => {
    let stretches = swapped.get(kit);
    if (stretches === undefined) {
      const isChanged = kit.stretches.some(({ devices }) => devices.some((device) => swaps.has(device)));
      swapped.set(kit, (stretches = isChanged ? asOne(bills.ship, kit.stretches, swaps) : null));
    }
    return ownersPart(bills.ship, stretches ? savingsOf(bills, stretches) : asItIs);
  };
  let [worth, saved] = [0, 0];
  years.forEach(({ bills, discount, kitBefore, kitAfter, before, after }, at) => {
    // The years after the plan mostly repeat its last.
    const repeats = at > 0 && before === years[at - 1].before && after === years[at - 1].after;
    if (!repeats) saved = ownersWith(bills, kitAfter, after) - ownersWith(bills, kitBefore, before);
    worth += discount * saved;
  });
  return worth;
}
