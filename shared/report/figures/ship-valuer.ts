import {
  docksIn,
  type Fitting,
  historyOf,
  inService,
  lapseOf,
  shareBurnt,
  type Stretch,
  stretchesOf,
} from "../../audit/calendar";
import { costOfFitting, loanYear } from "../../audit/costs";
import { type Bills, billsOf, ownersPart, type Savings, savingsOf, sharedPart } from "../../audit/savings";
import { horizonOf } from "../../contract/changes";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import { discounted } from "../../discounting";

/** Devices that stand in for a ship's own, with other figures. */
export type Swaps = ReadonlyMap<Retrofit, Retrofit>;

/** The devices on board through a year, which many years share. */
interface Kit {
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

/** What the owner pays at the start of a year, for a fitting or an extra docking. */
interface Payment {
  readonly t: number;
  readonly spend: number;
  readonly borrowed: number;
}

export const savedIn = ({ before, after }: YearApart, part: keyof Savings): number => after[part] - before[part];

export const ownerSavesIn = ({ bills, before, after }: YearApart): number =>
  ownersPart(bills.ship, after) - ownersPart(bills.ship, before);

export const chartererSavesIn = ({ bills, before, after }: YearApart): number =>
  (1 - bills.ship.ownerShare) * (sharedPart(after) - sharedPart(before));

export const worthOf = (years: readonly YearApart[], sumIn: (year: YearApart) => number): number =>
  years.reduce((worth, year) => worth + year.discount * sumIn(year), 0);

function asOne(ship: Ship, stretches: readonly Stretch[], swaps?: Swaps): Stretch[] {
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

/**
 * Compares sets of one ship's fittings by the audit's own sums. A report asks for dozens of comparisons a ship,
 * so each year's bills, and each set of devices, are worked out once.
 */
export class ShipValuer {
  readonly #bills: Bills[] = [];
  readonly #kits = new Map<number, Kit>();
  readonly #repayments: number[][] = [];
  readonly #history: readonly Fitting[];
  readonly #firstYear: number;
  readonly #horizon: number;

  constructor(
    readonly request: PlanRequest,
    readonly ship: Ship,
  ) {
    [this.#firstYear, this.#horizon] = [request.years[0].year, horizonOf(request)];
    this.#history = historyOf(ship);
  }

  yearsApart(before: readonly Fitting[], after: readonly Fitting[]): YearApart[] {
    const [keysBefore, keysAfter] = [this.#keysOf(before), this.#keysOf(after)];
    const years: YearApart[] = [];
    for (let t = 0, discount = 1; t < this.#horizon; t++) {
      discount = discounted(discount, this.request.interestRate, 1);
      if (keysBefore[t] === keysAfter[t] || !inService(this.ship, this.#firstYear + t)) continue;
      const row = Math.min(t, this.request.years.length - 1);
      const bills = (this.#bills[row] ??= billsOf(this.request, this.ship, t));
      const kitBefore = this.#kitOf(before, t, keysBefore[t]);
      const kitAfter = this.#kitOf(after, t, keysAfter[t]);
      years.push({
        t,
        bills,
        discount,
        kitBefore,
        kitAfter,
        before: (kitBefore.savings[row] ??= savingsOf(bills, kitBefore.asOne)),
        after: (kitAfter.savings[row] ??= savingsOf(bills, kitAfter.asOne)),
      });
    }
    return years;
  }

  /** What 1 of the owner's part of a price costs, as a present value, with the loan's share of it borrowed. */
  costOfOne(year: number): number {
    const borrowed = this.request.loan?.share ?? 0;
    return this.#worthOf({ t: year - this.#firstYear, spend: 1 - borrowed, borrowed });
  }

  /** What some fittings cost the owner, as a present value, perhaps at other prices. */
  costOf(fittings: readonly Fitting[], swaps?: Swaps): number {
    return this.#paymentsFor(fittings, swaps).reduce((worth, payment) => worth + this.#worthOf(payment), 0);
  }

  /** By year, what the owner spends and receives with `after` and not with `before`. Any debt is paid last. */
  moneyApart(
    before: readonly Fitting[],
    after: readonly Fitting[],
    apart: readonly YearApart[],
  ): { spend: number; cash: number }[] {
    const years = Array<null>(this.#horizon)
      .fill(null)
      .map(() => ({ spend: 0, cash: 0 }));
    for (const year of apart) years[year.t].cash = ownerSavesIn(year);
    const pay = (fittings: readonly Fitting[], sign: number): void => {
      for (const { t, spend, borrowed } of this.#paymentsFor(fittings)) {
        years[t].spend += sign * spend;
        this.#repaymentsFrom(t).forEach((due, wait) => (years[t + wait].cash -= sign * borrowed * due));
      }
    };
    pay(after, 1);
    pay(before, -1);
    return years;
  }

  /** For each year, a number that stands for the devices on board in it and, with a docking month, in the year before. */
  #keysOf(fittings: readonly Fitting[]): number[] {
    const { retrofits, dockMonth } = this.ship;
    const keys = Array<number>(this.#horizon).fill(0);
    const mark = (bit: number, from: number, to: number): void => {
      for (let t = Math.max(0, from), end = Math.min(keys.length, to); t < end; t++) keys[t] |= 1 << bit;
    };
    for (const fitting of this.#history.concat(fittings)) {
      const [k, from, to] = [
        retrofits.indexOf(fitting.retrofit),
        fitting.year - this.#firstYear,
        lapseOf(fitting) - this.#firstYear,
      ];
      mark(k, from, to);
      if (dockMonth) mark(retrofits.length + k, from + 1, to + 1);
    }
    return keys;
  }

  #kitOf(fittings: readonly Fitting[], t: number, key: number): Kit {
    let kit = this.#kits.get(key);
    if (!kit) {
      const stretches = stretchesOf(this.ship, fittings, this.#firstYear + t);
      this.#kits.set(key, (kit = { stretches, asOne: asOne(this.ship, stretches), savings: [] }));
    }
    return kit;
  }

  #paymentsFor(asGiven: readonly Fitting[], swaps?: Swaps): Payment[] {
    const swapped = (device: Retrofit): Retrofit => swaps?.get(device) ?? device;
    const ship = swaps ? { ...this.ship, retrofits: this.ship.retrofits.map(swapped) } : this.ship;
    const fittings = swaps ? asGiven.map(({ retrofit, year }) => ({ retrofit: swapped(retrofit), year })) : asGiven;
    return fittings.map((fitting) => {
      const { spend, borrowed } = costOfFitting(this.request, ship, fittings, fitting);
      return { t: fitting.year - this.#firstYear, spend: spend + extraDockingOf(ship, fittings, fitting), borrowed };
    });
  }

  #worthOf({ t, spend, borrowed }: Payment): number {
    const rate = this.request.interestRate;
    const repaid = this.#repaymentsFrom(t).reduceRight((later, due) => discounted(later + due, rate, 1), 0);
    return discounted(spend + borrowed * repaid, rate, t);
  }

  /** What is paid at the end of each year for 1 borrowed in the first. */
  #repaymentsFrom(t: number): number[] {
    const { loan } = this.request;
    if (!loan) return [];
    const [taken, length] = [this.#firstYear + t, Math.min(loan.years, this.#horizon - t)];
    return (this.#repayments[t] ??= Array.from({ length }, (_, wait) => {
      const { repayment, debt } = loanYear(loan, this.ship, taken, taken + wait);
      return repayment + (wait === length - 1 ? debt : 0);
    }));
  }
}

/** A fitting's equal share of an extra docking, with the others that need it. */
export function extraDockingOf(ship: Ship, fittings: readonly Fitting[], { retrofit, year }: Fitting): number {
  if (retrofit.afloat || docksIn(ship, year)) return 0;
  return (ship.extraDockCost ?? 0) / fittings.filter((each) => each.year === year && !each.retrofit.afloat).length;
}
