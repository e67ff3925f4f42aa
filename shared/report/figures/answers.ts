import { auditPlan } from "../../audit/audit";
import type { PlanRequest } from "../../contract/request";
import type { Plan } from "../../contract/result";
import { percent, whole, yearName } from "../../words";
import { boardFigure } from "./board-money";
import { hasOnBoard, paybackYear, totalOf } from "./headlines";

// What Summary says to a board's questions.

const share = (fraction: number): string => percent(Number(fraction.toFixed(Math.abs(fraction) < 0.1 ? 3 : 2)));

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

/** The most that is owed to the bank, which is as a year's orders have just been paid for. */
function peakLoan({ years }: Pick<Plan, "years">): Pick<Debt, "amount" | "year"> | undefined {
  return years
    .map(({ year, borrowed }, t) => ({ year, amount: borrowed + (t > 0 ? years[t - 1].debt : 0) }))
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => b.amount - a.amount)[0];
}

export type Figure = readonly [label: string, money: number, note: string];

/** The headline figures that only a plan with a past or a deal has. */
export function furtherFigures(request: PlanRequest, plan: Plan): Figure[] {
  const figures: Figure[] = [];
  if (hasOnBoard(request))
    figures.push(
      ["Already on board", plan.onBoardNpv, "What it will still earn"],
      ["Whole programme", plan.npv + plan.onBoardNpv, "That, with the NPV"],
    );
  const peak = peakLoan(plan);
  if (peak) {
    const atEnds = boardFigure(request, Math.max(...plan.years.map(({ debt }) => debt)));
    figures.push(
      ["Peak debt on the loan", peak.amount, `Start of ${yearName(peak.year)}; ${atEnds} at a year's end`],
      ["NPV without the loan", auditPlan({ ...request, loan: undefined }, plan.installs).npv, "The same plan, in cash"],
    );
  }
  if (request.ships.some(({ retrofits }) => retrofits.some(({ chartererPays }) => chartererPays)))
    figures.push(["Charterers' NPV", plan.chartererNpv, "Savings less their part"]);
  return figures;
}

export function paybackAnswer(plan: Plan): string {
  const [debt, year] = [deepestDebt(plan), paybackYear(plan)];
  if (!debt) return "At once: the savings cover the costs from the start.";
  const outcome = year === undefined ? "Not within the plan's years." : `By the end of ${yearName(year)}.`;
  const after = plan.residualValue === 0 ? "" : " The value after the plan comes on top.";
  return `${outcome} Each bar is the whole plan's gain up to that year's end. Within a year the debt is deeper, as orders are paid first.${after}`;
}

function ratingsInWords({ ships }: Plan): string[] {
  const rated = ships.flatMap(({ cii = [] }) => cii);
  if (rated.length === 0) return [];
  const [before, after] = (["ratingWithout", "rating"] as const).map(
    (field) => rated.filter((each) => each[field] > "C").length,
  );
  if (before === 0) return ["No rated ship falls to a CII of D or E, with the plan or without."];
  return [
    `Poor carbon intensity (CII) ratings, D or E, ${after < before ? `fall from ${whole(before)} to` : "stay at"} ${whole(after)}, counting each ship in each year.`,
  ];
}

export function emissionsInWords(request: PlanRequest, plan: Plan): string {
  const [saved, emitted] = [totalOf(plan, "co2Saved"), totalOf(plan, "co2")];
  return [
    saved > 0 ? `The whole plan cuts the fleet's CO2 by ${share(saved / (saved + emitted))}.` : "It cuts no CO2.",
    ...(request.ships.some(({ lastYear = Infinity }) => lastYear < plan.years[plan.years.length - 1].year)
      ? ["Both lines fall as ships leave."]
      : []),
    ...(request.years.some(({ co2Cap }) => co2Cap !== undefined) ? ["Every cap is kept."] : []),
    ...ratingsInWords(plan),
  ].join(" ");
}
