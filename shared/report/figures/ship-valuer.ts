import { docksIn, type Fitting, historyOf, inService, lapseOf, type Stretch, stretchesOf } from "../../audit/calendar";
import { costOfFitting, loanYear } from "../../audit/costs";
import { type Bills, billsOf, ownersPart, type Savings, savingsOf, sharedPart } from "../../audit/savings";
import { horizonOf } from "../../contract/changes";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import { discounted } from "../../discounting";

/** Devices that stand in for a ship's own, with other figures. */
export type Swaps = ReadonlyMap<Retrofit, Retrofit>;

interface Aboard {
  readonly stretches: readonly Stretch[];
  readonly savings: Savings;
}

/** A year in which two sets of fittings have different devices on board. */
export interface YearApart {
  readonly t: number;
  readonly bills: Bills;
  /** What 1 at its end is worth at the plan's start. */
  readonly discount: number;
  readonly before: Aboard;
  readonly after: Aboard;
}

/** What the owner pays at the start of a year, for a fitting or an extra docking. */
interface Payment {
  readonly t: number;
  readonly spend: number;
  readonly borrowed: number;
}

export const savedIn = ({ before, after }: YearApart, part: keyof Savings): number =>
  after.savings[part] - before.savings[part];

export const ownerSavesIn = ({ bills, before, after }: YearApart): number =>
  ownersPart(bills.ship, after.savings) - ownersPart(bills.ship, before.savings);

export const chartererSavesIn = ({ bills, before, after }: YearApart): number =>
  (1 - bills.ship.ownerShare) * (sharedPart(after.savings) - sharedPart(before.savings));

export const worthOf = (years: readonly YearApart[], sumIn: (year: YearApart) => number): number =>
  years.reduce((worth, year) => worth + year.discount * sumIn(year), 0);

/** The owner's savings in those years, as a present value, if some devices had other savings. */
export function savingsWorth(years: readonly YearApart[], swaps: Swaps): number {
  const ownersIn = (bills: Bills, { stretches, savings }: Aboard): number => {
    if (!stretches.some(({ devices }) => devices.some((device) => swaps.has(device))))
      return ownersPart(bills.ship, savings);
    const swapped = stretches.map(({ shareOfYear, devices }) => ({
      shareOfYear,
      devices: devices.map((device) => swaps.get(device) ?? device),
    }));
    return ownersPart(bills.ship, savingsOf(bills, swapped));
  };
  return worthOf(years, ({ bills, before, after }) => ownersIn(bills, after) - ownersIn(bills, before));
}

/**
 * Compares sets of one ship's fittings by the audit's own sums. A report asks for dozens of comparisons a ship,
 * so each year's bills, and each set of devices in that year, are worked out once.
 */
export class ShipValuer {
  readonly #bills: Bills[] = [];
  readonly #aboard = new Map<number, Aboard>();
  readonly #repayments: number[][] = [];
  readonly #firstYear: number;
  readonly #horizon: number;

  constructor(
    readonly request: PlanRequest,
    readonly ship: Ship,
  ) {
    [this.#firstYear, this.#horizon] = [request.years[0].year, horizonOf(request)];
  }

  yearsApart(before: readonly Fitting[], after: readonly Fitting[]): YearApart[] {
    const [keysBefore, keysAfter] = [this.#keysOf(before), this.#keysOf(after)];
    const years: YearApart[] = [];
    for (let t = 0, discount = 1; t < this.#horizon; t++) {
      discount = discounted(discount, this.request.interestRate, 1);
      if (keysBefore[t] === keysAfter[t] || !inService(this.ship, this.#firstYear + t)) continue;
      const row = Math.min(t, this.request.years.length - 1);
      const bills = (this.#bills[row] ??= billsOf(this.request, this.ship, t));
      const aboard = (fittings: readonly Fitting[], key: number): Aboard =>
        this.#aboardIn(bills, fittings, t, key * this.#horizon + row);
      years.push({ t, bills, discount, before: aboard(before, keysBefore[t]), after: aboard(after, keysAfter[t]) });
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
  moneyApart(before: readonly Fitting[], after: readonly Fitting[]): { spend: number; cash: number }[] {
    const years = Array.from({ length: this.#horizon }, () => ({ spend: 0, cash: 0 }));
    for (const year of this.yearsApart(before, after)) years[year.t].cash = ownerSavesIn(year);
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
    const sets = Array<number>(this.#horizon + 1).fill(0);
    for (const fitting of [...historyOf(this.ship), ...fittings]) {
      const bit = 1 << retrofits.indexOf(fitting.retrofit);
      const end = Math.min(sets.length, lapseOf(fitting) - this.#firstYear + 1);
      for (let at = Math.max(0, fitting.year - this.#firstYear + 1); at < end; at++) sets[at] |= bit;
    }
    return sets.slice(1).map((set, t) => (dockMonth ? sets[t] * (1 << retrofits.length) : 0) + set);
  }

  #aboardIn(bills: Bills, fittings: readonly Fitting[], t: number, key: number): Aboard {
    let aboard = this.#aboard.get(key);
    if (!aboard) {
      const stretches = stretchesOf(this.ship, fittings, this.#firstYear + t);
      this.#aboard.set(key, (aboard = { stretches, savings: savingsOf(bills, stretches) }));
    }
    return aboard;
  }

  #paymentsFor(asGiven: readonly Fitting[], swaps?: Swaps): Payment[] {
    const swapped = (device: Retrofit): Retrofit => swaps?.get(device) ?? device;
    const ship = swaps ? { ...this.ship, retrofits: this.ship.retrofits.map(swapped) } : this.ship;
    const fittings = asGiven.map(({ retrofit, year }) => ({ retrofit: swapped(retrofit), year }));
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
