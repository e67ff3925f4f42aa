import { docksIn, type Fitting, historyOf, inService, lapseOf, stretchesOf } from "../../audit/calendar";
import { costOfFitting, loanYear } from "../../audit/costs";
import { type Bills, billsOf, savingsOf } from "../../audit/savings";
import { horizonOf } from "../../contract/changes";
import type { PlanRequest, Retrofit, Ship } from "../../contract/request";
import { discounted } from "../../discounting";
import { asOne, type Kit, ownerSavesIn, type Swaps, type YearApart } from "./years-apart";

/** What the owner pays at the start of a year, for a fitting or an extra docking. */
interface Payment {
  readonly t: number;
  readonly spend: number;
  readonly borrowed: number;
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
