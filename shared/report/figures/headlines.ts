import { fittingsByShip } from "../../audit/audit";
import { historyOf, isRenewal, isSigned } from "../../audit/calendar";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { sumsOf } from "../../contract/sums";
import { counted, percent, whole, yearName } from "../../words";

// The few figures and sentences that lead the report, the task pane and the command's summary.

export const totalOf = ({ years }: Pick<Plan, "years">, field: keyof Plan["years"][number]): number =>
  years.reduce((sum, year) => sum + year[field], 0);

export const hasOnBoard = ({ ships }: PlanRequest): boolean => ships.some((ship) => historyOf(ship).length > 0);

export function decisionInWords(request: PlanRequest, { installs }: Pick<Plan, "installs">): string {
  const all = fittingsByShip(request, installs).flatMap((fittings, v) =>
    fittings.map((fitting) => ({ v, isSigned: isSigned(fitting), isRenewal: isRenewal(fittings, fitting) })),
  );
  const open = all.filter((each) => !each.isSigned);
  const beside = open.length < all.length ? `, beside ${counted(all.length - open.length, "signed order")}` : "";
  const fitted = new Set(open.map(({ v }) => v)).size;
  if (fitted === 0)
    return `The best plan is to retrofit nothing${beside || hasOnBoard(request) ? " more" : ""}${beside}`;
  const which = `${whole(fitted)} of ${counted(request.ships.length, "ship")}`;
  const renewals = open.filter((each) => each.isRenewal).length;
  const devices = open.length - renewals;
  if (devices === 0) return `Make ${counted(renewals, "renewal")} on ${which}${beside}`;
  const decision = devices > fitted ? `Fit ${counted(devices, "device")} on ${which}` : `Retrofit ${which}`;
  return `${decision}${renewals > 0 ? `, with ${counted(renewals, "renewal")}` : ""}${beside}`;
}

export const inCurrency = ({ currency }: Pick<PlanRequest, "currency">): string => (currency ? `, in ${currency}` : "");

/** A sentence to end a subtitle. */
export const moneyIsIn = ({ currency }: PlanRequest): string => (currency ? ` Money is in ${currency}.` : "");

export const VALUE_AFTER = "Value after the plan";

/** The year from whose end the balance stays at 0 or more. Nothing if it never does, or if nothing is fitted. */
export function paybackYear({ years, installs }: Pick<Plan, "years" | "installs">): number | undefined {
  const firstFitting = years.findIndex(({ year }) => installs.some((install) => install.year === year));
  const rounding = 1e-10 * Math.max(...years.map(({ balance }) => Math.abs(balance)));
  const lastInDebt = years.findLastIndex(({ balance }) => balance < -rounding);
  return firstFitting < 0 ? undefined : years.at(Math.max(firstFitting, lastInDebt + 1))?.year;
}

/** The years for a chart of the balance. Those long after payback would flatten the years of debt. */
export function yearsToPayback(plan: Plan): Plan["years"] {
  const last = plan.years.some(({ balance }) => balance < 0) ? (paybackYear(plan) ?? Infinity) + 1 : Infinity;
  return plan.years.filter(({ year }) => year <= last);
}

export function paybackInWords(plan: Plan): string {
  const year = paybackYear(plan);
  return year === undefined
    ? plan.installs.length > 0
      ? "Not within the plan"
      : "–"
    : yearName(year).replace("year", "Year");
}

export function qualityInWords(request: PlanRequest, { status, gap, bound, npv, solver, keptByChoice }: Plan): string {
  if (status === "optimal") return "This is the best possible plan: it is proven that no other gains more.";
  const { decimals, inWords } = sumsOf(request);
  const most = Math.ceil((bound - npv) * 10 ** decimals) / 10 ** decimals;
  const proven = `No plan can gain over ${inWords(most)} more, which is ${gapInWords(gap)} of this one's NPV.`;
  if (keptByChoice) return `This plan was kept by choice, though another gains more. ${proven}`;
  if (solver.stopReason === "cancelled") return `${proven} The search was stopped early.`;
  if (solver.stopReason === "time") return `${proven} The search ran out of time, so another run may differ slightly.`;
  return gap > 0.005 ? `${proven} A longer time limit may narrow that.` : proven;
}

/** Rounded up, so that the claim stays true. */
export function gapInWords(gap: number): string {
  const step = gap < 1e-3 ? 1e5 : 1e4;
  return percent(Math.ceil(gap * step) / step);
}
