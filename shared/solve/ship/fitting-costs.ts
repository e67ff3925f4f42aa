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

/** The owner's part of each price in year t. */
function ownCostsIn({ years }: PlanRequest, ship: Ship, calendar: Calendar, t: number): number[] {
  const table: number[] = [];
  for (let k = 0; k < ship.retrofits.length; k++) {
    const {
      upfrontCost,
      renewalCost = upfrontCost,
      grant = 0,
      chartererPays,
      paid = 0,
      installYear,
    } = ship.retrofits[k];
    const isOffered = chartererPays && t <= lastOfferOf(calendar, k) && shipIn(ship, years[t].year).ownerShare < 1;
    const share = 1 - grant - (isOffered ? chartererPays : 0);
    const deposit = installYear === years[t].year ? paid : 0;
    table.push(Math.max(0, share * upfrontCost - deposit), Math.max(0, share * renewalCost - deposit));
  }
  return table;
}

/** By year of the plan: a part of each own cost. Without a deposit or a charterer, all years share one table. */
function tablesOf(request: PlanRequest, ship: Ship, calendar: Calendar, share: number, withHire: boolean): CostTable[] {
  const differ = ship.retrofits.some(({ chartererPays, paid }) => chartererPays || paid);
  const tables: CostTable[] = [];
  for (let t = 0, table: number[] = []; t < request.years.length; t++) {
    if (differ || t === 0) {
      table = ownCostsIn(request, ship, calendar, t);
      for (let at = 0; at < table.length; at++)
        table[at] = share * table[at] + (withHire ? lostHireOf(ship, at >> 1) : 0);
    }
    tables.push(table);
  }
  return tables;
}

const lostHireOf = ({ retrofits, dayRate = 0 }: Ship, k: number): number => (retrofits[k].offHireDays ?? 0) * dayRate;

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
  const share = loan?.share ?? 0;
  const fitCost = tablesOf(request, ship, calendar, 1 - share, !budgetOmitsOffHire);
  if (share === 0 && !budgetOmitsOffHire) return { fitCost, deferred: undefined };
  const lostHire = fitCost[0].map((_, at) => (budgetOmitsOffHire ? (1 + interestRate) * lostHireOf(ship, at >> 1) : 0));
  const repayments = loan ? repaymentsOf(request, loan, ship) : fitCost.map(() => [0]);
  return { fitCost, deferred: { lostHire, borrowed: tablesOf(request, ship, calendar, share, false), repayments } };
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
