import { horizonOf, shipIn } from "../../contract/changes";
import type { Loan, PlanRequest, Ship } from "../../contract/request";
import { type Calendar, firstOf } from "./calendar";

/** A sum for each device k: for fitting it new at 2k, and for renewing it at 2k + 1. */
export type CostTable = readonly number[] | Float64Array;

/** What fittings cost the owner, once grants, charterers and deposits have paid their parts. */
export interface FittingCosts {
  /** By year of the plan: what is paid at the year's start, and out of its budget. */
  readonly fitCost: readonly CostTable[];
  readonly deferred: Deferred | undefined;
}

/** The rest of a fitting's cost, which comes out of cash at years' ends. */
export interface Deferred {
  /** Lost hire that budgets omit, with interest to the end of its year. */
  readonly lostHire: CostTable;
  /** By year of the plan. */
  readonly borrowed: readonly CostTable[];
  /**
   * By year of the plan: what each 1 borrowed then is repaid with, at the end of that year and of each after it.
   * What is still owed when the last year that counts has ended stands as the payment of the year after.
   */
  readonly repayments: readonly (readonly number[])[];
}

/** A charterer's offer holds up to the device's fixed year, or else up to its next chance with no extra docking. */
function lastOfferOf({ open, due, docks, inYard, openingLapse }: Calendar, k: number): number {
  const device = 1 << k;
  const fixed = due.findIndex((devices) => devices & device);
  const next = open.findIndex(
    (devices, t) => devices & device && t >= openingLapse[k] && (docks[t] || !(inYard & device)),
  );
  return fixed >= 0 ? fixed : next >= 0 ? next : Infinity;
}

/** By year of the plan: the owner's part of each price. Without a deposit or a charterer, all years share one table. */
function ownCostsOf({ years }: PlanRequest, ship: Ship, calendar: Calendar): number[][] {
  const { retrofits } = ship;
  const tableIn = (t: number): number[] => {
    const table: number[] = [];
    retrofits.forEach(
      ({ upfrontCost, renewalCost = upfrontCost, grant = 0, chartererPays, paid = 0, installYear }, k) => {
        const isOffered = chartererPays && t <= lastOfferOf(calendar, k) && shipIn(ship, years[t].year).ownerShare < 1;
        const share = 1 - grant - (isOffered ? chartererPays : 0);
        const deposit = installYear === years[t].year ? paid : 0;
        table.push(Math.max(0, share * upfrontCost - deposit), Math.max(0, share * renewalCost - deposit));
      },
    );
    return table;
  };
  return retrofits.some(({ chartererPays, paid }) => chartererPays || paid)
    ? years.map((_, t) => tableIn(t))
    : new Array<number[]>(years.length).fill(tableIn(0));
}

function repaymentsOf(request: PlanRequest, { rate, years }: Loan, { lastYear = Infinity }: Ship): number[][] {
  const annuity = (payments: number): number => (rate > 1e-9 ? (1 - (1 + rate) ** -payments) / rate : payments);
  const payment = 1 / annuity(years);
  return request.years.map(({ year }, t) => {
    const [yearsToSail, yearsCounted] = [Math.max(1, lastYear - year + 1), horizonOf(request) - t];
    const payments = new Array<number>(Math.min(years, yearsToSail, yearsCounted)).fill(payment);
    const owed = payment * annuity(years - payments.length);
    if (yearsToSail <= yearsCounted) payments[payments.length - 1] += owed;
    else if (owed > 0) payments.push(owed);
    return payments;
  });
}

export function fittingCostsOf(request: PlanRequest, ship: Ship, calendar: Calendar): FittingCosts {
  const { loan, budgetOmitsOffHire, interestRate } = request;
  const { retrofits, dayRate = 0 } = ship;
  const ownCosts = ownCostsOf(request, ship, calendar);
  const lostHireAt = (at: number): number => (retrofits[at >> 1].offHireDays ?? 0) * dayRate;
  const byYear = (part: (ownCost: number, at: number) => number): CostTable[] => {
    const tables: CostTable[] = [];
    ownCosts.forEach((table, t) => tables.push(table === ownCosts[t - 1] ? tables[t - 1] : table.map(part)));
    return tables;
  };
  const share = loan?.share ?? 0;
  const fitCost = byYear((cost, at) => (1 - share) * cost + (budgetOmitsOffHire ? 0 : lostHireAt(at)));
  if (share === 0 && !budgetOmitsOffHire) return { fitCost, deferred: undefined };
  const lostHire = ownCosts[0].map((_, at) => (budgetOmitsOffHire ? (1 + interestRate) * lostHireAt(at) : 0));
  const repayments = loan ? repaymentsOf(request, loan, ship) : ownCosts.map(() => [0]);
  return { fitCost, deferred: { lostHire, borrowed: byYear((cost) => share * cost), repayments } };
}

/** A table's sum for the devices `fitted`, after a year with `last` on board. */
export function costIn(table: CostTable, last: number, fitted: number): number {
  let cost = 0;
  for (let rest = fitted; rest; rest &= rest - 1) {
    const k = firstOf(rest);
    cost += table[2 * k + ((last >> k) & 1)];
  }
  return cost;
}

/** What fittings in year t are paid with at the end of that year, and of each after it. */
export function paymentsFor(
  { lostHire, borrowed, repayments }: Deferred,
  t: number,
  last: number,
  fitted: number,
): number[] {
  const loan = costIn(borrowed[t], last, fitted);
  return repayments[t].map((share, later) => share * loan + (later === 0 ? costIn(lostHire, last, fitted) : 0));
}

/** The same for each device, as one sum, given what a unit of cash is worth in each year. */
export function listDeferredCharges(
  deferred: Deferred,
  perCash: Float64Array,
  t: number,
  into: Float64Array,
): CostTable {
  const { lostHire, borrowed, repayments } = deferred;
  let perBorrowed = 0;
  for (let later = 0; later < repayments[t].length; later++) perBorrowed += perCash[t + later] * repayments[t][later];
  for (let at = 0; at < lostHire.length; at++) into[at] = perCash[t] * lostHire[at] + perBorrowed * borrowed[t][at];
  return into;
}
