import type { PlanRequest } from "../../../shared/contract/request";
import type { Install, Plan } from "../../../shared/contract/result";
import { sumsOf } from "../../../shared/contract/sums";
import { type Debt, deepestDebt, furtherFigures } from "../../../shared/report/figures/answers";
import { approvalInWords, approvalOf, hasMonths, totalPart } from "../../../shared/report/figures/approval";
import {
  decisionInWords,
  paybackInWords,
  qualityInWords,
  totalOf,
  yearsToPayback,
} from "../../../shared/report/figures/headlines";
import { markRenewals } from "../../../shared/report/figures/renewals";
import type { FirstOrders } from "../../../shared/studies/trial/first-orders";
import type { WrittenSheet } from "../../office/draw/write-sheets";
import { loadSetting, saveSetting } from "../../office/storage/document-settings";
import { type EarlierPlan, earlierPlanOf } from "./earlier-plan";
import { changeBetween, type Comparable, type Fitting, type PlanChange } from "./plan-change";

const KEY = "Bubbleplan.lastRun";
/** Raise it when a saved `LastRun` would be misread. */
const FORMAT_VERSION = 1;
/** About 20 kB. Excel loads every setting as the workbook opens. */
export const MOST_FITTINGS = 500;

/** What the pane shows of the plan in the report. It is kept in the workbook. */
export interface LastRun extends Comparable {
  /** Of the request that was solved. */
  readonly fingerprint?: string;
  readonly decision: string;
  readonly quality: string;
  /** What had to be said of the inputs at the time. */
  readonly caveat?: string;
  readonly payback: string;
  readonly interestRate: number;
  /** Absent where the plan has none. */
  readonly irr?: number;
  readonly debt?: Debt;
  /** Absent where no year after the plan counts. */
  readonly residualValue?: number;
  readonly currency?: string;
  readonly investment: number;
  readonly fuelSaved: number;
  readonly co2Saved: number;
  /** Empty when nothing is fitted. */
  readonly balances: readonly (readonly [year: number, balance: number])[];
  readonly sheets: readonly WrittenSheet[];
  readonly change?: PlanChange;
  readonly earlier?: EarlierPlan;
  /** Those of the trial that it follows. */
  readonly firstOrders?: FirstOrders;
  /** This year's request, where orders are signed or must be placed by a month. */
  readonly approval?: string;
  /** With a loan, its investment, return and debt are of the owner's own money. */
  readonly hasLoan?: boolean;
  /** Of its past and its deals, as far as it has any. */
  readonly furtherFigures?: readonly (readonly [label: string, money: number])[];
  /** Of its sums of money. */
  readonly decimals?: number;
}

const fittingsIn = (request: PlanRequest, installs: readonly Install[]): Fitting[] =>
  markRenewals(request, installs).map(({ ship, technology, year, isRenewal }) =>
    isRenewal ? [ship, technology, year, true] : [ship, technology, year],
  );

function historyAndDeals(request: PlanRequest, plan: Plan): Pick<LastRun, "approval" | "furtherFigures" | "hasLoan"> {
  const hasOrders = request.ships.some(({ retrofits }) => retrofits.some(({ ordered }) => ordered));
  const approval = hasOrders || hasMonths(request) ? approvalOf(request, plan.installs) : undefined;
  return {
    approval: approval && approvalInWords(request, approval),
    hasLoan: Boolean(request.loan?.share),
    furtherFigures: [
      ...furtherFigures(request, plan).map(([label, money]) => [label, money] as const),
      ...(hasOrders ? [["Still to pay on signed orders", totalPart(approval!.signed, "ownCost")] as const] : []),
    ],
  };
}

export function lastRunOf(
  request: PlanRequest,
  plan: Plan,
  written: Pick<LastRun, "fingerprint" | "caveat" | "sheets" | "firstOrders">,
  last?: LastRun,
): LastRun {
  const { npv, installs, interestRate } = plan;
  const { decimals, least } = sumsOf(request);
  const fittings = installs.length > MOST_FITTINGS ? undefined : fittingsIn(request, installs);
  const figures = { npv, fittings, firstYear: request.years[0].year, onBoardNpv: plan.onBoardNpv || undefined };
  const earlier = earlierPlanOf(request, plan);
  // The plan that was turned down is no run to compare with.
  const before =
    earlier?.isChosen && last?.change?.npv !== undefined
      ? { ...last, npv: last.npv - last.change.npv, fittings }
      : last;
  const change = before && changeBetween(before, figures);
  return {
    ...written,
    ...figures,
    interestRate,
    irr: plan.irr ?? undefined,
    debt: deepestDebt(plan),
    residualValue: request.tailYears ? plan.residualValue : undefined,
    currency: request.currency,
    decision: decisionInWords(request, plan),
    quality: qualityInWords(request, plan),
    payback: paybackInWords(plan),
    investment: totalOf(plan, "spend"),
    fuelSaved: totalOf(plan, "fuelSaved"),
    co2Saved: totalOf(plan, "co2Saved"),
    balances:
      installs.length > 0
        ? yearsToPayback(plan).map(({ year, balance }) => [year, Number(balance.toFixed(decimals))])
        : [],
    change: change?.npv && Math.abs(change.npv) < least ? { ...change, npv: 0 } : change,
    earlier,
    ...historyAndDeals(request, plan),
    decimals,
  };
}

export function loadLastRun(): LastRun | undefined {
  const saved = loadSetting(KEY) as { version?: number; run?: LastRun } | null;
  const run = saved?.version === FORMAT_VERSION ? saved.run : undefined;
  // An earlier release offered to keep the last plan by storing a gap.
  return run?.earlier && "gapToKeep" in run.earlier ? { ...run, earlier: { ...run.earlier, canKeep: true } } : run;
}

export const saveLastRun = (run: LastRun): Promise<void> => saveSetting(KEY, { version: FORMAT_VERSION, run });
