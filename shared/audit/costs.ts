import { shipIn } from "../contract/changes";
import type { Loan, PlanRequest, Retrofit, Ship } from "../contract/request";
import { canFit, docksIn, type Fitting, heldUntil, isRenewal, isSigned } from "./calendar";

/** Who pays what for one fitting. An extra docking is the ship's, and is not in here. */
export interface FittingCost {
  /** The supplier's: the upfront or the renewal cost. */
  readonly price: number;
  readonly grant: number;
  readonly chartererPart: number;
  /** As much of what is already paid as the owner's share has room for. */
  readonly paid: number;
  /** The price less those three. */
  readonly ownCost: number;
  /** The loan's part of `ownCost`. */
  readonly borrowed: number;
  readonly lostHire: number;
  /** `ownCost` less `borrowed`, and `lostHire`. */
  readonly spend: number;
}

/** A charterer's offer is for the next chance: the fixed year, or the first that needs no extra docking. */
export function lastYearOfOffer(request: PlanRequest, ship: Ship, retrofit: Retrofit): number {
  const isChance = (year: number): boolean =>
    year >= heldUntil(ship, retrofit) &&
    canFit(request, ship, retrofit, year) &&
    (retrofit.afloat === true || docksIn(ship, year));
  return retrofit.installYear ?? request.years.find(({ year }) => isChance(year))?.year ?? Infinity;
}

export function costOfFitting(
  request: PlanRequest,
  ship: Ship,
  fittings: readonly Fitting[],
  fitting: Fitting,
): FittingCost {
  const { retrofit, year } = fitting;
  const { upfrontCost, renewalCost = upfrontCost, offHireDays = 0, chartererPays = 0 } = retrofit;
  const price = isRenewal(fittings, fitting) ? renewalCost : upfrontCost;
  const isOffered =
    chartererPays > 0 && shipIn(ship, year).ownerShare < 1 && year <= lastYearOfOffer(request, ship, retrofit);
  const [grant, chartererPart] = [price * (retrofit.grant ?? 0), isOffered ? price * chartererPays : 0];
  const ownersPart = Math.max(0, price - grant - chartererPart);
  const paid = isSigned(fitting) ? Math.min(retrofit.paid ?? 0, ownersPart) : 0;
  const ownCost = ownersPart - paid;
  const borrowed = ownCost * (request.loan?.share ?? 0);
  const lostHire = offHireDays * (ship.dayRate ?? 0);
  return { price, grant, chartererPart, paid, ownCost, borrowed, lostHire, spend: ownCost - borrowed + lostHire };
}

/** For each 1 borrowed at the start of the year `taken`: what is paid at the end of a year, and what is then still owed. */
export function loanYear(
  { rate, years }: Loan,
  { lastYear = Infinity }: Ship,
  taken: number,
  year: number,
): { repayment: number; debt: number } {
  const levelPayment = rate > 1e-9 ? rate / (1 - (1 + rate) ** -years) : 1 / years;
  let [repayment, debt] = [0, 1];
  for (let due = taken; due <= year; due++) {
    const owed = debt * (1 + rate);
    repayment = due >= Math.min(lastYear, taken + years - 1) ? owed : levelPayment;
    debt = owed - repayment;
  }
  return { repayment, debt };
}
