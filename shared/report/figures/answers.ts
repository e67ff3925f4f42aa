import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { counted, listed, percent, roundedPercent, whole, yearName } from "../../words";
import type { Appraisal } from "./appraisal";
import { paybackYear, totalOf } from "./headlines";

// What Summary says to a board's questions.

const YEARS_TO_APPROVE = 2;
const share = (fraction: number): string => percent(Number(fraction.toFixed(Math.abs(fraction) < 0.1 ? 3 : 2)));

export const ordersNow = ({ years }: PlanRequest, orders: readonly Appraisal[]): Appraisal[] =>
  orders.filter(({ year }) => year < years[0].year + YEARS_TO_APPROVE);

export const costOf = (orders: readonly Appraisal[]): number => orders.reduce((sum, { cost }) => sum + cost, 0);

export function approvalInWords(request: PlanRequest, orders: readonly Appraisal[]): string {
  const now = ordersNow(request, orders);
  const when = listed(request.years.slice(0, YEARS_TO_APPROVE).map(({ year }) => yearName(year)));
  if (orders.length === 0) return "There is nothing to approve.";
  if (now.length === 0)
    return `There is nothing to approve for ${when}. The first order is for ${yearName(orders[0].year)}.`;
  const ships = counted(new Set(now.map(({ ship }) => ship)).size, "ship");
  return `Approve ${sumsOf(request).inWords(costOf(now))} for ${when}: ${counted(now.length, "order")} on ${ships}.`;
}

export function earningsInWords(request: PlanRequest, plan: Plan): string {
  const { inWords } = sumsOf(request);
  const outcome = `${plan.npv < 0 ? "loses" : "gains"} ${inWords(Math.abs(plan.npv))}`;
  const payback = paybackYear(plan);
  return [
    `The whole plan invests ${inWords(totalOf(plan, "spend"))}, and ${outcome} after interest at ${percent(plan.interestRate)}.`,
    plan.irr === null ? "" : ` Its IRR is ${roundedPercent(plan.irr)}.`,
    payback === undefined ? " It does not pay back within its years." : ` It pays back in ${yearName(payback)}.`,
  ].join("");
}

export interface Debt {
  readonly amount: number;
  readonly year: number;
  readonly at: "start" | "end";
}

/** A year's orders are paid before its savings come, so the debt is often deeper than any year's closing balance. */
export function deepestDebt({ years }: Pick<Plan, "years">): Debt | undefined {
  const debts = years.flatMap(({ year, spend, balance }, t): Debt[] => [
    { amount: spend - (t > 0 ? years[t - 1].balance : 0), year, at: "start" },
    { amount: -balance, year, at: "end" },
  ]);
  return debts.filter(({ amount }) => amount > 0).sort((a, b) => b.amount - a.amount)[0];
}

export function debtInWords(request: PlanRequest, plan: Plan): string {
  const [debt, { inWords }] = [deepestDebt(plan), sumsOf(request)];
  if (!debt) return "Nothing: the savings cover the costs from the start.";
  const deepest = `${inWords(debt.amount)}, at the ${debt.at} of ${yearName(debt.year)}`;
  if (debt.at === "end") return `${deepest}.`;
  const closing = -Math.min(...plan.years.map(({ balance }) => balance));
  const atEnds = closing > 0 ? `No year ends more than ${inWords(closing)} in debt.` : "No year ends in debt.";
  return `${deepest}, when that year's orders are paid and its savings are still to come. ${atEnds}`;
}

function ratingsInWords({ ships }: Plan): string[] {
  const rated = ships.flatMap(({ cii = [] }) => cii);
  if (rated.length === 0) return [];
  const [before, after] = (["ratingWithout", "rating"] as const).map(
    (field) => rated.filter((each) => each[field] > "C").length,
  );
  if (before === 0) return ["No rated ship falls to a CII of D or E, with the plan or without."];
  return [
    `Of ${counted(rated.length, "yearly CII rating")}, ${whole(after)} ${after === 1 ? "is" : "are"} D or E with the plan, and ${whole(before)} without.`,
  ];
}

export function emissionsInWords(request: PlanRequest, plan: Plan): string {
  const [saved, emitted] = [totalOf(plan, "co2Saved"), totalOf(plan, "co2")];
  return [
    saved > 0
      ? `It cuts ${whole(saved)} t, or ${share(saved / (saved + emitted))} of the fleet's CO2.`
      : "It cuts no CO2.",
    ...(request.years.some(({ co2Cap }) => co2Cap !== undefined) ? ["Every cap is kept."] : []),
    ...ratingsInWords(plan),
  ].join(" ");
}

/** How far the forecasts may be out before this same plan loses money. */
export function marginInWords({ interestRate }: PlanRequest, plan: Plan): string | undefined {
  const invested = plan.years.reduce((sum, { spend }, t) => sum + spend / (1 + interestRate) ** t, 0);
  if (plan.npv <= 0 || invested === 0) return undefined;
  const forRules = totalOf(plan, "carbonSaving") + totalOf(plan, "fuelEuSaving") + totalOf(plan, "ciiSaving");
  const ofSavings = forRules / (forRules + totalOf(plan, "fuelSaving"));
  return [
    `The gain is gone if net savings are ${share(plan.npv / (plan.npv + invested))} lower, or the investment ${share(plan.npv / invested)} higher.`,
    ...(ofSavings > 0 && ofSavings <= 1 ? [`Carbon prices and rules make up ${share(ofSavings)} of the savings.`] : []),
  ].join(" ");
}
