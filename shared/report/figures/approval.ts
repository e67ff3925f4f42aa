import { type Fitting, isRenewal, isSigned, orderByMonth } from "../../audit/calendar";
import { firstOrderMonth, monthName, monthOf, yearOfMonth } from "../../contract/months";
import type { PlanRequest, Ship } from "../../contract/request";
import type { Install } from "../../contract/result";
import type { YearMoney } from "../../discounting";
import { counted, percent, yearName } from "../../words";
import { type Order, overShips, partsOf } from "./appraisal";
import { boardSum } from "./board-money";
import type { Scope } from "./downside";
import { type Returns, returnsOf, withMoney } from "./returns";
import { ownerSavesIn, worthOf } from "./years-apart";

export interface DueOrder extends Fitting, Pick<Order, "isRenewal" | "orderBy" | "parts"> {}

/** One ship's orders that must be placed this year. */
export interface ShipOrders {
  readonly ship: Ship;
  readonly orders: readonly DueOrder[];
  readonly gain: number;
}

/** This year's request. Its returns are those of its orders alone, beside what is signed and with nothing ordered later. */
export interface Approval extends Returns {
  readonly year: number;
  /** The most urgent first. */
  readonly ships: readonly ShipOrders[];
  readonly orders: readonly DueOrder[];
  readonly signed: readonly DueOrder[];
  /** The month in which the first later order is due. */
  readonly nextOrderBy?: number;
}

export const totalPart = (orders: readonly DueOrder[], ...parts: (keyof Order["parts"])[]): number =>
  orders.reduce((sum, order) => parts.reduce((all, part) => all + order.parts[part], sum), 0);

export const firstDue = (orders: readonly DueOrder[]): number =>
  orders.reduce((first, { orderBy }) => Math.min(first, orderBy), Infinity);

/** Without any of these, a month would be our invention. */
export const hasMonths = ({ orderDate, ships }: PlanRequest): boolean =>
  orderDate !== undefined ||
  ships.some(({ dockMonth, retrofits }) => dockMonth !== undefined || retrofits.some(({ leadMonths }) => leadMonths));

const yearOfRequest = (request: PlanRequest): number =>
  Math.max(request.years[0].year, yearOfMonth(firstOrderMonth(request)));

/** The orders that must be placed this year, beside those that are signed. */
export function dueThisYear(request: PlanRequest): Scope {
  const lastMonth = monthOf(yearOfRequest(request), 12);
  return (ship, fittings) => ({
    before: fittings.filter(isSigned),
    added: fittings.filter((each) => !isSigned(each) && orderByMonth(ship, each) <= lastMonth),
  });
}

export function approvalOf(request: PlanRequest, installs: readonly Install[]): Approval {
  const [year, scope] = [yearOfRequest(request), dueThisYear(request)];
  const signed: DueOrder[] = [];
  let [money, next]: [YearMoney[], number] = [[], Infinity];
  const ships = overShips(request, installs, (valuer, fittings): ShipOrders[] => {
    const { ship } = valuer;
    const asOrder = (fitting: Fitting): DueOrder => ({
      ...fitting,
      isRenewal: isRenewal(fittings, fitting),
      orderBy: orderByMonth(ship, fitting),
      parts: partsOf(valuer, fittings, fitting),
    });
    const { before, added } = scope(ship, fittings);
    const after = [...before, ...added];
    signed.push(...before.map(asOrder));
    next = Math.min(next, ...fittings.filter((each) => !after.includes(each)).map((each) => orderByMonth(ship, each)));
    if (added.length === 0) return [];
    const years = valuer.yearsApart(before, after);
    money = withMoney(money, valuer.moneyApart(before, after, years));
    const gain = worthOf(years, ownerSavesIn) - valuer.costOf(after) + valuer.costOf(before);
    return [{ ship, orders: added.map(asOrder), gain }];
  }).sort((a, b) => firstDue(a.orders) - firstDue(b.orders));
  const orders = ships.flatMap((each) => each.orders);
  const from = orders.reduce((first, order) => Math.min(first, order.year), Infinity);
  return {
    year,
    ships,
    orders,
    signed,
    nextOrderBy: next < Infinity ? next : undefined,
    ...returnsOf(request, money, from),
  };
}

/** What the orders take from one year's budget. */
export function budgetTaken({ budgetOmitsOffHire }: PlanRequest, orders: readonly DueOrder[], year: number): number {
  const own = orders.filter((order) => order.year === year);
  return totalPart(own, "spend", "extraDocking") - (budgetOmitsOffHire ? totalPart(own, "lostHire") : 0);
}

/** "Approve USD 9.65 m of retrofit orders in 2027: within budget, expected return 41%". */
export function approvalInWords(
  request: PlanRequest,
  { year, orders, signed, nextOrderBy, irr, gain }: Approval,
): string {
  if (orders.length === 0) {
    const nothing = signed.length > 0 ? "Nothing more to approve" : "Nothing to approve";
    if (nextOrderBy === undefined) return nothing;
    const due = hasMonths(request) ? `by ${monthName(nextOrderBy)}` : `in ${yearName(yearOfMonth(nextOrderBy))}`;
    return `${nothing} in ${yearName(year)}: the next order is due ${due}`;
  }
  const price = totalPart(orders, "price");
  const when = `${yearOfMonth(firstDue(orders)) < year ? "by the end of" : "in"} ${yearName(year)}`;
  const what = price > 0 ? `${boardSum(request, price)} of retrofit orders` : counted(orders.length, "retrofit order");
  const hasBudget = orders.some((order) => request.years[order.year - request.years[0].year].budget !== undefined);
  const outcome =
    irr !== null && gain > 0
      ? `expected return ${percent(Number(irr.toFixed(2)))}${request.loan ? " on our own money" : ""}`
      : `expected ${gain < 0 ? "loss" : "gain"} ${boardSum(request, Math.abs(gain))}`;
  return `Approve ${what} ${when}: ${hasBudget ? "within budget, " : ""}${outcome}`;
}
