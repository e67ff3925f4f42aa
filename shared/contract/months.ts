import type { PlanRequest, Ship } from "./request";

// Months are counted on one line, as 12 × the year + 0 for January, so that they can be subtracted.

const NAMES = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/** Deliveries to a ship with no docking month are due in June. */
const MID_YEAR = 6;

export const monthOf = (year: number, month: number): number => 12 * year + month - 1;
export const yearOfMonth = (month: number): number => Math.floor(month / 12);

export const fittingMonth = ({ dockMonth = MID_YEAR }: Ship, year: number): number => monthOf(year, dockMonth);

export function firstOrderMonth({ orderDate, years }: PlanRequest): number {
  if (orderDate === undefined) return monthOf(years[0].year, 1);
  return monthOf(Number(orderDate.slice(0, -3)), Number(orderDate.slice(-2)));
}

/** "Sep 2027", or "Sep of year 3" in a plan that counts its years from 1. */
export function monthName(month: number): string {
  const year = yearOfMonth(month);
  return `${NAMES[month - 12 * year]} ${year < 1000 ? "of year " : ""}${year}`;
}
